//! Which failures get the hint on sanitizers, and the setting that it gives.

use std::fs;

use super::hints::hints;
use super::sanitizers::FLAGS;
use super::sources::judged;
use super::{longest_route, stress, MISBEHAVES};
use crate::common::scratch::scratch;
use crate::helpers::programs::{copy_program, write_executable, wrong};
use crate::helpers::simulation::{crashing, explain_with, hanging, printing};
use crate::report::sanitizers::Sanitizers;
use crate::runner::outcome::{End, Run};
use crate::support::case::Case;

const AFTER_A_SIGNAL: &str = "a bad index or pointer may be the cause: ";

/// Which of these get the hint: a source that the tool builds, a ready program, another language?
fn who_is_advised(case: &Case, run: impl Fn() -> Run) -> [bool; 3] {
    let by_setting = Sanitizers::BySetting(format!("CFLAGS='{FLAGS}'"));
    [Some(by_setting), Some(Sanitizers::ByHand), None]
        .map(|sanitizers| explain_with(sanitizers, &[], case, run()).contains(FLAGS))
}

#[test]
fn a_signal_gets_the_hint_and_an_exit_status_or_a_time_out_does_not() {
    let exiting = || Run { end: End::Failed("exit status: 3".into()), ..printing("") };
    for case in [longest_route(3), longest_route(1001)] {
        assert_eq!(who_is_advised(&case, crashing), [true, true, false]);
        assert_eq!(who_is_advised(&case, exiting), [false; 3]);
        assert_eq!(who_is_advised(&case, hanging), [false; 3]);
    }
}

#[test]
#[ignore = "needs gcc"]
fn an_argument_in_another_language_does_not_hide_the_hint() {
    let folder = scratch();
    fs::write(folder.join("sol.c"), "#include <stdlib.h>\nint main(void) { abort(); }\n").unwrap();
    let (_, report, _) = stress(&folder, "", "sol.c", "brute.py");
    let hint = format!("{AFTER_A_SIGNAL}run again with CFLAGS='{FLAGS}'");
    assert_eq!(hints(&report).last(), Some(&&*hint), "{report}");
}

#[test]
fn a_ready_program_gets_one_hint_whatever_its_name_and_the_variables() {
    let folder = scratch();
    let hint = format!("{AFTER_A_SIGNAL}if this is C or C++, build it with {FLAGS}");
    for name in ["./built", "./built.cpp", "./built.c", "./built.rs"] {
        copy_program(&wrong(MISBEHAVES), &folder.join(name));
        for flags in ["", FLAGS] {
            let variables = [("CXXFLAGS", flags), ("CFLAGS", flags)];
            let (_, report, _) = judged(&folder, &format!("{name} aborts"), &variables);
            assert_eq!(hints(&report), [&hint], "{name}: {report}");
        }
    }
}

#[test]
fn a_signal_in_another_language_gets_no_hint() {
    let folder = scratch();
    fs::write(folder.join("sol.rs"), "fn main() { std::process::abort() }").unwrap();
    write_executable(&folder.join("sol.py"), "#!/bin/sh\nkill -ABRT $$\n");
    for name in ["sol.rs", "./sol.py"] {
        let (_, report, _) = judged(&folder, name, &[]);
        assert!(report.contains("SIGABRT") && !report.contains("sanitize"), "{report}");
    }
}
