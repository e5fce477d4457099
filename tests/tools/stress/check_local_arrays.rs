//! Which crashes are blamed on a stack that was too small. Scripts stand in for the compiler and
//! the solution, except in the tests that name a compiler.

use std::fs;

use super::check::{set_up, COMPILERS, FOUND, NOTHING, REPORT, UNFINISHED};
use super::flaky::VARIES;
use super::{assert_says, large_with_three_seats, longest_route, tool};
use crate::common::scratch::{scratch, Scratch};
use crate::helpers::machine::{self, run_tool};
use crate::support::case::Case;

const CURED: &str = "hint: with a larger stack it did not crash on this input: \
    a local array may be over the memory limit, or an index may be far outside the array\n";
const BAD_INDEX: &str = "hint: a bad index or pointer may be the cause";

const SEGV: &str = "kill -SEGV $$";
const RIGHT: &str = "echo 4";
const CRASHES_ONCE: &str = "[ -e crashed ] || { touch crashed; kill -SEGV $$; }; echo 4";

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

/// The report on the `command`, which must fail on `case`.
fn failure_report(folder: &Scratch, case: &Case, command: &str, compiler: (&str, &str)) -> String {
    fs::write(folder.join("stress-1.in"), case.text()).unwrap();
    let options = format!("--memory-limit {JUDGES_STACK} {command}");
    let (status, report, errors) = run_tool(tool(folder, &options).envs([compiler]));
    assert_eq!(status, 1, "{report}{errors}");
    report
}

/// The same, where the failure must be a crash.
fn crash_report(folder: &Scratch, case: &Case, command: &str, compiler: (&str, &str)) -> String {
    let report = failure_report(folder, case, command, compiler);
    assert_says(&report, &["crash on "]);
    report
}

/// The reports on a `solution`, given as a source and as a ready program.
fn reports(case: &Case, failure: &str, with_more: &str, checked: &str) -> [String; 2] {
    ["sol.cpp", "./first"].map(|command| {
        crash_report(&solution(failure, with_more, checked), case, command, COMPILERS[0])
    })
}

#[track_caller]
fn assert_not_blamed([source, ready]: [String; 2]) {
    assert!(source.contains(NOTHING) && !source.contains(CURED), "{source}");
    assert!(ready.contains(BAD_INDEX) && !ready.contains(CURED), "{ready}");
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
        assert_not_blamed(reports(&large_with_three_seats(), SEGV, with_more, RIGHT));
    }
    let [source, _] = reports(&large_with_three_seats(), SEGV, SEGV, "yes");
    assert_says(&source, &[UNFINISHED]);
}

#[test]
fn a_small_case_is_blamed_on_the_stack_too() {
    if the_stack_cannot_grow() {
        return;
    }
    for report in reports(&longest_route(3), SEGV, RIGHT, RIGHT) {
        assert!(report.contains(CURED) && !report.contains(BAD_INDEX), "{report}");
    }
}

#[test]
fn a_table_that_only_just_fills_the_stack_is_blamed_on_it_though_it_seems_flaky() {
    if the_stack_cannot_grow() {
        return;
    }
    let has_less = format!("[ $(ulimit -s) -lt {} ]", JUDGES_STACK * 1024);
    let at_the_edge = format!("{has_less} && {SEGV}; {CRASHES_ONCE}");
    for report in reports(&large_with_three_seats(), &at_the_edge, RIGHT, RIGHT) {
        assert_says(&report, &[VARIES, CURED]);
    }
}

#[test]
fn a_flaky_solution_is_not_blamed_on_the_stack() {
    let reports = reports(&large_with_three_seats(), CRASHES_ONCE, RIGHT, RIGHT);
    reports.iter().for_each(|report| assert_says(report, &[VARIES]));
    assert_not_blamed(reports);
}

#[test]
fn a_crash_that_passes_by_luck_is_not_blamed_on_the_stack() {
    // As when `time(0)` moves on: from the first run with a larger stack, every run passes.
    let until_then = format!("[ -e lucky ] || {SEGV}; {RIGHT}");
    let from_then_on = format!("touch lucky; {RIGHT}");
    assert_not_blamed(reports(&large_with_three_seats(), &until_then, &from_then_on, RIGHT));

    let lucky_thrice = format!("echo >> runs; [ $(wc -l < runs) -le 3 ] || {SEGV}; {RIGHT}");
    assert_not_blamed(reports(&large_with_three_seats(), SEGV, &lucky_thrice, RIGHT));
}

#[test]
fn a_crash_that_a_larger_stack_cures_only_in_the_checks_environment_is_not_blamed_on_the_stack() {
    let script = format!("case $ASAN_OPTIONS in *handle_abort*) {RIGHT};; *) {SEGV};; esac");
    assert_not_blamed(reports(&large_with_three_seats(), SEGV, &script, RIGHT));
}

#[test]
fn a_program_that_is_edited_on_the_way_is_not_blamed_on_the_stack() {
    let folder = solution(SEGV, &format!("echo >> first; {RIGHT}"), RIGHT);
    let report = crash_report(&folder, &longest_route(3), "./first", COMPILERS[0]);
    assert!(!report.contains(CURED), "{report}");
}

/// An endless recursion is slow to fill the larger stack.
#[test]
fn a_crash_with_the_larger_stack_is_not_tried_twice() {
    if the_stack_cannot_grow() {
        return;
    }
    let folder = solution(SEGV, &format!("echo once >> runs; {SEGV}"), RIGHT);
    crash_report(&folder, &longest_route(3), "./first", COMPILERS[0]);
    assert_eq!(fs::read_to_string(folder.join("runs")).unwrap(), "once\n");
}

#[test]
fn only_a_signal_is_blamed_on_the_stack() {
    let [source, ready] = reports(&large_with_three_seats(), "exit 3", RIGHT, RIGHT);
    assert_says(&source, &[NOTHING]);
    assert!(!ready.contains(CURED), "{ready}");
}

/// That is how a deep recursion ends, and the hint would call it a local array.
#[test]
fn a_signal_after_the_memory_limit_is_passed_is_not_blamed_on_the_stack() {
    // The tool sees another session's memory only once the run has ended, so it cannot stop it.
    let takes_64_megabytes = "head -c 64000000 /dev/zero | setsid tail > /dev/null";
    let failure = format!("{takes_64_megabytes}; touch crashed; {SEGV}");
    for command in ["sol.cpp", "./first"] {
        let folder = solution(&failure, RIGHT, RIGHT);
        let report = failure_report(&folder, &large_with_three_seats(), command, COMPILERS[0]);
        assert_says(&report, &["too much memory on "]);
        assert!(folder.join("crashed").exists() && !report.contains(CURED), "{report}");
    }
}

#[test]
fn a_finding_comes_first() {
    let with_sanitizers = format!("case $ASAN_OPTIONS in *handle_abort*) {REPORT};; esac; {SEGV}");
    let [source, ready] = reports(&longest_route(3), &with_sanitizers, RIGHT, REPORT);
    assert!(source.contains(FOUND) && !source.contains(CURED), "{source}");
    assert!(ready.contains("its sanitizers found this") && !ready.contains(CURED), "{ready}");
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
