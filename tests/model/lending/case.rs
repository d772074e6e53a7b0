//! A container and its partial, as data. A binding takes only those with lower numbers.

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Singleton,
    Move,
    Mut,
    MoveInput,
    /// The part of a pattern after `move`. Beside it is a part that says `shared`.
    Part,
    Step,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    ByType,
    Name,
    SelfName,
    /// A name, for a parameter that is a trait object.
    Coerced,
    Field,
    Method,
    BorrowedField,
    InCall,
    /// A call with `?` after it.
    Checked,
    Loan,
    MutableLoan,
}

#[derive(Clone, Copy)]
pub enum Entry {
    Binding(usize, Form),
    /// A constant, without braces.
    Item,
}

pub struct Line {
    pub number: usize,
    pub kind: Kind,
    pub in_partial: bool,
    pub overrides: bool,
    pub eager: bool,
    pub fallible: bool,
    pub awaited: bool,
    pub entries: Vec<Entry>,
}

pub struct Case {
    /// As they are listed.
    pub lines: Vec<Line>,
    pub eager: bool,
}

impl Kind {
    pub fn moves(self) -> bool {
        !matches!(self, Self::Singleton | Self::Step)
    }
}

impl Form {
    pub fn is_loan(self) -> bool {
        matches!(self, Self::Loan | Self::MutableLoan)
    }
}

impl Line {
    pub fn label(&self) -> String {
        format!("{}{}", if self.overrides { "o" } else { "b" }, self.number)
    }

    pub fn uses(&self) -> impl Iterator<Item = (usize, Form)> {
        self.entries.iter().filter_map(|entry| if let Entry::Binding(used, form) = *entry { Some((used, form)) } else { None })
    }

    pub fn checks(&self) -> bool {
        self.uses().any(|(_, form)| form == Form::Checked)
    }
}

impl Case {
    pub fn line(&self, number: usize) -> &Line {
        self.lines.iter().rfind(|line| line.number == number).unwrap()
    }

    /// An override has the place of what it replaces.
    pub fn live(&self) -> Vec<&Line> {
        self.lines.iter().filter(|line| !line.overrides).map(|line| self.line(line.number)).collect()
    }

    pub fn is_marked(&self, line: &Line) -> bool {
        self.eager || line.eager || line.fallible || line.awaited || line.kind == Kind::Step
    }

    /// The `move` and `mut` values that the line borrows or, if not `lent`, consumes.
    pub fn moved(&self, line: &Line, lent: bool) -> Vec<usize> {
        line.uses().filter(|&(used, form)| self.line(used).kind.moves() && form.is_loan() == lent).map(|(used, _)| used).collect()
    }

    /// The borrowers of the value or, if not `lent`, its consumers.
    pub fn users(&self, value: usize, lent: bool) -> Vec<&Line> {
        self.live().into_iter().filter(|line| self.moved(line, lent).contains(&value)).collect()
    }

    /// What the script asks for after `start`: all that is still to be had.
    pub fn asked(&self) -> Vec<&Line> {
        let is_free = |line: &&Line| !self.eager && line.kind != Kind::Step && self.users(line.number, false).is_empty();
        self.live().into_iter().filter(is_free).collect()
    }
}
