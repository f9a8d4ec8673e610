// Counts down with partial refreshes, which do not flash.
#include <InkwireDisplay.h>

InkwireDisplay display(SPI, /* CS */ 10, /* DC */ 9, /* RST */ 8, /* BUSY */ 7);
uint8_t band[256];

void setup() {
  display.setRotation(1);
  inkwire_result result = display.begin(INKWIRE_PANEL_GDEY0213B74, band);
  for (int count = 2; count >= 0 && !result; count--) {
    const auto draw = [count](InkwireCanvas &canvas) {
      canvas.setTextSize(8);
      canvas.setCursor(100, 90);
      canvas.print(count);
    };
    // The first becomes a full refresh, as the glass is unknown until then.
    result = display.show(draw, INKWIRE_MODE_PARTIAL);
  }
  display.sleep();
}

void loop() {}
