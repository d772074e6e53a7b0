//! A USB keypad, wired with wirewrap.
#![no_std]
#![no_main]

use keyboard::*;
use stm32f4xx_hal::otg_fs::{USB, UsbBus, UsbBusType};
use usb_device::device::UsbDevice;
use usbd_hid::descriptor::{KeyboardReport, MediaKeyboardReport, SerializedDescriptor};
use wirewrap::Parts;

wirewrap::container! {
    struct App: Eager + 'static {
        move input board: Board { usb: USB, rows: Rows, columns: Columns, led: Led, timer: Timer };

        allocator: Allocator = UsbBus::new, with(_, mut memory: [u32; 256]);
        named move keys: Hid, with(_, KeyboardReport::desc(), POLL_MS);
        named move media: Hid, with(_, MediaKeyboardReport::desc(), POLL_MS);
        move device: UsbDevice<'static, UsbBusType> = usb_device, after(keys, media);
        move link: Link, with(_, keys, media, _);

        move matrix: Matrix;
        move scanner: Scanner, with(_, _, Debouncer::new(5), &KEYMAP);
    }
}

#[rtic::app(device = stm32f4xx_hal::pac)]
mod app {
    use super::*;

    #[init(local = [app: App = App::new()])]
    fn init(cx: init::Context) -> (Shared, Local) {
        let Parts::<App> { link, scanner, .. } = cx.local.app.start(bring_up(cx.device));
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
