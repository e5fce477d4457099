//! Which crashes are blamed on a stack that was too small. Scripts stand in for the compiler and
//! the solution, except in the last two tests.

use std::fs;

use super::check::{set_up, COMPILERS, FOUND, NOTHING, REPORT, UNFINISHED};
use super::{assert_says, large_with_three_seats, longest_route, tool_in_a_shell};
use crate::common::scratch::{scratch, Scratch};
use crate::helpers::machine::{self, run_tool};
use crate::support::case::Case;

const CURED: &str = "hint: with a larger stack it did not crash on this input: \
    a local array may be over the memory limit\n";
const BAD_INDEX: &str = "hint: a bad index or pointer may be the cause";

const SEGV: &str = "kill -SEGV $$";
const RIGHT: &str = "echo 4";

/// The stack in megabytes, as the judge gives it and as the check does.
const JUDGES_STACK: u64 = 32;
const CHECKS_STACK: u64 = 3 * JUDGES_STACK + 256;

/// A folder whose solution does `failure` with the judge's stack, and `with_more` with a larger
/// one. Its checked build does `checked`.
fn solution(failure: &str, with_more: &str, checked: &str) -> Scratch {
    let has_more = format!("[ $(ulimit -s) -gt {} ]", JUDGES_STACK * 1024);
    let script = format!("read -r header; if {has_more}; then {with_more}; else {failure}; fi");
    set_up(3, &script, "", checked)
}

/// The report on the `command`, which must crash on `case`.
fn crash_report(folder: &Scratch, case: &Case, command: &str, compiler: (&str, &str)) -> String {
    fs::write(folder.join("stress-1.in"), case.text()).unwrap();
    let options = format!("--memory-limit {JUDGES_STACK} {command}");
    let mut tool = tool_in_a_shell("ulimit -S -s 8192", folder, &options);
    let (status, report, errors) = run_tool(tool.envs([compiler]));
    assert!(status == 1 && report.contains("crash on "), "{report}{errors}");
    report
}

/// The reports on a `solution`, given as a source and as a ready program.
fn reports(case: &Case, failure: &str, with_more: &str, checked: &str) -> [String; 2] {
    ["sol.cpp", "./first"].map(|command| {
        crash_report(&solution(failure, with_more, checked), case, command, COMPILERS[0])
    })
}

fn the_stack_cannot_grow() -> bool {
    machine::note_on_a_stack_below(CHECKS_STACK).is_some()
}

#[test]
fn a_crash_that_a_larger_stack_cures_is_called_so_and_not_a_bad_index() {
    if the_stack_cannot_grow() {
        return;
    }
    // The answer need not be right, nor the checked build come to its end.
    for (with_more, checked) in [(RIGHT, RIGHT), ("echo 0", RIGHT), (RIGHT, "yes")] {
        for report in reports(&large_with_three_seats(), SEGV, with_more, checked) {
            let ending = format!("{CURED}stress-1.in still fails\n");
            assert!(report.ends_with(&ending), "{report}");
            assert!(!report.contains("checked build") && !report.contains(BAD_INDEX), "{report}");
        }
    }
}

#[test]
fn a_crash_that_a_larger_stack_does_not_cure_is_not_blamed_on_the_stack() {
    for with_more in [SEGV, "exit 3", "yes"] {
        let [source, ready] = reports(&large_with_three_seats(), SEGV, with_more, RIGHT);
        assert!(source.contains(NOTHING) && !source.contains(CURED), "{source}");
        assert!(ready.contains(BAD_INDEX) && !ready.contains(CURED), "{ready}");
    }
    let [source, _] = reports(&large_with_three_seats(), SEGV, SEGV, "yes");
    assert_says(&source, &[UNFINISHED]);
}

#[test]
fn a_flaky_solution_is_not_blamed_on_the_stack() {
    let crashes_once = format!("[ -e crashed ] || {{ touch crashed; {SEGV}; }}; {RIGHT}");
    let [source, ready] = reports(&large_with_three_seats(), &crashes_once, RIGHT, RIGHT);
    assert_says(&source, &["different results from run to run", NOTHING]);
    assert_says(&ready, &["different results from run to run", BAD_INDEX]);
}

#[test]
fn only_a_signal_on_a_large_case_is_blamed_on_the_stack() {
    // A small case that has printed an answer is checked with the larger stack too.
    let answers_first = format!("{RIGHT}; {SEGV}");
    for (case, failure) in
        [(large_with_three_seats(), "exit 3"), (longest_route(3), &*answers_first)]
    {
        let [source, ready] = reports(&case, failure, RIGHT, RIGHT);
        assert_says(&source, &[NOTHING]);
        assert!(!ready.contains(CURED), "{ready}");
    }
}

#[test]
fn a_finding_comes_first() {
    let [source, _] = reports(&large_with_three_seats(), SEGV, RIGHT, REPORT);
    assert!(source.contains(FOUND) && !source.contains(CURED), "{source}");
}

/// Its table takes 48 MB if p = 1001.
const LOCAL_TABLE: &str = r#"#include <cstdio>
    int main() {
        int n, m, k, p;
        if (scanf("%d %d %d %d", &n, &m, &k, &p) != 4) return 1;
        volatile long long best[6 * p][p];
        for (int row = 0; row < 6 * p; row++) best[row][0] = row;
        printf("%lld", best[n][0]);
    }"#;

fn check_a_local_table(compiler: &str) {
    if the_stack_cannot_grow() {
        return;
    }
    let folder = scratch();
    fs::write(folder.join("sol.cpp"), LOCAL_TABLE).unwrap();
    let report = crash_report(&folder, &large_with_three_seats(), "sol.cpp", ("CXX", compiler));
    assert_says(&report, &["SIGSEGV", CURED]);
}

#[test]
#[ignore = "needs g++"]
fn under_gcc_a_local_table_is_blamed_on_the_stack() {
    check_a_local_table("g++");
}

#[test]
#[ignore = "needs clang++"]
fn under_clang_a_local_table_is_blamed_on_the_stack() {
    check_a_local_table("clang++");
}
