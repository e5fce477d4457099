//! The note on sanitizers after a pass, and what they find.

use std::fs;

use super::cpp::with;
use super::sources::{judged, judged_text};
use super::{assert_passes, assert_says, stress};
#[cfg(unix)]
use super::{run_tool, tool};
use crate::common::harness::{binary, text_of, Outcome};
use crate::common::scratch::scratch;
use crate::helpers::programs::copy_program;

const NOTE: &str = "note: a bad index or an overflow can pass unseen: run again with ";
pub const FLAGS: &str = "-g -fsanitize=address,undefined -fno-sanitize-recover=all";

/// What a run that must pass writes to stderr.
#[track_caller]
fn notes_on_a_pass(outcome: Outcome) -> String {
    let errors = outcome.2.clone();
    assert_passes(outcome);
    errors
}

/// What a pass must bring, if `variable` takes the flags.
pub fn note_naming(variable: &str) -> String {
    if cfg!(windows) {
        return String::new();
    }
    format!("{NOTE}{variable}='{}'\n", flags_in(variable))
}

/// The flags that the note puts in `variable`.
pub fn flags_in(variable: &str) -> String {
    format!("{FLAGS}{}", if variable == "CXXFLAGS" { " -D_GLIBCXX_ASSERTIONS" } else { "" })
}

#[test]
#[ignore = "needs g++"]
fn the_flags_that_a_pass_suggests_find_a_write_past_the_end() {
    let of_an_array = "volatile int table[1000], last = 1000;\nint x = (table[last] = 0, 0);";
    let within_capacity = "std::vector<int> v(9);\nint x = (v.pop_back(), v[8] = 0, 0);";
    for (code, finding) in [(of_an_array, "index 1000 out of bounds"), (within_capacity, "size()")]
    {
        let source = with(code);
        assert_eq!(notes_on_a_pass(judged_text("sol.cpp", &source, &[])), note_naming("CXXFLAGS"));
        let flags = flags_in("CXXFLAGS");
        let (_, report, _) = judged_text("sol.cpp", &source, &[("CXXFLAGS", &flags)]);
        assert_says(&report, &["crash on ", finding, "\n  at sol.cpp:"]);
    }
}

#[test]
#[ignore = "needs gcc and g++"]
fn a_pass_gets_the_note_unless_its_own_build_had_a_sanitizer() {
    let (c, cpp) = (text_of("tests/solutions/right/plain.c"), with(""));
    for (name, source, setting, expected) in [
        ("sol.c", &c, ("CXXFLAGS", FLAGS), note_naming("CFLAGS")),
        ("sol.c", &c, ("CFLAGS", FLAGS), String::new()),
        ("sol.c", &c, ("CC", "gcc -fsanitize=undefined"), String::new()),
        ("sol.cpp", &cpp, ("CFLAGS", FLAGS), note_naming("CXXFLAGS")),
        ("sol.cpp", &cpp, ("CXXFLAGS", FLAGS), String::new()),
        ("sol.cpp", &cpp, ("CXX", "g++ -fsanitize=undefined"), String::new()),
    ] {
        assert_eq!(notes_on_a_pass(judged_text(name, source, &[setting])), expected, "{setting:?}");
    }
}

#[test]
#[ignore = "needs gcc"]
fn an_argument_in_another_language_does_not_hide_the_note() {
    let folder = scratch();
    fs::write(folder.join("sol.c"), text_of("tests/solutions/right/plain.c")).unwrap();
    let notes = notes_on_a_pass(stress(&folder, "--cases 1", "sol.c", "brute.py"));
    assert!(notes.ends_with(&note_naming("CFLAGS")), "{notes}");
}

#[test]
#[ignore = "needs gcc"]
fn a_failure_gets_no_note() {
    let (status, _, errors) = judged_text("silent.c", "int main(void) { return 0; }\n", &[]);
    assert_eq!((status, &*errors), (1, ""));
}

#[test]
fn only_c_and_cpp_that_the_tool_builds_get_the_note() {
    assert_eq!(notes_on_a_pass(judged_text("sol.rs", text_of("examples/textbook.rs"), &[])), "");
    // A program is run as it is, whatever its name.
    let folder = scratch();
    for name in [
        "./sol.exe",
        #[cfg(unix)]
        "./sol.cpp",
    ] {
        copy_program(binary().get_program().as_ref(), &folder.join(name));
        assert_eq!(notes_on_a_pass(judged(&folder, name, &[])), "", "{name}");
    }
}

#[cfg(unix)]
#[test]
fn the_users_options_reach_the_judged_and_the_checked_runs_byte_for_byte() {
    use std::ffi::OsStr;
    use std::os::unix::ffi::OsStrExt;

    let folder = scratch();
    fs::write(folder.join("sol"), "printf '%s\\n' $ASAN_OPTIONS $UBSAN_OPTIONS >> seen; exit 1")
        .unwrap();
    let own = b"halt_on_error=1:suppressions=caf\xE9";
    let variables = ["ASAN_OPTIONS", "UBSAN_OPTIONS"].map(|name| (name, OsStr::from_bytes(own)));
    run_tool(tool(&folder, "sh sol").envs(variables));
    let seen = fs::read(folder.join("seen")).unwrap();
    assert_says(&String::from_utf8_lossy(&seen), &["\nhalt_on_error=1", "print_stacktrace=1:halt"]);
    let mut lines = seen.strip_suffix(b"\n").unwrap().split(|&byte| byte == b'\n');
    assert!(lines.all(|line| line.ends_with(own)));
}

#[cfg(unix)]
#[test]
fn the_first_finding_of_a_pass_is_shown_once_whatever_surrounds_it() {
    let finding = "sol.cpp:14:31: runtime error: signed integer overflow";
    let lines = "yes debug | head -n 40000";
    let one_line = "yes debug | head -n 200 | tr -d '\\n'";
    for noise in ["true", lines, one_line] {
        let folder = scratch();
        copy_program(binary().get_program().as_ref(), &folder.join("right"));
        let script = format!(
            "[ -e seen ] && {{ {noise}; echo '{finding}'; {noise}; }} >&2
            echo 'time: 1 ms' >&2; touch seen; exec ./right"
        );
        fs::write(folder.join("sol"), script).unwrap();
        let report = assert_passes(stress(&folder, "--cases 1", "sh", "sol"));
        assert_eq!(report.matches(finding).count(), 1, "{report}");
        assert_eq!(report.matches("passed, but wrote to stderr").count(), 2, "{report}");
    }
}

/// Judges `code` with the flags that the manual gives, after many lines of debugging.
fn sanitized(name: &str, code: &str, asan_options: &str) -> Outcome {
    let manual = text_of("examples/stress/README.md");
    let flags = manual.split_once("`CXXFLAGS='").unwrap().1.split('\'').next().unwrap();
    assert_eq!(flags, flags_in("CXXFLAGS"));
    let chatter = r#"int chatter = (std::cerr << std::string(50, '\n'), 0);"#;
    let source = with(&format!("{chatter}\n{code}"));
    judged_text(name, source, &[("CXXFLAGS", flags), ("ASAN_OPTIONS", asan_options)])
}

#[test]
#[ignore = "needs g++"]
fn a_sanitizer_finding_is_shown_among_other_stderr() {
    let write = "int* volatile few = new int[3];\nvolatile int past = 3;\nint x = few[past] = 1;";
    assert_passes(judged_text("past.cpp", with(write), &[]));
    let overflow = "volatile int most = 2147483647, sum = most + 1;";
    for (code, finding) in [(write, "heap-buffer-overflow"), (overflow, "signed integer overflow")]
    {
        assert_says(&sanitized("past.cpp", code, "").1, &["crash on ", finding]);
    }
}

#[test]
#[ignore = "needs g++"]
fn a_leak_is_no_failure_unless_the_user_asks() {
    let leak = "int* volatile lost;\n\
        int x = [] { for (int i = 0; i < 99; i++) lost = new int[9]; return 0; }();";
    assert_passes(sanitized("leak.cpp", leak, "verbosity=0"));
    assert_says(&sanitized("leak.cpp", leak, "detect_leaks=1").1, &["crash on ", "leaked"]);
}
