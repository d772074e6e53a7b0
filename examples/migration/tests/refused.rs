use std::process::Command;

#[test]
fn inheriting_what_the_shaku_module_lacks_is_one_error_from_cargo_check() {
    let output = Command::new(env!("CARGO"))
        .args(["check", "--frozen", "--example=refused", "--features=refused", "--message-format=short", "--color=never"])
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .output()
        .unwrap();
    let report = String::from_utf8(output.stderr).unwrap();
    assert!(!output.status.success() && report.contains("due to 1 previous error"), "{report}");

    let error = report.lines().find(|line| line.contains("refused.rs:")).expect(&report);
    for phrase in ["missing binding: cannot inherit `&dyn Mailer`, which the parent `&", "Legacy` does not provide"] {
        assert!(error.contains(phrase), "{report}");
    }
}
