#include "bench.h"

static const inkwire_panel *const small = &INKWIRE_PANEL_GDEY0213B74;
static uint8_t plane[INKWIRE_PANEL_GDEY0213B74_FRAME_LEN], other_plane[sizeof plane];

static void white_frame(inkwire_frame *frame, uint8_t *buffer) {
    OK(inkwire_frame_init(frame, sizeof *frame, small, INKWIRE_PALETTE_BLACK_WHITE, buffer, sizeof plane));
}

static void two_displays_refresh_at_once(void) {
    bench b[2];
    inkwire_frame frames[2];
    inkwire_pending pending[2];
    uint8_t *buffers[2];
    bool done[2] = {false, false};
    open_bench(&b[0], small, &INKWIRE_BUS_FOUR_WIRE);
    open_bench(&b[1], &INKWIRE_PANEL_HTEW027W3, &INKWIRE_BUS_BIT_BANG_THREE_WIRE);
    for (int i = 0; i < 2; i++) {
        buffers[i] = noise(&b[i], INKWIRE_PALETTE_OF_PANEL, &frames[i]);
        OK(inkwire_display_begin(&b[i].display, &frames[i], INKWIRE_MODE_FULL, NULL, NULL, NULL, &pending[i], sizeof pending[i]));
    }
    FAILS(SUPERSEDED, inkwire_display_poll(&b[0].display, &pending[1], 0, &done[0]));
    int polls = 0;
    for (; !done[0] || !done[1]; polls++) {
        uint32_t now_ms;
        OK(inkwire_virtual_advance_ms(b[polls % 2].glass, 10, &now_ms));
        OK(inkwire_display_poll(&b[polls % 2].display, &pending[polls % 2], now_ms, &done[polls % 2]));
    }
    for (int i = 0; i < 2; i++) {
        CHECK(polls > 400 && shows(&b[i], &frames[i]));
        free(buffers[i]);
        inkwire_virtual_close(b[i].glass);
    }
}

static void windows_and_resuming(bench *b) {
    inkwire_frame before, after;
    inkwire_mode ran;
    uint8_t count;
    white_frame(&before, plane);
    white_frame(&after, other_plane);
    OK(inkwire_display_show(&b->display, &before));

    const inkwire_rectangle window = {0, 0, 9, 2};
    OK(inkwire_frame_set_rotation(&before, 90));
    OK(inkwire_frame_fill(&before, 0, 0, 9, 2, INKWIRE_INK_BLACK));
    OK(inkwire_display_update(&b->display, &before, INKWIRE_MODE_PARTIAL, &window, NULL, &ran));
    CHECK(ran == INKWIRE_MODE_PARTIAL && look(b)[8 * 122 + 120] == INKWIRE_INK_BLACK && look(b)[9 * 122 + 120] == INKWIRE_INK_WHITE);
    OK(inkwire_display_get_partial_count(&b->display, &count));
    CHECK(count == 1);

    restart(b);
    OK(inkwire_frame_init_keeping(&before, sizeof before, small, INKWIRE_PALETTE_OF_PANEL, plane, sizeof plane));
    OK(inkwire_frame_set_pixel(&before, 0, 0, INKWIRE_INK_WHITE));
    OK(inkwire_display_update(&b->display, &before, INKWIRE_MODE_PARTIAL, NULL, &before, &ran));
    CHECK(ran == INKWIRE_MODE_NONE);
    OK(inkwire_display_update(&b->display, &after, INKWIRE_MODE_PARTIAL, NULL, &before, &ran));
    CHECK(ran == INKWIRE_MODE_PARTIAL && shows(b, &after));
    OK(inkwire_display_set_partial_limit(&b->display, 3));
    OK(inkwire_display_set_partial_count(&b->display, 3));
    OK(inkwire_display_update(&b->display, &after, INKWIRE_MODE_PARTIAL, NULL, NULL, &ran));
    CHECK(ran == INKWIRE_MODE_FULL);
    OK(inkwire_display_power_lost(&b->display));
    OK(inkwire_display_update(&b->display, &after, INKWIRE_MODE_PARTIAL, NULL, NULL, &ran));
    CHECK(ran == INKWIRE_MODE_FULL);
}

static void packing_and_dithering(void) {
    inkwire_frame frame;
    white_frame(&frame, plane);
    const uint8_t greys[8] = {0, 127, 128, 255, 0, 0, 255, 255};
    const inkwire_image image = {greys, sizeof greys, 4, 4, 2};
    OK(inkwire_frame_draw_grey(&frame, 0, 0, &image));
    CHECK(plane[0] == 0x3F && plane[16] == 0x3F);

    uint8_t middle[3 * 64];
    int16_t scratch[INKWIRE_DITHER_SCRATCH_LEN(64)] = {0};
    memset(middle, 128, sizeof middle);
    OK(inkwire_frame_dither_grey_row(&frame, 0, 2, middle, 64, INKWIRE_DITHER_FLOYD_STEINBERG, scratch, sizeof scratch / 2));
    OK(inkwire_frame_dither_rgb_row(&frame, 0, 4, middle, 64, INKWIRE_DITHER_ORDERED, NULL, 0));
    CHECK(plane[2 * 16] == 0xAA && plane[4 * 16] == 0xAA);
}

static void reading_and_settings(bench *b) {
    uint8_t bytes[16], byte;
    uint32_t id;
    int16_t value;
    bool flag = true;
    OK(inkwire_display_set_border(&b->display, INKWIRE_BORDER_BLACK));
    OK(inkwire_display_set_vcom(&b->display, -1200));
    OK(inkwire_display_set_temperature_source(&b->display, INKWIRE_TEMPERATURE_HOST, 20 * 16));
    OK(inkwire_display_show_ink(&b->display, INKWIRE_INK_BLACK));
    OK(inkwire_display_read_ram(&b->display, 0, bytes, sizeof bytes));
    CHECK(bytes[0] == 0 && bytes[15] == 0 && look(b)[0] == INKWIRE_INK_BLACK);
    CHECK(!inkwire_display_read_status(&b->display, &byte) && byte == 1);
    CHECK(!inkwire_display_read_chip_id(&b->display, &byte) && byte == 1);
    CHECK(!inkwire_display_read_waveform_id(&b->display, &id) && id == 1);
    CHECK(!inkwire_display_read_supply_low(&b->display, &flag) && !flag);
    CHECK(!inkwire_display_read_vcom(&b->display, &value) && value == -1500);
    CHECK(!inkwire_display_read_user_id(&b->display, bytes, 10) && !strcmp((char *)bytes, "SIMULATED"));

    bench large;
    open_bench(&large, &INKWIRE_PANEL_ER_EPD037_1Y, &INKWIRE_BUS_BIT_BANG_THREE_WIRE);
    CHECK(!inkwire_display_read_glass_intact(&large.display, &flag) && flag);
    CHECK(!inkwire_display_read_otp(&large.display, 7, bytes, 2) && bytes[1] == 0xFF);
    uint16_t sensor;
    CHECK(!inkwire_display_read_external_sensor(&large.display, &sensor) && sensor == 23 * 256);
    CHECK(!inkwire_display_read_data_complete(&large.display, &flag) && !flag);
    FAILS(RANGE, inkwire_display_set_sensor_offset(&large.display, 8));
    OK(inkwire_display_set_sensor_offset(&large.display, -3));
    CHECK(!inkwire_display_read_temperature(&large.display, &value) && value == 20 * 16);
    OK(inkwire_display_set_auto_sequence(&large.display, true));
    OK(inkwire_display_show_ink(&large.display, INKWIRE_INK_YELLOW));
    CHECK(look(&large)[0] == INKWIRE_INK_YELLOW);
    inkwire_virtual_close(large.glass);
}

static void adjusted_panel_with_own_waveform(void) {
    /* Commands 20 to 24 of a UC8176, with one phase of 25 frames: VCOM at rest, and every pixel to black. */
    uint8_t table[212] = {0, 25, 0, 0, 0, 1};
    for (size_t row = 0; row < 4; row++) memcpy(&table[44 + 42 * row], (uint8_t[]){0x40, 25, 0, 0, 0, 1}, 6);
    inkwire_panel_storage storage;
    inkwire_panel *panel;
    uint32_t duration_ms;
    int32_t balance[4];
    OK(inkwire_panel_init(&storage, sizeof storage, &INKWIRE_PANEL_WAVESHARE_4IN2, &panel));
    OK(inkwire_panel_measure_waveform(panel, table, sizeof table, &duration_ms, balance));
    CHECK(duration_ms == 500 && balance[3] == 25);
    OK(inkwire_panel_set_waveform(panel, INKWIRE_MODE_FAST, table, sizeof table, 500));
    OK(inkwire_panel_set_mirror(panel, true, false));

    bench b;
    inkwire_frame frame;
    open_bench(&b, panel, &INKWIRE_BUS_FOUR_WIRE);
    uint8_t *buffer = noise(&b, INKWIRE_PALETTE_OF_PANEL, &frame);
    OK(inkwire_frame_fill_all(&frame, INKWIRE_INK_WHITE));
    OK(inkwire_frame_set_pixel(&frame, 0, 0, INKWIRE_INK_BLACK));
    OK(inkwire_display_show(&b.display, &frame));
    CHECK(look(&b)[0] == INKWIRE_INK_WHITE && look(&b)[399] == INKWIRE_INK_BLACK);
    OK(inkwire_display_update(&b.display, &frame, INKWIRE_MODE_FAST, NULL, NULL, NULL));
    CHECK(look(&b)[0] == INKWIRE_INK_BLACK);
    free(buffer);
    inkwire_virtual_close(b.glass);
}

static inkwire_wiring inner;
static uint32_t longest_delay_us;
static size_t longest_write;

static void noting_delay(void *user, uint32_t us) {
    longest_delay_us = us > longest_delay_us ? us : longest_delay_us;
    inner.delay_us(user, us);
}

static int32_t noting_write(void *user, const uint8_t *bytes, size_t len) {
    longest_write = len > longest_write ? len : longest_write;
    return inner.spi_write(user, bytes, len);
}

static void other_batch_without_busy(void) {
    inkwire_panel_storage storage;
    inkwire_panel *panel;
    inkwire_care care;
    uint32_t time_ms, worst_ms, now_ms;
    OK(inkwire_panel_init(&storage, sizeof storage, &INKWIRE_PANEL_SEENGREAT_1IN54_RBW, &panel));
    OK(inkwire_panel_set_accent_inverted(panel, true));
    OK(inkwire_panel_set_select_per_byte(panel, true));
    OK(inkwire_panel_set_reset_pulse_ms(panel, 1));
    OK(inkwire_panel_set_ram_lost_asleep(panel, true));
    OK(inkwire_panel_set_min_interval_s(panel, 5));
    OK(inkwire_panel_set_worst_ms(panel, INKWIRE_MODE_FULL, 70000));
    CHECK(!inkwire_panel_get_times_ms(panel, INKWIRE_MODE_FULL, &time_ms, &worst_ms) && time_ms == 13600 && worst_ms == 70000);
    CHECK(!inkwire_care_init(&care, sizeof care, panel) && !inkwire_care_record(&care, INKWIRE_MODE_FULL, 0));
    FAILS(TOO_SOON, inkwire_care_check(&care, 4, NULL));

    bench b;
    open_bench(&b, panel, &INKWIRE_BUS_FOUR_WIRE);
    inner = b.wiring;
    b.wiring.get_busy = NULL, b.wiring.delay_us = noting_delay, b.wiring.spi_write = noting_write;
    restart(&b);
    OK(inkwire_display_show_ink(&b.display, INKWIRE_INK_WHITE));
    OK(inkwire_virtual_advance_ms(b.glass, 0, &now_ms));
    CHECK(look(&b)[0] == INKWIRE_INK_RED && now_ms > 70000 && longest_delay_us == 100000 && longest_write == 1);
    inkwire_virtual_close(b.glass);
}

static void care(void) {
    inkwire_care care;
    uint32_t seconds;
    OK(inkwire_care_init(&care, sizeof care, &INKWIRE_PANEL_WAVESHARE_4IN2B));
    OK(inkwire_care_check(&care, 0, NULL));
    OK(inkwire_care_record(&care, INKWIRE_MODE_FULL, 1000));
    FAILS(TOO_SOON, inkwire_care_check(&care, 1030, &seconds));
    CHECK(seconds == 150);
    OK(inkwire_care_record(&care, INKWIRE_MODE_PARTIAL, 1200));
    CHECK(!inkwire_care_refresh_due_in_s(&care, 1400, &seconds) && seconds == 86000);
    OK(inkwire_care_set_temperature(&care, -16));
    FAILS(TEMPERATURE, inkwire_care_check(&care, 2000, &seconds));

    OK(inkwire_care_init(&care, sizeof care, small));
    OK(inkwire_care_set_temperature(&care, 5 * 16));
    OK(inkwire_care_check_mode(&care, INKWIRE_MODE_FULL, 0, NULL));
    FAILS(TEMPERATURE, inkwire_care_check_mode(&care, INKWIRE_MODE_FAST, 0, NULL));
}

int main(void) {
    bench b;
    open_bench(&b, small, &INKWIRE_BUS_FOUR_WIRE);
    windows_and_resuming(&b);
    packing_and_dithering();
    reading_and_settings(&b);
    inkwire_virtual_close(b.glass);
    two_displays_refresh_at_once();
    adjusted_panel_with_own_waveform();
    other_batch_without_busy();
    care();
    return 0;
}
