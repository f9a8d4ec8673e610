// Drawing under Adafruit GFX's names. MIT OR Apache-2.0.

#ifndef INKWIRE_CANVAS_H
#define INKWIRE_CANVAS_H

#include <Arduino.h>

#include "inkwire.hpp"

#ifdef __AVR__
// rustc 1.96 compiles this for AVR so that it loses pixels.
extern "C" inkwire_result inkwire_frame_draw_text(inkwire_frame *, int32_t, int32_t, const char *,
                                                  const inkwire_font *, uint8_t, inkwire_ink)
    __attribute__((error("on an AVR, draw text with InkwireCanvas::print")));
#endif

// Draws on a frame or a band, which it does not own. Colours are INKWIRE_INK_ values.
class InkwireCanvas : public Print {
public:
    InkwireCanvas(inkwire_frame *frame, const inkwire_panel &panel, bool is_sideways)
        : canvas_(frame), panel_(panel), is_sideways_(is_sideways) {}

    int16_t width() const { return side(!is_sideways_); }
    int16_t height() const { return side(is_sideways_); }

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
        if (!width || !height) return;
        fillRect(x, y, width, 1, ink);
        fillRect(x, y + height - 1, width, 1, ink);
        fillRect(x, y, 1, height, ink);
        fillRect(x + width - 1, y, 1, height, ink);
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
    // Off at first.
    void setTextWrap(bool wraps) { wrap_at_ = wraps ? width() : 0; }

    // An INKWIRE_FONT_, or an Adafruit GFXfont. Null is the default font.
    void setFont(const inkwire_font *font = nullptr) { font_ = font; }
    template <typename GfxFont>
    void setFont(const GfxFont *font) {
        font_ = font ? &inkwire::gfx_font(*font) : nullptr;
    }

    // Takes UTF-8, a byte at a time.
    size_t write(uint8_t byte) override {
        if ((byte & 0xC0) == 0x80 && awaited_) {
            code_ = code_ >> 10 ? 0xFFFF : code_ << 6 | (byte & 0x3F);
            if (!--awaited_) drawLetter(code_);
        } else {
            if (awaited_) drawLetter('?');
            awaited_ = byte < 0xC0 ? 0 : byte < 0xE0 ? 1 : byte < 0xF0 ? 2 : 3;
            code_ = byte & 0x3F >> awaited_;
            if (!awaited_) drawLetter(byte < 0x80 ? byte : '?');
        }
        return result_ == INKWIRE_OK;
    }
    using Print::write;

private:
    void note(inkwire_result result) {
        if (!result_) result_ = result;
    }

    int16_t side(bool native_width) const {
        inkwire_panel_info info;
        if (inkwire_panel_get_info(&panel_, &info, sizeof info)) return 0;
        return native_width ? info.width : info.height;
    }

    // Fonts are in flash, which an AVR reads with instructions of its own.
    template <typename Value>
    static Value fetch(const Value *from) {
#ifdef __AVR__
        Value value;
        memcpy_P(&value, from, sizeof value);
        return value;
#else
        return *from;
#endif
    }

    // inkwire_frame_draw_text is quicker, but would take a third of an Uno's flash.
    void drawLetter(uint16_t code) {
        const inkwire_font font = fetch(font_ ? font_ : &INKWIRE_FONT_6X10);
        if (code == '\n') setCursor(0, y_ + font.line_height * scale_);
        if (code == '\n' || code == '\r') return;
        if (code < font.first || code > font.last) code = '?';
        if (code < font.first || code > font.last) return;
        const inkwire_glyph glyph = fetch(font.glyphs + (code - font.first));
        if (wrap_at_ && x_ > 0 && x_ + glyph.advance * scale_ > wrap_at_) {
            setCursor(0, y_ + font.line_height * scale_);
        }
        paint(glyph, font.bitmap + glyph.offset);
        x_ += glyph.advance * scale_;
    }

    void paint(const inkwire_glyph &glyph, const uint8_t *bitmap) {
        const int16_t left = x_ + glyph.left * scale_;
        int16_t top = y_ + glyph.top * scale_;
        uint16_t bit = 0;
        for (uint8_t row = 0; row < glyph.height; row++, top += scale_) {
            uint8_t run = 0;
            for (uint8_t column = 0; column < glyph.width; column++, bit++) {
                const bool is_set = fetch(bitmap + bit / 8) << bit % 8 & 0x80;
                run += is_set;
                if (!run || (is_set && column + 1 < glyph.width)) continue;
                fillRect(left + (column + is_set - run) * scale_, top, run * scale_, scale_, ink_);
                run = 0;
            }
        }
    }

    inkwire::Canvas canvas_;
    const inkwire_panel &panel_;
    const bool is_sideways_;
    const inkwire_font *font_ = nullptr;
    inkwire_result result_ = INKWIRE_OK;
    int16_t wrap_at_ = 0, x_ = 0, y_ = 0;
    inkwire_ink ink_ = INKWIRE_INK_BLACK;
    uint8_t scale_ = 1, awaited_ = 0;
    uint16_t code_ = 0;
};

#endif  // INKWIRE_CANVAS_H
