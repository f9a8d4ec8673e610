cmake_minimum_required(VERSION 3.20)
set(CMAKE_TOOLCHAIN_FILE ${CMAKE_CURRENT_SOURCE_DIR}/../pico-board/toolchain.cmake)
project(lvgl C)
add_subdirectory(../pico-board board)
include(lvgl.cmake)

add_executable(gauge main.c)
target_compile_options(gauge PRIVATE -Wall -Wextra -Werror)
target_link_libraries(gauge board lvgl)
