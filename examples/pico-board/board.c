/* Register names and addresses are those of the RP2040 datasheet. */
#include "board.h"

#define REGISTER(address) (*(volatile uint32_t *)(address))
#define CLK_REF_CTRL REGISTER(0x40008030)
#define CLK_SYS_CTRL REGISTER(0x4000803C)
#define CLK_PERI_CTRL REGISTER(0x40008048)
#define RESETS_RESET REGISTER(0x4000C000)
#define RESETS_DONE REGISTER(0x4000C008)
#define GPIO_CTRL(pin) REGISTER(0x40014004 + 8 * (pin))
#define PAD(pin) REGISTER(0x4001C004 + 4 * (pin))
#define XOSC_CTRL REGISTER(0x40024000)
#define XOSC_STATUS REGISTER(0x40024004)
#define SPI1_CR0 REGISTER(0x40040000)
#define SPI1_CR1 REGISTER(0x40040004)
#define SPI1_DR REGISTER(0x40040008)
#define SPI1_SR REGISTER(0x4004000C)
#define SPI1_CPSR REGISTER(0x40040010)
#define GPIO_IN REGISTER(0xD0000004)
#define GPIO_OUT_SET REGISTER(0xD0000014)
#define GPIO_OUT_CLR REGISTER(0xD0000018)
#define GPIO_OE_SET REGISTER(0xD0000024)

enum { DC = 8, CS = 9, SCK = 10, MOSI = 11, RST = 12, BUSY = 13, LED = 25 };
enum { FUNCTION_SPI = 1, FUNCTION_SIO = 5 };
enum { SPI_NOT_FULL = 1 << 1, SPI_BUSY = 1 << 4 };

static void gpio_write(int pin, bool high) {
    if (high) GPIO_OUT_SET = 1u << pin;
    else GPIO_OUT_CLR = 1u << pin;
}

static void gpio_output(int pin, bool high) {
    gpio_write(pin, high);
    GPIO_OE_SET = 1u << pin;
    GPIO_CTRL(pin) = FUNCTION_SIO;
}

void board_init(void) {
    XOSC_CTRL = 0xFABAA0; /* on, for 1 to 15 MHz */
    while (!(XOSC_STATUS >> 31)) {}
    CLK_REF_CTRL = 2;        /* from the crystal */
    CLK_SYS_CTRL = 0;        /* from clk_ref */
    CLK_PERI_CTRL = 1 << 11; /* on, from clk_sys */

    const uint32_t io_pads_and_spi1 = 1 << 5 | 1 << 8 | 1 << 17;
    RESETS_RESET &= ~io_pads_and_spi1;
    while (~RESETS_DONE & io_pads_and_spi1) {}

    SPI1_CPSR = 4; /* 3 MHz */
    SPI1_CR0 = 7;  /* 8 bits, mode 0 */
    SPI1_CR1 = 2;  /* on */
    GPIO_CTRL(SCK) = GPIO_CTRL(MOSI) = FUNCTION_SPI;
    GPIO_CTRL(BUSY) = FUNCTION_SIO;
    PAD(BUSY) = 0x56; /* an input, pulled down */
    gpio_output(CS, true);
    gpio_output(RST, true);
    gpio_output(DC, false);
    gpio_output(LED, false);
}

void board_set_led(bool on) { gpio_write(LED, on); }

static int32_t spi_write(void *user, const uint8_t *bytes, size_t len) {
    (void)user;
    gpio_write(CS, false);
    for (size_t index = 0; index < len; index++) {
        while (!(SPI1_SR & SPI_NOT_FULL)) {}
        SPI1_DR = bytes[index];
    }
    while (SPI1_SR & SPI_BUSY) {} /* chip select has to outlast the last bit */
    gpio_write(CS, true);
    return 0;
}
static int32_t set_dc(void *user, bool high) { (void)user; gpio_write(DC, high); return 0; }
static int32_t set_reset(void *user, bool high) { (void)user; gpio_write(RST, high); return 0; }
static int32_t get_busy(void *user) { (void)user; return GPIO_IN >> BUSY & 1; }

inkwire_wiring board_wiring(void) {
    return (inkwire_wiring){
        .size = sizeof(inkwire_wiring), .bus = &INKWIRE_BUS_FOUR_WIRE, .spi_write = spi_write,
        .set_dc = set_dc, .set_reset = set_reset, .get_busy = get_busy,
    };
}
