cmake_minimum_required(VERSION 3.20)
set(CMAKE_TOOLCHAIN_FILE ${CMAKE_CURRENT_SOURCE_DIR}/../pico-board/toolchain.cmake)
project(freertos C)
add_subdirectory(../pico-board board)

set(FREERTOS "" CACHE PATH "FreeRTOS-Kernel 11")
set(TICK_HZ 100 CACHE STRING "Ticks a second")
set(port ${FREERTOS}/portable/GCC/ARM_CM0)

add_executable(freertos main.c
    ${FREERTOS}/list.c ${FREERTOS}/tasks.c ${FREERTOS}/portable/MemMang/heap_4.c
    ${port}/port.c ${port}/portasm.c)
set_source_files_properties(main.c PROPERTIES COMPILE_OPTIONS "-Wall;-Wextra;-Werror")
target_compile_definitions(freertos PRIVATE configTICK_RATE_HZ=${TICK_HZ})
target_include_directories(freertos PRIVATE . ${FREERTOS}/include ${port})
target_link_libraries(freertos board)
