//! The time, the memory and the stack of a checked run, and what is said when one runs out. A
//! script stands in for the compiler.

use std::fs;

use super::assert_says;
use super::check::{report_in, report_of, set_up, COMPILERS, FOUND, REPORT};
use super::memory::HIGHEST_STACK_LIMIT;
use crate::helpers::machine::{self, run_tool};

/// A script that holds these `megabytes` for a minute: `tail` keeps the whole of a line.
fn holding(megabytes: u32) -> String {
    format!("{{ head -c {} /dev/zero; sleep 60; }} | tail", megabytes << 20)
}

/// A script that does `work`, and gives this `answer` when it is asked where it is.
fn answering(answer: &str, work: &str) -> String {
    format!("answer() {{ {answer}; }}; trap answer ABRT; {{ {work}; }} > /dev/null 2>&1 & wait")
}

#[test]
fn a_wrong_answer_and_a_crash_get_more_time_and_memory_than_the_judge_gave() {
    let slow_and_hungry =
        format!("head -c 64000000 /dev/zero | tail > /dev/null; sleep 1; {REPORT}");
    for failure in ["echo 0", "exit 1"] {
        let folder = set_up(3, failure, "", &slow_and_hungry);
        assert_says(&report_in(&folder, "--time-limit 1 --memory-limit 8", ""), &[FOUND]);
    }
}

/// The report on a small time-out, whose checked program does `checked`.
fn report_on_a_time_out(checked: &str) -> String {
    let report = report_in(&set_up(3, "sleep 60", "", checked), "--time-limit 0.5", "");
    assert_says(&report, &["time-out on "]);
    report
}

#[test]
fn a_small_time_out_is_asked_at_the_limit_and_has_a_while_to_give_its_stack() {
    let stack = report_of("ABRT");
    let still_running =
        "a checked build, which is slower, was still running after 500ms:\n  at sol.cpp:4\n";
    let nothing = "a checked build found nothing in 500ms\n";
    for (answer, expected) in [
        (&*format!("sleep 0.2; {stack}"), still_running),
        (&stack.replace("sol.cpp", "library.h"), nothing),
        ("exit 86", nothing),
        ("sleep 60", nothing),
    ] {
        assert_says(&report_on_a_time_out(&answering(answer, "sleep 60")), &[expected]);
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
fn a_small_case_over_the_memory_limit_is_asked_there_and_told_what_stopped_it() {
    let stack = report_of("ABRT");
    let larger = "a checked build, which is larger, was here when it passed 40 MB:\n";
    let slower = "a checked build, which is slower, was still running after 4s:\n";
    let at = |title: &str| format!("{title}  at sol.cpp:4\n");
    let nothing = "a checked build found nothing before it passed 40 MB\n";
    for (options, checked, expected) in [
        ("--memory-limit 40", answering(&stack, &holding(48)), at(larger)),
        ("--memory-limit 40", answering("exit 86", &holding(48)), nothing.into()),
        // It has room to start, though that takes more than the user's limit.
        ("--memory-limit 8 --time-limit 0.5", answering(&stack, &holding(16)), at(slower)),
    ] {
        let report = report_in(&set_up(3, &holding(48), "", &checked), options, "");
        assert_says(&report, &["too much memory on ", &expected]);
    }
}

#[test]
fn a_run_that_ignores_the_question_is_killed_before_it_takes_much_more_memory() {
    let deaf = "trap '' ABRT; { head -c 1000000000 /dev/zero && touch got-away; } | tail";
    let folder = set_up(3, &holding(48), "", deaf);
    let report = report_in(&folder, "--memory-limit 40", "");
    assert_says(&report, &["a checked build found nothing before it passed 40 MB\n"]);
    assert!(!folder.join("got-away").exists());
}

#[test]
fn only_a_very_deep_recursion_is_named_for_the_memory_in_place_of_the_innermost_line() {
    let recursion = "  in a recursion: the stack has line 7 many times\n";
    for (depth, place) in [(30, "sol.cpp:4\n  called from line 7"), (250, "sol.cpp:7")] {
        let calls: String = (1..depth).map(|at| format!("#{at} 0x1 in g() sol.cpp:7\n")).collect();
        let stack = report_of("ABRT").replace("' >&2", &format!("{calls}' >&2"));
        let folder = set_up(3, &holding(48), "", &answering(&stack, &holding(48)));
        let report = report_in(&folder, "--memory-limit 40", "");
        assert_says(&report, &[&format!("passed 40 MB:\n  at {place}\n{recursion}")]);
    }
}

#[test]
fn the_stack_is_the_memory_limit_for_a_crash_that_may_be_endless_and_else_all_the_checks_memory() {
    let stack_after = |set_up_the_shell: &str, n, failure| {
        let folder = set_up(n, failure, "", "ulimit -s > stack");
        let mut tool = super::tool_in_a_shell(set_up_the_shell, &folder, "--memory-limit 7");
        run_tool(tool.arg("sol.cpp").envs(COMPILERS));
        fs::read_to_string(folder.join("stack")).unwrap()
    };
    assert_eq!(stack_after(HIGHEST_STACK_LIMIT, 3, "exit 1"), format!("{}\n", 7 * 1024));
    let all = 3 * 7 + 256;
    if machine::note_on_a_stack_below(all).is_none() {
        for (n, failure) in [(1001, "exit 1"), (3, "echo 0")] {
            assert_eq!(stack_after("ulimit -S -s 8192", n, failure), format!("{}\n", all * 1024));
        }
    }
}
