//! The command line.

use std::env;
use std::path::{Path, PathBuf};

use crate::Result;
use crate::graph::{Graph, Shape};
use crate::sections::{self, Section};
use crate::source::Variant;

pub const USAGE: &str = "\
Usage: cargo run --manifest-path benches/Cargo.toml -- [SECTION].. [OPTION]..

Sections, by default all but the last:
  check  build  instructions  sizes  unused  generate (only writes the programs)

Options, of which the first three take lists such as 10,100:
  --size N       services in a graph, at least 10 [10,100,1000; for firmware 10,100]
  --shape NAME   shallow, chain
  --variant NAME hand-lazy, flat, partials, hand-eager, eager, nject, shaku, teloc
  --repeat N     runs of each timed command, of which the fastest counts [3]
  --crate DIR    the copy of wirewrap to measure [this one]
  --out DIR      where the programs are kept [bench in the target directory]
  --strict       fails if a goal is missed";

pub struct Options {
    pub sections: Vec<Section>,
    sizes: Option<Vec<usize>>,
    pub shapes: Vec<Shape>,
    pub variants: Vec<Variant>,
    pub repeat: usize,
    pub wirewrap: PathBuf,
    pub out: PathBuf,
    pub strict: bool,
}

impl Options {
    pub fn parse(mut arguments: impl Iterator<Item = String>) -> Result<Self> {
        let root: &Path = Path::new(env!("CARGO_MANIFEST_DIR")).parent().ok_or("the package has no parent folder")?;
        let mut options: Self = Self {
            sections: Vec::new(),
            sizes: None,
            shapes: Shape::ALL.to_vec(),
            variants: Variant::ALL.to_vec(),
            repeat: 3,
            wirewrap: root.to_owned(),
            out: env::var_os("CARGO_TARGET_DIR").map_or_else(|| root.join("target"), PathBuf::from).join("bench"),
            strict: false,
        };
        while let Some(argument) = arguments.next() {
            let mut value = || arguments.next().ok_or_else(|| format!("`{argument}` needs a value"));
            match argument.as_str() {
                "--size" => options.sizes = Some(list(&value()?, |word| at_least(10, word))?),
                "--shape" => options.shapes = list(&value()?, |word| one_of(&Shape::ALL, Shape::name, word))?,
                "--variant" => options.variants = list(&value()?, |word| one_of(&Variant::ALL, Variant::name, word))?,
                "--repeat" => options.repeat = at_least(1, &value()?)?,
                "--crate" => options.wirewrap = std::path::absolute(value()?)?,
                "--out" => options.out = value()?.into(),
                "--strict" => options.strict = true,
                "generate" => options.sections.push(sections::GENERATE),
                word => options.sections.push(one_of(&sections::MEASURED, |section| section.name, word)?),
            }
        }
        if options.sections.is_empty() {
            options.sections = sections::MEASURED.to_vec();
        }
        options.out = std::path::absolute(&options.out)?;
        Ok(options)
    }

    /// The chosen graphs, the smaller of each shape first. Without `--size`, those of the `usual` sizes.
    pub fn graphs(&self, usual: &[usize]) -> Vec<Graph> {
        let sizes: &[usize] = self.sizes.as_deref().unwrap_or(usual);
        self.shapes.iter().flat_map(|&shape| sizes.iter().map(move |&size| Graph { shape, size })).collect()
    }
}

fn list<T: Ord>(words: &str, parse: impl Fn(&str) -> Result<T>) -> Result<Vec<T>> {
    let mut items: Vec<T> = words.split(',').map(parse).collect::<Result<Vec<T>>>()?;
    items.sort();
    items.dedup();
    Ok(items)
}

fn at_least(least: usize, word: &str) -> Result<usize> {
    word.parse().ok().filter(|&n| n >= least).ok_or_else(|| format!("`{word}` is not a number of at least {least}").into())
}

fn one_of<T: Copy>(all: &[T], name: impl Fn(T) -> &'static str, word: &str) -> Result<T> {
    all.iter().copied().find(|&item| name(item) == word).ok_or_else(|| format!("`{word}` is not known here").into())
}
