//! Rust source files, and their editions.

use std::process::Command;

use super::sources::{assert_does_not_compile, judged_text};
use super::{assert_passes, assert_says};
use crate::common::harness::{run, text_of};

const ONLY_2024: &str = "pub fn is_one(x: Option<u8>) -> bool {\n\
    if let Some(x) = x && x == 1 { true } else { false } }";
const UP_TO_2018: &str = "pub fn is_digit(x: u8) -> bool { match x { 0...9 => true, _ => false } }";
const ONLY_2015: &str = "pub fn async() {}";
/// `into_iter` went from references to values in 2021 for an array, and in 2024 for a box.
const ALL_BUT_2021: &str = "pub fn is_same(boxed: Box<[u8]>) -> bool {\n\
    [1u8].into_iter().next() == boxed.into_iter().next() }";
/// The lint comes only when code is generated, so a mere check finds the `expect` unfulfilled.
const BUILDS_BUT_FAILS_A_CHECK: &str = "#[deny(warnings)] #[expect(unconditional_panic)]\n\
    #[unsafe(no_mangle)] pub fn past_the_end() -> u8 { [0u8; 1][1] }";
/// Up to 2018, a closure captures all of `pair`. Only code generation evaluates the assertion.
const CHECKS_BUT_BUILDS_UP_TO_2018: &str = "struct Size<F>(F);\n\
    impl<F> Size<F> { const IS_TWO: () = assert!(std::mem::size_of::<F>() == 2); }\n\
    fn require_two_bytes<F>(_: F) { Size::<F>::IS_TWO }\n\
    #[no_mangle] pub fn capture(pair: &[u8; 2]) {\n\
        let pair = (pair[0], pair[1]); require_two_bytes(move || pair.0) }";
const FALLBACK: &str = "\nthat does not compile, so it is tried in another edition\nbuilding: ";

/// A right solution that also has this code. Without the code, it builds in every edition.
fn with(code: &str) -> String {
    format!("{}\n{code}\n", text_of("examples/textbook.rs"))
}

/// The edition of each build that the report announces.
fn editions(report: &str) -> Vec<&str> {
    let builds = report.lines().filter_map(|it| it.strip_prefix("building: rustc -O --edition "));
    builds.map(|rest| &rest[..4]).collect()
}

/// The 63 of Rust 1.63. Edition 2024 came with 1.85, and its let chains with 1.88.
fn minor_version() -> u32 {
    let (_, version, _) = run(Command::new("rustc").arg("--version"), b"");
    version.split('.').nth(1).unwrap().parse().unwrap()
}

#[test]
fn edition_2021_comes_first_and_its_warnings_are_shown_once() {
    let outcome = judged_text("sol.rs", with("fn idle() {}"), &[]);
    assert_eq!(outcome.2.matches("`idle`").count(), 1, "{}", outcome.2);
    assert_eq!(editions(&assert_passes(outcome)), ["2021"]);
}

#[test]
fn the_fallback_is_the_newest_edition_that_builds() {
    let newest = if minor_version() >= 85 { "2024" } else { "2018" };
    for (code, edition) in [(ALL_BUT_2021, newest), (UP_TO_2018, "2018"), (ONLY_2015, "2015")] {
        let outcome = judged_text("old.rs", with(&format!("{code}\nfn idle() {{}}")), &[]);
        let errors = &outcome.2;
        assert!(errors.contains("`idle`") && !errors.contains("aborting"), "{errors}");
        let report = assert_passes(outcome);
        assert_says(&report, &[FALLBACK]);
        assert_eq!(editions(&report), ["2021", edition]);
    }
}

#[test]
fn an_error_at_code_generation_brings_the_fallback() {
    let outcome = judged_text("late.rs", with(CHECKS_BUT_BUILDS_UP_TO_2018), &[]);
    assert_eq!(editions(&assert_passes(outcome)), ["2021", "2018"]);
}

#[test]
fn what_builds_in_2021_stays_there_though_a_check_would_fail() {
    let outcome = judged_text("kept.rs", with(BUILDS_BUT_FAILS_A_CHECK), &[]);
    assert_eq!(editions(&outcome.1), ["2021"]);
    // The two attributes came with Rust 1.81 and 1.82.
    if minor_version() >= 82 {
        assert_passes(outcome);
    } else {
        assert_does_not_compile(outcome);
    }
}

#[test]
fn a_let_chain_builds_if_the_compiler_has_them() {
    let outcome = judged_text("new.rs", with(ONLY_2024), &[]);
    if minor_version() >= 88 {
        assert_eq!(outcome.2, "", "the errors of a build that was given up");
        assert_eq!(editions(&assert_passes(outcome)), ["2021", "2024"]);
    } else {
        let errors = assert_does_not_compile(outcome);
        assert!(errors.contains("`let`") && !errors.contains("--edition"), "{errors}");
    }
}

#[test]
fn if_no_edition_builds_only_the_errors_of_2021_are_shown() {
    let typo = "pub fn slip() { unheard_of() }";
    let keyword = "error: expected identifier, found keyword `async`";
    for (code, blamed) in [("", "function `unheard_of`"), (ONLY_2015, keyword)] {
        let outcome = judged_text("slip.rs", with(&format!("{code}\n{typo}")), &[]);
        assert_eq!(editions(&outcome.1), ["2021"]);
        let errors = assert_does_not_compile(outcome);
        assert!(errors.matches(blamed).count() == 1 && !errors.contains("--edition"), "{errors}");
    }
}
