//! What a host builds and hands out, given the keys that were replaced.

use std::collections::BTreeMap;

use super::case::{Case, Kind, Line, Sort};
use super::rules::{live, provider};
use crate::sample::Met;

pub struct Machine<'a> {
    case: &'a Case,
    replaced: &'a [usize],
    built: BTreeMap<usize, String>,
    pub events: Vec<String>,
    pub met: Met,
}

impl<'a> Machine<'a> {
    pub fn new(case: &'a Case, replaced: &'a [usize]) -> Self {
        Self { case, replaced, built: BTreeMap::new(), events: Vec::new(), met: Met::new() }
    }

    /// A replaced binding starts only if an alias or a list can still ask for its real value.
    pub fn start(&mut self) {
        let lines = live(self.case, self.case.host());
        for &(line, first) in lines.iter().filter(|(line, _)| line.eager) {
            let is_real = |key: usize| !self.replaced.contains(&key);
            let is_aliased = lines.iter().any(|(other, _)| other.kind == Kind::Alias(line.key) && is_real(other.key));
            let is_member = first.lists.iter().any(|&list| is_real(list) && !self.joins_by_key(line.key, list));
            if is_real(line.key) || is_aliased || is_member {
                self.real(line.key);
            } else {
                self.met.insert("`start` skips a replaced binding");
            }
        }
    }

    pub fn shutdown(&mut self) {
        let hooked = self.built.keys().map(|&key| self.line(key)).filter(|line| line.hook);
        self.events.extend(hooked.map(|line| format!("close {}", line.label())).collect::<Vec<_>>());
    }

    pub fn get(&mut self, key: usize) -> String {
        if self.case.keys[key].sort.is_list() {
            format!("[{}]", self.members(key).join(" "))
        } else if self.replaced.contains(&key) {
            format!("mock{key}")
        } else {
            self.real(key)
        }
    }

    pub fn members(&mut self, list: usize) -> Vec<String> {
        if self.replaced.contains(&list) {
            return vec![format!("mock{list}")];
        }
        let mut members = Vec::new();
        for (line, _) in live(self.case, self.case.host()).into_iter().filter(|(_, first)| first.lists.contains(&list)) {
            let by_key = self.joins_by_key(line.key, list);
            if self.replaced.contains(&line.key) {
                self.met.insert(if by_key { "a replacement joins a list" } else { "the real value joins a list" });
            }
            if self.case.keys[line.key].sort == Sort::Optional {
                self.met.insert(if line.kind == Kind::Absent { "an absent member" } else { "a present member" });
            }
            let member = if by_key { self.get(line.key) } else { self.real(line.key) };
            members.extend((line.kind != Kind::Absent).then_some(member));
        }
        members
    }

    fn joins_by_key(&self, member: usize, list: usize) -> bool {
        self.case.keys[list].sort == Sort::List(member)
    }

    fn line(&self, key: usize) -> &'a Line {
        provider(self.case, self.case.host(), key).unwrap()
    }

    fn real(&mut self, key: usize) -> String {
        let line = self.line(key);
        match (line.kind, self.built.get(&key)) {
            (_, Some(text)) => text.clone(),
            (Kind::Input, _) => line.label(),
            (Kind::Alias(target), _) => {
                self.met.extend(self.replaced.contains(&target).then_some("an alias of what is replaced"));
                self.real(target)
            }
            _ => {
                let arguments: Vec<String> = line.arguments.iter().map(|argument| self.get(argument.key)).collect();
                let made = format!("{}({})", line.label(), arguments.join(" "));
                self.events.push(made.clone());
                let text = if line.kind == Kind::Absent { "none".into() } else { made };
                self.built.extend((line.kind != Kind::Transient).then(|| (key, text.clone())));
                text
            }
        }
    }
}
