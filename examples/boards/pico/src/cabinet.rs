//! The fridge's hardware on a Pico.

use embassy_rp::Peripherals;
use embassy_rp::gpio::{Input, Level, Output, Pull};
use embassy_rp::i2c::{Blocking, I2c};
use embassy_rp::peripherals::I2C0;
use embassy_time::{Duration, block_for};
use embedded_hal_bus::i2c::RefCellDevice;
use fridge::{Board, Fault, Fridge};

pub type Bus = I2c<'static, I2C0, Blocking>;
pub type Switch = Input<'static>;
pub type Relay = Output<'static>;

pub fn bring_up() -> Board<Bus, Switch, Relay> {
    let chip: Peripherals = embassy_rp::init(Default::default());
    Board {
        i2c: I2c::new_blocking(chip.I2C0, chip.PIN_5, chip.PIN_4, Default::default()),
        switch: Input::new(chip.PIN_6, Pull::Up),
        lamp: Output::new(chip.PIN_7, Level::Low),
        compressor: Output::new(chip.PIN_8, Level::Low),
        heater: Output::new(chip.PIN_9, Level::Low),
        buzzer: Output::new(chip.PIN_10, Level::Low),
    }
}

pub fn run(mut fridge: Fridge<'_, RefCellDevice<'_, Bus>, Switch, Relay>) -> ! {
    loop {
        defmt::info!("{}", fridge.step());
        block_for(Duration::from_millis(250));
    }
}

pub fn halt(part: &str, cause: Fault) -> ! {
    defmt::panic!("{=str} failed to start: {}", part, cause)
}
