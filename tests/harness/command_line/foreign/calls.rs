//! The foreign side of `calls.chl`, for the host and for boards.

#![cfg_attr(target_os = "none", no_std)]

#[cfg(target_os = "none")]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {}
}

#[repr(C)]
pub struct Reading {
    kind: u8,
    total: i64,
    scale: f32,
}

unsafe extern "C" {
    safe fn on_item(index: u8, is_last: bool, reading: &mut Reading) -> u32;
    safe fn descend(depth: i32) -> i32;
}

#[unsafe(no_mangle)]
extern "C" fn mix(
    a: i8,
    b: u8,
    x: f32,
    c: i16,
    d: u32,
    y: f64,
    e: i64,
    f: bool,
    g: u16,
    h: i32,
) -> f64 {
    let whole = [a.into(), b.into(), c.into(), d.into(), e, f.into(), g.into(), h.into()];
    whole.iter().sum::<i64>() as f64 + f64::from(x) * y
}

#[unsafe(no_mangle)]
extern "C" fn is_largest(number: u32) -> bool {
    number == u32::MAX
}

#[unsafe(no_mangle)]
extern "C" fn narrow(number: i64) -> i8 {
    number as i8
}

#[unsafe(no_mangle)]
extern "C" fn divide(a: f64, b: f64) -> f64 {
    a / b
}

#[unsafe(no_mangle)]
extern "C" fn each_item(count: u8, reading: &mut Reading) {
    for index in 1..=count {
        reading.total += i64::from(on_item(index, index == count, reading));
    }
    (reading.kind, reading.scale) = (b'z', reading.scale * 2.0);
}

#[unsafe(no_mangle)]
extern "C" fn bounce(depth: i32) -> i32 {
    let mut ballast = [depth as u8; 2000];
    core::hint::black_box(&mut ballast);
    descend(depth + 1) + i32::from(ballast[7] != depth as u8)
}

/// Writes all over 32 KiB of stack.
#[unsafe(no_mangle)]
extern "C" fn use_stack(seed: u8) -> u8 {
    let mut ballast = [seed; 32 << 10];
    core::hint::black_box(&mut ballast)[100]
}
