//! Right solutions pass, and each kind of wrong one is caught and named.

use super::{assert_says, caught, files_in, passed, stress, MISBEHAVES};
use crate::feed;
use crate::harness::{example, scratch};
use crate::support::case::{Case, STATEMENT_LIMIT};

#[test]
fn the_textbook_solution_passes() {
    let folder = scratch("stress-textbook");
    let (status, report, _) = stress(&folder, "--cases 200", example("textbook"), "");
    assert_eq!((status, &*report), (0, "seed 1\nall 200 cases agree\n"));
    assert_eq!(files_in(&folder), 0);
}

#[test]
fn a_32_bit_sum_is_caught() {
    let (report, case) = caught("stress-sum", "--cases 30", "sum_32", "");
    assert_says(&report, &["wrong answer", "input (the header only):", "more lines"]);
    assert!(feed::distance(&case) >= 1 << 31 && case.n() < STATEMENT_LIMIT / 2);
    assert!(report.lines().count() < 30);
}

#[test]
fn refilling_as_late_as_possible_is_caught() {
    let (report, case) = caught("stress-greedy", "", "greedy", "");
    assert_eq!(case, Case { m: 2, k: 1, p: 1, c: 2, orders: vec![1, 1, 1] });
    let expected = "input:\n  3 2 1 1\n  2\n  1 1 1\nour answer:\n  6\nyour output:\n  8\n\
        our plan:\n  start: load 1\n  after seat 1: front room (+2), unload 1 empty, load 1 1\n\
        saved as stress-1.in and stress-1.out\n";
    assert_says(&report, &["seed 1\nwrong answer on case ", expected]);
}

#[test]
fn throwing_away_part_full_bottles_is_caught() {
    let (report, case) = caught("stress-pours", "", "pours_away", "");
    assert_says(&report, &["wrong answer"]);
    assert_eq!(case, Case { m: 1, k: 1, p: 2, c: 2, orders: vec![1, 1, 1] });
}

#[test]
fn output_is_compared_by_tokens() {
    passed("stress-untidy", "--cases 1", "untidy");
    let (report, _) = caught("stress-chatty", "", MISBEHAVES, "chatty");
    assert_says(&report, &["wrong answer", "10 metres\\u{1b}[2J"]);
}

#[test]
fn each_kind_of_failure_is_named() {
    for (behaviour, options, phrases) in [
        (
            "crashes",
            "",
            &[
                "crash on case 0 of 2000 (sample 1, n = 5)\n",
                ": 3\n",
                "your stderr:\n  index out of range\n",
            ][..],
        ),
        ("hangs", "--time-limit 0.05", &["time-out on case 0 ", "stopped after 50ms"]),
        ("floods", "", &["too much output on case 0 "]),
        ("ignores-input", "--cases 1", &["wrong answer on case 0 ", "your output: none"]),
    ] {
        let (report, _) = caught("stress-kinds", options, MISBEHAVES, behaviour);
        assert_says(&report, phrases);
        assert!(report.len() < 8000);
    }
}

#[test]
fn one_time_out_is_not_blamed_on_the_solution() {
    let report = passed("stress-pause", "--cases 1 --time-limit 1.5", "hangs-once");
    assert_says(&report, &["all 1 cases agree"]);
}
