//! The edits that join declarations: needs, overrides, omissions, and what a child takes from its parent.

use crate::case::Kind::*;
use crate::case::{Binding, Case, Handle, Id, Type, Wrap};
use crate::entry::{Argument, Entry};
use crate::generate::{Editor, KINDS};
use crate::wiring::Wiring;

impl Editor {
    pub fn omit(&mut self, case: &mut Case, unit: usize, name: &str) -> Option<()> {
        let omission = Binding { name: name.into(), ..self.bare(Omit, Type::NONE) };
        self.insert(case, unit, omission)
    }

    /// Omits something of a partial: what is there, or a new need that nothing meets together with its one user.
    pub fn add_omission(&mut self, wiring: &Wiring, case: &mut Case) -> Option<()> {
        let before = wiring.case;
        let unit = self.random.pick((0..case.units.len()).filter(|&unit| !case.units[unit].extends.is_empty()))?;
        if self.random.percent(88) {
            let members_only = self.random.percent(30);
            let suits = |id: Id| id.unit != unit && !(members_only && before[id].lists.is_empty());
            let omitted = self.random.pick(wiring.listed(unit).filter(|&id| suits(id)))?;
            return self.omit(case, unit, &before[omitted].name);
        }
        let partial = self.random.among(&before.units[unit].extends);
        let key = Type { lent: self.random.percent(50), number: self.number(), ..Type::NONE };
        let (need, mut user) = (self.bare(Needs, key), self.binding(wiring, partial, Singleton, None)?);
        user.entries.push(Entry::Argument(Argument::new(key, None, false)));
        self.omit(case, unit, &need.name)?;
        self.omit(case, unit, &user.name)?;
        self.insert_all(case, partial, vec![need, user])
    }

    /// Lets a partial use a binding from outside, with a `needs` line in each partial on the way.
    pub fn add_need(&mut self, wiring: &Wiring, case: &mut Case) -> Option<()> {
        let before = wiring.case;
        let mut path = vec![self.random.pick((0..case.units.len()).filter(|&unit| case.units[unit].partial))?];
        let mut host = case.host(path[0])?;
        while case.units[host].partial && self.random.percent(60) {
            path.push(host);
            host = case.host(host)?;
        }
        let wants_list = self.random.percent(40);
        let suits = |id: Id| !wants_list || before[id].kind.is_list();
        let mut source = before[self.random.pick(wiring.sources(host).filter(|&id| suits(id)))?].clone();
        let key = self.key_of(&source);
        let kind = match key.wrap {
            _ if !wants_list => Needs,
            Wrap::Vector => NeedsArcList,
            _ => NeedsList,
        };
        for &unit in path.iter().rev() {
            let mut need = self.bare(kind, key);
            need.named = source.named && !wants_list || self.random.percent(20);
            if need.named || wants_list || self.random.percent(50) {
                need.name = source.name;
            }
            source = need.clone();
            self.insert(case, unit, need);
        }
        let need = case.own(path[0]).find(|&id| case[id].name == source.name)?;
        let suits = |id: Id| {
            if wants_list { case[id].may_join(key) } else { case[id].has_constructor() }
        };
        match self.random.pick(case.own(path[0]).filter(|&id| suits(id))) {
            Some(member) if wants_list => case[member].lists.push(source.name),
            Some(taker) => self.insert_argument(case, taker, need)?,
            None => {}
        }
        Some(())
    }

    pub fn add_override(&mut self, wiring: &Wiring, case: &mut Case) -> Option<()> {
        let before = wiring.case;
        let unit = self.random.pick((0..case.units.len()).filter(|&unit| !case.units[unit].extends.is_empty()))?;
        let wanted: fn(&Binding) -> bool = self.random.among(&[
            |_| true,
            |_| true,
            |old| old.part || old.kind == Arc,
            |old| old.overrides,
            |member| !member.lists.is_empty(),
        ]);
        let suits = |id: Id| id.unit != unit && before[id].kind.has_key() && wanted(&before[id]);
        let replaced = &before[self.random.pick(wiring.listed(unit).filter(|&id| suits(id)))?];
        let mut binding = (0..12).find_map(|_| {
            let kind = self.random.among(KINDS);
            self.binding(wiring, unit, kind, Some(replaced.key))
        })?;
        (binding.name, binding.named, binding.overrides) =
            (replaced.name.clone(), replaced.named && self.random.percent(50), true);
        if (binding.kind.is_referable() || binding.kind.clones()) && self.random.percent(50) {
            binding.lists = replaced.lists.clone();
        }
        self.insert(case, unit, binding)
    }

    /// Inherits a key of the parent, shadows it, wraps it, or inherits it in place of a partial's binding.
    pub fn use_parent(&mut self, wiring: &Wiring, case: &mut Case) -> Option<()> {
        let unit = self.random.pick((0..case.units.len()).filter(|&unit| wiring.parent(unit).is_some()))?;
        let mut inherited = self.binding(wiring, unit, Inherit, None)?;
        if wiring.open_parent(unit).is_some() {
            return self.use_open_parent(wiring, case, unit, inherited);
        }
        let choice = self.random.below(6);
        if choice < 3 {
            return self.insert(case, unit, inherited);
        }
        let place = if choice == 3 { self.random.pick(case.units[unit].extends.clone())? } else { unit };
        let mut rival = (0..12).find_map(|_| {
            let kind = self.random.among(KINDS);
            self.binding(wiring, place, kind, Some(inherited.key)).filter(|_| kind != Inherit)
        })?;
        rival.overrides = place == unit;
        if place != unit {
            (inherited.name, inherited.overrides) = (rival.name.clone(), true);
            self.insert(case, unit, inherited);
        } else if rival.has_constructor() {
            inherited.named = true;
            rival.entries.push(Entry::Argument(Argument::new(inherited.key, Some(inherited.name.clone()), true)));
            self.insert(case, unit, inherited);
        }
        self.insert(case, place, rival)
    }

    /// Takes a key that an `inherit parent` passes on: in a constructor, through a partial's need, deferred, or by a name.
    fn use_open_parent(&mut self, wiring: &Wiring, case: &mut Case, unit: usize, inherited: Binding) -> Option<()> {
        let key = inherited.key;
        let mut place = unit;
        match self.random.below(8) {
            0 => return self.insert(case, unit, Binding { named: true, ..inherited }),
            1 => {
                key.handle.is_none().then_some(())?;
                let entries = vec![Entry::Argument(Argument::new(key, None, false))];
                let deferred = Binding { entries, ..self.bare(Deferred, Type { handle: Some(Handle { sync: false }), ..key }) };
                return self.insert(case, unit, deferred);
            }
            2..5 => {
                place = *self.random.pick(&wiring.case.units[unit].extends)?;
                let need = self.bare(Needs, key);
                self.insert(case, place, need)?;
            }
            _ => {}
        }
        let taker = self.random.pick(case.own(place).filter(|&id| case[id].has_constructor()))?;
        let argument = Argument::new(key, None, self.random.percent(60));
        self.place_argument(case, taker, argument)
    }
}
