/* Prints the ticks and the success of a show from a frame in RAM. */
#include "board.h"
#include "count.h"

static uint32_t show(void (*lap)(void), size_t transfer_limit) {
    static uint8_t plane[INKWIRE_PANEL_GDEY0213B74_FRAME_LEN];
    static inkwire_display display;
    static inkwire_frame frame;
    const inkwire_panel *panel = &INKWIRE_PANEL_GDEY0213B74;
    const inkwire_wiring wiring = {
        .size = sizeof wiring, .bus = &INKWIRE_BUS_FOUR_WIRE, .delay_us = delay_us, .set_reset = set_pin,
        .get_busy = get_busy, .set_dc = set_pin, .spi_write = spi_write, .transfer_limit = transfer_limit,
    };
    if (inkwire_frame_init(&frame, sizeof frame, panel, INKWIRE_PALETTE_OF_PANEL, plane, sizeof plane)) return false;
    if (inkwire_display_init(&display, sizeof display, panel, &wiring)) return false;
    lap();
    const inkwire_result result = inkwire_display_show(&display, &frame);
    lap();
    return result == INKWIRE_OK;
}

uint32_t upload_c(void (*lap)(void)) { return show(lap, 4096); }
uint32_t upload_c_copying(void (*lap)(void)) { return show(lap, 0); }

int main(void) {
    start_counting();
    COUNT(upload_c);
    COUNT(upload_c_copying);
    return 0;
}
