//! Which failures get the hint on sanitizers, and the setting that it gives.

use std::fs;

use super::cpp::with;
use super::hints::{hints, ABOVE};
use super::sanitizers::FLAGS;
use super::sources::{judged, judged_text};
use super::{assert_says, longest_route, stress, MISBEHAVES};
use crate::common::harness::{run, text_of};
use crate::common::scratch::scratch;
use crate::helpers::machine;
use crate::helpers::programs::{copy_program, example, write_executable, wrong};
use crate::helpers::simulation::{crashing, explain_with, hanging, printing};
use crate::runner::outcome::{End, Run};
use crate::sanitizers::Sanitizers;
use crate::support::case::Case;

const AFTER_A_SIGNAL: &str = "a bad index or pointer may be the cause: ";
const AFTER_A_WRONG_ANSWER: &str = "a bad index or an overflow may be the cause: run again with ";

/// Which of these get the hint: a source that the tool builds, a ready program, another language?
fn who_is_advised(case: &Case, outcome: impl Fn() -> Run) -> [bool; 3] {
    let by_setting = Sanitizers::BySetting(format!("CFLAGS='{FLAGS}'"));
    [Some(by_setting), Some(Sanitizers::ByHand), None]
        .map(|sanitizers| explain_with(sanitizers, &[], case, outcome()).contains(FLAGS))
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
fn a_build_with_a_sanitizer_gets_no_hint() {
    let report = explain_with(Some(Sanitizers::Present), &[], &longest_route(3), crashing());
    assert!(report.contains("SIGSEGV") && !report.contains("sanitize"), "{report}");
}

#[test]
fn a_wrong_answer_gets_the_hint_only_if_n_m_or_p_is_over_1000() {
    let small = Case { m: 1000, p: 1000, ..longest_route(1000) };
    assert_eq!(who_is_advised(&small, || printing(7)), [false; 3]);
    for large in [longest_route(1001), Case { m: 1001, ..small.clone() }, Case { p: 1001, ..small }]
    {
        assert_eq!(who_is_advised(&large, || printing(7)), [true, false, false]);
        let unread = || Run { read_stdin: false, ..printing(7) };
        assert_eq!(who_is_advised(&large, unread), [false; 3]);
    }
}

/// It is wrong from 1,001 seats, where `seen` runs into `bonus`. Its header is in `lib`.
const SHORT_ARRAY: &str = "#include <flight.h>\n\
    struct { volatile int seen[1000], bonus; } tables;\n\
    int main() {\n\
        Flight flight;\n\
        for (int seat = 0; seat < flight.n && seat <= 1000; seat++) tables.seen[seat] = 2;\n\
        std::cout << flight.distance() + tables.bonus;\n\
    }\n";

#[test]
#[ignore = "needs g++"]
fn the_setting_after_a_large_wrong_answer_finds_a_short_array_when_pasted() {
    let folder = scratch();
    fs::create_dir(folder.join("lib")).unwrap();
    let header = text_of("tests/solutions/wrong/subtle/flight.h");
    fs::write(folder.join("lib/flight.h"), header).unwrap();
    fs::write(folder.join("sol.cpp"), SHORT_ARRAY).unwrap();
    let (_, report, _) = judged(&folder, "sol.cpp", &[("CXXFLAGS", "-O0 -static -Ilib")]);
    let setting = format!("CXXFLAGS='{FLAGS} -O0 -Ilib'");
    assert_eq!(hints(&report), [ABOVE, &format!("{AFTER_A_WRONG_ANSWER}{setting}")], "{report}");

    let mut pasted = machine::shell(&format!(r#"{setting} "$0" --time-limit 30 sol.cpp"#));
    let (_, report, _) = run(pasted.arg(example("stress")).current_dir(&folder), b"");
    assert_says(&report, &["sol.cpp:5:", "index 1000 out of bounds"]);
    assert!(!report.contains("run again with"), "{report}");
}

/// The case that first fails has a million seats.
#[test]
#[ignore = "needs g++"]
fn a_wrong_answer_that_shrinks_to_a_small_case_gets_no_hint() {
    let source = with("").replace(
        "std::cout << Flight().distance();",
        "Flight flight; std::cout << flight.distance() + (flight.n > 900);",
    );
    let (_, report, _) = judged_text("sol.cpp", source, &[]);
    assert_says(&report, &["wrong answer on ", "shrunk from n = 1000000", "seats n = 901,"]);
    assert!(!report.contains("sanitize"), "{report}");
}

/// Checks that with its `own` flags, C and C++ get a setting from which `sh` reads the `expected`.
#[track_caller]
fn check_the_setting(own: &str, expected: &str) {
    let folder = scratch();
    copy_program(&example("textbook"), &folder.join("built"));
    let compiler = r#"/bin/sh -c 'cp built "$5"' compiler"#;
    for (name, compiler_variable, variable) in
        [("a.cpp", "CXX", "CXXFLAGS"), ("a.c", "CC", "CFLAGS")]
    {
        fs::write(folder.join(name), "").unwrap();
        let (_, _, note) = judged(&folder, name, &[(compiler_variable, compiler), (variable, own)]);
        let setting = note.split_once("run again with ").expect(&note).1;
        let mut shell = machine::shell(&format!(r#"{setting}printf %s "${variable}""#));
        assert_eq!(run(&mut shell, b""), (0, expected.into(), String::new()));
    }
}

#[test]
fn sh_reads_the_users_flags_back_from_the_setting() {
    for own in ["-Ilib", r#"-DA='b  c' -DD="$HOME" `id` \ * ~ ! ; é"#, "-g\n\t-DE=it's "] {
        check_the_setting(own, &format!("{FLAGS} {own}"));
    }
}

#[test]
fn the_setting_leaves_out_static_and_no_other_word() {
    check_the_setting("-static", FLAGS);
    let own = "-static -static-libgcc\t'-static' -DA='é -static c' -static";
    check_the_setting(own, &format!("{FLAGS} -static-libgcc -DA='é -static c'"));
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
