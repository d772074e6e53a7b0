use std::process::Command;

#[test]
fn inheriting_what_a_parent_lacks_is_one_error_from_cargo_check() {
    let output = Command::new(env!("CARGO"))
        .args(["check", "--frozen", "--example=refused", "--features=refused", "--message-format=short", "--color=never"])
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .output()
        .unwrap();
    let report = String::from_utf8(output.stderr).unwrap();
    assert!(!output.status.success() && report.contains("due to 2 previous errors"), "{report}");

    // Each error points at its `inherit` line. How rustc spells the type's lifetimes is left open.
    for (place, parent) in [("refused.rs:12:", "from_shaku"), ("refused.rs:19:", "from_struct")] {
        let error = report.lines().find(|line| line.contains(place)).expect(&report);
        for phrase in ["missing binding: cannot inherit `&", "dyn Mailer", &format!("{parent}::Legacy` does not provide")] {
            assert!(error.contains(phrase), "{report}");
        }
    }
}
