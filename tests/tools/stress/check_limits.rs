//! The time and the stack of a checked run, and what is said when one runs out. A script stands in
//! for the compiler.

use std::fs;
use std::time::Duration;

use super::check::{report_in, set_up, COMPILERS, FOUND, REPORT};
use super::{assert_says, longest_route};
use crate::check::conditions;
use crate::helpers::machine::{self, run_tool};
use crate::helpers::simulation::printing;
use crate::judge::{Trial, Verdict};
use crate::runner::{Limits, Stop, MB};

#[test]
fn only_a_time_out_gets_no_more_time_and_what_may_be_an_endless_loop_is_aborted() {
    let judge_limits = Limits::of_a_judge(Duration::from_secs(2), 512 * MB);
    for (verdict, seconds, stop) in [
        (Verdict::TimeOut, 2, Stop::Ask),
        (Verdict::Memory, 10, Stop::Ask),
        (Verdict::Crash, 10, Stop::Kill),
        (Verdict::WrongAnswer, 10, Stop::Kill),
    ] {
        let failure = Trial { case: longest_route(3), expected: 10, run: printing(""), verdict };
        let limits = conditions::limits(judge_limits, &failure);
        assert!(
            limits.time.as_secs() == seconds && limits.when_time_is_up == stop,
            "{}",
            verdict.name()
        );
    }
}

/// The report on a small time-out, whose checked program does `checked`.
fn report_on_a_time_out(checked: &str) -> String {
    let report = report_in(&set_up(3, "sleep 60", "", checked), "--time-limit 0.5", "");
    assert_says(&report, &["time-out on "]);
    report
}

#[test]
fn a_small_time_out_is_aborted_at_the_limit_and_has_a_while_to_give_its_stack() {
    let abort = REPORT.replace("heap-use-after-free", "ABRT");
    let still_running =
        "a checked build, which is slower, was still running after 500ms:\n  at sol.cpp:4\n";
    let nothing = "a checked build found nothing in 500ms\n";
    for (on_abort, expected) in [
        (&*format!("sleep 0.2; {abort}"), still_running),
        (&abort.replace("sol.cpp", "library.h"), nothing),
        ("exit 86", nothing),
        ("sleep 60", nothing),
    ] {
        let checked =
            format!("on_abort() {{ {on_abort}; }}; trap on_abort ABRT; sleep 60 >&- 2>&- & wait");
        assert_says(&report_on_a_time_out(&checked), &[expected]);
    }
}

#[test]
fn a_report_that_has_begun_by_the_time_limit_is_not_cut_short() {
    let slow_report = REPORT.replace("0x1\n", "0x1\n' >&2; sleep 1; printf '");
    assert_says(&report_on_a_time_out(&slow_report), &[FOUND]);
    let own_abort = slow_report.replace("heap-use-after-free", "ABRT");
    assert_says(
        &report_on_a_time_out(&own_abort),
        &["may be the cause:\n  abort\n  at sol.cpp:4\n"],
    );
}

#[test]
fn the_stack_is_the_memory_limit_for_what_may_be_endless_and_else_all_the_checks_memory() {
    let stack_after = |set_up_the_shell: &str, n, failure| {
        let folder = set_up(n, failure, "", "ulimit -s > stack");
        let mut tool = super::tool_in_a_shell(set_up_the_shell, &folder, "--memory-limit 7");
        run_tool(tool.arg("sol.cpp").envs(COMPILERS));
        fs::read_to_string(folder.join("stack")).unwrap()
    };
    assert_eq!(stack_after("ulimit -s $(ulimit -H -s)", 3, "exit 1"), format!("{}\n", 7 * 1024));
    let all = 3 * 7 + 256;
    if machine::note_on_a_stack_below(all).is_none() {
        for (n, failure) in [(1001, "exit 1"), (3, "echo 0")] {
            assert_eq!(stack_after("ulimit -S -s 8192", n, failure), format!("{}\n", all * 1024));
        }
    }
}
