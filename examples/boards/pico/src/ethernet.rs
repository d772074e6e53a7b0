//! Ethernet over USB, as a CDC-NCM device.

use embassy_rp::{peripherals::USB, usb};
use embassy_usb::class::cdc_ncm::embassy_net as ncm;
use embassy_usb::{Config, UsbDevice};

const MTU: usize = 1514;
pub const PACKET_SIZE: u16 = 64;

// Both are locally administered addresses.
pub const OUR_MAC: [u8; 6] = [0x02, 0, 0, 0, 0, 1];
pub const HOST_MAC: [u8; 6] = [0x02, 0, 0, 0, 0, 2];

pub type UsbDriver = usb::Driver<'static, USB>;
pub type Usb = UsbDevice<'static, UsbDriver>;
pub type Queues = ncm::State<MTU, 4, 4>;
pub type NcmRunner = ncm::Runner<'static, UsbDriver, MTU>;
pub type Device = ncm::Device<'static, MTU>;
pub type NetRunner = embassy_net::Runner<'static, Device>;

embassy_rp::bind_interrupts!(struct Irqs {
    USBCTRL_IRQ => usb::InterruptHandler<USB>;
});

pub fn bring_up() -> UsbDriver {
    usb::Driver::new(embassy_rp::init(Default::default()).USB, Irqs)
}

pub fn usb_config() -> Config<'static> {
    // The identifier that pid.codes reserves for tests.
    let mut config: Config<'static> = Config::new(0x1209, 0x0001);
    config.product = Some("Echo over USB Ethernet");
    config
}

#[embassy_executor::task]
pub async fn usb_task(mut usb: Usb) -> ! {
    usb.run().await
}

#[embassy_executor::task]
pub async fn ncm_task(runner: NcmRunner) -> ! {
    runner.run().await
}

#[embassy_executor::task]
pub async fn net_task(mut runner: NetRunner) -> ! {
    runner.run().await
}
