/* A program of ABI 1, built against that release's header and linked with today's library. Each
 * object is on the heap at its old size, so that valgrind sees any access past its end. */
#include "inkwire.h"

#include "../host/bench.h"

#define NEW(type) ((type *)calloc(1, sizeof(type)))

int main(void) {
    const inkwire_panel *panel;
    inkwire_virtual *glass;
    inkwire_wiring *wiring = NEW(inkwire_wiring);
    inkwire_panel_info *info = NEW(inkwire_panel_info);
    inkwire_panel_storage *storage = NEW(inkwire_panel_storage);
    inkwire_display *display = NEW(inkwire_display);
    inkwire_frame *frame = NEW(inkwire_frame);
    inkwire_pending *pending = NEW(inkwire_pending);
    inkwire_care *care = NEW(inkwire_care);
    inkwire_panel *adjusted;
    static uint8_t buffer[INKWIRE_PANEL_GDEY0213B74_FRAME_LEN];

    CHECK(INKWIRE_ABI_VERSION == 1 && inkwire_abi_version() >= 1);
    OK(inkwire_panel_find("gdey0213b74", &panel));
    OK(inkwire_panel_get_info(panel, info, sizeof *info));
    CHECK(panel == &INKWIRE_PANEL_GDEY0213B74 && info->frame_len == sizeof buffer);
    OK(inkwire_panel_init(storage, sizeof *storage, panel, &adjusted));
    OK(inkwire_panel_set_min_interval_s(adjusted, 60));
    OK(inkwire_virtual_open(panel, &INKWIRE_BUS_FOUR_WIRE, &glass, wiring, sizeof *wiring));
    CHECK(wiring->size == sizeof *wiring);
    const bench b = {.info = *info, .glass = glass};

    OK(inkwire_display_init(display, sizeof *display, adjusted, wiring));
    OK(inkwire_frame_init(frame, sizeof *frame, panel, INKWIRE_PALETTE_OF_PANEL, buffer, sizeof buffer));
    OK(inkwire_frame_fill(frame, 10, 10, 50, 50, INKWIRE_INK_BLACK));
    OK(inkwire_display_show(display, frame));
    CHECK(shows(&b, frame) && look(&b)[10 * info->width + 10] == INKWIRE_INK_BLACK);

    inkwire_mode ran;
    const inkwire_rectangle window = {8, 100, 16, 16};
    OK(inkwire_frame_fill(frame, 8, 100, 16, 16, INKWIRE_INK_BLACK));
    OK(inkwire_display_begin(display, frame, INKWIRE_MODE_PARTIAL, &window, NULL, &ran, pending, sizeof *pending));
    for (bool done = false; !done;) {
        uint32_t now_ms;
        OK(inkwire_virtual_advance_ms(glass, 10, &now_ms));
        OK(inkwire_display_poll(display, pending, now_ms, &done));
    }
    OK(inkwire_display_sleep(display));
    CHECK(ran == INKWIRE_MODE_PARTIAL && shows(&b, frame));

    OK(inkwire_care_init(care, sizeof *care, adjusted));
    OK(inkwire_care_record(care, INKWIRE_MODE_FULL, 0));
    FAILS(TOO_SOON, inkwire_care_check(care, 59, NULL));
    inkwire_virtual_close(glass);
    return 0;
}
