//! What the program of a case prints.

use std::collections::BTreeMap;

use super::case::{Case, Entry, Form, Kind, Line};
use super::rules::earlier;
use crate::sample::{Met, report};

pub struct Machine<'a> {
    case: &'a Case,
    texts: BTreeMap<usize, String>,
    events: Vec<String>,
    /// The binding whose `?` fails.
    failing: Option<usize>,
}

impl<'a> Machine<'a> {
    pub fn run(case: &'a Case) -> (Vec<String>, Met) {
        let new = |failing| Self { case, texts: BTreeMap::new(), events: Vec::new(), failing };
        let mut machine = new(None);
        machine.start();
        let mut printed = vec![report("start", &mut machine.events)];
        for line in case.asked() {
            machine.build(line.number);
            printed.push(report(&machine.texts[&line.number], &mut machine.events));
        }
        for line in case.live().into_iter().filter(|line| line.checks()) {
            let mut machine = new(Some(line.number));
            machine.start();
            printed.push(report(&format!("Failure({:?})", line.label()), &mut machine.events));
        }
        (printed, situations(case))
    }

    fn start(&mut self) -> Option<()> {
        let case = self.case;
        case.live().into_iter().filter(|line| case.is_marked(line)).try_for_each(|line| self.build(line.number))
    }

    fn build(&mut self, number: usize) -> Option<()> {
        let line = self.case.line(number);
        if self.texts.contains_key(&number) {
            return Some(());
        }
        // Of all that it waits for, the marked bindings come first, in listed order.
        let mut awaited: Vec<&Line> = self.case.live().into_iter().filter(|other| self.waits_for(line, other.number)).collect();
        awaited.sort_by_key(|other| !self.case.is_marked(other));
        awaited.into_iter().try_for_each(|other| self.build(other.number))?;
        (self.failing != Some(number)).then_some(())?;
        let mut text = line.label();
        if line.kind != Kind::MoveInput {
            text += &format!("({})", line.entries.iter().map(|&entry| self.argument(line, entry)).collect::<Vec<_>>().join(" "));
            self.events.push(text.clone());
        }
        self.texts.insert(number, text);
        Some(())
    }

    fn waits_for(&self, line: &Line, other: usize) -> bool {
        earlier(self.case, line, &self.case.live())
            .into_iter()
            .any(|next| next == other || self.waits_for(self.case.line(next), other))
    }

    fn argument(&mut self, line: &Line, entry: Entry) -> String {
        let Entry::Binding(used, form) = entry else { return "item".into() };
        let text = self.texts[&used].clone();
        if form == Form::MutableLoan {
            self.texts.insert(used, format!("{text}+{}", line.label()));
        }
        if form == Form::InCall { format!("'{text}'") } else { text }
    }
}

fn situations(case: &Case) -> Met {
    let (live, mut met) = (case.live(), Met::new());
    let place = |line: &Line| live.iter().position(|other| other.number == line.number);
    for line in &case.lines {
        let is_live = case.line(line.number).overrides == line.overrides;
        met.extend((is_live && line.checks()).then_some("an entry fails"));
        for value in case.moved(line, true) {
            let (kind, owner) = (case.line(value).kind, case.users(value, false).pop());
            let situations = [
                ("a step borrows", line.kind == Kind::Step),
                ("an `async` constructor borrows", line.awaited),
                ("a `try` constructor borrows", line.fallible),
                ("a `mut` value is lent", kind == Kind::Mut),
                ("a part is lent", kind == Kind::Part),
                ("a value is lent twice", case.users(value, true).len() > 1),
                (
                    "an owner is listed before a borrower",
                    owner.is_some_and(|owner| case.is_marked(owner) && place(owner) < place(line)),
                ),
                ("an owner is lazy", owner.is_some_and(|owner| !case.is_marked(owner))),
                ("a lent value has no owner", owner.is_none()),
                ("an override borrows", line.overrides),
            ];
            met.extend(situations.into_iter().filter_map(|(situation, is_met)| (is_met && is_live).then_some(situation)));
            met.extend((!is_live).then_some("a borrower is overridden"));
        }
    }
    met
}
