//! What must come before what, and what is wrong with a case.

use super::case::{Case, Line};

pub enum Mistake {
    Unmarked(usize),
    TwoConsumers(usize),
    /// One call borrows the value, and uses it again.
    UsedTwice(usize),
    /// A borrower depends on the owner.
    OwnerFirst,
    /// Wrong in a way that no test plants.
    Other,
}

/// What the line takes, and then the borrowers of what it consumes.
pub fn earlier<'a>(case: &'a Case, line: &Line, lines: &[&'a Line]) -> Vec<usize> {
    let owned = case.moved(line, false);
    let borrows =
        |other: &&&Line| other.number != line.number && case.moved(other, true).iter().any(|value| owned.contains(value));
    line.uses().map(|(used, _)| used).chain(lines.iter().filter(borrows).map(|other| other.number)).collect()
}

pub fn mistakes(case: &Case) -> Vec<Mistake> {
    let partial: Vec<&Line> = case.lines.iter().filter(|line| line.in_partial).collect();
    if !among(case, &partial).is_empty() {
        return vec![Mistake::Other];
    }
    let mut found = among(case, &case.live());
    let unmarked = case.live().into_iter().filter(|line| !case.is_marked(line) && !case.moved(line, true).is_empty());
    found.extend(unmarked.map(|line| Mistake::Unmarked(line.number)));
    found
}

fn among(case: &Case, lines: &[&Line]) -> Vec<Mistake> {
    let mut found = Vec::new();
    for value in lines.iter().map(|line| line.number) {
        let count = |line: &Line, lent: bool| case.moved(line, lent).into_iter().filter(|&used| used == value).count();
        for line in lines.iter().filter(|line| count(line, true) + count(line, false) > 1) {
            found.push(if count(line, true) > 0 { Mistake::UsedTwice(value) } else { Mistake::Other });
        }
        if lines.iter().filter(|line| count(line, false) > 0).count() > 1 {
            found.push(Mistake::TwoConsumers(value));
        }
    }
    let mut ordered = Vec::new();
    while let Some(line) = lines
        .iter()
        .find(|line| !ordered.contains(&line.number) && earlier(case, line, lines).iter().all(|other| ordered.contains(other)))
    {
        ordered.push(line.number);
    }
    found.extend((ordered.len() < lines.len()).then_some(Mistake::OwnerFirst));
    found
}
