//! Holding figures to their limits.

use std::fmt::Display;

use crate::limits::ByShape;
use crate::modular::Shape;
use crate::process::Outcome;
use crate::report;

/// A limit, and the figure of each case that it applies to.
pub struct Guard {
    pub measure: String,
    limit: f64,
    /// `x` for a ratio, and nothing for a count.
    unit: &'static str,
    cases: Vec<(String, Outcome<f64>)>,
}

impl Guard {
    pub fn ratio(measure: &str, limit: f64) -> Self {
        Self { measure: measure.to_owned(), limit, unit: "x", cases: Vec::new() }
    }

    pub fn none(measure: &str) -> Self {
        Self { unit: "", ..Self::ratio(measure, 0.0) }
    }

    /// One ratio, under the limit for its shape.
    pub fn shape(measure: &str, limits: ByShape, shape: Shape, ratio: f64) -> Self {
        let limit: f64 = match shape {
            Shape::Firmware => limits.firmware,
            Shape::Server => limits.server,
        };
        Self::ratio(measure, limit).with([(shape.to_string(), Ok(ratio))])
    }

    /// A case without a figure is over the limit.
    pub fn add(&mut self, case: impl Display, figure: Outcome<f64>) {
        self.cases.push((case.to_string(), figure));
    }

    pub fn with(mut self, cases: impl IntoIterator<Item = (String, Outcome<f64>)>) -> Self {
        self.cases.extend(cases);
        self
    }

    pub fn holds(&self) -> bool {
        self.over() == 0
    }

    /// A figure is judged as it is printed.
    fn over(&self) -> usize {
        let bound: f64 = self.limit + 0.5 / 10_f64.powi(self.decimals() as i32);
        self.cases.iter().filter(|(_, figure)| !figure.as_ref().is_ok_and(|&figure| figure < bound)).count()
    }

    fn decimals(&self) -> usize {
        if self.unit.is_empty() { 0 } else { 2 }
    }

    fn row(&self) -> Option<Vec<String>> {
        let badness = |figure: &Outcome<f64>| *figure.as_ref().unwrap_or(&f64::INFINITY);
        let (case, worst): &(String, Outcome<f64>) = self.cases.iter().max_by(|a, b| badness(&a.1).total_cmp(&badness(&b.1)))?;
        Some(vec![
            self.measure.clone(),
            report::cell(&Ok(self.limit), self.decimals(), self.unit),
            report::cell(worst, self.decimals(), self.unit),
            case.clone(),
            match self.over() {
                0 => "holds".to_owned(),
                over => format!("**OVER** in {over} of {}", self.cases.len()),
            },
        ])
    }
}

/// Prints the guards that had a case in this run.
pub fn print(guards: &[Guard]) {
    let rows: Vec<Vec<String>> = guards.iter().filter_map(Guard::row).collect();
    report::table("Guards", &["Measure", "At most", "Worst", "Worst case", "Result"], &rows);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_guard_fails_on_an_excess_that_shows_and_on_a_missing_figure() {
        let mut guard: Guard = Guard::ratio("Flash", 1.0);
        guard.add("equal", Ok(1.004));
        assert_eq!(guard.row().unwrap(), ["Flash", "1.00x", "1.00x", "equal", "holds"]);
        guard.add("larger", Ok(1.006));
        guard.add("capped", Err("over 20 s".to_owned()));
        assert_eq!(guard.row().unwrap(), ["Flash", "1.00x", "over 20 s", "capped", "**OVER** in 2 of 3"]);
    }

    #[test]
    fn each_shape_has_its_own_limit() {
        let limits: ByShape = ByShape { firmware: 4.0, server: 2.0 };
        assert!(Guard::shape("Check", limits, Shape::Firmware, 3.0).holds());
        assert!(!Guard::shape("Check", limits, Shape::Server, 3.0).holds());
    }
}
