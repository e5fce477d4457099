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
    assert_eq!(
        read(&format!("{overflow}{segv}"), None).unwrap(),
        "SEGV\nat a.c:7\ncalled from line 9"
    );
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

/// A stack with a frame at each of these lines of `a.c`.
fn stack_at(lines: &[u32]) -> String {
    lines.iter().map(|line| stack(&[&format!("f() a.c:{line}")])).collect()
}

#[test]
fn the_first_few_own_callers_are_named_once_each_and_any_more_are_marked() {
    let callers = stack_at(&[8, 16, 8, 16, 31, 5, 40]);
    let stderr = format!("{SEGV}{}{callers}", stack(&["f() a.c:8", "sort lib.h:99", "g() a.c"]));
    let expected = "SEGV\nat a.c:8\ncalled from line 16, from line 31, from line 5, from line 40";
    assert_eq!(read(&stderr, Some("a.c")).unwrap(), expected);
    let with_one_more = stderr + &stack_at(&[41]);
    assert_eq!(read(&with_one_more, Some("a.c")).unwrap(), format!("{expected}, ..."));
}

#[test]
fn the_lines_that_are_on_the_stack_many_times_are_called_a_recursion() {
    let start = "SEGV\nat a.c:2\ncalled from line 7, from line 9";
    for (calls, ending) in [
        ([7, 9].repeat(9), ""),
        ([vec![7], vec![9; 10]].concat(), "\nin a recursion: the stack has line 9 many times"),
        ([7, 9].repeat(120), "\nin a recursion: the stack has line 7 and line 9 many times"),
    ] {
        let stderr = format!("{SEGV}{}{}", stack_at(&[2]), stack_at(&calls));
        assert_eq!(read(&stderr, Some("a.c")).unwrap(), format!("{start}{ending}"));
    }
}

#[test]
fn a_full_stack_is_placed_in_its_recursion_if_it_has_one_and_the_source_is_known() {
    let heading = "==7==ERROR: AddressSanitizer: stack-overflow on address 0x1\n";
    let endless =
        format!("{heading}{}{}", stack(&["cost() a.c", "f() a.c:2"]), stack_at(&[7; 250]));
    let expected = "stack-overflow\nat a.c:7\nin a recursion: the stack has line 7 many times";
    assert_eq!(read(&endless, Some("a.c")).unwrap(), expected);
    assert_eq!(read(&endless, None).unwrap(), "stack-overflow");
    let huge_array = format!("{heading}{}", stack_at(&[2, 7]));
    assert_eq!(
        read(&huge_array, Some("a.c")).unwrap(),
        "stack-overflow\nat a.c:2\ncalled from line 7"
    );
}
