//! The edits that say on one line what could take several: calls and storage in `with`, `move` before a
//! pattern, and an input that is taken apart.

use crate::bundle::Bundle;
use crate::case::Kind::*;
use crate::case::{Binding, Case, Family, Id, Type, Wrap};
use crate::entry::{Argument, Call, Entry, Expression, Gives};
use crate::generate::Editor;
use crate::wiring::Wiring;

impl Editor {
    pub fn call(&mut self, entries: Vec<Entry>) -> Entry {
        let gives = self.random.among(&[Gives::Mark, Gives::Owned, Gives::Borrower]);
        Entry::Call(Call { entries, gives, style: self.random.bits() })
    }

    /// Puts some neighbours among the entries into a call, with a few expressions.
    fn enclose(&mut self, entries: &mut Vec<Entry>) {
        let start = self.random.below(entries.len() + 1);
        let end = entries.len().min(start + self.random.among(&[1, 1, 2, 3]));
        let mut inner: Vec<Entry> = entries.drain(start..end).collect();
        for _ in 0..self.random.among(&[0, 0, 1, 2]) {
            let expression = self.expression(Expression::Constant);
            inner.insert(self.random.below(inner.len() + 1), expression);
        }
        if self.random.percent(30) {
            self.enclose(&mut inner);
        }
        entries.insert(start, self.call(inner));
    }

    pub fn add_call(&mut self, wiring: &Wiring, case: &mut Case) -> Option<()> {
        let taker = self.random.pick(case.all().filter(|&id| case[id].has_constructor() && !case[id].arguments().is_empty()))?;
        if self.random.percent(4) {
            return self.add_long_calls(wiring, case, taker);
        }
        self.enclose(&mut case[taker].entries);
        Some(())
    }

    /// They give the binding more dependencies than a constructor can have parameters.
    fn add_long_calls(&mut self, wiring: &Wiring, case: &mut Case, taker: Id) -> Option<()> {
        let source = self.random.pick(wiring.sources(taker.unit))?;
        let mut sources: Vec<Id> =
            case[taker].arguments().iter().filter_map(|taken| wiring.argument(taker.unit, taken)).collect();
        sources.push(source);
        sources.retain(|&id| !case[id].kind.moves());
        for length in [16, 1 + self.random.below(16)] {
            let mut entries = Vec::new();
            for _ in 0..length {
                let source = self.random.pick(&sources)?;
                entries.push(Entry::Argument(self.argument(case, *source)));
            }
            case[taker].entries.push(self.call(entries));
        }
        Some(())
    }

    /// The type of an array for a `mut` binding to lend.
    pub fn array(&mut self) -> Type {
        Type { lent: true, mutable: true, family: Family::Array, number: self.number(), ..Type::NONE }
    }

    /// Declares a `mut` binding in a `with`, after any that are there. Now and then an array gets a line of its own instead.
    pub fn add_storage(&mut self, wiring: &Wiring, case: &mut Case) -> Option<()> {
        let owner = self.random.pick(case.all().filter(|&id| case[id].has_constructor() && case[id].kind.is_built_once()))?;
        let is_array = self.random.percent(50);
        let key = Type { family: if is_array { Family::Array } else { Family::Local }, ..self.array() };
        let mut storage = Binding { named: true, inline: true, ..self.bare(Mut, key) };
        for _ in 0..if is_array { 0 } else { self.random.below(3) } {
            let source = self.random.pick(wiring.keyed(owner.unit))?;
            storage.entries.push(Entry::Argument(Argument { name: None, ..self.argument(case, source) }));
        }
        if is_array && self.random.percent(25) {
            let argument = Argument::new(key, Some(storage.name.clone()), false);
            self.place_argument(case, owner, argument)?;
            return self.insert(case, owner.unit, Binding { inline: false, ..storage });
        }
        let key = if is_array && self.random.percent(50) { Type { family: Family::Slots, ..key } } else { key };
        let argument = Argument { declares: true, ..Argument::new(key, Some(storage.name.clone()), self.random.percent(60)) };
        let entries = &mut case[owner].entries;
        let first =
            entries.iter().rposition(|entry| matches!(entry, Entry::Argument(other) if other.declares)).map_or(0, |n| n + 1);
        entries.insert(first + self.random.below(entries.len() + 1 - first), Entry::Argument(argument));
        case.units[owner.unit].bindings.insert(owner.index, storage);
        Some(())
    }

    /// Overrides or omits a partial's storage, or its input that is taken apart.
    pub fn replace_inline(&mut self, wiring: &Wiring, case: &mut Case) -> Option<()> {
        let before = wiring.case;
        let id = self.random.pick(before.all().filter(|&id| before[id].inline && before.units[id.unit].partial))?;
        // Storage is the rarer.
        let storage = before.own(id.unit).filter(|&id| before[id].is_storage());
        let id = self.random.pick(storage).unwrap_or(id);
        let (host, old) = (before.host(id.unit)?, &before[id]);
        if self.random.percent(40) {
            let kind = if old.is_storage() { Mut } else { self.random.among(&[Move, MoveInput, Transient]) };
            let new = self.binding(wiring, host, kind, Some(old.key))?;
            let named = old.named && self.random.percent(50);
            return self.insert(case, host, Binding { name: old.name.clone(), named, overrides: true, ..new });
        }
        // The rest of the line takes it, and so has to go too. Storage need not be named: it leaves unless it is still wanted.
        let owner = before.own(id.unit).find(|&other| other.index > id.index && !before[other].inline)?;
        let is_named = !old.is_storage() || self.random.percent(35);
        if !is_named && self.random.percent(50) {
            let user = self.random.pick(before.own(host).filter(|&id| before[id].has_constructor() && !before[id].inline))?;
            if self.random.percent(50) {
                case[user].after.push(old.name.clone());
            } else {
                self.insert_argument(case, user, id)?;
            }
        }
        let mut omitted = before.parts(owner).chain([owner]).chain(is_named.then_some(id)).filter(|&id| before[id].kind != Whole);
        omitted.try_for_each(|id| self.omit(case, host, &before[id].name))
    }

    pub fn add_moving_pattern(&mut self, wiring: &Wiring, case: &mut Case) -> Option<()> {
        let unit = self.random.below(case.units.len());
        let whole = Binding { moves_parts: true, ..self.binding(wiring, unit, Whole, None)? };
        let bindings = [vec![whole], self.parts(wiring, unit, true)?].concat();
        self.insert_all(case, unit, bindings)
    }

    /// The input may override a new binding of a partial.
    pub fn add_unpacked_input(&mut self, wiring: &Wiring, case: &mut Case) -> Option<()> {
        let (unit, moves_parts) = (self.random.below(case.units.len()), self.random.percent(35));
        let parts = self.parts(wiring, unit, moves_parts)?;
        let field = |part: &Binding| {
            let wrap = if part.kind == Arc { Wrap::Bare } else { part.value.wrap };
            (part.name.clone(), Type { lent: false, mutable: false, wrap, ..part.value })
        };
        let mut fields: Vec<(String, Type)> = parts.iter().map(field).collect();
        fields.iter().all(|(_, ty)| !matches!(ty.family, Family::Borrower | Family::Bundle)).then_some(())?;
        fields.extend(self.random.percent(40).then(|| ("rest".into(), Type::NONE)));
        self.random.shuffle(&mut fields);
        let key = Type { family: Family::Bundle, number: self.number(), ..Type::NONE };
        case.bundles.push(Bundle { number: key.number, fields });

        let mut input = Binding { inline: true, named: self.random.percent(25), ..self.bare(MoveInput, key) };
        if let Some(&partial) = self.random.pick(&wiring.case.units[unit].extends).filter(|_| self.random.percent(40)) {
            let kind = self.random.among(&[Move, MoveInput]);
            let replaced = Binding { name: input.name.clone(), named: input.named, ..self.bare(kind, key) };
            self.insert(case, partial, replaced)?;
            (input.overrides, input.named) = (true, input.named && self.random.percent(50));
        }
        let entries = vec![Entry::Argument(Argument::new(key, Some(input.name.clone()), false))];
        let whole = Binding { unpacks: true, moves_parts, entries, ..self.bare(Whole, Type::NONE) };
        self.insert_all(case, unit, [vec![input, whole], parts].concat())
    }
}
