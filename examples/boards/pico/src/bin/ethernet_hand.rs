//! USB Ethernet with a TCP echo, wired by hand.
#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_net::StackResources;
use embassy_usb::Builder;
use embassy_usb::class::cdc_ncm::{CdcNcmClass, State};
use pico::{echo::*, ethernet::*};
use static_cell::StaticCell;

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    static CONFIG: StaticCell<[u8; 256]> = StaticCell::new();
    static BOS: StaticCell<[u8; 256]> = StaticCell::new();
    static CONTROL: StaticCell<[u8; 128]> = StaticCell::new();
    static STATE: StaticCell<State> = StaticCell::new();
    static QUEUES: StaticCell<Queues> = StaticCell::new();
    static RESOURCES: StaticCell<StackResources<2>> = StaticCell::new();

    let (config, bos) = (CONFIG.init([0; 256]), BOS.init([0; 256]));
    let control = CONTROL.init([0; 128]);
    let mut builder = Builder::new(bring_up(), usb_config(), config, bos, &mut [], control);
    let class = CdcNcmClass::new(&mut builder, STATE.init(State::new()), HOST_MAC, PACKET_SIZE);
    spawner.spawn(usb_task(builder.build()).unwrap());

    // As a constant, these 12 KB do not pass through the stack.
    let queues = QUEUES.init_with(|| const { Queues::new() });
    let (runner, device) = class.into_embassy_net_device(queues, OUR_MAC);
    spawner.spawn(ncm_task(runner).unwrap());

    let resources = RESOURCES.init_with(StackResources::new);
    let (stack, runner) = embassy_net::new(device, dhcp(), resources, random_seed());
    spawner.spawn(net_task(runner).unwrap());
    spawner.spawn(echo_task(stack).unwrap());
}
