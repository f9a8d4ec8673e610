#include "inkwire.h"

inkwire_result hello(const inkwire_wiring *wiring) {
    static uint8_t buffer[INKWIRE_PANEL_GDEY0213B74_FRAME_LEN];
    const inkwire_panel *panel = &INKWIRE_PANEL_GDEY0213B74;
    inkwire_display display;
    inkwire_frame frame;

    inkwire_result result = inkwire_display_init(&display, sizeof display, panel, wiring);
    if (!result) result = inkwire_frame_init(&frame, sizeof frame, panel, INKWIRE_PALETTE_OF_PANEL,
                                             buffer, sizeof buffer);
    if (!result) result = inkwire_frame_draw_text(&frame, 10, 40, "Hello", &INKWIRE_FONT_10X20, 2,
                                                  INKWIRE_INK_BLACK);
    if (!result) result = inkwire_display_show(&display, &frame);
    if (!result) result = inkwire_display_sleep(&display);
    return result;
}
