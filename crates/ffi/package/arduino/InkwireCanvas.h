// Drawing under Adafruit GFX's names. MIT OR Apache-2.0.

#ifndef INKWIRE_CANVAS_H
#define INKWIRE_CANVAS_H

#include <Arduino.h>

#include "inkwire.hpp"

// Draws on a frame or a band, which it does not own. Colours are INKWIRE_INK_ values.
class InkwireCanvas : public Print {
public:
    // `width` is where text wraps.
    InkwireCanvas(inkwire_frame *frame, int16_t width) : canvas_(frame), width_(width) {}

    // For the rest of the C++ API.
    inkwire::Canvas canvas() const { return canvas_; }
    // The first failure of any drawing.
    inkwire_result result() const { return result_; }

    void fillScreen(inkwire_ink ink) { note(canvas_.fill_all(ink)); }
    void drawPixel(int16_t x, int16_t y, inkwire_ink ink) { note(canvas_.set_pixel(x, y, ink)); }
    void drawLine(int16_t x0, int16_t y0, int16_t x1, int16_t y1, inkwire_ink ink) {
        note(canvas_.draw_line(x0, y0, x1, y1, ink));
    }
    void drawRect(int16_t x, int16_t y, uint16_t width, uint16_t height, inkwire_ink ink) {
        note(canvas_.draw_rectangle({x, y, width, height}, ink));
    }
    void fillRect(int16_t x, int16_t y, uint16_t width, uint16_t height, inkwire_ink ink) {
        note(canvas_.fill({x, y, width, height}, ink));
    }

    // `y` is the baseline, in every font.
    void setCursor(int16_t x, int16_t y) {
        x_ = x;
        y_ = y;
    }
    int16_t getCursorX() const { return x_; }
    int16_t getCursorY() const { return y_; }
    void setTextColor(inkwire_ink ink) { ink_ = ink; }
    void setTextSize(uint8_t scale) { scale_ = scale; }
    void setTextWrap(bool wraps) { wraps_ = wraps; }

    // An INKWIRE_FONT_, or an Adafruit GFXfont. Null is the default font.
    void setFont(const inkwire_font *font = nullptr) { font_ = font; }
    template <typename GfxFont>
    void setFont(const GfxFont *font) {
        font_ = font ? &inkwire::gfx_font(*font) : nullptr;
    }

    // Takes UTF-8, a byte at a time.
    size_t write(uint8_t byte) override {
        const bool continues = (byte & 0xC0) == 0x80;
        if (held_ && !continues) drawLetter();
        letter_[held_++] = static_cast<char>(byte);
        const uint8_t first = static_cast<uint8_t>(letter_[0]);
        if (held_ == (first < 0xC0 ? 1 : first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4)) drawLetter();
        return result_ == INKWIRE_OK;
    }
    using Print::write;

private:
    void note(inkwire_result result) {
        if (!result_) result_ = result;
    }

    inkwire_text_size measure(const char *text) {
        inkwire_text_size size = {};
        note(inkwire::measure_text(font(), text, size, scale_));
        return size;
    }

    const inkwire_font &font() const { return font_ ? *font_ : INKWIRE_FONT_6X10; }

    void drawLetter() {
        letter_[held_] = 0;
        held_ = 0;
        const int32_t advance = measure(letter_).end_x;
        if (letter_[0] == '\n' || (wraps_ && advance && x_ > 0 && x_ + advance > width_)) {
            setCursor(0, static_cast<int16_t>(y_ + measure("\n").end_y));
        }
        note(canvas_.draw_text(x_, y_, letter_, font(), scale_, ink_));
        x_ = static_cast<int16_t>(x_ + advance);
    }

    inkwire::Canvas canvas_;
    const inkwire_font *font_ = nullptr;
    inkwire_result result_ = INKWIRE_OK;
    int16_t width_, x_ = 0, y_ = 0;
    inkwire_ink ink_ = INKWIRE_INK_BLACK;
    uint8_t scale_ = 1, held_ = 0;
    bool wraps_ = true;
    char letter_[5] = {};
};

#endif  // INKWIRE_CANVAS_H
