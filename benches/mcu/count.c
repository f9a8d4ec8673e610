/* Prints the ticks and the outcome of each Rust path. */
#include "count.h"

int main(void) {
    start_counting();

    uint32_t turns = 500000;
    lap();
    __asm__ volatile(".syntax unified\n1: subs %0, #1\nbne 1b" : "+l"(turns) : : "cc");
    lap();
    print_figure("million", ticks);

    COUNT(upload_ours);
    COUNT(upload_copying);
    COUNT(upload_peer);
    COUNT(bit_bang);
    COUNT(fill_ours);
    COUNT(fill_peer);
    COUNT(pack_ours);
    COUNT(pack_peer);
    COUNT(rotate_ours);
    COUNT(rotate_peer);
    return 0;
}
