//! Token trees, as far as the corpus needs them.

use std::iter::Peekable;
use std::vec;

pub const BRACKETS: [[&str; 2]; 3] = [["(", ")"], ["[", "]"], ["{", "}"]];
const JOINED: [&str; 4] = ["::", "->", "..", "||"];

#[derive(Clone, Debug, PartialEq)]
pub enum Tree {
    Token(String),
    Group([&'static str; 2], Vec<Tree>),
}

impl Tree {
    pub fn is(&self, text: &str) -> bool {
        matches!(self, Self::Token(token) if token == text)
    }

    pub fn identifier(&self) -> Option<&str> {
        match self {
            Self::Token(token) if token.starts_with(char::is_alphabetic) => Some(token.trim_start_matches("r#")),
            _ => None,
        }
    }

    /// What is in a group that opens with this bracket.
    pub fn inside(&self, open: &str) -> Option<&[Self]> {
        match self {
            Self::Group(brackets, trees) if brackets[0] == open => Some(trees),
            _ => None,
        }
    }
}

/// Leaves out comments, doc comments too. Knows no escapes in strings, and no character literals.
pub fn parse(source: &str) -> Vec<Tree> {
    let mut tokens = Vec::new();
    let mut rest = source.trim_start();
    while !rest.is_empty() {
        let is_word = |character: char| character.is_alphanumeric() || character == '_';
        let word_from = |start: usize| start + rest[start..].find(|character| !is_word(character)).unwrap();
        let length = match rest.as_bytes() {
            [b'/', b'/', ..] => rest.find('\n').unwrap(),
            [b'"', ..] => rest[1..].find('"').unwrap() + 2,
            [b'r', b'#', ..] => word_from(2),
            [b'\'', ..] => word_from(1),
            _ if JOINED.iter().any(|joined| rest.starts_with(joined)) => 2,
            _ => word_from(0).max(1),
        };
        tokens.extend(Some(&rest[..length]).filter(|token| !token.starts_with("//")));
        rest = rest[length..].trim_start();
    }
    nest(&mut tokens.into_iter().peekable())
}

fn nest(tokens: &mut Peekable<vec::IntoIter<&str>>) -> Vec<Tree> {
    let mut trees = Vec::new();
    while let Some(token) = tokens.next_if(|token| BRACKETS.iter().all(|brackets| brackets[1] != *token)) {
        trees.push(match BRACKETS.into_iter().find(|brackets| brackets[0] == token) {
            Some(brackets) => {
                let inner = nest(tokens);
                assert_eq!(tokens.next(), Some(brackets[1]));
                Tree::Group(brackets, inner)
            }
            None => Tree::Token(token.into()),
        });
    }
    trees
}

/// On one line.
pub fn print(trees: &[Tree]) -> String {
    let text = |tree: &Tree| match tree {
        Tree::Token(token) => token.clone(),
        Tree::Group([open, close], trees) => format!("{open}{}{close}", print(trees)),
    };
    trees.iter().map(text).collect::<Vec<_>>().join(" ")
}

pub fn replace(trees: &[Tree], old: &str, new: &str) -> Vec<Tree> {
    let replaced = |tree: &Tree| match tree {
        Tree::Group(brackets, trees) => Tree::Group(*brackets, replace(trees, old, new)),
        token if token.is(old) => Tree::Token(new.into()),
        token => token.clone(),
    };
    trees.iter().map(replaced).collect()
}
