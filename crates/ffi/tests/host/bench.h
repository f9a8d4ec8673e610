/* A display on a virtual panel, and checks that end the program when they fail. */
#ifndef BENCH_H
#define BENCH_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "inkwire.h"

#define CHECK(holds) check(holds, #holds, "does not hold", __FILE__, __LINE__)
#define GIVES(wanted, call) gives(wanted, call, #call, __FILE__, __LINE__)
#define OK(call) GIVES(INKWIRE_OK, call)
#define FAILS(error, call) GIVES(INKWIRE_ERROR_##error, call)

static inline void check(bool holds, const char *what, const char *how, const char *file, int line) {
    if (holds) return;
    fprintf(stderr, "%s:%d: %s: %s\n", file, line, what, how);
    exit(1);
}

static inline void gives(inkwire_result wanted, inkwire_result got, const char *call, const char *file, int line) {
    check(got == wanted, call, inkwire_result_text(got), file, line);
}

typedef struct {
    const inkwire_panel *panel;
    inkwire_panel_info info;
    inkwire_virtual *glass;
    inkwire_wiring wiring;
    inkwire_display display;
} bench;

/* Makes the display anew, as after the MCU has restarted. */
static inline void restart(bench *b) { OK(inkwire_display_init(&b->display, sizeof b->display, b->panel, &b->wiring)); }

static inline void open_bench(bench *b, const inkwire_panel *panel, const inkwire_bus *bus) {
    b->panel = panel;
    OK(inkwire_panel_get_info(panel, &b->info, sizeof b->info));
    OK(inkwire_virtual_open(panel, bus, &b->glass, &b->wiring, sizeof b->wiring));
    restart(b);
}

/* The virtual glass. It is good until the next call. */
static inline const inkwire_ink *look(const bench *b) {
    static inkwire_ink inks[1600 * 1200];
    char violations[200];
    OK(inkwire_virtual_take_violations(b->glass, violations, sizeof violations));
    check(violations[0] == 0, b->info.id, violations, __FILE__, __LINE__);
    OK(inkwire_virtual_get_glass(b->glass, inks, sizeof inks));
    return inks;
}

/* Whether the glass equals an unrotated frame. */
static inline bool shows(const bench *b, const inkwire_frame *frame) {
    const inkwire_ink *glass = look(b);
    for (int32_t y = 0; y < b->info.height; y++) {
        for (int32_t x = 0; x < b->info.width; x++) {
            inkwire_ink ink;
            OK(inkwire_frame_get_pixel(frame, x, y, &ink));
            if (ink != *glass++) return false;
        }
    }
    return true;
}

/* A frame of random pixels, in a buffer of exactly its length for the sanitizer's sake. Free that. */
static inline uint8_t *noise(const bench *b, inkwire_palette palette, inkwire_frame *frame) {
    const size_t len = palette == INKWIRE_PALETTE_GREY4 ? 2 * b->info.frame_len : b->info.frame_len;
    uint8_t *buffer = (uint8_t *)malloc(len);
    OK(inkwire_frame_init(frame, sizeof *frame, b->panel, palette, buffer, len));
    for (size_t index = 0; index < len; index++) buffer[index] = (uint8_t)(rand() >> 4);
    return buffer;
}

#endif
