//! USB Ethernet with a TCP echo, wired with wirewrap.
#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_net::{Stack, StackResources};
use embassy_usb::Builder;
use embassy_usb::class::cdc_ncm::{CdcNcmClass, State};
use pico::{echo::*, ethernet::*};
use static_cell::StaticCell;

wirewrap::container!(struct App: Eager + 'static {
    mut state: State<'static>;
    // As a constant, these 12 KB do not pass through the stack.
    mut queues: Queues = || const { Queues::new() };

    move builder: Builder<'static, UsbDriver>, with(bring_up(), usb_config(),
        mut config: [u8; 256], mut bos: [u8; 256], &mut [], mut control: [u8; 128]);
    move (usb: Usb, ncm: NcmRunner, device: Device) = |mut builder, state, queues| {
        let class = CdcNcmClass::new(&mut builder, state, HOST_MAC, PACKET_SIZE);
        let (runner, device) = class.into_embassy_net_device(queues, OUR_MAC);
        (builder.build(), runner, device)
    };
    (shared stack: Stack<'static>, move net: NetRunner) =
        embassy_net::new, with(_, dhcp(), mut resources: StackResources<2>, random_seed());
});

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    static APP: StaticCell<App> = StaticCell::new();
    let app = APP.init_with(App::new).start();
    spawner.spawn(usb_task(app.usb).unwrap());
    spawner.spawn(ncm_task(app.ncm).unwrap());
    spawner.spawn(net_task(app.net).unwrap());
    spawner.spawn(echo_task(app.stack).unwrap());
}
