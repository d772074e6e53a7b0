//! The link to the host: one USB device with two HID classes.

use stm32f4xx_hal::otg_fs::UsbBusType;
use usb_device::bus::UsbBusAllocator;
use usb_device::device::{UsbDevice, UsbDeviceBuilder, UsbVidPid};
use usbd_hid::descriptor::{KeyboardReport, MediaKeyboardReport};
use usbd_hid::hid_class::HIDClass;

use crate::Led;

pub const POLL_MS: u8 = 1;
const NUM_LOCK: u8 = 1;

pub type Allocator = UsbBusAllocator<UsbBusType>;
pub type Hid = HIDClass<'static, UsbBusType>;

/// Freezes the allocator: making a class after this panics.
pub fn usb_device(allocator: &'static Allocator) -> UsbDevice<'static, UsbBusType> {
    // The identifier that pid.codes reserves for tests.
    UsbDeviceBuilder::new(allocator, UsbVidPid(0x1209, 0x0001)).build()
}

pub struct Link {
    device: UsbDevice<'static, UsbBusType>,
    keys: Hid,
    media: Hid,
    led: Led,
}

impl Link {
    pub fn new(device: UsbDevice<'static, UsbBusType>, keys: Hid, media: Hid, led: Led) -> Self {
        Self { device, keys, media, led }
    }

    /// Serves the host, and shows its Num Lock.
    pub fn poll(&mut self) {
        let mut locks: [u8; 1] = [0];
        if self.device.poll(&mut [&mut self.keys, &mut self.media])
            && self.keys.pull_raw_output(&mut locks).is_ok()
        {
            self.led.set_state((locks[0] & NUM_LOCK == 0).into());
        }
    }

    /// A report that finds its endpoint busy is dropped: the next scan repeats it.
    pub fn send(&mut self, (keys, media): (KeyboardReport, MediaKeyboardReport)) {
        _ = self.keys.push_input(&keys);
        _ = self.media.push_input(&media);
    }
}
