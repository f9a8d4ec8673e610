/* Counts the SysTick ticks of a function's work, which lies between its two calls of `lap`. */
#include "qemu.h"

#define SYSTICK ((volatile uint32_t *)0xE000E010)
enum { CONTROL, RELOAD, CURRENT };
enum { MOST_TICKS = 0xFFFFFF, WRAPPED = 1 << 16 };

static uint32_t ticks;

/* Ends one lap and starts the next. A lap that wrapped the counter reads as no time. */
static void lap(void) {
    const uint32_t current = SYSTICK[CURRENT];
    ticks = SYSTICK[CONTROL] & WRAPPED ? 0 : MOST_TICKS - current;
    SYSTICK[CURRENT] = 0;
}

#define COUNT(path)                                 \
    do {                                            \
        uint32_t path(void (*)(void));              \
        print_figure(#path "_outcome", path(lap));  \
        print_figure(#path, ticks);                 \
    } while (0)

static void start_counting(void) {
    SYSTICK[RELOAD] = MOST_TICKS;
    SYSTICK[CONTROL] = 5;
}
