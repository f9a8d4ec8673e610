/* Callbacks that do next to nothing. */
#include "inkwire.h"

static bool busy, holds;

static int32_t spi_write(void *user, const uint8_t *bytes, size_t len) {
    (void)user, (void)bytes, (void)len;
    return 0;
}

static int32_t set_pin(void *user, bool high) {
    (void)user, (void)high;
    return 0;
}

/* BUSY changes at each sample, except across a long pause, so that no refresh seems cut short. */
static int32_t get_busy(void *user) {
    (void)user;
    busy ^= !holds, holds = false;
    return busy;
}

static void delay_us(void *user, uint32_t us) {
    (void)user;
    holds |= us == 100000;
}
