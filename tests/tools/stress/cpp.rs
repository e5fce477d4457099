//! C++ and C source files.

use std::fs;

use super::sanitizers::note_naming;
use super::sources::{assert_does_not_compile, judged_text};
use super::{assert_passes, assert_says, tool};
use crate::common::harness::{project, run, text_of};
use crate::common::scratch::scratch;
use crate::helpers::machine;

const CPP_14_ONLY: &str =
    "using namespace std;\nint size[9], data[9], first = size[0] + data[0];\n\
    void read(char* s) { register int at = 1; cin >> s + at; }";
/// C++14 cannot deduce the pair's types, and C++20 has the keyword.
const CPP_17_ONLY: &str = "#include <utility>\nstd::pair both(1, 2);\nint concept;";
const CPP_20: &str = "#include <bit>\nint one = std::popcount(4u);";
const CPP_23: &str = "#include <string>\nbool yes = std::string(\"ab\").contains('a');";

/// A `CXX` that stands in for a compiler with this `default` standard: 14 for Clang 14, 17 for
/// GCC 11 to 15, or 20 for GCC 16. A later `-std` overrides it.
pub fn defaulting_to(default: u32) -> String {
    format!(r#"/bin/sh -c 'g++ -std=gnu++{default} "$@"' g++"#)
}

/// The standard that the tool has added to the build, if it has.
fn added_standard(report: &str) -> Option<&str> {
    report.split_once(" another standard\n")?.1.lines().next()?.rsplit(" -std=").next()
}

/// A right solution that also has this code.
pub fn with(code: &str) -> String {
    let header = text_of("tests/solutions/wrong/subtle/flight.h");
    format!("{header}\n{code}\nint main() {{ std::cout << Flight().distance(); }}\n")
}

#[test]
#[ignore = "needs g++"]
fn cpp_that_a_judge_accepts_passes() {
    let source = "tests/solutions/right/recursive.cpp";
    // It needs about 100 MB of stack.
    if let Some(note) = machine::note_on_a_stack_below(128) {
        let (_, _, errors) = run(tool(&scratch(), "--cases 2").arg(project(source)), b"");
        return assert_says(&errors, &[&note]);
    }
    assert_passes(judged_text("my $ol; 1.cpp", text_of(source), &[]));
}

#[test]
#[ignore = "needs gcc"]
fn c_is_built_as_c_with_the_maths_library() {
    assert_passes(judged_text("plain.c", text_of("tests/solutions/right/plain.c"), &[]));
}

#[test]
#[ignore = "needs g++"]
fn each_standard_builds_with_no_flags() {
    for code in [CPP_14_ONLY, CPP_17_ONLY, CPP_20, CPP_23] {
        let outcome = judged_text("standard.cpp", with(code), &[]);
        assert_eq!(outcome.2, note_naming("CXXFLAGS"), "the errors of a build that was given up");
        assert_passes(outcome);
    }
}

#[test]
#[ignore = "needs g++"]
fn cpp_17_is_tried_under_an_older_default_and_a_newer_one() {
    for default in [14, 20] {
        let compiler = defaulting_to(default);
        let outcome = judged_text("standard.cpp", with(CPP_17_ONLY), &[("CXX", &compiler)]);
        assert_eq!(outcome.2, note_naming("CXXFLAGS"), "under C++{default}");
        assert_eq!(added_standard(&assert_passes(outcome)), Some("gnu++17"));
    }
}

#[test]
#[ignore = "needs g++"]
fn a_standard_that_the_user_chose_wins() {
    for chosen in [("CXXFLAGS", "-std=c++17"), ("CXX", "g++ -std=c++17")] {
        let errors = assert_does_not_compile(judged_text("chosen.cpp", with(CPP_20), &[chosen]));
        assert_says(&errors, &["popcount"]);
    }
}

#[test]
#[ignore = "needs g++"]
fn a_real_error_is_shown_once_and_alone() {
    for code in ["", CPP_14_ONLY, CPP_17_ONLY, CPP_20, CPP_23] {
        let source = with(&format!("{code}\nint slip = unheard_of;"));
        let errors = assert_does_not_compile(judged_text("slip.cpp", source, &[]));
        let blamed: Vec<_> = errors.lines().filter(|line| line.contains(": error: ")).collect();
        assert!(blamed.len() == 1 && blamed[0].contains("unheard_of"), "{errors}");
    }
}

#[test]
#[ignore = "needs g++"]
fn an_older_standard_is_not_blamed_for_what_it_lacks() {
    let clash = "#include <numeric>\nusing namespace std;\nint size;\n\
        int first = size, second = size, third = std::gcd(4, 6);";
    let (_, report, errors) = judged_text("clash.cpp", with(clash), &[]);
    assert!(errors.contains("ambiguous") && !errors.contains("not a member"), "{errors}");
    assert!(!report.contains("-std"), "{report}");
}

#[test]
#[ignore = "needs g++"]
fn a_typo_in_newer_code_is_shown_whatever_form_the_messages_take() {
    let beside = format!("{CPP_23}\nint slip = unheard_of;");
    // C++17 skips this line, and so never comes to the typo.
    let hidden = "template <class T> concept Small = sizeof(T) < unheard_of;";
    let in_english = defaulting_to(17);
    let translated = format!(
        r#"/bin/sh -c '! "$@" 2>log && sed s/error/Fehler/ log >&2; rm log
        case "$*" in *-E*) ;; *) exit 1;; esac' sh {in_english}"#
    );
    for (code, compiler, flags) in [
        (&*beside, &in_english, "-fdiagnostics-color=always"),
        (&beside, &in_english, "-Wfatal-errors"),
        (&beside, &translated, ""),
        (hidden, &in_english, ""),
    ] {
        let variables = [("CXX", compiler.as_str()), ("CXXFLAGS", flags)];
        let outcome = judged_text("typo.cpp", format!("{code}\n"), &variables);
        assert_says(&outcome.1, &["\nthat does not compile, so it is tried in another standard\n"]);
        let errors = assert_does_not_compile(outcome);
        assert!(errors.contains("unheard_of") && !errors.contains("contains"), "{errors}");
    }
}

#[test]
#[ignore = "needs g++"]
fn a_link_error_is_shown_under_the_first_standard_that_compiles() {
    for (default, code, added) in [
        (17, "", None),
        (17, CPP_17_ONLY, None),
        (17, CPP_14_ONLY, Some("gnu++14")),
        (14, CPP_14_ONLY, None),
        (14, CPP_17_ONLY, Some("gnu++17")),
        (20, CPP_17_ONLY, Some("gnu++17")),
        (20, CPP_14_ONLY, Some("gnu++14")),
    ] {
        let source = with(&format!("{code}\nint undefined();\nint slip = undefined();"));
        let outcome = judged_text("link.cpp", source, &[("CXX", &defaulting_to(default))]);
        assert_eq!(added_standard(&outcome.1), added, "under C++{default}: {code}");
        assert_says(&assert_does_not_compile(outcome), &["undefined reference"]);
    }
}

/// An old compiler's one complaint about `-std` must not win for being the fewest errors.
#[test]
#[ignore = "needs g++"]
fn a_standard_that_the_compiler_lacks_is_passed_over() {
    let script =
        r#"case "$*" in *++2b*) echo "error: no such option" >&2; exit 1;; esac; g++ "$@""#;
    let old = format!("/bin/sh -c '{script}' g++");
    assert_passes(judged_text("older.cpp", with(CPP_20), &[("CXX", &old)]));
    let slips = with("int first = unheard_of, second = unknown;\nint third = unnamed;");
    let errors = assert_does_not_compile(judged_text("older.cpp", slips, &[("CXX", &old)]));
    assert!(errors.contains("unheard_of") && !errors.contains("no such option"), "{errors}");
}

/// The linker takes from a static library only what the files before it need.
#[test]
#[ignore = "needs g++"]
fn a_library_in_the_flags_links() {
    let source = with("#include <quadmath.h>\nvolatile __float128 x = 2, y = cbrtq(x);");
    assert_passes(judged_text("library.cpp", source, &[("CXXFLAGS", "-l:libquadmath.a")]));
}

#[test]
#[ignore = "needs g++"]
fn an_overflow_is_caught_and_named() {
    let (status, report, _) =
        judged_text("overflow.cpp", text_of("tests/solutions/wrong/overflow.cpp"), &[]);
    assert_eq!(status, 1);
    let verdict = "wrong answer on case 2 of 2 (longest-route, n = 1000000)";
    assert_says(&report, &[verdict, "does not fit an int", "by a multiple of 2^32"]);
    assert_eq!(report.ends_with("\n  at overflow.cpp:25\n"), !cfg!(windows), "{report}");
}

#[test]
#[ignore = "needs g++"]
fn a_million_deques_take_too_much_memory() {
    let source = "#include <deque>\nstd::deque<int> seats_of_drink[1000001];\nint main() {}\n";
    assert_says(&judged_text("deques.cpp", source, &[]).1, &["too much memory on sample 1 "]);
}

#[test]
#[ignore = "needs g++"]
fn a_thread_starts_under_a_limit_above_physical_memory() {
    let folder = scratch();
    let source = with("#include <thread>\nint x = (std::thread([] {}).join(), 0);");
    fs::write(folder.join("thread.cpp"), source).unwrap();
    assert_passes(super::stress(&folder, "--cases 1 --memory-limit 1000000", "thread.cpp", ""));
}
