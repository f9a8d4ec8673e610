/* As much of a Raspberry Pi Pico as the C examples need. With an SDK, use its calls instead. */
#ifndef BOARD_H
#define BOARD_H

#include "inkwire.h"

#define BOARD_CPU_HZ 12000000

/* Starts the crystal, SPI and the pins. */
void board_init(void);

/* The panel's bus and pins. Time depends on the runtime, so add `delay_us` and `now_ms`. */
inkwire_wiring board_wiring(void);

void board_set_led(bool on);

/* Sleeps until an interrupt. */
static inline void board_idle(void) { __asm__ volatile("wfi"); }

#endif
