//! Draws a case, which may well break the rules.

use super::case::{Case, Entry, Form, Kind, Line};
use crate::random::Random;

pub fn generate(random: &mut Random) -> Case {
    use Kind::*;
    let (count, mut lines) = (5 + random.below(4), Vec::<Line>::new());
    let in_partial = random.below(count);
    for number in 0..count {
        let kinds: &[Kind] =
            if number < 2 { &[Move, Mut, MoveInput, Part] } else { &[Singleton, Singleton, Move, Mut, Part, Step] };
        let kind = random.among(kinds);
        lines.push(Line { in_partial: number < in_partial, ..line(random, &lines, kind) });
    }
    for number in 0..in_partial {
        if lines[number].kind != Part && random.percent(20) {
            let kind = if lines[number].kind == MoveInput { Move } else { lines[number].kind };
            lines.push(Line { overrides: true, ..line(random, &lines[..number], kind) });
        }
    }
    random.shuffle(&mut lines);
    lines.sort_by_key(|line| !line.in_partial);
    Case { lines, eager: random.percent(35) }
}

fn line(random: &mut Random, earlier: &[Line], kind: Kind) -> Line {
    use Form::*;
    let is_built = kind != Kind::MoveInput;
    let eager = is_built && kind != Kind::Step && random.percent(45);
    let (fallible, awaited) = (is_built && random.percent(25), is_built && random.percent(15));
    let count = if is_built { random.below(4) } else { 0 };
    let entry = |_| {
        let Some(used) = random.pick(earlier.iter().filter(|line| line.kind != Kind::Step)).filter(|_| random.percent(90)) else {
            return Entry::Item;
        };
        let forms: &[Form] = match used.kind {
            Kind::Singleton if fallible && random.percent(50) => &[Checked],
            Kind::Singleton => &[ByType, Name, SelfName, Coerced, Field, Method, BorrowedField, InCall],
            _ if random.percent(65) => &[Loan, MutableLoan, MutableLoan],
            _ => &[ByType, Name, SelfName, Field, Method],
        };
        Entry::Binding(used.number, random.among(forms))
    };
    let entries = (0..count).map(entry).collect();
    Line { number: earlier.len(), kind, in_partial: false, overrides: false, eager, fallible, awaited, entries }
}
