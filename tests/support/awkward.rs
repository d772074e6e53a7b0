//! Containers whose graphs are hard to print. tests/graph.rs and .ci/diagrams share them.
#![allow(dead_code, non_camel_case_types, clippy::type_complexity)]

use std::collections::HashMap;
use std::fmt::Debug;

wirewrap::partial! {
    struct Stock {
        needs url: char;
        log: u8 as dyn Debug = |_: char| 0;
        eager db: u16 = |_: char, _: &dyn Debug| 0;
    }
}

wirewrap::container! {
    pub struct Shop<'a> extends Stock {
        const url: char = 'u';
        override log: i8 as dyn Debug = || 0;
        transient order: u32 = |_: &u16, _: char, _: &u16| 0;
    }
}

struct Port<const C: char>;
struct r#struct;
type lt = u8;
type amp = u16;

wirewrap::container! {
    pub struct Awkward<'a> {
        words: Vec<&'a str> = Vec::new;
        const pointer: fn(*const u8) -> [u8; 2] = |_| [0; 2];
        const foreign: Option<extern "C" fn()> = None;
        both: u8 as dyn Debug + Sync = || 0;
        const quote: Port<'"'> = Port;
        const escape: Port<'\n'> = Port;
        const backslash: Port<'\\'> = Port;
        const tick: Port<'`'> = Port;
        const hash: Port<'#'> = Port;
        const dollars: (Port<'$'>, Port<'%'>, Port<'$'>) = (Port, Port, Port);
        const braces: [u8; { 1 | 2 } * 2] = [0; 6];
        const entities: Option<([&'a u8; 1], [&'static lt; 1], fn([&amp; 1], [&lt; 1]))> = None;
        const größe: Port<'é'> = Port;
        r#type: r#struct = |_: &Vec<&str>, _: Port<'é'>| r#struct;
        const __bold__: i8 = 0;
        // Keywords of DOT and Mermaid.
        end: i16 = |_: i8| 0;
        subgraph: i32 = |_: &i16| 0;
        style: (std::primitive::i64, Port<'#'>, [u8; 1]) = |_: &i32| (0, Port, [0]);
        long: HashMap<
            (String, Option<Result<Vec<String>, Box<dyn std::error::Error + Send + Sync>>>),
            HashMap<String, Vec<Option<HashMap<String, Vec<Option<String>>>>>>,
        > = HashMap::new;
    }
}

wirewrap::partial! {
    struct Radio<'a> {
        (shared stack: u8, move runner: u16) = |_: &mut [u8]| (0, 0);
        mut state: [u8; 4] as [u8] = || [0; 4];
        run spawn = |_: u16| ();
        eager control: u32 = |_: u8| 0, after(spawn);
        run blink = || (), after(control);
    }
}

wirewrap::container! {
    pub struct Stepped<'a> extends Radio<'a> {
        omit blink;
        override run spawn = |_: u16| (), after(state);
        run end = || (), after(control, spawn);
    }
}
