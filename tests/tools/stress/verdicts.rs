//! Right solutions pass, and each kind of wrong one is caught and named.

use super::{assert_says, caught, files_in, passed, report_on, saved_case, stress};
use super::{MISBEHAVES, THREE_SEATS};
use crate::common::feed;
use crate::common::scratch::scratch;
use crate::helpers::flawed;
use crate::helpers::programs::example;
use crate::helpers::simulation::{hanging, printing, simulate, PYTHON};

#[test]
fn the_textbook_solution_passes() {
    let folder = scratch();
    let (status, report, errors) = stress(&folder, "--cases 100", example("textbook"), "");
    // Not even progress goes to a stderr that is no terminal.
    assert_eq!((status, &*errors), (0, ""));
    let seconds = report.strip_prefix("seed 1\nslowest time: ").and_then(|it| it.split(' ').next());
    assert!(seconds.expect(&report).parse::<f64>().unwrap() > 0.0, "{report}");
    assert!(report.ends_with("\nall 100 cases agree\n"), "{report}");
    assert_eq!(files_in(&folder), 0);
}

#[test]
fn a_32_bit_sum_is_caught() {
    let folder = scratch();
    let run = simulate(&folder, 1, 300, PYTHON, |case, _| printing(flawed::right(case) as i32));
    assert_says(&run.report, &["wrong answer on case ", "hint: the answer is 2^31 or more, so"]);
    assert!(feed::distance(&saved_case(&folder)) >= 1 << 31);
    assert!(run.report.lines().count() < 30);
}

#[test]
fn a_wrong_rule_is_caught_by_the_samples() {
    let (report, _) = caught("", "pours_away", "");
    let saved = "\nsaved as stress-1.in and stress-1.out\n";
    assert_says(&report, &["seed 1\nwrong answer on sample ", saved]);
}

#[test]
fn output_is_compared_by_tokens() {
    passed("--cases 1", "untidy");
    let report = report_on(THREE_SEATS, "chatty");
    assert_says(&report, &["wrong answer", " metres\\u{1b}[2J"]);
}

#[test]
fn each_kind_of_failure_is_named() {
    for (behaviour, options, phrases) in [
        (
            "crashes",
            "",
            &["crash on sample 1 (n = 5)\n", ": 3\n", "your stderr:\n  index out of range\n"][..],
        ),
        ("hangs", "--time-limit 0.05", &["time-out on sample 1 ", "stopped after 50ms"]),
        ("floods", "", &["too much output on sample 1 "]),
        ("ignores-input", "--cases 1", &["wrong answer on sample 1 ", "your output: none"]),
    ] {
        let (report, _) = caught(options, MISBEHAVES, behaviour);
        assert_says(&report, phrases);
        assert!(report.len() < 8000);
        assert_eq!(report.contains("our plan"), behaviour == "ignores-input");
    }
}

#[test]
fn one_time_out_is_not_blamed_on_the_solution() {
    for (time_outs, verdict) in [(1, "slowest time: "), (2, "time-out on sample 1 ")] {
        let mut runs = 0;
        let run = simulate(&scratch(), 1, 0, PYTHON, move |case, _| {
            runs += 1;
            if runs <= time_outs {
                hanging()
            } else {
                printing(flawed::right(case))
            }
        });
        assert!(run.report.starts_with(verdict), "{}", run.report);
    }
}
