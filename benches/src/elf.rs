//! Just enough of little-endian ELF to read a program's sections.

use std::fs;
use std::path::Path;

use crate::Result;

const WRITABLE: usize = 1;
const LOADED: usize = 2;
const STRING_TABLE: usize = 3;
const NO_BITS: usize = 8;

struct Section {
    kind: usize,
    flags: usize,
    size: usize,
    /// What the file holds of it, which for `.bss` is nothing.
    bytes: Vec<u8>,
}

pub struct Elf(Vec<Section>);

impl Elf {
    pub fn read(path: &Path) -> Result<Self> {
        Self::parse(&fs::read(path)?).ok_or_else(|| format!("{} is not a little-endian ELF file", path.display()).into())
    }

    fn parse(file: &[u8]) -> Option<Self> {
        let word: usize = match file.get(..6)? {
            b"\x7fELF\x01\x01" => 4,
            b"\x7fELF\x02\x01" => 8,
            _ => return None,
        };
        let number = |at: usize, len: usize| Some(file.get(at..at + len)?.iter().rfold(0, |n, &byte| n << 8 | usize::from(byte)));
        let table: usize = number(24 + 2 * word, word)?;
        let (stride, count): (usize, usize) = (number(34 + 3 * word, 2)?, number(36 + 3 * word, 2)?);
        let section = |at: usize| {
            let (kind, flags): (usize, usize) = (number(at + 4, 4)?, number(at + 8, word)?);
            let (start, size): (usize, usize) = (number(at + 8 + 2 * word, word)?, number(at + 8 + 3 * word, word)?);
            let bytes: &[u8] = if kind == NO_BITS { &[] } else { file.get(start..start + size)? };
            Some(Section { kind, flags, size, bytes: bytes.to_vec() })
        };
        (0..count).map(|n| section(table + n * stride)).collect::<Option<Vec<Section>>>().map(Self)
    }

    fn loaded(&self) -> impl Iterator<Item = &Section> {
        self.0.iter().filter(|section| section.flags & LOADED != 0)
    }

    /// Code, constants and the first values of statics.
    pub fn flash(&self) -> usize {
        self.loaded().map(|section| section.bytes.len()).sum()
    }

    pub fn statics(&self) -> usize {
        self.loaded().filter(|section| section.flags & WRITABLE != 0).map(|section| section.size).sum()
    }

    /// Whether the text is in what the program loads.
    pub fn has_string(&self, text: &str) -> bool {
        self.loaded().any(|section| section.bytes.windows(text.len()).any(|window| window == text.as_bytes()))
    }

    /// Whether the mangled name of one symbol has all these parts.
    pub fn has_symbol(&self, parts: &[&str]) -> bool {
        let tables = self.0.iter().filter(|section| section.kind == STRING_TABLE);
        let mut names = tables.flat_map(|table| table.bytes.split(|&byte| byte == 0)).map(String::from_utf8_lossy);
        names.any(|name| parts.iter().all(|part| name.contains(part)))
    }
}
