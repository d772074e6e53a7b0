//! The docs quote the compiler truly.

use std::fs;

use crate::{cases, compiler};

/// The contents of a page's code blocks in one language.
fn blocks(page: &str, language: &str) -> Vec<String> {
    let page = fs::read_to_string(page).unwrap().replace('\r', "");
    let fenced = page.split("```").skip(1).step_by(2).filter_map(|block| block.split_once('\n'));
    fenced.filter(|(info, _)| *info == language).map(|(_, code)| code.to_owned()).collect()
}

#[test]
fn the_readme_shows_real_errors() {
    let (program, shown) = (&blocks("README.md", "rust")[0], blocks("README.md", "text"));
    let line = program.split_inclusive('\n').find(|line| line.trim().starts_with("store:")).unwrap();
    let mistakes = [program.replace(line, ""), program.replace("fn new() ->", "fn new(_: &Uploads) ->")];
    assert_eq!(shown.len(), mistakes.len());
    for (mistake, shown) in mistakes.iter().zip(shown) {
        let said = compiler::errors(mistake);
        let message = shown.lines().next().unwrap().split_once("]: ").unwrap().1.trim_start_matches("evaluation panicked: ");
        assert!(if compiler::is_ours() { said.starts_with(&shown) } else { said.contains(message) }, "{said}");
    }
}

#[test]
fn the_errors_page_and_the_snapshots_have_the_same_messages() {
    let page = fs::read_to_string("docs/errors.md").unwrap();
    let rows = page.lines().filter_map(|line| line.strip_prefix("| *")?.split_once("* |"));
    let quotes: Vec<Vec<&str>> = rows.map(|(quote, _)| quote.split('…').collect()).collect();
    let snapshots: Vec<String> = cases().iter().map(|case| fs::read_to_string(case.with_extension("stderr")).unwrap()).collect();
    let headlines: Vec<&str> = snapshots.iter().map(|snapshot| snapshot.lines().next().unwrap()).collect();
    let fits = |quote: &[&str], headline: &str| quote.iter().all(|part| headline.contains(part));
    for quote in &quotes {
        assert!(headlines.iter().any(|headline| fits(quote, headline)), "no case says {quote:?}");
    }
    for headline in headlines {
        assert!(quotes.iter().any(|quote| fits(quote, headline)), "the page lacks {headline:?}");
    }
}

/// Leaves out what the page does: lint attributes, the helper macros, the layout and empty `where` and `<>`.
fn essence(code: &str) -> String {
    let mut text: String = code.lines().flat_map(|line| line.split("//").next()).collect();
    text.retain(|character| !character.is_whitespace() && !",;".contains(character));
    for (start, open, close) in [("macro_rules!", '{', '}'), ("#[allow", '[', ']'), ("#[doc", '[', ']')] {
        while let Some(from) = text.find(start) {
            let mut depth = 0;
            let end = text[from..].find(|character| {
                depth += i32::from(character == open) - i32::from(character == close);
                character == close && depth == 0
            });
            text.replace_range(from..=from + end.unwrap(), "");
        }
    }
    text.replace("::wirewrap::__private::", "__ww::").replace("where", "").replace("<>", "").replace(['{', '}'], "")
}

#[test]
fn the_expansion_page_is_what_the_macro_writes() {
    if compiler::is_ours() {
        let real = compiler::expansion(&blocks("docs/expansion.md", "rust")[0]);
        let (from, to) = (real.find("macro_rules!").unwrap(), real.rfind("fn main").unwrap());
        let (real, shown) = (&real[from..to], &blocks("docs/expansion.md", "text")[0]);
        assert!(essence(real) == essence(shown), "the macro now writes:\n{real}");
    }
}

#[test]
fn the_internals_page_shows_the_graph_of_its_program() {
    assert_eq!(compiler::output(&blocks("docs/internals.md", "rust")[0]), blocks("docs/internals.md", "mermaid")[0]);
}
