/* What differs from LVGL's defaults. */
#ifndef LV_CONF_H
#define LV_CONF_H

#define LV_COLOR_DEPTH 1
#define LV_ASSERT_HANDLER __builtin_trap();

/* The mono theme has no greys, shadows or transitions. */
#define LV_USE_THEME_DEFAULT 0
#define LV_USE_THEME_SIMPLE 0
#define LV_USE_THEME_MONO 1

/* A font of one bit a pixel stays sharp. */
#define LV_FONT_MONTSERRAT_14 0
#define LV_FONT_UNSCII_16 1
#define LV_FONT_DEFAULT &lv_font_unscii_16

#endif
