//! Wi-Fi with a TCP echo, wired with wirewrap.
#![no_std]
#![no_main]

use cyw43::{Control, NetDriver, State};
use embassy_executor::Spawner;
use embassy_net::{Stack, StackResources};
use embassy_rp::gpio::Output;
use pico::{echo::*, wifi::*};
use static_cell::StaticCell;
use wirewrap::Parts;

wirewrap::container! {
    struct App: Eager + 'static {
        move input spawner: Spawner;
        move Board { power: Output<'static>, spi: Spi } = bring_up;

        async move (device: NetDriver<'static>, control: Control<'static>, runner: RadioRunner) =
            cyw43::new, with(mut state: State, _, _, FIRMWARE, NVRAM);
        run radio = |spawner: Spawner, runner| spawner.spawn(radio_task(runner).unwrap());
        async run firmware = load_firmware, with(&mut self.control), after(radio);

        move (shared stack: Stack<'static>, net: NetRunner) =
            embassy_net::new, with(_, dhcp(), mut resources: StackResources<2>, random_seed());
    }
}

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    static APP: StaticCell<App> = StaticCell::new();
    let parts: Parts<App> = APP.init_with(App::new).start(spawner).await;
    spawner.spawn(net_task(parts.net).unwrap());
    spawner.spawn(link_task(parts.control, parts.stack).unwrap());
    spawner.spawn(echo_task(parts.stack).unwrap());
}
