//! Services that are shared by `Arc`, for the tests of modules.

use std::sync::Arc;

use crate::support::noted;

pub trait Reader: Send + Sync {
    fn read(&self) -> u8;
}

pub trait Writer: Send + Sync {
    fn write(&self) -> u8;
}

pub struct Disk(pub u8);

impl Disk {
    pub fn new() -> Self {
        noted("disk", Self(1))
    }
}

impl Reader for Disk {
    fn read(&self) -> u8 {
        self.0
    }
}

impl Writer for Disk {
    fn write(&self) -> u8 {
        self.0
    }
}

pub struct Stub(pub u8);

impl Reader for Stub {
    fn read(&self) -> u8 {
        self.0
    }
}

impl Writer for Stub {
    fn write(&self) -> u8 {
        self.0
    }
}

pub fn stub(value: u8) -> Arc<dyn Reader> {
    Arc::new(Stub(value))
}

#[derive(Clone, Debug, PartialEq)]
pub struct Limits(pub u8);

pub struct Viewer(pub Arc<dyn Reader>);

pub struct Editor(pub Arc<dyn Writer>);

pub fn readings(all: Vec<Arc<dyn Reader>>) -> Vec<u8> {
    all.iter().map(|reader| reader.read()).collect()
}
