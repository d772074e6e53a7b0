//! Runs the MPS2 images that `../table` has built, with QEMU's own models of the I2C chips.

use std::fs;
use std::process::{Command, Stdio};

use object::{Object, ObjectSymbol};

const IMAGES: [&str; 2] = ["mps2_hand", "mps2_wired"];

const CABINET: &str = "tmp105,address=0x48,id=cabinet";
const COIL: &str = "tmp105,address=0x49";
const CALENDAR: &str = "ds1338,address=0x68";
const EEPROM: &str = "at24c-eeprom,address=0x50,rom-size=4096";

fn path(image: &str) -> String {
    format!("{}/../target/thumbv7em-none-eabihf/release/{image}", env!("CARGO_MANIFEST_DIR"))
}

fn read(image: &str) -> Vec<u8> {
    fs::read(path(image)).expect("`table` builds the images")
}

/// Returns the exit status and the decoded log, with the cabinet at 9.5 °C.
fn run(image: &str, chips: &[&str]) -> (Option<i32>, Vec<String>) {
    let table = defmt_decoder::Table::parse(&read(image)).unwrap().unwrap();

    // A thermometer forgets its temperature at reset, so QEMU's monitor sets it before the program
    // runs. The monitor talks through two files, as the standard output carries the log.
    let name = chips.concat().replace(',', "-");
    let monitor = format!("{}/{image}-{name}", env!("CARGO_TARGET_TMPDIR"));
    fs::write(format!("{monitor}.in"), "qom-set cabinet temperature 9500\ncont\n").unwrap();
    fs::write(format!("{monitor}.out"), "").unwrap();

    let output = Command::new("timeout")
        .args(["120", "qemu-system-arm", "-M", "mps2-an386", "-S", "-kernel", &path(image)])
        .args(["-display", "none", "-serial", "none", "-monitor", &format!("pipe:{monitor}")])
        .args(["-semihosting-config", "enable=on,target=native", "-rtc", "base=2030-01-01"])
        .args(chips.iter().flat_map(|chip| ["-device", chip]))
        .stderr(Stdio::inherit())
        .output()
        .unwrap();

    let mut decoder = table.new_stream_decoder();
    decoder.received(&output.stdout);
    let mut log = Vec::new();
    while let Ok(frame) = decoder.decode() {
        log.push(frame.display(false).to_string());
    }
    (output.status.code(), log)
}

#[test]
fn a_warm_fridge_cools_sounds_the_alarm_and_records_once() {
    let expected = [true, false].map(|recorded| {
        let status = format!("temperature: 9.5, cooling: true, alarm: true, recorded: {recorded}");
        format!("INFO Ok(Status {{ {status} }}), LEDs 1010")
    });
    for image in IMAGES {
        assert_eq!(run(image, &[CABINET, COIL, CALENDAR, EEPROM]), (Some(0), expected.to_vec()));
    }
}

#[test]
fn a_failed_start_is_logged_in_one_line_with_the_binding_and_the_cause() {
    for image in IMAGES {
        for (chip, binding) in [(EEPROM, "clock"), (CALENDAR, "settings")] {
            let line = format!("ERROR {binding} failed to start: NoAnswer");
            assert_eq!(run(image, &[CABINET, COIL, chip]), (Some(1), vec![line]));
        }
    }
}

#[test]
fn core_fmt_is_not_linked() {
    for image in IMAGES {
        let bytes = read(image);
        let names: Vec<String> = object::File::parse(bytes.as_slice())
            .unwrap()
            .symbols()
            .map(|symbol| format!("{:#}", rustc_demangle::demangle(symbol.name().unwrap())))
            .collect();
        assert!(names.iter().any(|name| name.starts_with("core::")), "{image} has no symbols");
        let formatting: Vec<_> = names.iter().filter(|name| name.contains("core::fmt")).collect();
        assert!(formatting.is_empty(), "{image} links {formatting:?}");
    }
}
