//! The checked build: when and how it is made, and that nothing else depends on it. A script stands
//! in for the compiler.

use std::fs;

use super::sanitizers::FLAGS;
use super::sources::judged;
use super::{assert_passes, assert_says, files_in, longest_route, saved_case, tool};
use crate::common::scratch::{scratch, Scratch};
use crate::helpers::machine::run_tool;
use crate::helpers::programs::{copy_program, example, write_executable};

pub const NOTHING: &str = "a checked build found nothing on this input\n";
pub const UNFINISHED: &str = "a checked build could not be finished: ";
pub const FOUND: &str = "a checked build stopped at this, which may be the cause:\n  \
    heap-use-after-free\n  at sol.cpp:4\n";
pub const REPORT_LOST: &str = "a check stopped it, but the report did not reach stderr\n\
    hint: look for code that reopens or closes stderr";
pub const COMPILERS: [(&str, &str); 2] = [("CXX", "./compiler"), ("CC", "./compiler")];

const WRONG: &str = "read -r header; echo 0";
pub const REPORT: &str = r"printf '==7==ERROR: AddressSanitizer: heap-use-after-free on address 0x1
    #0 0x1 in f() sol.cpp:4\n' >&2; exit 86";

/// The `REPORT`, with another `message`.
pub fn report_of(message: &str) -> String {
    REPORT.replace("heap-use-after-free", message)
}

/// A folder with a saved case of `n` seats, and a compiler that logs its arguments. The first build
/// does `failure`. For the checked one, the compiler does `building`, and the program `checked`.
pub fn set_up(n: u32, failure: &str, building: &str, checked: &str) -> Scratch {
    let folder = scratch();
    let compiler = format!(
        r#"#!/bin/sh
        echo "$*" >> builds
        case "$*" in
            *" -E -") ;;
            *-O0\ -w*) {building}
                cp checked "$5";;
            *-DMODERN) exit 1;;
            *) cp first "$5";;
        esac"#
    );
    write_executable(&folder.join("compiler"), compiler);
    write_executable(&folder.join("first"), format!("#!/bin/sh\n{failure}"));
    write_executable(&folder.join("checked"), format!("#!/bin/sh\n{checked}"));
    fs::write(folder.join("stress-1.in"), longest_route(n).text()).unwrap();
    fs::write(folder.join("sol.cpp"), "").unwrap();
    fs::write(folder.join("sol.c"), "").unwrap();
    folder
}

/// The report on `sol.cpp`, which must fail.
pub fn report_in(folder: &Scratch, options: &str, flags: &str) -> String {
    let mut tool = tool(folder, options);
    let (status, report, errors) =
        run_tool(tool.arg("sol.cpp").envs(COMPILERS).env("CXXFLAGS", flags));
    assert_eq!((status, &*errors), (1, ""), "{report}");
    report
}

/// What follows the output's path in each checked build.
fn checked_builds(folder: &Scratch) -> Vec<String> {
    let log = fs::read_to_string(folder.join("builds")).unwrap();
    log.lines().filter_map(|line| Some(line.split_once("/sol ")?.1.into())).collect()
}

#[test]
fn each_outcome_follows_the_report_and_changes_nothing_else() {
    let unfinished = |why: &str| format!("{UNFINISHED}{why}\n");
    let edited = unfinished("\"./sol.cpp\" changed during the run");
    let mut rests = Vec::new();
    for (building, checked, expected) in [
        ("", REPORT, FOUND.into()),
        ("", "echo 10", NOTHING.into()),
        ("", "exit 3", NOTHING.into()),
        ("", "exit 4", unfinished("it ended with exit status: 4")),
        ("", "exit 86", unfinished(REPORT_LOST)),
        (
            "",
            "echo '== mine ==\n==7==No room' >&2; exit 86",
            unfinished("a sanitizer gave up:\n  ==7==No room"),
        ),
        ("", "yes", unfinished("it went far over a limit")),
        ("touch $TMPDIR/a.o; exit 1", "", unfinished("it does not compile or link")),
        ("echo >> sol.cpp", REPORT, edited.clone()),
        ("", &format!("echo >> sol.cpp; {REPORT}"), edited),
    ] {
        let folder = set_up(3, "echo 0; exit 3", building, checked);
        let (status, report, errors) = judged(&folder, "sol.cpp", &COMPILERS);
        let rest = report.strip_suffix(&format!("{expected}stress-1.in still fails\n"));
        let rest = rest.expect(&report).split_once("crash on ").unwrap().1.to_owned();
        rests.push((status, rest, errors, files_in(&folder)));
    }
    assert!(rests[0].0 == 1 && rests.iter().all(|rest| *rest == rests[0]), "{rests:?}");
}

#[test]
fn a_report_on_a_local_is_not_believed_once_asan_has_warned_of_false_ones() {
    let warn = "echo '==7==WARNING: ASan is ignoring requested __asan_handle_no_return
        False positive error reports may follow' >&2";
    let on_a_local = report_of("stack-buffer-underflow");
    let withheld = "a checked build found nothing certain: \
        after a throw or a longjmp from a very deep stack, its report may be false\nstress-1.in";
    let abort = report_of("ABRT");
    let segv = report_of("SEGV");
    for (checked, expected) in [
        (on_a_local.clone(), "  stack-buffer-underflow\n  at sol.cpp:4\n"),
        (format!("{warn}; {on_a_local}"), withheld),
        (format!("{warn}; {REPORT}"), FOUND),
        (format!("{warn}; {abort}"), "  abort\n  at sol.cpp:4\n"),
        (format!("{warn}; {segv}"), "  SEGV\n  at sol.cpp:4\n"),
        (format!("{warn}; exit 4"), "could not be finished: it ended with exit status: 4\n"),
    ] {
        assert_says(&report_in(&set_up(3, "echo 0", "", &checked), "", ""), &[expected]);
    }
}

#[test]
fn a_build_that_fails_is_explained_by_one_line() {
    let by_gcc = "collect2: error: ld returned 1 exit status";
    let by_clang = "clang++: error: linker command failed with exit code 1";
    for (before, cause, after) in [
        (
            "sol.cpp: In function 'int error()':\n",
            "sol.cpp:3:5: error: one",
            "sol.cpp:4:5: error: two",
        ),
        (
            "ld: a.o: warning: relocation\nld: a.o: in function `main':\n",
            "sol.cpp:9: undefined reference to `A::B'",
            by_gcc,
        ),
        (
            "ld: skipping incompatible libasan.a\n",
            "ld: cannot find /usr/lib64/libasan.so.8.0.0: No such file",
            by_gcc,
        ),
        ("a.o: in function `main':\n", "sol.cpp:9: relocation truncated to fit", by_gcc),
        ("", "ld: library not found for -lasan", by_clang),
    ] {
        let folder = set_up(3, "echo 0", r#"[ "$LC_ALL" = C ] && cat messages >&2; exit 1"#, "");
        fs::write(folder.join("messages"), format!("{before}\x1B[1m{cause}\x1B[m\n{after}\n"))
            .unwrap();
        let expected = format!("{UNFINISHED}it does not compile or link:\n  {cause}\nstress-1.in");
        assert_says(&report_in(&folder, "", ""), &[&expected]);
    }
}

#[test]
fn the_final_case_is_saved_before_the_build_and_is_run_once() {
    let folder =
        set_up(3, WRONG, "cp stress-1.in saved-by-then", "cat >> inputs; echo $1 >> inputs");
    fs::remove_file(folder.join("stress-1.in")).unwrap();
    let (_, report, _) = run_tool(tool(&folder, "sol.cpp argument").envs(COMPILERS));
    assert_says(&report, &["shrunk from n = 5", &format!("tries this input again\n{NOTHING}")]);
    let input = saved_case(&folder).text();
    assert_eq!(fs::read_to_string(folder.join("saved-by-then")).unwrap(), input);
    assert_eq!(fs::read_to_string(folder.join("inputs")).unwrap(), input + "argument\n");
}

#[test]
fn only_the_check_is_kept_from_the_servers_of_debug_information() {
    let checked = format!(r#"[ -n "$DEBUGINFOD_URLS" ] && exit; {REPORT}"#);
    let folder = set_up(3, r#"[ -n "$DEBUGINFOD_URLS" ] && exit 3; echo 0"#, "", &checked);
    fs::write(folder.join("stress-2.in"), longest_route(4).text()).unwrap();
    let variables = [COMPILERS[0], ("DEBUGINFOD_URLS", "set")];
    let (_, report, _) = judged(&folder, "sol.cpp", &variables);
    // The second saved case is judged after the check.
    assert_says(&report, &["exit status: 3", FOUND, "stress-2.in still fails too (crash, "]);
}

#[test]
fn a_source_that_has_changed_is_not_built_again() {
    let folder = set_up(3, "echo >> sol.cpp; echo 0", "", REPORT);
    assert_says(&report_in(&folder, "", ""), &[UNFINISHED, "changed during the run"]);
    assert!(checked_builds(&folder).is_empty());
}

#[test]
fn the_checks_follow_the_users_flags_and_the_standard_that_worked() {
    let clashing = "-static -s --static -fsanitize=thread,undefined -static-pie";
    for (name, n, own, kept, more) in [
        ("sol.cpp", 1000, "-Ofast -Ilib", "-Ofast -Ilib", "-D_GLIBCXX_DEBUG"),
        ("sol.cpp", 1001, "-DMODERN", "-DMODERN -std=gnu++2b", "-D_GLIBCXX_ASSERTIONS"),
        ("sol.c", 3, &format!("{clashing} -pthread"), "-pthread -lm", "-fgnu89-inline"),
    ] {
        let folder = set_up(n, "echo 0", "", "");
        judged(&folder, name, &[&COMPILERS[..], &[("CXXFLAGS", own), ("CFLAGS", own)]].concat());
        assert_eq!(checked_builds(&folder), [format!("{kept} {FLAGS} -O0 -w {more}")]);
    }
}

#[test]
fn a_source_with_policy_based_containers_gets_no_debug_mode() {
    let folder = set_up(3, "echo 0", "", "");
    fs::write(folder.join("sol.cpp"), b"// caf\xE9\nusing namespace __gnu_pbds;\n").unwrap();
    report_in(&folder, "", "");
    assert_eq!(checked_builds(&folder), [format!("{FLAGS} -O0 -w -D_GLIBCXX_ASSERTIONS")]);
}

#[cfg(all(target_os = "linux", target_pointer_width = "64"))]
#[test]
fn a_large_case_over_a_limit_gets_no_build_but_may_blame_the_sanitizers() {
    // `tail` keeps the whole of a line.
    let hungry = "cat > input; read -r n rest < input
        [ $n -le 1000 ] && exec ./right < input
        head -c 64000000 /dev/zero | tail > /dev/null";
    for flags in ["", "-fsanitize=address"] {
        let folder = set_up(1001, hungry, "", REPORT);
        copy_program(&example("textbook"), &folder.join("right"));
        let report = report_in(&folder, "--memory-limit 16 --cases 1", flags);
        assert_says(&report, &["too much memory on "]);
        assert_eq!(report.contains("hint: the sanitizers may be to blame"), !flags.is_empty());
        assert!(checked_builds(&folder).is_empty());
    }
}

#[test]
fn a_pass_and_a_flood_get_no_build() {
    let folder = set_up(3, "yes", "", REPORT);
    assert_says(&report_in(&folder, "", ""), &["too much output"]);
    copy_program(&example("textbook"), &folder.join("first"));
    assert_passes(run_tool(tool(&folder, "--cases 1 sol.cpp").envs(COMPILERS)));
    assert!(checked_builds(&folder).is_empty());
}

#[test]
fn a_full_stack_is_blamed_only_on_a_small_case_that_gave_no_answer() {
    let overflow = report_of("stack-overflow");
    let blamed = "  stack-overflow\n  at sol.cpp:4\n";
    let not_blamed = "could not be finished: out of stack\n";
    for (n, failure, expected) in [
        (1000, "exit 1", blamed),
        (1000, "echo debug; exit 1", blamed),
        (1000, "echo 0; exit 1", not_blamed),
        (1000, "echo 0", not_blamed),
        (1000, "exit 0", not_blamed),
        (1001, "echo 0", not_blamed),
        (1001, "exit 1", not_blamed),
    ] {
        assert_says(&report_in(&set_up(n, failure, "", &overflow), "", ""), &[expected]);
    }
}

/// Like all that the tool starts, the supervisors hold its stderr. So the end of that pipe shows
/// that they have cleared up.
#[cfg(all(any(target_os = "linux", target_os = "macos"), target_pointer_width = "64"))]
#[test]
fn a_tool_that_is_ended_during_the_check_has_reported_and_leaves_nothing() {
    let in_the_build = "touch $TMPDIR/a.o; kill $PPID; exit 1";
    let in_the_run = "kill $(cat tool); sleep 60; touch tmp/survived";
    for building in [in_the_build, "echo $PPID > tool"] {
        let folder = set_up(3, WRONG, building, in_the_run);
        fs::create_dir(folder.join("tmp")).unwrap();
        let output =
            tool(&folder, "sol.cpp").envs(COMPILERS).env("TMPDIR", "tmp").output().unwrap();
        assert_says(&String::from_utf8_lossy(&output.stdout), &["wrong answer on ", "our plan:"]);
        assert_eq!((output.status.code(), files_in(&folder.join("tmp"))), (None, 0));
    }
}
