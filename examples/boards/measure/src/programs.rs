//! The programs, and what their wiring with wirewrap may cost.

const M0: &str = "thumbv6m-none-eabi";
const M4: &str = "thumbv7em-none-eabihf";

/// The limit for flash, and the usual one for RAM, in percent of hand wiring.
pub const SIZE_LIMIT: u64 = 103;

/// Paths have a `*` where `hand` or `wired` goes.
pub struct Program {
    pub name: &'static str,
    pub sources: &'static [&'static str],
    /// What only the wiring with wirewrap has.
    pub partial: Option<&'static str>,
    pub images: &'static [Image],
}

pub struct Image {
    pub board: &'static str,
    pub target: &'static str,
    pub binary: &'static str,
    pub ram_limit: u64,
}

const fn image(board: &'static str, target: &'static str, binary: &'static str) -> Image {
    Image { board, target, binary, ram_limit: SIZE_LIMIT }
}

pub const PROGRAMS: [Program; 5] = [
    Program {
        name: "USB Ethernet",
        sources: &["pico/src/bin/ethernet_*.rs"],
        partial: None,
        images: &[image("Pico", M0, "ethernet_*")],
    },
    Program {
        name: "Wi-Fi",
        sources: &["pico/src/bin/wifi_*.rs"],
        partial: None,
        images: &[image("Pico W", M0, "wifi_*")],
    },
    Program {
        name: "Keyboard",
        sources: &["keyboard/src/bin/keyboard_*.rs"],
        partial: None,
        images: &[image("STM32F411", M4, "keyboard_*")],
    },
    Program {
        name: "Fridge",
        sources: &["pico/src/bin/pico_*.rs", "mps2/src/bin/mps2_*.rs", "fridge/tests/*.rs"],
        partial: Some("fridge/src/wiring.rs"),
        images: &[
            image("Pico", M0, "pico_*"),
            // rustc keeps the fridge's place on the stack for all of `main`, which shows in so small a program.
            Image { ram_limit: 104, ..image("MPS2", M4, "mps2_*") },
        ],
    },
    Program {
        name: "Tracker",
        sources: &[
            "../firmware/tracker/src/bin/pallet_*.rs",
            "../firmware/tracker/src/bin/parcel_*.rs",
        ],
        partial: Some("../firmware/tracker/src/wiring.rs"),
        images: &[
            image("pallet, Cortex-M0", M0, "pallet_*"),
            image("parcel, Cortex-M0", M0, "parcel_*"),
            // As for the fridge.
            Image { ram_limit: 108, ..image("pallet, Cortex-M4", M4, "pallet_*") },
            Image { ram_limit: 106, ..image("parcel, Cortex-M4", M4, "parcel_*") },
        ],
    },
];
