MEMORY {
    FLASH (rx) : ORIGIN = 0x10000000, LENGTH = 2048K
    RAM (rw) : ORIGIN = 0x20000000, LENGTH = 264K
}

ENTRY(reset)

SECTIONS {
    .text : { KEEP(*(.boot2)) KEEP(*(.vectors)) *(.text* .rodata*) . = ALIGN(8); } > FLASH
    .data : { data_start = .; *(.data*) data_end = .; } > RAM AT > FLASH
    .bss (NOLOAD) : { bss_start = .; *(.bss* COMMON) bss_end = .; } > RAM AT > RAM
    /DISCARD/ : { *(.ARM.exidx* .ARM.extab*) }
}

data_image = LOADADDR(.data);
end = bss_end; /* where newlib starts its heap */
stack_top = ORIGIN(RAM) + LENGTH(RAM);
