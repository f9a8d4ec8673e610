#include "bench.h"
#include "inkwire.hpp"

static inkwire::Display display;

// The types of Adafruit's gfxfont.h.
struct GFXglyph { uint16_t bitmapOffset; uint8_t width, height, xAdvance; int8_t xOffset, yOffset; };
struct GFXfont { uint8_t *bitmap; GFXglyph *glyph; uint16_t first, last; uint8_t yAdvance; };

static void draws_as_c_does(const inkwire_panel &panel) {
    static uint8_t bits[] = {0xC5}, ours[30000], theirs[30000];
    static GFXglyph glyphs[] = {{0, 4, 2, 5, 0, -1}};
    static const GFXfont adafruit = {bits, glyphs, 'A', 'A', 3};
    const inkwire_font &font = inkwire::gfx_font(adafruit);
    const inkwire_image image = {bits, 1, 1, 8, 1};
    inkwire_text_size size;
    OK(inkwire::measure_text(font, "AA", size, 2));
    CHECK(size.end_x == 20 && size.bounds.height == 4);

    inkwire::Frame frame, plain;
    OK(frame.init(panel, ours));
    OK(plain.init(panel, theirs));
    OK(frame.canvas().draw_text(1, 9, "A", font, 2));
    OK(inkwire_frame_draw_text(plain.get(), 1, 9, "A", &font, 2, INKWIRE_INK_BLACK));
    OK(frame.canvas().draw_line(20, 1, 40, 7, INKWIRE_INK_RED));
    OK(inkwire_frame_draw_line(plain.get(), 20, 1, 40, 7, INKWIRE_INK_RED));
    OK(frame.canvas().draw_rectangle({50, 2, 9, 5}, INKWIRE_INK_BLACK));
    OK(inkwire_frame_draw_rectangle(plain.get(), 50, 2, 9, 5, INKWIRE_INK_BLACK));
    OK(frame.canvas().draw_xbm(70, 3, image, INKWIRE_INK_BLACK));
    OK(inkwire_frame_draw_xbm(plain.get(), 70, 3, &image, INKWIRE_INK_BLACK, INKWIRE_INK_NONE));
    OK(frame.canvas().invert());
    OK(inkwire_frame_invert(plain.get()));
    CHECK(memcmp(ours, theirs, sizeof ours) == 0);
}

int main() {
    bench b;
    open_bench(&b, &INKWIRE_PANEL_WAVESHARE_4IN2B, &INKWIRE_BUS_FOUR_WIRE);
    FAILS(UNINITIALISED, display.sleep());
    OK(display.init(*b.panel, b.wiring));

    static const uint8_t bits[] = {0xF0, 0x0F};
    const auto scene = [](inkwire::Canvas canvas) {
        canvas.fill({5, 3, 200, 100}, INKWIRE_INK_RED);
        canvas.set_pixel(399, 299, INKWIRE_INK_BLACK);
        return canvas.draw_bitmap(3, 3, {bits, sizeof bits, 1, 8, 2}, INKWIRE_INK_BLACK);
    };
    static uint8_t buffer[INKWIRE_PANEL_WAVESHARE_4IN2B_FRAME_LEN], band[400];
    inkwire::Frame whole, bands, constant;
    OK(whole.init(*b.panel, buffer));
    OK(scene(whole.canvas()));
    OK(bands.init_bands(*b.panel, band, scene));
    OK(display.show(bands));
    CHECK(shows(&b, whole.get()) && look(&b)[3 * 400 + 7] == INKWIRE_INK_RED);

    draws_as_c_does(*b.panel);

    OK(display.clear());
    const auto read = [](uint8_t plane, uint16_t y, uint8_t *row, size_t len) {
        memcpy(row, &buffer[(plane * 300u + y) * len], len);
        return INKWIRE_OK;
    };
    inkwire::Frame stream;
    OK(stream.init_stream(*b.panel, band, read));
    OK(display.show(stream));
    CHECK(shows(&b, whole.get()));

    OK(display.clear());
    OK(constant.init_from_bytes(*b.panel, buffer));
    FAILS(READ_ONLY, constant.canvas().fill_all(INKWIRE_INK_WHITE));
    FAILS(UNSUPPORTED, display.update(constant, INKWIRE_MODE_PARTIAL));
    inkwire::Pending pending;
    OK(display.begin(pending, constant, INKWIRE_MODE_FULL));
    for (bool done = false; !done;) {
        uint32_t now_ms;
        OK(inkwire_virtual_advance_ms(b.glass, 100, &now_ms));
        OK(display.poll(pending, now_ms, done));
    }
    CHECK(shows(&b, whole.get()));

    OK(display.keep_supplies_on([&] { return display.show(whole); }));
    FAILS(RANGE, display.keep_supplies_on([] { return display.set_sensor_offset(8); }));
    OK(display.set_sensor_offset(7));
    bool complete = false;
    OK(display.read_data_complete(complete));
    CHECK(complete);
    uint16_t ours = 1, theirs = 1;
    GIVES(inkwire_display_read_external_sensor(display.get(), &theirs), display.read_external_sensor(ours));
    CHECK(ours == theirs);
    inkwire_virtual_close(b.glass);
}
