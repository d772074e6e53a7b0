//! A graph with words and clauses, as a container and by hand. The last digit of a service's number gives its role.

use super::services::{self, Service};
use super::text::{each, wiring};
use super::{hand, wirewrap};

#[derive(PartialEq)]
enum Role {
    Plain,
    Named,
    Tuned,
    Closed,
    Listed,
    Eager,
    Fallible,
    Late,
}

fn role(n: usize) -> Role {
    match n % 10 {
        1 => Role::Named,
        2 => Role::Tuned,
        3 => Role::Closed,
        4 => Role::Listed,
        5 => Role::Eager,
        6 => Role::Fallible,
        7 => Role::Late,
        _ => Role::Plain,
    }
}

/// The plain services, and the method that each one's role calls for.
pub fn services(all: &[Service]) -> String {
    let shared: &str = "use core::hint::black_box;\n\n#[derive(Debug)]\npub struct Fault;\n\npub trait Check {}\n";
    services::module(all, shared, |service| {
        let method = |head: &str, body: &str| {
            format!("\n{} {{\n    pub fn {head} {{\n        {body}\n    }}\n}}\n", service.implement(""))
        };
        let extra: String = match role(service.n) {
            Role::Tuned => method("tuned(self) -> Self", "Self { value: black_box(self.value), ..self }"),
            Role::Closed => method("close(&self)", "black_box(self.value);"),
            Role::Listed => format!("\n{} {{}}\n", service.implement("Check for ")),
            Role::Fallible => method(
                &format!("open({}) -> Result<Self, Fault>", service.parameters()),
                &format!("if black_box(true) {{ Ok(Self::new({})) }} else {{ Err(Fault) }}", service.arguments("", "")),
            ),
            Role::Plain | Role::Named | Role::Eager | Role::Late => String::new(),
        };
        service.definition() + &extra
    })
}

pub fn container(all: &[Service]) -> String {
    let bindings: String = each(all, "", |Service { n, ty, needs }| {
        let binding: String = match role(*n) {
            Role::Plain => format!("s{n}: {ty}"),
            Role::Named => format!("named s{n}: {ty}"),
            Role::Tuned => format!("s{n}: {ty}, then(S{n}::tuned)"),
            Role::Closed => format!("s{n}: {ty}, dispose(S{n}::close)"),
            Role::Listed => format!("s{n}: {ty}, into(checks)"),
            Role::Eager => format!("eager s{n}: {ty}"),
            Role::Fallible => format!("try s{n}: {ty} = S{n}::open"),
            Role::Late => format!("s{n}: {ty}, after(s0)"),
        };
        let named = |&(need, _): &(usize, String)| (role(need) == Role::Named).then(|| format!("s{need}"));
        if needs.iter().any(|need| named(need).is_some()) {
            format!("        {binding}, with({});\n", each(needs, ", ", |need| named(need).unwrap_or_else(|| "_".to_owned())))
        } else {
            format!("        {binding};\n")
        }
    });
    wiring(&wirewrap::container("<'a> -> Fault", &format!("        list checks: dyn Check;\n{bindings}")), &run(all))
}

pub fn by_hand(all: &[Service]) -> String {
    let with_role = |wanted: Role| all.iter().filter(move |service| role(service.n) == wanted);
    let list: String = format!("[&'a dyn Check; {}]", with_role(Role::Listed).count());
    let cells: Vec<(String, String)> =
        all.iter().map(|service| (format!("s{}", service.n), service.ty.clone())).chain([("checks".to_owned(), list)]).collect();

    let accessors: String = each(all, "\n", |service @ Service { n, .. }| {
        let new: String = format!("S{n}::new({})", service.arguments("self.", "()"));
        let body: String = match role(*n) {
            Role::Tuned => format!("self.s{n}.get_or_init(|| {new}.tuned())"),
            Role::Late => format!("self.s{n}.get_or_init(|| {{ self.s0(); {new} }})"),
            Role::Eager | Role::Fallible => format!("self.s{n}.get().unwrap()"),
            Role::Plain | Role::Named | Role::Closed | Role::Listed => hand::get_or_init(service),
        };
        hand::accessor(service, &body)
    });
    let members: String = each(with_role(Role::Listed), ", ", |service| format!("self.s{}()", service.n));
    let steps: String = each(all, "", |service @ Service { n, .. }| match role(*n) {
        Role::Eager => format!("        let _ = self.s{n}.set(S{n}::new({}));\n", service.arguments("self.", "()")),
        Role::Fallible => format!("        let _ = self.s{n}.set(S{n}::open({})?);\n", service.arguments("self.", "()")),
        _ => String::new(),
    });
    let hooks: String = each(with_role(Role::Closed).rev(), "", |service| {
        format!("        if let Some(built) = self.s{}.get() {{\n            built.close();\n        }}\n", service.n)
    });
    let methods: String = format!(
        "{accessors}\n    fn checks(&'a self) -> &'a [&'a dyn Check] {{\n        self.checks.get_or_init(|| [{members}])\n    }}\n\n    \
         fn start(&'a self) -> Result<&'a Self, Fault> {{\n{steps}        Ok(self)\n    }}\n\n    \
         fn shutdown(&self) {{\n{hooks}    }}\n"
    );
    wiring(&format!("use core::cell::OnceCell;\n\n{}", hand::app("<'a>", "OnceCell", &cells, &methods)), &run(all))
}

fn run(all: &[Service]) -> String {
    format!(
        "    let app = App::new();
    let value = app.start().map_or(0, |app| {{
        core::hint::black_box(app.checks());
        crate::observe(app, |app| app.s{}()).value
    }});
    app.shutdown();
    value",
        all.len() - 1
    )
}
