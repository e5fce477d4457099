//! What is read out of a sanitizer's report.

use std::path::Path;

use crate::report::checks::what_and_where;
use crate::sanitizers::{finding, heading};

const SEGV: &str = "==7==ERROR: AddressSanitizer: SEGV on unknown address 0x0\n";
const ABORT: &str = "AddressSanitizer:DEADLYSIGNAL\n=====\n\
    ==7==ERROR: AddressSanitizer: ABRT on unknown address 0x1\n";

fn read(stderr: &str, source: Option<&str>) -> Option<String> {
    finding::last(stderr.as_bytes(), source.map(Path::new)).as_ref().map(what_and_where)
}

/// A stack of these frames, each a function and its place.
fn stack(frames: &[&str]) -> String {
    frames.iter().enumerate().map(|(at, frame)| format!("    #{at} 0x1 in {frame}\n")).collect()
}

#[test]
fn an_abort_is_named_by_the_message_right_before_it() {
    let thrown = "terminate called after throwing an instance of 'int'";
    let debug_mode =
        "In function:\n    f()\n\nError: attempt to \nstep.\n\nObjects:\n    a {\n    }";
    for (before, expected) in [
        (thrown.into(), thrown.into()),
        (format!("{thrown}\n  what():  bad input\n"), format!("{thrown} what(): bad input")),
        ("a: a.c:4: f: Assertion `n < 0' failed.".into(), "Assertion `n < 0' failed.".into()),
        (format!("Error: mine\n{debug_mode}"), "Error: attempt to step.".into()),
        ("\nError: mine".into(), "abort".into()),
        (format!("{thrown}\nAssertion 1 failed.\nmine"), "abort".into()),
    ] {
        assert_eq!(read(&format!("{before}\n{ABORT}"), None), Some(expected));
    }
}

#[test]
fn what_and_where_both_come_from_the_last_report() {
    let overflow = format!("a.c:4:9: runtime error: overflow\n{}", stack(&["main a.c:4"]));
    let segv = format!("{SEGV}{}", stack(&["f a.c:7:3", "main a.c:9:1"]));
    assert_eq!(read(&format!("{overflow}{segv}"), None).unwrap(), "SEGV\nat a.c:7");
    assert_eq!(read(&format!("{segv}{overflow}"), None).unwrap(), "overflow\nat a.c:4");
}

#[test]
fn a_mark_counts_only_after_a_place_or_a_process_number() {
    let others = "panic: runtime error: index out of range [3] with length 3\n\
        case 7: runtime error: mine\n====ERROR: MySanitizer: mine\n7==ERROR: MySanitizer: mine\n";
    assert_eq!((read(others, None), heading::first(others.as_bytes())), (None, None));
    for place in ["a.c:4:9", "a.c:4", "<unknown>"] {
        let report = format!("{place}: runtime error: overflow");
        let stderr = format!("{others}{report}\n{others}");
        assert_eq!(read(&stderr, None).unwrap(), "overflow");
        assert_eq!(heading::first(stderr.as_bytes()), Some(report));
    }
}

#[test]
fn a_sanitizer_that_cannot_start_has_found_nothing() {
    assert_eq!(read("==7==ERROR: AddressSanitizer failed to allocate 0xdfff bytes\n", None), None);
    assert_eq!(read(&stack(&["main a.c:4"]), None), None);
}

#[test]
fn no_line_of_a_library_a_caller_or_another_stack_is_given_as_the_faults() {
    let allocation = format!("\nallocated by thread T0 here:\n{}", stack(&["main sol.c:20"]));
    for source in [None, Some("sol.c")] {
        for (frames, rest, expected) in [
            (&["memset lib/sol.c:7"][..], &*allocation, "SEGV"),
            (&["memset lib/sol.c:7", "clear sol.c:9"], &allocation, "SEGV\nat sol.c:9"),
            // These have no inlined calls, no debug information, and a line lost by the optimiser.
            (&["main /usr/include/c++/12/bits/stl_algobase.h:922:11"], "", "SEGV"),
            (&["main (/tmp/solution+0x7194) (BuildId: 28488303)"], "", "SEGV"),
            (&["solve() sol.c", "main sol.c:9:3"], "", "SEGV"),
        ] {
            let stderr = format!("{SEGV}{}{rest}", stack(frames));
            assert_eq!(read(&stderr, source).unwrap(), expected, "{stderr}");
        }
    }
}

#[test]
fn a_full_stack_is_traced_to_the_recursion_and_needs_no_main_if_the_source_is_known() {
    let frames = stack(&["cost() a.c:2", "best() a.c:7", "best() a.c:7"]);
    let full = format!("==7==ERROR: AddressSanitizer: stack-overflow on address 0x1\n{frames}");
    assert_eq!(read(&full, Some("a.c")).unwrap(), "stack-overflow\nat a.c:7");
    assert_eq!(read(&full, None).unwrap(), "stack-overflow");
    assert_eq!(read(&format!("{SEGV}{frames}"), Some("a.c")).unwrap(), "SEGV\nat a.c:2");
}
