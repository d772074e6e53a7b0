//! One measure, such as bytes of flash, for each variant in each case.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Display;

use crate::process::Outcome;
use crate::report;
use crate::source::Variant;

/// What was found for one variant in one case.
pub type Measured<Case, T> = ((Variant, Case), Outcome<T>);

pub struct Figures<Case>(BTreeMap<(Variant, Case), Outcome<f64>>);

impl<Case: Copy + Display + Ord> Figures<Case> {
    /// One part of each measurement.
    pub fn of<T>(measured: &[Measured<Case, T>], part: impl Fn(&T) -> f64) -> Self {
        Self(measured.iter().map(|(key, outcome)| (*key, outcome.as_ref().map(&part).map_err(String::clone))).collect())
    }

    pub fn get(&self, variant: Variant, case: Case) -> Option<f64> {
        self.0.get(&(variant, case))?.clone().ok()
    }

    /// The cases of a guard for these variants' own figures.
    pub fn own(&self, variants: &[Variant]) -> Vec<(String, Outcome<f64>)> {
        let chosen = self.0.iter().filter(|((variant, _), _)| variants.contains(variant));
        chosen.map(|((variant, case), figure)| (format!("{variant}, {case}"), figure.clone())).collect()
    }

    /// The cases of a guard for their ratios to `base`, wherever both were measured.
    pub fn ratios(&self, variants: &[Variant], base: Variant) -> Vec<(String, Outcome<f64>)> {
        let chosen = self.0.keys().filter(|(variant, _)| variants.contains(variant));
        chosen.filter_map(|&(variant, case)| Some((format!("{variant}, {case}"), self.ratio(variant, base, case)?))).collect()
    }

    fn ratio(&self, variant: Variant, base: Variant, case: Case) -> Option<Outcome<f64>> {
        let (own, base): (&Outcome<f64>, &Outcome<f64>) = (self.0.get(&(variant, case))?, self.0.get(&(base, case))?);
        Some(own.clone().and_then(|own| Ok(own / base.clone()?)))
    }

    /// The figure, followed by its ratio to the variant's baseline.
    fn cell(&self, variant: Variant, case: Case) -> String {
        let own: String = self.0.get(&(variant, case)).map_or_else(String::new, |figure| report::cell(figure, 0, ""));
        match variant.baseline().and_then(|base| self.ratio(variant, base, case)) {
            Some(Ok(ratio)) if ratio.is_finite() => format!("{own} ({ratio:.2}x)"),
            _ => own,
        }
    }
}

/// Prints a row for each variant, and a column for each measure in each case.
pub fn table<Case: Copy + Display + Ord>(title: &str, measures: &[(&str, &Figures<Case>)]) {
    let (variants, cases): (BTreeSet<Variant>, BTreeSet<Case>) =
        measures.iter().flat_map(|(_, figures)| figures.0.keys().copied()).unzip();
    let columns = || cases.iter().flat_map(|&case| measures.iter().map(move |&(name, figures)| (name, figures, case)));
    let heads: Vec<String> = columns().map(|(name, _, case)| format!("{name}, {case}")).collect();
    let heads: Vec<&str> = ["Variant"].into_iter().chain(heads.iter().map(String::as_str)).collect();
    let row = |&variant: &Variant| {
        [variant.to_string()].into_iter().chain(columns().map(|(_, figures, case)| figures.cell(variant, case))).collect()
    };
    report::table(title, &heads, &variants.iter().map(row).collect::<Vec<Vec<String>>>());
}
