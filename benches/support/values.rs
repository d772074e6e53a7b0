//! Large values. The benchmark adds the constant `ENTRIES`.
#![allow(dead_code)]

use core::hint::black_box;

pub struct Big([u8; 4096]);

impl Big {
    pub fn new() -> Self {
        Self([7; 4096])
    }

    pub fn open() -> Result<Self, u8> {
        if black_box(true) { Ok(Self([7; 4096])) } else { Err(1) }
    }

    pub fn read(&self) -> u32 {
        u32::from(black_box(self).0[4095])
    }
}

/// It has spare bits, so an empty `Option` of it is not all zeros.
pub struct Log([Option<u16>; ENTRIES]);

impl Log {
    pub fn new() -> Self {
        Self([None; ENTRIES])
    }
}

/// The same with a destructor, and with its spare bits at the other end.
#[repr(C)]
pub struct File([u32; ENTRIES], bool);

impl File {
    pub fn new() -> Self {
        Self([0; ENTRIES], false)
    }
}

impl Drop for File {
    fn drop(&mut self) {
        black_box(self);
    }
}

/// Makes the optimiser keep all of a container.
pub fn seen<T>(container: &mut T) -> u32 {
    black_box(container);
    0
}
