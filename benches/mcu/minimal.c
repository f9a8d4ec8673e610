/* Wakes PANEL, shows planes from flash and sleeps, and prints the state and the stack that it took.
 * Without PANEL, this is the image that flash is measured from: it has the callbacks, and the C
 * runtime's memset. */
#include <string.h>

#include "board.h"
#include "qemu.h"

#define PAINT 0xC0FFEE11u
#define PAINTED_WORDS 1024

static inkwire_display display;

#ifdef PANEL
#define BUS &INKWIRE_BUS_FOUR_WIRE
#else
#define BUS NULL
#endif

static const inkwire_wiring wiring = {
    .size = sizeof wiring, .bus = BUS, .delay_us = delay_us,
    .set_reset = set_pin, .get_busy = get_busy, .set_dc = set_pin, .spi_write = spi_write,
};

/* Any bytes make a picture, so it is whatever flash holds past the image. */
static __attribute__((noinline)) inkwire_result show(void) {
#ifdef PANEL
    static inkwire_frame frame;
    const uint8_t *planes = (const uint8_t *)0x10000;
    return inkwire_frame_init_from_bytes(&frame, sizeof frame, &PANEL, INKWIRE_PALETTE_OF_PANEL, planes, 30000)
        || inkwire_display_init(&display, sizeof display, &PANEL, &wiring)
        || inkwire_display_show(&display, &frame)
        || inkwire_display_sleep(&display);
#else
    return (inkwire_result)&wiring + (inkwire_result)&memset;
#endif
}

int main(void) {
    volatile uint32_t *top;
    __asm__ volatile("mov %0, sp" : "=r"(top));
    for (int depth = 1; depth <= PAINTED_WORDS; depth++) top[-depth] = PAINT;
    const inkwire_result result = show();
    int depth = PAINTED_WORDS;
    while (top[-depth] == PAINT) depth--;

    print_figure("state", sizeof display);
    print_figure("stack", 4 * (uint32_t)depth);
    return result;
}
