//! The shorthands as things to look for: where a case has one, and whether a fault goes through it.

use crate::case::{Case, Id, Kind};
use crate::entry::{self, Entry};
use crate::generate::Editor;
use crate::rules::{Mistake, mistakes};
use crate::wiring::Wiring;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    /// `with(f(_))`.
    Call,
    /// `with(mut name: Type)`.
    Storage,
    /// `move (a: A, b: B) = f`.
    MovingPattern,
    /// `input name: Type { a: A }`.
    UnpackedInput,
}

pub const FORMS: [Form; 4] = [Form::Call, Form::Storage, Form::MovingPattern, Form::UnpackedInput];

impl Form {
    pub fn add(self, editor: &mut Editor, wiring: &Wiring, case: &mut Case) -> Option<()> {
        match self {
            Self::Call => editor.add_call(wiring, case),
            Self::Storage => editor.add_storage(wiring, case),
            Self::MovingPattern => editor.add_moving_pattern(wiring, case),
            Self::UnpackedInput => editor.add_unpacked_input(wiring, case),
        }
    }

    /// Whether the binding has the call, or is declared by the shorthand.
    pub fn is_in(self, case: &Case, id: Id) -> bool {
        let binding = &case[id];
        let whole = case.whole(id).filter(|_| binding.part).map(|whole| &case[whole]);
        match self {
            Self::Call => binding.has_wired_call(),
            Self::Storage => binding.is_storage(),
            Self::MovingPattern => whole.is_some_and(|whole| whole.moves_parts && !whole.unpacks),
            Self::UnpackedInput => binding.inline && binding.kind == Kind::MoveInput || whole.is_some_and(|whole| whole.unpacks),
        }
    }

    /// Whether the case's one mistake is about a binding that the shorthand declares, or needs an edge that it makes.
    pub fn is_at_fault(self, faulty: &Case) -> bool {
        let subjects = match mistakes(faulty)[0] {
            Mistake::OneKey(first, second) => vec![first, second],
            Mistake::Shadows(id) | Mistake::TwoConsumers { value: id, .. } => vec![id],
            Mistake::OmittedInUse(line) => faulty.all().filter(|&id| faulty[id].name == faulty[line].name).collect(),
            _ => Vec::new(),
        };
        self != Self::Call && subjects.into_iter().any(|id| self.is_in(faulty, id)) || mistakes(&self.cut(faulty)).is_empty()
    }

    /// The case without what is taken in calls, by storage, or by a pattern that has `move` before it.
    fn cut(self, case: &Case) -> Case {
        let mut cut = case.clone();
        for id in case.all() {
            let is_all = match self {
                Self::Storage => case[id].is_storage(),
                Self::MovingPattern => case[id].moves_parts && !case[id].unpacks,
                Self::Call | Self::UnpackedInput => false,
            };
            entry::prune(&mut cut[id].entries, false, &mut |entry, in_call| {
                matches!(entry, Entry::Argument(taken) if !taken.declares) && (is_all || in_call && self == Self::Call)
            });
        }
        cut
    }
}
