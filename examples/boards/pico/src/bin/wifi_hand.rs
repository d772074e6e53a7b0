//! Wi-Fi with a TCP echo, wired by hand.
#![no_std]
#![no_main]

use cyw43::State;
use embassy_executor::Spawner;
use embassy_net::StackResources;
use pico::{echo::*, wifi::*};
use static_cell::StaticCell;

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    static STATE: StaticCell<State> = StaticCell::new();
    static RESOURCES: StaticCell<StackResources<2>> = StaticCell::new();

    let Board { power, spi } = bring_up();
    let state = STATE.init_with(State::new);
    let (device, mut control, runner) = cyw43::new(state, power, spi, FIRMWARE, NVRAM).await;
    spawner.spawn(radio_task(runner).unwrap());
    load_firmware(&mut control).await;

    let resources = RESOURCES.init_with(StackResources::new);
    let (stack, runner) = embassy_net::new(device, dhcp(), resources, random_seed());
    spawner.spawn(net_task(runner).unwrap());
    spawner.spawn(link_task(control, stack).unwrap());
    spawner.spawn(echo_task(stack).unwrap());
}
