# `cargo xtask examples lvgl` builds and runs this.
cmake_minimum_required(VERSION 3.20)
project(inkwire_lvgl_tests C CXX)
find_package(inkwire REQUIRED)
include(../../../../examples/lvgl/lvgl.cmake)

add_executable(glue glue.c)
target_compile_options(glue PRIVATE -std=c99 -Wall -Wextra -pedantic -Werror -fsanitize=address,undefined -fno-sanitize-recover=all)
target_link_options(glue PRIVATE -fsanitize=address,undefined)
target_link_libraries(glue inkwire::inkwire lvgl)

file(CONFIGURE OUTPUT as_cpp.cpp CONTENT "#include \"inkwire_lvgl.h\"\n")
add_library(as_cpp OBJECT ${CMAKE_CURRENT_BINARY_DIR}/as_cpp.cpp)
target_compile_options(as_cpp PRIVATE -Wall -Wextra -Werror)
target_link_libraries(as_cpp inkwire::inkwire lvgl)
