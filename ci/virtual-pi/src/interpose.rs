//! The C library's functions that lead to the devices. All `unsafe` is here.
#![allow(unsafe_code, reason = "these replace C functions")]

use std::{
    ffi::{CStr, CString, OsStr, c_char, c_int, c_ulong, c_void},
    fs,
    os::unix::{ffi::OsStrExt, fs::PermissionsExt},
    path::PathBuf,
    slice,
};

use crate::{Answer, board, folder, gpio, spi};

/// Calls the function that one of ours has replaced.
macro_rules! real {
    ($name:literal, $($argument:expr),+) => {
        std::mem::transmute::<*mut c_void, unsafe extern "C" fn($(real!(@any $argument)),+) -> _>(
            libc::dlsym(libc::RTLD_NEXT, $name.as_ptr()),
        )($($argument),+)
    };
    (@any $argument:expr) => { _ };
}

fn stand_in(path: &CStr) -> Option<PathBuf> {
    let path = path.to_bytes();
    let is_device = path.starts_with(b"/dev/spidev") || path.starts_with(b"/dev/gpiochip");
    match path {
        b"/sys/module/spidev/parameters/bufsiz" => Some(folder().join("bufsiz")),
        _ if is_device || path == b"/dev" => Some(folder().join(OsStr::from_bytes(&path[1..]))),
        _ => None,
    }
}

fn redirect(path: &CStr) -> CString {
    let moved = stand_in(path).and_then(|path| CString::new(path.as_os_str().as_bytes()).ok());
    moved.unwrap_or_else(|| path.to_owned())
}

fn status(answer: Answer) -> c_int {
    let Err(errno) = answer else { return 0 };
    // SAFETY: it points to this thread's `errno`.
    unsafe { *libc::__errno_location() = errno };
    -1
}

#[unsafe(no_mangle)]
unsafe extern "C" fn open64(path: *const c_char, flags: c_int, mode: c_int) -> c_int {
    // SAFETY: the caller passes a C string.
    let path = unsafe { CStr::from_ptr(path) };
    let found = stand_in(path).and_then(|path| fs::metadata(path).ok());
    if found.is_some_and(|found| found.permissions().mode() & 0o777 == 0) {
        return status(Err(libc::EACCES));
    }
    // SAFETY: the arguments are the caller's, with another C string.
    unsafe { real!(c"open64", redirect(path).as_ptr(), flags, mode) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn opendir(path: *const c_char) -> *mut libc::DIR {
    // SAFETY: the caller passes a C string, and so does this.
    unsafe { real!(c"opendir", redirect(CStr::from_ptr(path)).as_ptr()) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn realpath(path: *const c_char, resolved: *mut c_char) -> *mut c_char {
    // SAFETY: the caller passes a C string, and frees the result if it gave no buffer.
    unsafe {
        let given = CStr::from_ptr(path);
        match stand_in(given) {
            Some(file) if file.exists() && resolved.is_null() => libc::strdup(path),
            _ => real!(c"realpath", redirect(given).as_ptr(), resolved),
        }
    }
}

/// The kernel's `spi_ioc_transfer`.
#[repr(C)]
struct RawTransfer {
    tx: u64,
    rx: u64,
    len: u32,
    hz: u32,
    delay_and_bits: [u8; 3],
    cs_change: u8,
    rest: u32,
}

#[unsafe(no_mangle)]
unsafe extern "C" fn ioctl(fd: c_int, request: c_ulong, argument: *mut c_void) -> c_int {
    const SPI: u8 = b'k';
    const GPIO: u8 = 0xB4;
    let ([number, kind, ..], size) = (request.to_le_bytes(), (request >> 16 & 0x3FFF) as usize);
    // SAFETY: the request says what its argument points to, and a transfer's buffers have its length.
    status(unsafe {
        match (kind, number) {
            (SPI, 0) => {
                let count = size / size_of::<RawTransfer>();
                let raw = slice::from_raw_parts(argument.cast::<RawTransfer>(), count);
                let transfers = raw.iter().map(|raw| spi::Transfer {
                    bytes: match raw.rx {
                        0 => spi::Bytes::Out(slice::from_raw_parts(raw.tx as _, raw.len as _)),
                        rx => spi::Bytes::In(slice::from_raw_parts_mut(rx as _, raw.len as _)),
                    },
                    hz: raw.hz,
                    changes_select: raw.cs_change != 0,
                });
                spi::message(&mut board::get(), transfers.collect())
            }
            (SPI, 1) => spi::set_mode(&mut board::get(), *argument.cast()),
            (SPI, 3 | 4) => Ok(()),
            (GPIO, 1) => gpio::chip_info(fd, &mut *argument.cast()),
            (GPIO, 5) => gpio::line_info(&board::get(), &mut *argument.cast()),
            (GPIO, 7) => gpio::request(&mut board::get(), fd, &mut *argument.cast()),
            (GPIO, 0xE) => gpio::get(&mut board::get(), fd, &mut *argument.cast()),
            (GPIO, 0xF) => gpio::set(&mut board::get(), fd, &*argument.cast()),
            (SPI | GPIO, _) => Err(libc::ENOTTY),
            _ => return real!(c"ioctl", fd, request, argument),
        }
    })
}

pub(crate) fn at_exit(work: extern "C" fn()) {
    // SAFETY: the library is never unloaded.
    unsafe { libc::atexit(work) };
}
