//! Right solutions pass, and each kind of wrong one is caught and named.

use super::{assert_says, caught, files_in, passed, stress, MISBEHAVES};
use crate::feed;
use crate::harness::{example, scratch, wrong};
use crate::support::case::{Case, STATEMENT_LIMIT};

#[test]
fn the_textbook_solution_passes() {
    let folder = scratch("stress-textbook");
    let (status, report, errors) = stress(&folder, "--cases 100", example("textbook"), "");
    // Not even progress goes to a stderr that is no terminal.
    assert_eq!((status, &*errors), (0, ""));
    assert!(report.starts_with("seed 1\n") && report.ends_with("\nall 100 cases agree\n"));
    assert!(!report.contains(" on case "), "{report}");
    assert_eq!(files_in(&folder), 0);
}

#[test]
fn a_32_bit_sum_is_caught() {
    let (report, case) = caught("stress-sum", "--cases 8", "sum_32", "");
    let start = " of 8 (longest-route, n = 1000000)\nshrunk from n = 1000000,";
    assert_says(&report, &[start, "hint: the answer exceeds 2^31"]);
    assert!(feed::distance(&case) >= 1 << 31 && case.n() < STATEMENT_LIMIT / 2);
    assert!(report.lines().count() < 30);
}

#[test]
fn refilling_as_late_as_possible_is_caught() {
    let (report, case) = caught("stress-greedy", "", "greedy", "");
    assert_eq!(case, Case { m: 2, k: 1, p: 1, c: 2, orders: vec![1, 1, 1] });
    let expected = "input:\n  3 2 1 1\n  2\n  1 1 1\nour answer:\n  6\nyour output:\n  8\n\
        our plan:\n  start: load 1\n  after seat 1: front room (+2), unload 1 empty, load 1 1\n\
        hint: your output is above the optimum: a shorter route exists\n\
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
    passed("stress-tokens", "--cases 1", "untidy");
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
        assert_eq!(report.contains("our plan"), behaviour == "ignores-input");
    }
}

#[test]
fn one_time_out_is_not_blamed_on_the_solution() {
    let folder = scratch("stress-pause");
    let outcome = stress(&folder, "--cases 1 --time-limit 1.5", wrong(MISBEHAVES), "hangs-once");
    assert!(outcome.0 == 0 && folder.join("hung").exists(), "{outcome:?}");
}
