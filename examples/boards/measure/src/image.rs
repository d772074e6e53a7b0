//! The flash and static RAM of a linked image.

use object::elf::{SHF_ALLOC, SHF_WRITE};
use object::{File, Object, ObjectSection, ObjectSymbol, SectionFlags, Symbol};

/// The radio's binary is ten times the program, and would hide any difference.
const NOT_OURS: &str = "pico::wifi::RADIO_FIRMWARE";

pub fn flash(image: &File<'_>) -> u64 {
    let stored: u64 = image
        .sections()
        .filter(|section| has(section.flags(), SHF_ALLOC))
        .filter_map(|section| Some(section.file_range()?.1))
        .sum();
    stored - image.symbols().find(|symbol| name(symbol) == NOT_OURS).map_or(0, |blob| blob.size())
}

/// This includes the futures of Embassy's tasks, and so that of `main`.
pub fn static_ram(image: &File<'_>) -> u64 {
    image
        .sections()
        .filter(|section| has(section.flags(), SHF_ALLOC | SHF_WRITE))
        .map(|section| section.size())
        .sum()
}

pub fn name(symbol: &Symbol<'_, '_>) -> String {
    format!("{:#}", rustc_demangle::demangle(symbol.name().unwrap_or_default()))
}

fn has(flags: SectionFlags, wanted: u32) -> bool {
    matches!(flags, SectionFlags::Elf { sh_flags } if sh_flags as u32 & wanted == wanted)
}
