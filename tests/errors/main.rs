//! What rustc says about each mistake, and the docs that quote it.
//!
//! Each program in `tests/ui` begins with a line `// expect: phrase` for each error that it gives.
//! After changing a message, run `TRYBUILD=overwrite cargo test --test errors` and read the diff.

mod compiler;
mod docs;
#[path = "../support/rustc.rs"]
mod rustc;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

fn cases() -> Vec<PathBuf> {
    let files = ["tests/ui", "tests/ui/std"]
        .into_iter()
        .flat_map(|folder| fs::read_dir(folder).unwrap())
        .map(|entry| entry.unwrap().path());
    let cases: Vec<_> = files.filter(|path| path.extension().is_some_and(|extension| extension == "rs")).collect();
    assert!(!cases.is_empty());
    cases
}

fn phrases(source: &str) -> Vec<&str> {
    source.lines().filter_map(|line| line.strip_prefix("// expect: ")).collect()
}

/// The errors and warnings in rustc's output.
fn diagnostics(output: &str) -> Vec<String> {
    let mut diagnostics = Vec::new();
    for line in output.lines() {
        if line.starts_with("error") || line.starts_with("warning") {
            diagnostics.push(String::new());
        }
        diagnostics.last_mut().into_iter().for_each(|diagnostic| diagnostic.extend([line, "\n"]));
    }
    diagnostics
}

/// The snapshots are of the library without features, and those in `std` with that one. trybuild passes on the features of the
/// test, so a test that has any runs one that has none.
fn compare_with_snapshots() {
    if cfg!(not(any(feature = "alloc", feature = "critical-section"))) {
        return trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
    }
    if cfg!(feature = "std") {
        trybuild::TestCases::new().compile_fail("tests/ui/std/*.rs");
    }
    let report = rustc::printed(
        Command::new(env!("CARGO"))
            .args(["test", "--offline", "--package=wirewrap", "--test=errors", "each_mistake_gives_its_message", "--target-dir"])
            .arg(Path::new(env!("CARGO_TARGET_TMPDIR")).parent().unwrap()),
    );
    assert!(report.contains("test result: ok. 1 passed"), "{report}");
}

#[test]
fn each_mistake_gives_its_message() {
    if compiler::is_ours() {
        return compare_with_snapshots();
    }
    for case in cases() {
        let source = fs::read_to_string(&case).unwrap();
        let errors = if case.starts_with("tests/ui/std") { compiler::errors_with_std } else { compiler::errors };
        let (said, phrases) = (errors(&source), phrases(&source));
        let is_first = diagnostics(&said).first().is_some_and(|first| first.contains(phrases[0]));
        assert!(is_first && phrases.iter().all(|phrase| said.contains(phrase)), "{}:\n{said}", case.display());
    }
}

#[test]
fn each_snapshot_has_the_expected_errors_and_no_others() {
    for case in cases() {
        let source = fs::read_to_string(&case).unwrap();
        let (said, phrases) = (diagnostics(&fs::read_to_string(case.with_extension("stderr")).unwrap()), phrases(&source));
        let agree = said.len() == phrases.len() && said.iter().zip(&phrases).all(|(error, phrase)| error.contains(phrase));
        assert!(agree, "{} expects {phrases:#?}, but its snapshot has {said:#?}", case.display());
    }
}

/// rustc's own errors, and those in which it quotes a whole declaration once or twice more. `docs/errors.md` says so.
const LONGER: &str = "cycle_in_generic_partial eager_inputs_to_new handle_of_omitting_host handle_with_lapsed_need \
    impl_trait_parameter move_resolved move_resolved_with_partials moved_after_use need_passed_on_unmet \
    needs_rest_in_container omit_resolved replace_not_clone replace_reference same_key_in_generic_partial \
    same_key_spelt_twice same_key_through_type_argument static_without_sync storage_without_default unmet_bound \
    unmet_named_need untyped_closure value_for_constructor wrong_hook";

#[test]
fn an_error_takes_at_most_twenty_lines() {
    for case in cases() {
        let said = diagnostics(&fs::read_to_string(case.with_extension("stderr")).unwrap());
        let lines = said.iter().map(|error| error.trim_end().lines().count()).max().unwrap();
        let is_listed = LONGER.split_whitespace().any(|name| case.file_stem().unwrap() == name);
        assert_eq!(lines > 20, is_listed, "{} has {lines} lines", case.display());
    }
}

/// This has no snapshot: its macros nest so deep that cargo leaves colours in the message, and trybuild keeps them.
#[test]
fn parts_that_would_drop_out_of_order_say_which_line_to_move() {
    let said = compiler::errors(
        "struct Device<const N: u8>;
        impl<const N: u8> Drop for Device<N> { fn drop(&mut self) {} }
        wirewrap::container! {
            struct Board: Eager + Drop {
                pub move clock: Device<0> = || Device, after(rail);
                pub move rail: Device<1> = || Device;
                pub move bus: Device<2> = || Device, after(clock);
                pub move sensor: Device<3> = || Device, after(bus);
            }
        }
        fn main() {}",
    );
    assert_eq!(said.matches("error[").count(), 1, "{said}");
    assert!(said.contains("the parts of `Board` would drop `rail` before `clock`, which depends on it"), "{said}");
    assert!(said.contains("help: list `rail` before `clock`"), "{said}");
}

/// Nor has this.
#[test]
fn a_result_cannot_keep_a_loan() {
    let said = compiler::errors(
        "struct Delay;
        struct Lcd<'a>(&'a mut Delay);
        wirewrap::container! {
            struct App<'a>: Eager {
                move delay: Delay = || Delay;
                move lcd: Lcd<'a> = Lcd, with(&mut self.delay);
            }
        }
        fn main() {}",
    );
    assert!(
        said.contains("error[E0713]") && said.contains("error[E0515]") && said.contains("due to 2 previous errors"),
        "{said}"
    );
}
