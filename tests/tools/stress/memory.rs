//! The memory limit, and the stack that may grow up to it.

use super::{
    assert_passes, assert_says, caught, passed, stress, tool, tool_in_a_shell, MISBEHAVES,
};
use crate::common::harness::{binary, run};
use crate::common::scratch::scratch;
use crate::helpers::machine;
use crate::helpers::programs::{example, wrong};

#[test]
fn a_right_answer_over_the_limit_fails() {
    passed("--cases 1 --memory-limit 24", "touches 16");
    let (report, _) = caught("--memory-limit 16", MISBEHAVES, "touches 16");
    assert_says(&report, &["too much memory on sample 1 ", "it used over 16 MB"]);
}

#[test]
fn memory_that_is_never_touched_is_free() {
    passed("--cases 1 --memory-limit 16", "reserves 1024");
}

#[test]
fn a_runaway_allocation_is_stopped_even_in_a_child() {
    for behaviour in ["runs-away", "in-a-child runs-away"] {
        let folder = scratch();
        let (_, report, _) = stress(&folder, "--memory-limit 8", wrong(MISBEHAVES), behaviour);
        assert_says(&report, &["too much memory on sample 1 "]);
        assert!(!folder.join("got-away").exists());
    }
}

#[test]
fn the_stack_may_grow_to_the_limit_or_else_a_note_says_how_far() {
    let folder = scratch();
    let mut command = tool(&folder, "--cases 1 --memory-limit 32");
    let outcome = run(command.arg(wrong(MISBEHAVES)).args(["recurses", "20"]), b"");
    if let Some(note) = machine::note_on_a_stack_below(32) {
        return assert_eq!(outcome.2, note);
    }
    assert_eq!(outcome.2, "");
    assert_passes(outcome);
}

/// Stacks are allowed 8 MB nearly everywhere, so this needs no limit to be raised.
#[test]
fn the_stack_counts_as_memory() {
    let (report, _) = caught("--memory-limit 5", MISBEHAVES, "recurses 6");
    assert_says(&report, &["too much memory on sample 1 "]);
}

#[test]
fn a_stack_that_the_system_caps_gets_a_note() {
    let folder = scratch();
    let mut capped = tool_in_a_shell("ulimit -s 4096", &folder, "--cases 1");
    let (status, _, stderr) = run(capped.arg(example("textbook")), b"");
    assert_eq!((status, &*stderr), (0, "note: this system lets the stack grow to only 4 MB\n"));
}

/// By its last case the tool itself has held over 20 MB, and the submission never holds 8.
#[test]
fn the_peak_counts_only_the_solution() {
    let peak = |report: &str| -> f64 {
        let (_, line) = report.split_once("\npeak memory: ").unwrap();
        line.split_once(" MB, ").unwrap().0.parse().unwrap()
    };
    let (_, report, _) = stress(&scratch(), "--cases 20", binary().get_program(), "");
    assert!((0.5..8.0).contains(&peak(&report)), "{report}");
    let report = passed("--cases 1", "touches 16");
    assert!((16.0..24.0).contains(&peak(&report)), "{report}");
}
