//! The clocks and pins of an STM32F411 with a 25 MHz crystal.

use stm32f4xx_hal::gpio::{ErasedPin, Input, OpenDrain, Output, PC13, PinState, gpioa, gpiob};
use stm32f4xx_hal::rcc::{Config, Rcc};
use stm32f4xx_hal::timer::{CounterHz, Event};
use stm32f4xx_hal::{otg_fs::USB, pac, prelude::*};

pub type Rows = [ErasedPin<Output<OpenDrain>>; 4];
pub type Columns = [ErasedPin<Input>; 4];
/// Lit when low.
pub type Led = PC13<Output>;
pub type Timer = CounterHz<pac::TIM3>;

pub struct Board {
    pub usb: USB,
    pub rows: Rows,
    pub columns: Columns,
    pub led: Led,
    /// Interrupts every millisecond.
    pub timer: Timer,
}

pub fn bring_up(chip: pac::Peripherals) -> Board {
    let mut rcc: Rcc = chip.RCC.freeze(Config::hse(25.MHz()).sysclk(84.MHz()).require_pll48clk());
    let a: gpioa::Parts = chip.GPIOA.split(&mut rcc);
    let b: gpiob::Parts = chip.GPIOB.split(&mut rcc);
    let mut timer: Timer = chip.TIM3.counter_hz(&mut rcc);
    timer.start(1.kHz()).expect("the timer can divide 84 MHz down to 1 kHz");
    timer.listen(Event::Update);
    Board {
        usb: USB::new(
            (chip.OTG_FS_GLOBAL, chip.OTG_FS_DEVICE, chip.OTG_FS_PWRCLK),
            (a.pa11, a.pa12),
            &rcc.clocks,
        ),
        rows: [
            b.pb12.into_open_drain_output_in_state(PinState::High).erase(),
            b.pb13.into_open_drain_output_in_state(PinState::High).erase(),
            b.pb14.into_open_drain_output_in_state(PinState::High).erase(),
            b.pb15.into_open_drain_output_in_state(PinState::High).erase(),
        ],
        columns: [
            a.pa1.into_pull_up_input().erase(),
            a.pa2.into_pull_up_input().erase(),
            a.pa3.into_pull_up_input().erase(),
            a.pa4.into_pull_up_input().erase(),
        ],
        led: chip.GPIOC.split(&mut rcc).pc13.into_push_pull_output_in_state(PinState::High),
        timer,
    }
}
