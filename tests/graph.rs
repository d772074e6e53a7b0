//! `GRAPH`: its API, and its text, DOT and Mermaid. .ci/diagrams gives the last two to the real tools.

use std::fmt::Write;

use wirewrap::{Binding, Graph};

#[path = "support/awkward.rs"]
mod awkward;

use awkward::{Awkward, Shop, Stepped};

fn find(graph: Graph, name: &str) -> Binding {
    graph.bindings().find(|binding| binding.name() == name).unwrap()
}

fn dependencies(binding: Binding) -> Vec<&'static str> {
    binding.dependencies().map(Binding::name).collect()
}

#[test]
fn it_is_a_constant_that_can_be_copied_and_shared() {
    static_assertions::assert_impl_all!(Graph: Copy, Send, Sync);
    static_assertions::assert_impl_all!(Binding: Copy, Send, Sync);
    const NAME: &str = Shop::GRAPH.name();
    assert_eq!(NAME, "Shop");
}

#[test]
fn bindings_come_in_listed_order_without_needs() {
    let listed: Vec<_> = Shop::GRAPH.bindings().map(|binding| (binding.name(), binding.partial())).collect();
    let (stock, own) = (Some("Stock"), None);
    assert_eq!(listed, [("log", stock), ("db", stock), ("url", own), ("log", own), ("order", own)]);
}

#[test]
fn a_binding_knows_its_types_and_its_dependencies_in_the_order_of_its_parameters() {
    let (log, order) = (find(Shop::GRAPH, "log"), find(Shop::GRAPH, "order"));
    assert_eq!((log.type_name(), log.key_name(), log.kind()), ("u8", Some("dyn Debug"), "singleton"));
    assert_eq!((order.type_name(), order.key_name(), order.kind()), ("u32", None, "transient"));
    assert_eq!(dependencies(order), ["db", "url", "db"]);
}

#[test]
fn edges_lead_to_the_override_and_none_leaves_what_it_replaced() {
    let replaced = find(Shop::GRAPH, "log");
    let replacement = replaced.overridden_by().unwrap();
    assert_eq!((replacement.type_name(), replacement.partial()), ("i8", None));
    assert!(replacement.overridden_by().is_none() && dependencies(replaced).is_empty());
    assert_eq!(find(Shop::GRAPH, "db").dependencies().last().unwrap().type_name(), "i8");
}

#[test]
fn every_kind_has_its_words_and_its_edges() {
    wirewrap::container! {
        struct Kinds<'a, 'p> -> () {
            parent shop: &'p Shop<'p, wirewrap::Started>;
            inherit db: &'p u16;
            input a: u8, into(all);
            shared input b: i8;
            move input c: isize;
            const d: bool = true;
            named alias e: u8 = a;
            named shared alias f: i8 = b;
            list all: u8;
            deferred later: bool;
            async try move g: i16 = async |_: isize| Ok::<_, ()>(0);
            eager shared h: i32 = |_: i16| 0;
        }
    }
    let expected = "Kinds
  shop: &'p Shop<'p, wirewrap::Started> (parent)
  db: &'p u16 (inherit) -> shop
  a: u8 (input)
  b: i8 (shared input)
  c: isize (move input)
  d: bool (const)
  e: u8 (named alias) -> a
  f: i8 (named shared alias) -> b
  all: u8 (list) -> a
  later: bool (deferred) -> d
  g: i16 (try async move) -> c
  h: i32 (eager shared) -> g
";
    assert_eq!(Kinds::GRAPH.to_string(), expected);
}

#[test]
fn as_text_and_debug() {
    let lines = [
        "log: u8 as dyn Debug (singleton, from Stock, overridden)",
        "db: u16 (eager singleton, from Stock) -> url, log",
        "url: char (const)",
        "log: i8 as dyn Debug (override singleton)",
        "order: u32 (transient) -> db, url, db",
    ];
    assert_eq!(Shop::GRAPH.to_string(), format!("Shop\n  {}\n", lines.join("\n  ")));
    assert_eq!(format!("{:?}", Shop::GRAPH), format!("Shop [{}]", lines.join(", ")));
}

#[test]
fn as_dot() {
    let expected = r#"digraph "Shop" {
  node [shape=box];
  n2 [label="log\nu8 as dyn Debug\nsingleton, from Stock, overridden", style=dashed];
  n3 [label="db\nu16\neager singleton, from Stock"];
  n4 [label="url\nchar\nconst"];
  n5 [label="log\ni8 as dyn Debug\noverride singleton"];
  n6 [label="order\nu32\ntransient"];
  n2 -> n5 [style=dashed];
  n3 -> n4;
  n3 -> n5;
  n6 -> n3;
  n6 -> n4;
  n6 -> n3;
}
"#;
    assert_eq!(Shop::GRAPH.dot().to_string(), expected);
}

#[test]
fn as_mermaid() {
    let expected = r#"---
title: "Shop"
---
flowchart TD
  n2["log<br>u8 as dyn Debug<br>singleton, from Stock, overridden"]
  n3["db<br>u16<br>eager singleton, from Stock"]
  n4["url<br>char<br>const"]
  n5["log<br>i8 as dyn Debug<br>override singleton"]
  n6["order<br>u32<br>transient"]
  n2 -.-> n5
  n3 --> n4
  n3 --> n5
  n6 --> n3
  n6 --> n4
  n6 --> n3
"#;
    assert_eq!(Shop::GRAPH.mermaid().to_string(), expected);
}

#[test]
fn parts_steps_after_and_omit_in_each_format() {
    let text = "Stepped
  stack: u8 (shared, from Radio) -> state
  runner: u16 (move, from Radio) -> state
  state: [u8; 4] as [u8] (mut, from Radio)
  spawn (run, from Radio, overridden)
  control: u32 (eager singleton, from Radio) -> stack, after spawn
  blink (run, from Radio, omitted)
  spawn (override run) -> runner, after state
  end (run) -> after control, spawn
";
    let graph = Stepped::GRAPH;
    assert_eq!(graph.to_string(), text);
    assert!(find(graph, "blink").is_omitted() && find(graph, "blink").overridden_by().is_none());
    assert_eq!(find(graph, "end").after().map(Binding::partial).collect::<Vec<_>>(), [Some("Radio"), None]);

    let (dot, mermaid) = (graph.dot().to_string(), graph.mermaid().to_string());
    assert!(dot.contains(r#"[label="blink\nrun, from Radio, omitted", style=dashed];"#) && mermaid.contains(r#"["end<br>run"]"#));
    assert_eq!([dot.matches("[style=dotted, label=after];").count(), mermaid.matches("-.->|after|").count()], [4; 2]);
}

/// The compiler chooses the spacing of a type, so these comparisons leave spaces out.
#[test]
fn awkward_types_are_escaped_for_each_format() {
    let squeezed = |text: &str| text.replace(' ', "");
    let graph = Awkward::GRAPH;
    let outputs = [graph.to_string(), graph.dot().to_string(), graph.mermaid().to_string()];
    for forms in [
        ["words: Vec<&'a str> (", r"words\nVec<&amp;'a str>\n", "words<br>Vec#60;#38;'a str#62;<br>"],
        ["fn(*const u8) -> [u8; 2]", "fn(*const u8) -> [u8; 2]", "fn#40;#42;const u8#41; #45;#62; #91;u8#59; 2#93;"],
        [r#"extern "C" fn()"#, r#"extern \"C\" fn()"#, "extern #34;C#34; fn#40;#41;"],
        ["u8 as dyn Debug + Sync", "u8 as dyn Debug + Sync", "u8 as dyn Debug #43; Sync"],
        [r#"Port<'"'>"#, r#"Port<'\"'>"#, "Port#60;'#34;'#62;"],
        [r"Port<'\n'>", r"Port<'\\n'>", "Port#60;'#92;<wbr>n'#62;"],
        ["Port<'`'>", "Port<'`'>", "Port#60;'#96;'#62;"],
        ["größe: Port<'é'>", r"größe\nPort<'é'>", "größe<br>Port#60;'é'#62;"],
        ["\n type: r#struct", r#""type\nr#struct"#, "\"type<br>r#35;struct"],
        ["__bold__: ", r"__bold__\n", "#95;#95;bold#95;#95;<br>"],
    ] {
        for (output, form) in outputs.iter().zip(forms) {
            assert!(squeezed(output).contains(&squeezed(form)), "{form} is not in\n{output}");
        }
    }
}

#[test]
fn a_long_type_stays_on_one_line() {
    assert!(find(Awkward::GRAPH, "long").type_name().len() > 130);
    assert_eq!(Awkward::GRAPH.to_string().lines().count(), 1 + Awkward::GRAPH.bindings().count());
}

#[test]
fn a_writer_that_fills_up_at_any_point_gets_its_error_back() {
    struct Room(usize);
    impl Write for Room {
        fn write_str(&mut self, text: &str) -> std::fmt::Result {
            self.0.checked_sub(text.len()).map(|left| self.0 = left).ok_or(std::fmt::Error)
        }
    }
    let graph = Shop::GRAPH;
    for format in [&graph as &dyn std::fmt::Display, &graph.dot(), &graph.mermaid()] {
        let size = format.to_string().len();
        assert!((0..size).all(|room| write!(Room(room), "{format}").is_err()) && write!(Room(size), "{format}").is_ok());
    }
}
