//! The CYW43439 radio of a Pico W.

use cyw43::{A4, Aligned, Control, JoinOptions, NetDriver, PowerManagementMode, SpiBus};
use cyw43_pio::{DEFAULT_CLOCK_DIVIDER, PioSpi};
use embassy_net::Stack;
use embassy_rp::gpio::{Level, Output};
use embassy_rp::peripherals::{DMA_CH0, PIO0};
use embassy_rp::pio::{self, Pio};
use embassy_rp::{Peripherals, dma};
use embassy_time::Timer;

const SSID: &str = "workshop";
const PASSPHRASE: &[u8] = b"change me";

static RADIO_FIRMWARE: Aligned<A4, [u8; cyw43_firmware::CYW43_43439A0.len()]> =
    Aligned(*cyw43_firmware::CYW43_43439A0);
pub static FIRMWARE: &Aligned<A4, [u8]> = &RADIO_FIRMWARE;

/// A placeholder: `cyw43-firmware` lacks the board's NVRAM settings, and the radio needs them.
pub static NVRAM: &Aligned<A4, [u8]> = &Aligned([0; 4]);

pub type Spi = PioSpi<'static, PIO0, 0>;
pub type RadioRunner = cyw43::Runner<'static, SpiBus<Output<'static>, Spi>>;
pub type NetRunner = embassy_net::Runner<'static, NetDriver<'static>>;

embassy_rp::bind_interrupts!(struct Irqs {
    PIO0_IRQ_0 => pio::InterruptHandler<PIO0>;
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
});

pub struct Board {
    pub power: Output<'static>,
    pub spi: Spi,
}

pub fn bring_up() -> Board {
    let chip: Peripherals = embassy_rp::init(Default::default());
    let mut pio: Pio<'static, PIO0> = Pio::new(chip.PIO0, Irqs);
    Board {
        power: Output::new(chip.PIN_23, Level::Low),
        spi: PioSpi::new(
            &mut pio.common,
            pio.sm0,
            DEFAULT_CLOCK_DIVIDER,
            pio.irq0,
            Output::new(chip.PIN_25, Level::High),
            chip.PIN_24,
            chip.PIN_29,
            dma::Channel::new(chip.DMA_CH0, Irqs),
        ),
    }
}

/// Loads the part of the firmware that describes the channels. Hangs unless [`radio_task`] runs.
pub async fn load_firmware(control: &mut Control<'static>) {
    control.init(cyw43_firmware::CYW43_43439A0_CLM).await;
    control.set_power_management(PowerManagementMode::PowerSave).await;
}

#[embassy_executor::task]
pub async fn radio_task(runner: RadioRunner) -> ! {
    runner.run().await
}

#[embassy_executor::task]
pub async fn net_task(mut runner: NetRunner) -> ! {
    runner.run().await
}

/// Joins the network, and again whenever the link is lost. The LED shows the link.
#[embassy_executor::task]
pub async fn link_task(mut control: Control<'static>, stack: Stack<'static>) -> ! {
    loop {
        while control.join(SSID, JoinOptions::new(PASSPHRASE)).await.is_err() {
            Timer::after_secs(5).await;
        }
        stack.wait_link_up().await;
        control.gpio_set(0, true).await;
        stack.wait_link_down().await;
        control.gpio_set(0, false).await;
    }
}
