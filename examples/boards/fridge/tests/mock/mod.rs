//! Mock hardware, and a day in the life of a fridge that both wirings must get through.

use std::cell::{Cell, RefCell};
use std::convert::Infallible;

use embedded_hal::digital::{self, InputPin, OutputPin};
use embedded_hal::i2c::{self, ErrorKind, I2c, NoAcknowledgeSource, Operation};
use fridge::{Board, CABINET, COIL, Clock, Fault, Fridge};

const EEPROM: u8 = 0x50;
const MORNING: u32 = 1_900_000_000;

/// Everything outside the controller. It has no calendar chip: it is the clock itself.
#[derive(Default)]
pub struct Bench {
    seconds: Cell<u32>,
    cabinet: Cell<i8>,
    /// `None` once the thermometer is broken.
    coil: Cell<Option<i8>>,
    eeprom: RefCell<Vec<u8>>,
    switch: Cell<bool>,
    relays: [Cell<bool>; 4],
}

impl Bench {
    /// The settings are a target of 3 °C, an alarm at 9 °C, and a defrost every 2 hours.
    pub fn new() -> Self {
        let mut eeprom = vec![3, 9, 2, 14];
        eeprom.resize(4096, 0xff);
        Self { eeprom: eeprom.into(), ..Self::default() }
    }

    pub fn board(&self) -> Board<Bus<'_>, Pin<'_>, Pin<'_>> {
        let [lamp, compressor, heater, buzzer] = self.relays.each_ref().map(Pin);
        Board { i2c: Bus(self), switch: Pin(&self.switch), lamp, compressor, heater, buzzer }
    }

    pub fn check(&self, mut fridge: Fridge<impl I2c, Pin, Pin>) {
        // Seconds, cabinet, coil, door open, and which relays must then be on.
        for (seconds, cabinet, coil, open, expected) in [
            (0, 5, Some(-9), false, "compressor"),
            (100, 3, Some(-20), true, "lamp compressor"),
            (160, 2, Some(-20), true, "lamp buzzer"),
            (300, 5, Some(-9), false, ""),
            (340, 5, Some(-9), false, "compressor"),
            (7200, 5, Some(-20), false, "heater"),
            (7500, 9, Some(5), false, "compressor buzzer"),
            (14700, 3, Some(-20), false, "heater"),
            (14710, 3, None, false, "buzzer"),
        ] {
            self.seconds.set(seconds);
            self.cabinet.set(cabinet);
            self.coil.set(coil);
            self.switch.set(open);
            let expected_result = coil.map(|_| f32::from(cabinet)).ok_or(Fault::NoAnswer);
            assert_eq!(fridge.step().map(|status| status.temperature), expected_result);
            let relays = ["lamp", "compressor", "heater", "buzzer"].into_iter().zip(&self.relays);
            let on: Vec<_> = relays.filter(|(_, on)| on.get()).map(|(name, _)| name).collect();
            assert_eq!(on.join(" "), expected, "after {seconds} s");
        }

        let records = [(0, 5.0_f32), (7200, 5.0), (14700, 3.0)]
            .map(|(seconds, cabinet)| [(MORNING + seconds).to_le_bytes(), cabinet.to_le_bytes()]);
        assert_eq!(&self.eeprom.borrow()[32..56], records.as_flattened().as_flattened());
    }
}

impl Clock for Bench {
    fn now(&self) -> Result<u32, Fault> {
        Ok(MORNING + self.seconds.get())
    }
}

pub struct Bus<'a>(&'a Bench);

impl i2c::ErrorType for Bus<'_> {
    type Error = ErrorKind;
}

impl I2c for Bus<'_> {
    fn transaction(&mut self, chip: u8, operations: &mut [Operation]) -> Result<(), ErrorKind> {
        use Operation::{Read, Write};
        let mut eeprom = self.0.eeprom.borrow_mut();
        let at = |high: &u8, low: &u8| usize::from(u16::from_be_bytes([*high, *low]));
        match (chip, operations, self.0.coil.get()) {
            (CABINET, [Write([0]), Read([degrees, _])], _) => *degrees = self.0.cabinet.get() as u8,
            (COIL, [Write([0]), Read([degrees, _])], Some(coil)) => *degrees = coil as u8,
            (EEPROM, [Write([high, low]), Read(data)], _) => {
                data.copy_from_slice(&eeprom[at(high, low)..][..data.len()]);
            }
            (EEPROM, [Write([high, low, data @ ..])], _) => {
                eeprom[at(high, low)..][..data.len()].copy_from_slice(data);
            }
            _ => return Err(ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address)),
        }
        Ok(())
    }
}

pub struct Pin<'a>(&'a Cell<bool>);

impl digital::ErrorType for Pin<'_> {
    type Error = Infallible;
}

impl InputPin for Pin<'_> {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(self.0.get())
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        Ok(!self.0.get())
    }
}

impl OutputPin for Pin<'_> {
    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0.set(true);
        Ok(())
    }

    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.set(false);
        Ok(())
    }
}
