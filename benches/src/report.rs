//! The Markdown that the benchmark prints.

use std::fmt::Display;

use crate::process::Outcome;
use crate::source::Variant;

pub fn table(title: &str, heads: &[&str], rows: &[Vec<String>]) {
    println!("### {title}\n\n| {} |\n|{}", heads.join(" | "), "---|".repeat(heads.len()));
    for row in rows {
        println!("| {} |", row.join(" | "));
    }
    println!();
}

/// A table with a column for each variant. A figure of wirewrap's is followed by its ratio to its baseline.
pub fn comparison<Case: Display + Copy>(
    title: &str,
    cases: &[Case],
    variants: &[Variant],
    decimals: usize,
    figure: impl Fn(Variant, Case) -> Outcome<f64>,
) {
    let cell = |variant: Variant, case: Case| match (figure(variant, case), variant.baseline().map(|base| figure(base, case))) {
        (Ok(own), Some(Ok(base))) if base > 0.0 => format!("{own:.decimals$} ({:.2}x)", own / base),
        (Ok(own), _) => format!("{own:.decimals$}"),
        (Err(why), _) => why,
    };
    let heads: Vec<&str> = ["Graph"].into_iter().chain(variants.iter().map(|variant| variant.name())).collect();
    let rows: Vec<Vec<String>> = cases
        .iter()
        .map(|&case| [case.to_string()].into_iter().chain(variants.iter().map(|&variant| cell(variant, case))).collect())
        .collect();
    table(title, &heads, &rows);
}

/// A limit, and the figure of each case that it applies to.
pub struct Goal {
    measure: String,
    limit: f64,
    /// `x` for a ratio, and nothing for a count.
    unit: &'static str,
    cases: Vec<(String, Outcome<f64>)>,
}

impl Goal {
    pub fn ratio(measure: impl Into<String>, limit: f64) -> Self {
        Self { measure: measure.into(), limit, unit: "x", cases: Vec::new() }
    }

    pub fn none(measure: &str) -> Self {
        Self { unit: "", ..Self::ratio(measure, 0.0) }
    }

    /// A case without a figure misses the goal.
    pub fn add(&mut self, case: impl Display, figure: Outcome<f64>) {
        self.cases.push((case.to_string(), figure));
    }

    /// Adds the ratio of two variants in each case, if both were run.
    pub fn compare<Case: Display + Copy>(
        mut self,
        pairs: &[(Variant, Variant)],
        chosen: &[Variant],
        cases: &[Case],
        figure: impl Fn(Variant, Case) -> Outcome<f64>,
    ) -> Self {
        for &(own, base) in pairs.iter().filter(|(own, base)| chosen.contains(own) && chosen.contains(base)) {
            for &case in cases {
                self.add(format!("{}, {case}", own.name()), figure(own, case).and_then(|own| Ok(own / figure(base, case)?)));
            }
        }
        self
    }

    /// A figure is judged to as many decimals as the limit is given in.
    pub fn misses(&self) -> usize {
        let bound: f64 = self.limit + 0.5 / 10_f64.powi(self.decimals() as i32);
        self.cases.iter().filter(|(_, figure)| !figure.as_ref().is_ok_and(|&figure| figure < bound)).count()
    }

    fn decimals(&self) -> usize {
        match self.unit {
            "" => 0,
            _ if self.limit < 1.0 => 3,
            _ => 2,
        }
    }

    fn row(&self) -> Option<Vec<String>> {
        let badness = |figure: &Outcome<f64>| *figure.as_ref().unwrap_or(&f64::INFINITY);
        let (case, worst): &(String, Outcome<f64>) = self.cases.iter().max_by(|a, b| badness(&a.1).total_cmp(&badness(&b.1)))?;
        let decimals: usize = self.decimals();
        Some(vec![
            self.measure.clone(),
            format!("{:.decimals$}{}", self.limit, self.unit),
            worst.as_ref().map_or_else(String::clone, |worst| format!("{worst:.decimals$}{}", self.unit)),
            case.clone(),
            match self.misses() {
                0 => "met".to_owned(),
                misses => format!("**MISSED** in {misses} of {}", self.cases.len()),
            },
        ])
    }
}

/// Prints the goals that had a case in this run.
pub fn goals(goals: &[Goal]) {
    let rows: Vec<Vec<String>> = goals.iter().filter_map(Goal::row).collect();
    if !rows.is_empty() {
        table("Goals", &["Measure", "At most", "Worst", "Worst case", "Result"], &rows);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_goal_is_missed_by_an_excess_that_shows_and_by_a_missing_figure() {
        let mut goal = Goal::ratio("Flash", 1.0);
        goal.add("equal", Ok(1.004));
        assert_eq!(goal.row().unwrap(), ["Flash", "1.00x", "1.00x", "equal", "met"]);
        goal.add("larger", Ok(1.006));
        goal.add("capped", Err("over 20 s".to_owned()));
        assert_eq!(goal.row().unwrap(), ["Flash", "1.00x", "over 20 s", "capped", "**MISSED** in 2 of 3"]);
    }
}
