//! What a linked program holds.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use object::elf::{SHF_ALLOC, SHF_WRITE};
use object::{File, Object, ObjectSection, ObjectSymbol, SectionFlags};

pub struct Elf {
    /// What the file holds of each section that is loaded, which for `.bss` is nothing.
    contents: Vec<Vec<u8>>,
    symbols: Vec<String>,
    /// Bytes of RAM for statics.
    pub statics: u64,
}

impl Elf {
    pub fn read(path: &Path) -> Result<Self> {
        let bytes: Vec<u8> = fs::read(path)?;
        let file: File<'_> = File::parse(bytes.as_slice()).with_context(|| format!("cannot read {}", path.display()))?;
        let symbols: Vec<String> = file.symbols().map(|symbol| Ok(symbol.name()?.to_owned())).collect::<Result<_>>()?;
        let mut elf: Self = Self { contents: Vec::new(), symbols, statics: 0 };
        for section in file.sections() {
            if let SectionFlags::Elf { sh_flags, .. } = section.flags()
                && sh_flags.contains(SHF_ALLOC)
            {
                elf.contents.push(section.data()?.to_vec());
                elf.statics += if sh_flags.contains(SHF_WRITE) { section.size() } else { 0 };
            }
        }
        Ok(elf)
    }

    /// Code, constants and the first values of statics.
    pub fn flash(&self) -> usize {
        self.contents.iter().map(Vec::len).sum()
    }

    /// Whether the text is in what the program loads.
    pub fn has_string(&self, text: &str) -> bool {
        self.contents.iter().any(|bytes| bytes.windows(text.len()).any(|window| window == text.as_bytes()))
    }

    /// Whether the mangled name of one symbol has all these parts.
    pub fn has_symbol(&self, parts: &[&str]) -> bool {
        self.symbols.iter().any(|name| parts.iter().all(|part| name.contains(part)))
    }
}
