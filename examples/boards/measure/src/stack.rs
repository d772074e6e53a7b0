//! The stack that the deepest chain of direct calls takes.
//!
//! Frames come from the compiler's `-Zemit-stack-sizes`, and calls from the linker's
//! `--emit-relocs`. Calls through pointers, recursion and assembly routines add nothing.

use std::collections::HashMap;

use object::elf::{R_ARM_THM_JUMP24, R_ARM_THM_PC22};
use object::{
    File, Object, ObjectSection, ObjectSymbol, RelocationFlags, RelocationTarget, Symbol,
    SymbolKind,
};

use crate::{Result, image};

/// The lowest bit of a function's address only marks it as Thumb code.
type Address = u64;

struct Call {
    callee: Address,
    /// The caller has given up its frame.
    is_tail: bool,
}

struct CallGraph {
    frames: HashMap<Address, u64>,
    calls: HashMap<Address, Vec<Call>>,
    depths: HashMap<Address, u64>,
}

/// From the function that polls Embassy's `main` task, or else from `main` itself.
pub fn of_start(image: &File<'_>) -> Result<u64> {
    let functions: Vec<Symbol<'_, '_>> =
        image.symbols().filter(|symbol| symbol.kind() == SymbolKind::Text).collect();
    let find = |is: fn(&str) -> bool| functions.iter().find(|symbol| is(&image::name(symbol)));
    let root: &Symbol<'_, '_> = if find(|name| name.contains("embassy_main")).is_some() {
        find(|name| name.contains("embassy_main") && name.ends_with(">::poll"))
    } else {
        find(|name| name == "main")
    }
    .ok_or("the function that starts the program is not among the symbols")?;

    let mut graph: CallGraph = CallGraph {
        frames: frames(image)?,
        calls: calls(image, &functions)?,
        depths: HashMap::new(),
    };
    if !graph.frames.contains_key(&address(root)) || graph.calls.is_empty() {
        return Err("the image has no frame sizes or no relocations: build it with `table`".into());
    }
    Ok(graph.depth(address(root)))
}

impl CallGraph {
    fn depth(&mut self, function: Address) -> u64 {
        if let Some(&depth) = self.depths.get(&function) {
            return depth;
        }
        // What a recursive call finds.
        self.depths.insert(function, 0);
        let frame: u64 = self.frames.get(&function).copied().unwrap_or(0);
        let mut depth: u64 = frame;
        for Call { callee, is_tail } in self.calls.remove(&function).unwrap_or_default() {
            depth = depth.max(self.depth(callee) + if is_tail { 0 } else { frame });
        }
        self.depths.insert(function, depth);
        depth
    }
}

fn address(function: &Symbol<'_, '_>) -> Address {
    function.address() & !1
}

/// An entry is an address of four bytes and a size in LEB128.
fn frames(image: &File<'_>) -> Result<HashMap<Address, u64>> {
    let mut frames: HashMap<Address, u64> = HashMap::new();
    for section in image.sections().filter(|section| section.name() == Ok(".stack_sizes")) {
        let mut bytes: &[u8] = section.data()?;
        while let Some((function, rest)) = bytes.split_first_chunk() {
            let last: usize =
                rest.iter().position(|&byte| byte < 0x80).ok_or("a size is cut off")?;
            let size: u64 =
                rest[..=last].iter().rfold(0, |size, byte| (size << 7) | u64::from(byte & 0x7f));
            frames.insert(Address::from(u32::from_le_bytes(*function) & !1), size);
            bytes = &rest[last + 1..];
        }
    }
    Ok(frames)
}

fn calls(image: &File<'_>, functions: &[Symbol<'_, '_>]) -> Result<HashMap<Address, Vec<Call>>> {
    let mut calls: HashMap<Address, Vec<Call>> = HashMap::new();
    for section in image.sections() {
        for (site, relocation) in section.relocations() {
            let (
                RelocationFlags::Elf { r_type: kind @ (R_ARM_THM_PC22 | R_ARM_THM_JUMP24) },
                RelocationTarget::Symbol(callee),
            ) = (relocation.flags(), relocation.target())
            else {
                continue;
            };
            let holds_site =
                |f: &&Symbol<'_, '_>| (address(f)..address(f) + f.size()).contains(&site);
            if let Some(caller) = functions.iter().find(holds_site) {
                calls.entry(address(caller)).or_default().push(Call {
                    callee: address(&image.symbol_by_index(callee)?),
                    is_tail: kind == R_ARM_THM_JUMP24,
                });
            }
        }
    }
    Ok(calls)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_call_adds_to_its_caller_and_a_tail_call_replaces_it() {
        let call = |callee, is_tail| Call { callee, is_tail };
        let mut graph = CallGraph {
            frames: [(0, 8), (2, 100), (4, 40), (6, 120)].into(),
            calls: [
                (0, vec![call(2, false), call(4, false)]),
                (2, vec![call(6, true)]),
                (4, vec![call(6, false), call(0, false)]),
            ]
            .into(),
            depths: HashMap::new(),
        };
        assert_eq!((graph.depth(0), graph.depth(2)), (168, 120));
    }
}
