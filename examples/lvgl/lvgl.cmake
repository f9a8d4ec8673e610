# The library `lvgl`, from the sources in ${LVGL} and the lv_conf.h here. It leaves out the drivers and
# GPU back ends, which would compile to nothing.
set(LVGL "" CACHE PATH "LVGL 9")
file(GLOB_RECURSE sources ${LVGL}/src/*.c)
list(FILTER sources EXCLUDE REGEX "/src/(debugging|drivers|libs|others)/")
list(FILTER sources EXCLUDE REGEX "/src/draw/(dma2d|espressif|eve|nanovg|nema_gfx|nxp|opengles|renesas|sdl|vg_lite)/")

add_library(lvgl STATIC ${sources} ${LVGL}/src/libs/bin_decoder/lv_bin_decoder.c)
target_compile_definitions(lvgl PUBLIC LV_CONF_INCLUDE_SIMPLE)
target_include_directories(lvgl SYSTEM PUBLIC ${LVGL} ${CMAKE_CURRENT_LIST_DIR})
