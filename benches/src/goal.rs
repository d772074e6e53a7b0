//! The limits that the figures are held to.

use std::fmt::Display;

use crate::process::Outcome;
use crate::report;

/// A limit, and the figure of each case that it applies to.
pub struct Goal {
    pub measure: String,
    limit: f64,
    /// The limit for `--strict`.
    guard: f64,
    /// `x` for a ratio, and nothing for a count.
    unit: &'static str,
    cases: Vec<(String, Outcome<f64>)>,
}

impl Goal {
    pub fn ratio(measure: &str, limit: f64) -> Self {
        Self { measure: measure.to_owned(), limit, guard: limit, unit: "x", cases: Vec::new() }
    }

    pub fn none(measure: &str) -> Self {
        Self { unit: "", ..Self::ratio(measure, 0.0) }
    }

    /// Has `--strict` apply another limit, just above today's figure. The report still judges by the goal.
    pub fn guarded_at(self, guard: f64) -> Self {
        Self { guard, ..self }
    }

    /// A case without a figure misses the goal.
    pub fn add(&mut self, case: impl Display, figure: Outcome<f64>) {
        self.cases.push((case.to_string(), figure));
    }

    pub fn with(mut self, cases: impl IntoIterator<Item = (String, Outcome<f64>)>) -> Self {
        self.cases.extend(cases);
        self
    }

    pub fn holds(&self) -> bool {
        self.over(self.guard) == 0
    }

    /// A figure is judged to as many decimals as the limit is given in.
    fn over(&self, limit: f64) -> usize {
        let bound: f64 = limit + 0.5 / 10_f64.powi(self.decimals() as i32);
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
        Some(vec![
            self.measure.clone(),
            report::cell(&Ok(self.limit), self.decimals(), self.unit),
            report::cell(worst, self.decimals(), self.unit),
            case.clone(),
            match self.over(self.limit) {
                0 => "met".to_owned(),
                misses => format!("**MISSED** in {misses} of {}", self.cases.len()),
            },
        ])
    }
}

/// Prints the goals that had a case in this run.
pub fn print(goals: &[Goal]) {
    let rows: Vec<Vec<String>> = goals.iter().filter_map(Goal::row).collect();
    report::table("Goals", &["Measure", "At most", "Worst", "Worst case", "Result"], &rows);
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

    #[test]
    fn a_guard_lets_a_known_miss_pass_but_does_not_hide_it() {
        let mut goal = Goal::ratio("Flash", 1.0).guarded_at(1.1);
        goal.add("known", Ok(1.08));
        assert!(goal.holds());
        assert_eq!(goal.row().unwrap()[4], "**MISSED** in 1 of 1");
        goal.add("worse", Ok(1.12));
        assert!(!goal.holds());
    }
}
