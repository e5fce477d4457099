//! What the tool says beside its verdict.

use std::time::Duration;

use super::{assert_says, passed, report_on, saved_seats, THREE_SEATS};
use crate::common::scratch::scratch;
use crate::helpers::flawed;
use crate::helpers::simulation::{explain, printing, simulate, CPP};
use crate::runner::outcome::Run;
use crate::support::case::Case;

#[test]
fn a_large_case_shows_its_orders_if_they_change_seldom_and_no_plan() {
    let runs = [&[2; 98][..], &[1, 2, 2]].concat();
    let mixed = [1, 2].repeat(51);
    let stretches = "(the header only):\n  101 2 2 1\n  3\nits orders:\n  \
        seats 1 to 98: drink 2\n  seat 99: drink 1\n  seats 100 to 101: drink 2\nits header ";
    for (orders, shown) in
        [(runs, stretches), (mixed, "(the header only):\n  102 2 2 1\n  3\nits header ")]
    {
        let report = explain(&[], &Case { m: 2, k: 2, p: 1, c: 3, orders }, printing(0));
        assert_says(&report, &[shown]);
        assert!(!report.contains("our plan"), "{report}");
    }
}

#[test]
fn a_small_case_shows_the_whole_plan() {
    let report = report_on("3 2 1 1\n2\n1 1 1\n", "prints 8");
    let expected = "input:\n  3 2 1 1\n  2\n  1 1 1\nits header says:\n  \
        seats n = 3, bottles on the cart m = 2, drinks k = 1, servings a bottle p = 1\n  \
        c = 2: one room, at the front (point 0)\nour answer:\n  6\nyour output:\n  8\n\
        our plan:\n  start: load a bottle of drink 1\n  \
        after seat 1: front room (+2), unload 1 empty, load 2 bottles, of drinks 1, 1\n\
        a distance is n + 1 = 4 plus the detours:\n  our detours:  2\n  your detours: 8 - 4 = 4\n\
        hint: your output is above the optimum: a shorter route exists\n";
    assert_says(&report, &[expected]);
}

#[test]
fn a_large_case_lists_its_refills_if_they_are_few() {
    let both =
        "our refills:\n  after seat 90: front room (+180)\n  after seat 180: rear room (+128)\n";
    for (p, shown, sum) in [
        (244, "our refills: none\n", "0"),
        (90, both, "180 + 128 = 308"),
        (18, "our route has 13 refills\n", "1652"),
    ] {
        let case = Case { m: 1, k: 1, p, c: 3, orders: vec![1; 244] };
        let shown =
            format!("{shown}a distance is n + 1 = 245 plus the detours:\n  our detours:  {sum}\n");
        assert_says(&explain(&[], &case, printing(0)), &[&shown]);
    }
}

#[test]
fn each_c_is_put_in_words() {
    for meaning in [
        "1: one room, at the rear (point 4)\n",
        "2: one room, at the front (point 0)\n",
        "3: rooms at the front (point 0) and the rear (point 4)\n",
    ] {
        let input = format!("3 1 1 1\n{}\n1 1 1\n", &meaning[..1]);
        assert_says(&report_on(&input, "prints 0"), &[&format!("c = {meaning}")]);
    }
}

#[test]
fn invisible_characters_are_shown() {
    for mark in ['\u{FEFF}', '\u{A0}', '\u{200B}'] {
        let report = report_on(THREE_SEATS, &format!("prints {mark}10"));
        assert_says(&report, &[&format!("your output:\n  {}10\n", mark.escape_unicode())]);
    }
    let report = report_on(THREE_SEATS, "prints \"ответ\\答案'");
    assert_says(&report, &["your output:\n  \"ответ\\答案'\n"]);
}

#[test]
fn a_shrunk_input_says_from_what() {
    let folder = scratch();
    let report = simulate(&folder, 1, 0, CPP, |_, _| printing(0)).report;
    let from = "sample 1 (n = 5)\nshrunk from n = 5, m = 2, k = 2, p = 1\n";
    assert_says(&report, &[from, "the .out holds our answer; every later run here tries this "]);
    assert_eq!(saved_seats(&folder), [3]);
}

#[test]
fn the_first_stderr_of_a_passing_run_is_shown_once() {
    let report = passed("--cases 1", "untidy");
    let start = "sample 1 (n = 5) passed, but wrote to stderr:\n  first\n  debugging\n";
    assert_says(&report, &[start, "\n  ... more lines ...\n", "  debugging\n  last\n"]);
    assert_eq!(report.matches("stderr").count(), 1);
}

#[test]
fn success_names_the_slowest_case() {
    let run = simulate(&scratch(), 1, 0, CPP, |case, _| Run {
        time: Duration::from_secs((case.n() == 7).into()),
        ..printing(flawed::right(case))
    });
    assert_eq!(run.report, "slowest time: 1.002 s, sample 5 (n = 7)\n");
}
