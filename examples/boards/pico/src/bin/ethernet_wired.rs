//! USB Ethernet with a TCP echo, wired with wirewrap.
#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_net::{Stack, StackResources};
use embassy_usb::Builder;
use embassy_usb::class::cdc_ncm::{CdcNcmClass, State};
use pico::{echo::*, ethernet::*};
use static_cell::StaticCell;
use wirewrap::Parts;

wirewrap::container! {
    struct App: Eager + 'static {
        mut state: State<'static>;
        // As a constant, these 12 KB do not pass through the stack.
        mut queues: Queues = || const { Queues::new() };

        move builder: Builder<'static, UsbDriver>, with(
            bring_up(),
            usb_config(),
            mut config: [u8; 256],
            mut bos: [u8; 256],
            &mut [],
            mut control: [u8; 128],
        );
        move class: CdcNcmClass<'static, UsbDriver>,
            with(&mut self.builder, _, HOST_MAC, PACKET_SIZE);
        move usb: Usb = Builder::build;

        move (ncm: NcmRunner, device: Device) =
            CdcNcmClass::into_embassy_net_device, with(_, _, OUR_MAC);
        move (shared stack: Stack<'static>, net: NetRunner) =
            embassy_net::new, with(_, dhcp(), mut resources: StackResources<2>, random_seed());
    }
}

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    static APP: StaticCell<App> = StaticCell::new();
    let parts: Parts<App> = APP.init_with(App::new).start();
    spawner.spawn(usb_task(parts.usb).unwrap());
    spawner.spawn(ncm_task(parts.ncm).unwrap());
    spawner.spawn(net_task(parts.net).unwrap());
    spawner.spawn(echo_task(parts.stack).unwrap());
}
