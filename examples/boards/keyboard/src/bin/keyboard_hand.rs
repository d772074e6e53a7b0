//! A USB keypad, wired by hand.
#![no_std]
#![no_main]

use keyboard::*;
use stm32f4xx_hal::otg_fs::UsbBus;
use usbd_hid::descriptor::{KeyboardReport, MediaKeyboardReport, SerializedDescriptor};

#[rtic::app(device = stm32f4xx_hal::pac)]
mod app {
    use super::*;

    #[init(local = [memory: [u32; 256] = [0; 256], allocator: Option<Allocator> = None])]
    fn init(cx: init::Context) -> (Shared, Local) {
        let Board { usb, rows, columns, led, timer } = bring_up(cx.device);
        let allocator = cx.local.allocator.insert(UsbBus::new(usb, cx.local.memory));
        let keys = Hid::new(allocator, KeyboardReport::desc(), POLL_MS);
        let media = Hid::new(allocator, MediaKeyboardReport::desc(), POLL_MS);
        let link = Link::new(usb_device(allocator), keys, media, led);
        let scanner = Scanner::new(timer, Matrix::new(rows, columns), Debouncer::new(5), &KEYMAP);
        (Shared { link }, Local { scanner })
    }

    // The rest is the same in both wirings.

    #[shared]
    struct Shared {
        link: Link,
    }

    #[local]
    struct Local {
        scanner: Scanner,
    }

    #[task(binds = OTG_FS, priority = 2, shared = [link])]
    fn usb(mut cx: usb::Context) {
        cx.shared.link.lock(Link::poll);
    }

    #[task(binds = TIM3, priority = 1, shared = [link], local = [scanner])]
    fn tick(mut cx: tick::Context) {
        let reports = cx.local.scanner.scan();
        cx.shared.link.lock(|link| link.send(reports));
    }
}
