//! Writes the program of a case.

use super::case::{Case, Entry, Form, Kind, Line};
use crate::sample::declaration;

pub fn declarations(case: &Case) -> String {
    let lines =
        |in_partial: bool| case.lines.iter().filter(move |line| line.in_partial == in_partial).map(|line| binding(case, line));
    let own: Vec<String> = lines(false).chain(["try run ready = || Ok::<(), Failure>(())".into()]).collect();
    let header = format!("App<'a>{} extends Base<'a> -> Failure", if case.eager { ": Eager" } else { "" });
    let partial = declaration("partial", "Base<'a> -> Failure", &lines(true).collect::<Vec<_>>());
    format!("use terms::*;\n{partial}{}", declaration("container", &header, &own))
}

/// Starts the container and asks for what is left. Then starts another for each `?`, which fails.
pub fn main(case: &Case) -> String {
    let inputs = case.live().into_iter().filter(|line| line.kind == Kind::MoveInput);
    let inputs = inputs.map(|line| format!("Term::of({:?})", line.label())).collect::<Vec<_>>().join(", ");
    let (to_new, to_start) = if case.eager { ("", &*inputs) } else { (&*inputs, "") };
    let finish = if case.lines.iter().any(|line| line.awaited) { "finish" } else { "" };
    let start = format!("let mut app = App::new({to_new}); let app = {finish}(app.start({to_start}));");
    let mut body = vec![format!("fail_at(\"\"); {start} let app = app.ok().unwrap(); report(\"start\");")];
    for line in case.asked() {
        body.push(format!("report(&app.b{}(){}.spell());", line.number, if line.kind.moves() { ".unwrap()" } else { "" }));
    }
    for line in case.live().into_iter().filter(|line| line.checks()) {
        body.push(format!("fail_at({:?}); {start}", line.label()));
        body.push("report(&format!(\"{:?}\", wirewrap::StartError::from(app.err().unwrap()).parts().1.unwrap()));".into());
    }
    format!("pub fn main() {{\n    {}\n}}\n", body.join("\n    "))
}

fn binding(case: &Case, line: &Line) -> String {
    let (number, label) = (line.number, line.label());
    let (name, ty) = (format!("b{number}"), format!("Term<{number}>"));
    let written: Vec<[String; 3]> = line.entries.iter().enumerate().map(|(n, &taken)| entry(case, line, n, taken)).collect();
    let [entries, parameters, texts] = [0, 1, 2].map(|n| written.iter().map(|all| &*all[n]).collect::<Vec<_>>().join(", "));
    let made = format!("make::<{number}>({label:?}, &[{texts}])");
    let (head, value) = match line.kind {
        Kind::MoveInput => return format!("move input {name}: {ty}"),
        Kind::Singleton => (format!("{name}: {ty}"), made),
        Kind::Move => (format!("move {name}: {ty}"), made),
        Kind::Mut => (format!("mut {name}: {ty}"), made),
        Kind::Part => (format!("move ({name}: {ty}, shared s{number}: [u8; {number}])"), format!("({made}, [0_u8; {number}])")),
        Kind::Step => (format!("run {name}"), format!("drop({made})")),
    };
    let value = if line.fallible { format!("Ok::<_, Failure>({value})") } else { value };
    let words = [(line.overrides, "override "), (line.eager, "eager "), (line.fallible, "try "), (line.awaited, "async ")];
    let words: String = words.into_iter().filter_map(|(is_there, word)| is_there.then_some(word)).collect();
    let with = if entries.is_empty() { entries } else { format!(", with({entries})") };
    let closure = format!("{}|{parameters}| {value}", if line.awaited { "async " } else { "" });
    // The line after a pattern compiles only if the part is `shared`.
    let proof = format!(";\n        transient t{number}: [i8; {number}] = |_: [u8; {number}], _: [u8; {number}]| [0; {number}]");
    format!("{words}{head} = {closure}{with}{}", if line.kind == Kind::Part { &proof } else { "" })
}

/// The entry, its parameter, and an expression for the text of that.
fn entry(case: &Case, line: &Line, n: usize, entry: Entry) -> [String; 3] {
    let Entry::Binding(used, form) = entry else { return ["ITEM".into(), format!("a{n}: &str"), format!("a{n}.into()")] };
    let key = match case.line(used).kind {
        Kind::Singleton => format!("&Term<{used}>"),
        Kind::Mut => format!("&mut Term<{used}>"),
        _ => format!("Term<{used}>"),
    };
    let (entry, ty, text) = match form {
        Form::ByType => ("_".into(), key, "spell()".into()),
        Form::Name => (format!("b{used}"), key, "spell()".into()),
        Form::SelfName => (format!("self.b{used}"), key, "spell()".into()),
        Form::Coerced => (format!("b{used}"), "&dyn Spell".into(), "spell()".into()),
        Form::Field => (format!("self.b{used}.text.clone()"), "String".into(), "clone()".into()),
        Form::Method => (format!("self.b{used}.spell()"), "String".into(), "clone()".into()),
        Form::BorrowedField => (format!("&self.b{used}.text"), "&str".into(), "into()".into()),
        Form::InCall => (format!("quote(&self.b{used}.text)"), "String".into(), "clone()".into()),
        Form::Checked => (format!("checked(&self.b{used}.text, {:?})?", line.label()), "String".into(), "clone()".into()),
        Form::Loan => (format!("&self.b{used}"), format!("&Term<{used}>"), "spell()".into()),
        Form::MutableLoan => (format!("&mut self.b{used}"), format!("&mut Term<{used}>"), format!("touch({:?})", line.label())),
    };
    [entry, format!("a{n}: {ty}"), format!("a{n}.{text}")]
}
