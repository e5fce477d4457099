//! The stress tool, run from a folder of its own on right and wrong solutions.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::thread;
use std::time::Duration;

use crate::harness::{example, run, scratch, wrong, Outcome};
use crate::support::case::{Case, STATEMENT_LIMIT};
use crate::{feed, schedule};

const MISBEHAVES: &str = "misbehaves";

/// A generous time limit comes first, so that a busy machine fails no test.
fn stress(folder: &Path, options: &str, solution: PathBuf, arguments: &[&str]) -> Outcome {
    let mut command = Command::new(example("stress"));
    command.args(["--seed", "1", "--time-limit=30"]).args(options.split_whitespace());
    run(command.arg(solution).args(arguments).current_dir(folder), b"")
}

/// The report on a solution that must fail, and the input that was saved.
fn caught(folder: &str, options: &str, source: &'static str, arguments: &[&str]) -> (String, Case) {
    let folder = scratch(folder);
    let (status, report, _) = stress(&folder, options, wrong(source), arguments);
    assert_eq!(status, 1, "{report}");
    let input = fs::read(folder.join("stress-1.in")).unwrap();
    let (case, _) = feed::read(|| &input[..]).unwrap();
    assert!(case.obeys_the_statement());
    let answer = fs::read_to_string(folder.join("stress-1.out")).unwrap();
    assert_eq!(answer, format!("{}\n", feed::distance(&case)));
    (report, case)
}

#[track_caller]
fn assert_says(report: &str, phrases: &[&str]) {
    assert!(phrases.iter().all(|phrase| report.contains(phrase)), "{report}");
}

#[test]
fn the_textbook_solution_passes() {
    let folder = scratch("stress-textbook");
    let (status, report, _) = stress(&folder, "--cases 200", example("textbook"), &[]);
    assert_eq!((status, &*report), (0, "seed 1\nall 200 cases agree\n"));
    assert_eq!(fs::read_dir(folder).unwrap().count(), 0);
}

#[test]
fn a_32_bit_sum_is_caught() {
    let (report, case) = caught("stress-sum", "--cases 30", "sum_32", &[]);
    assert_says(&report, &["wrong answer", "input (the header only):", "more lines"]);
    assert!(feed::distance(&case) >= 1 << 31 && case.n() < STATEMENT_LIMIT / 2);
    assert!(report.lines().count() < 30);
}

#[test]
fn refilling_as_late_as_possible_is_caught() {
    let (report, case) = caught("stress-greedy", "", "greedy", &[]);
    assert_eq!(case, Case { m: 2, k: 1, p: 1, c: 2, orders: vec![1, 1, 1] });
    let expected = "input:\n  3 2 1 1\n  2\n  1 1 1\nour answer:\n  6\nyour output:\n  8\n\
        our plan:\n  start: load 1\n  after seat 1: front room (+2), unload 1 empty, load 1 1\n\
        saved as stress-1.in and stress-1.out\n";
    assert_says(&report, &["seed 1\nwrong answer on case ", expected]);
}

#[test]
fn throwing_away_part_full_bottles_is_caught() {
    let (report, case) = caught("stress-pours", "", "pours_away", &[]);
    assert_says(&report, &["wrong answer"]);
    assert_eq!(case, Case { m: 1, k: 1, p: 2, c: 2, orders: vec![1, 1, 1] });
}

#[test]
fn output_is_compared_by_tokens() {
    let outcome = stress(&scratch("stress-untidy"), "--cases 5", wrong(MISBEHAVES), &["untidy"]);
    assert_eq!(outcome.0, 0, "{}", outcome.1);
    let (report, _) = caught("stress-chatty", "", MISBEHAVES, &["chatty"]);
    assert_says(&report, &["wrong answer", "10 metres\\u{1b}[2J"]);
}

#[test]
fn each_kind_of_failure_is_named() {
    for (behaviour, options, phrases) in [
        ("crashes", "", &["crash on case 1 ", ": 3\n", "your stderr:\n  index out of range\n"][..]),
        ("hangs", "--time-limit 0.05", &["time-out on case 1 ", "stopped after 50ms"]),
        ("floods", "", &["too much output on case 1 "]),
        ("ignores-input", "--cases 1", &["wrong answer on case 1 ", "your output: none"]),
    ] {
        let (report, _) = caught("stress-kinds", options, MISBEHAVES, &[behaviour]);
        assert_says(&report, phrases);
        assert!(report.len() < 8000);
    }
}

#[test]
#[ignore = "needs pgrep and kill; .ci/run installs them and runs this"]
fn a_time_out_also_stops_what_the_command_started() {
    let folder = scratch("stress-family");
    let outcome = stress(&folder, "--time-limit 0.3", wrong(MISBEHAVES), &["hangs-in-a-child"]);
    assert_says(&outcome.1, &["time-out"]);
    thread::sleep(Duration::from_millis(2500));
    assert!(folder.join("started").exists() && !folder.join("survived").exists());
}

#[test]
fn saving_overwrites_nothing() {
    let (folder, taken) = (scratch("stress-save"), ["stress-1.in", "stress-2.out"]);
    taken.iter().for_each(|name| fs::write(folder.join(name), "mine").unwrap());
    let (_, report, _) = stress(&folder, "", wrong(MISBEHAVES), &["chatty"]);
    assert_says(&report, &["saved as stress-3.in and stress-3.out"]);
    assert!(taken.iter().all(|name| fs::read(folder.join(name)).unwrap() == b"mine"));
    assert_eq!(fs::read_dir(folder).unwrap().count(), 4);
}

#[test]
fn what_cannot_be_run_exits_2() {
    let folder = scratch("stress-usage");
    for (options, message) in [
        ("", "error: cannot run "),
        ("--cases 0", r#"error: --cases takes a whole number from 1, not "0""#),
        ("--time-limit nan", "error: --time-limit takes seconds"),
        ("--quick", r#"error: unknown option "--quick""#),
    ] {
        let (status, _, stderr) = stress(&folder, options, folder.join("missing"), &[]);
        assert_eq!(status, 2);
        assert_says(&stderr, &[message]);
    }
    let (status, _, stderr) = run(&mut Command::new(example("stress")), b"");
    assert!(status == 2 && stderr.starts_with("error: no COMMAND to run\nusage: "), "{stderr:?}");
}

#[test]
fn the_schedule_runs_from_tiny_to_the_limits_and_no_further() {
    let (mut seats, mut largest) = (Vec::new(), [0; 3]);
    for (shape, case) in schedule::inputs(1, 600) {
        assert!(case.obeys_the_statement(), "{}: {}", shape.name, case.header());
        seats.push(case.n());
        largest = [largest[0].max(case.m), largest[1].max(case.k), largest[2].max(case.p)];
    }
    assert!(seats[..50].contains(&3) && seats[550..].contains(&STATEMENT_LIMIT));
    assert!(largest.iter().all(|&value| value >= STATEMENT_LIMIT - 1), "{largest:?}");
}
