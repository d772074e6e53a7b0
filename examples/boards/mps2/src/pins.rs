//! The first push button, and the LEDs.

use core::convert::Infallible;

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

use crate::register::{BUTTONS, LEDS};

pub struct Switch;

impl ErrorType for Switch {
    type Error = Infallible;
}

impl InputPin for Switch {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(BUTTONS.read() & 1 == 1)
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        Ok(BUTTONS.read() & 1 == 0)
    }
}

/// The LED of this number.
pub struct Relay(pub(crate) u8);

impl ErrorType for Relay {
    type Error = Infallible;
}

impl OutputPin for Relay {
    fn set_high(&mut self) -> Result<(), Infallible> {
        LEDS.write(LEDS.read() | (1 << self.0));
        Ok(())
    }

    fn set_low(&mut self) -> Result<(), Infallible> {
        LEDS.write(LEDS.read() & !(1 << self.0));
        Ok(())
    }
}
