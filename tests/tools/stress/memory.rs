//! The memory limit, and the stack that may grow up to it.

use std::process::Command;

use super::{assert_says, caught, passed, stress, MISBEHAVES};
use crate::common::harness::{binary, run, scratch};
use crate::helpers::programs::{example, wrong};

#[test]
fn a_right_answer_over_the_limit_fails() {
    passed("stress-within", "--cases 1 --memory-limit 24", "touches 16");
    let (report, _) = caught("stress-over", "--memory-limit 16", MISBEHAVES, "touches 16");
    assert_says(&report, &["too much memory on sample 1 ", "it used over 16 MB"]);
}

#[test]
fn memory_that_is_never_touched_is_free() {
    passed("stress-untouched", "--cases 1 --memory-limit 16", "reserves 1024");
}

#[test]
fn a_runaway_allocation_is_stopped_even_in_a_child() {
    for behaviour in ["runs-away", "in-a-child runs-away"] {
        let folder = scratch("stress-runaway");
        let (_, report, _) = stress(&folder, "--memory-limit 8", wrong(MISBEHAVES), behaviour);
        assert_says(&report, &["too much memory on sample 1 "]);
        assert!(!folder.join("got-away").exists());
    }
}

#[test]
fn the_stack_may_grow_to_the_limit() {
    passed("stress-deep", "--cases 1", "recurses 20");
    let (report, _) = caught("stress-too-deep", "--memory-limit 10", MISBEHAVES, "recurses 20");
    assert_says(&report, &["too much memory on sample 1 "]);
}

#[test]
fn a_stack_that_the_system_caps_gets_a_note() {
    let mut capped = Command::new("/bin/sh");
    capped.args(["-c", r#"ulimit -s 4096 && exec "$0" --seed 1 --cases 1 "$1""#]);
    capped.args([example("stress"), example("textbook")]).current_dir(scratch("stress-capped"));
    let (status, _, stderr) = run(&mut capped, b"");
    assert_eq!((status, &*stderr), (0, "note: this system lets the stack grow to only 4 MB\n"));
}

/// By its last case the tool itself has held over 20 MB, and the submission never holds 8.
#[test]
fn the_peak_counts_only_the_solution() {
    let peak = |report: &str| -> f64 {
        let (_, line) = report.split_once("\npeak memory: ").unwrap();
        line.split_once(" MB, ").unwrap().0.parse().unwrap()
    };
    let (_, report, _) = stress(&scratch("stress-peak"), "--cases 20", binary().get_program(), "");
    assert!((0.5..8.0).contains(&peak(&report)), "{report}");
    let report = passed("stress-peak", "--cases 1", "touches 16");
    assert!((16.0..24.0).contains(&peak(&report)), "{report}");
}
