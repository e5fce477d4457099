//! A hint must not point the wrong way.

use std::fs;

use super::{caught, longest_route, report_on, stress, MISBEHAVES, THREE_SEATS};
use crate::common::feed;
use crate::common::scratch::scratch;
use crate::helpers::programs::wrong;
use crate::helpers::simulation::{explain, hanging, printing};
use crate::runner::outcome::{End, Run};
use crate::support::case::Case;

const UNREAD: &str = "stdin was never read, unless the solution mapped or reopened it: ";
const BELOW: &str = "your output is below the optimum, so no legal route has it";
pub const ABOVE: &str = "your output is above the optimum: a shorter route exists";
const NO_INT: &str = "the answer is 2^31 or more, so it does not fit an int";
pub const NARROWED: &str = "the answer is 2^31 or more: a distance may be kept in an int, \
    perhaps inside a pair or a container";
const WRAPPED: &str =
    "your output differs from the answer by a multiple of 2^32, which suggests an overflow";
const CUT: &str =
    "your output differs from the answer by a multiple of 2^32, which suggests an overflow \
    or a 32-bit print format, such as %d, or %I64d on Linux";
const NEGATIVE: &str = "your output is negative, which suggests an overflow";
const NO_ROUTE: &str =
    "your output is negative: an overflow, or a mark for no route, though one always exists";
const ENDS_EARLY: &str =
    "there is no output, though other inputs got one: look for a path that does not print, \
    or does not flush";
const INFINITY: &str = "your output or its detours are a usual value for infinity: \
    it may be too small for this answer, or may have been cut to an int, \
    or the last seat was never reached";
const WIDE_INFINITY: &str = "your output or its detours are a usual value for infinity: \
    it may be too small for this answer, or the last seat was never reached";
const DEBUGGING: &str =
    "it wrote over 100 KB to stderr: the debug output may be what takes the time";
const NOT_PLAIN: &str = "your output is not a plain integer: print the digits alone";

pub fn hints(report: &str) -> Vec<&str> {
    report.lines().filter_map(|line| line.strip_prefix("hint: ")).collect()
}

/// Checks the hints for a solution that has `passed` these cases, and then `printed` this for the
/// longest route of `n` seats.
#[track_caller]
fn assert_hints(passed: &[Case], n: u32, printed: &str, expected: &[&str]) {
    let report = explain(passed, &longest_route(n), printing(printed));
    assert_eq!(hints(&report), expected, "{printed} for n = {n}");
}

#[test]
fn a_number_is_compared_with_the_answer() {
    for (n, printed, expected) in [
        (3, "9", &[BELOW][..]),
        (3, "11", &[ABOVE]),
        (3, "18446744073709551615", &[ABOVE]),
        (3, "-2147483000", &[NEGATIVE]),
        (3, "-1", &[NO_ROUTE]),
        (3, "-4294967286", &[WRAPPED]),
        (3, "-170141183460469231731687303715884105728", &[NEGATIVE]),
        (3, "1061109567", &[INFINITY]),
        (3, "9223372036854775811", &[WIDE_INFINITY]),
        (100_000, "2147583648", &[INFINITY]),
        (46_340, "0", &[BELOW]),
        (46_341, "0", &[NO_INT, BELOW]),
        (46_341, "-2147479014", &[NO_INT, CUT]),
        (46_341, "2147483647", &[NO_INT, INFINITY]),
        (46_341, "-7", &[NO_INT, NEGATIVE]),
        (65_536, "4294967298", &[ABOVE]),
        (65_536, "0", &[NO_INT, BELOW]),
        (100_000, "1410065409", &[NO_INT, CUT]),
        (100_000, "9999999999", &[BELOW]),
        (100_000, "5705032705", &[WRAPPED]),
    ] {
        assert_hints(&[], n, printed, expected);
    }
}

/// From 46,341 seats to 65,535, the answer lies between 2^31 and 2^32.
#[test]
fn an_int_is_suspected_beside_an_output_that_is_above_wrapped_or_negative() {
    // With this answer the solution has shown that it can print more than an int.
    let passed = [longest_route(100_000)];
    for (n, printed, expected) in [
        (46_341, "3000000000", &[NARROWED, ABOVE][..]),
        (65_535, "5000000000", &[NARROWED, ABOVE]),
        (46_341, "-2147479014", &[NARROWED, WRAPPED]),
        (46_341, "6442455578", &[NARROWED, WRAPPED]),
        (46_341, "-7", &[NARROWED, NEGATIVE]),
        (46_341, "-1", &[NARROWED, NO_ROUTE]),
        (46_341, "0", &[BELOW]),
        (46_341, "2147488281", &[BELOW]),
        (50_001, "50002", &[BELOW]),
        (46_341, "2147483647", &[INFINITY]),
        (46_341, "4294967295", &[INFINITY]),
        (46_341, "1000000000000", &[WIDE_INFINITY]),
    ] {
        assert_hints(&passed, n, printed, expected);
    }
}

#[test]
fn an_int_is_suspected_from_2_to_the_31_to_just_below_2_to_the_32() {
    for (n, m, p, answer, if_above, if_negative) in [
        (131_070, 1, 8, (1 << 31) - 1, &[ABOVE][..], &[NEGATIVE][..]),
        (699_733, 228, 1, 1 << 31, &[NARROWED, ABOVE], &[NO_INT, NEGATIVE]),
        (131_070, 1, 4, (1 << 32) - 1, &[NARROWED, ABOVE], &[NO_INT, NEGATIVE]),
        (131_071, 1, 4, 1 << 32, &[ABOVE], &[NO_INT, NEGATIVE]),
    ] {
        let case = Case { m, p, c: 2, ..longest_route(n) };
        assert_eq!(feed::distance(&case), answer);
        for (printed, expected) in [("5000000000", if_above), ("-7", if_negative)] {
            let report = explain(&[], &case, printing(printed));
            assert_eq!(hints(&report), expected, "{printed} for {answer}");
        }
    }
}

#[test]
fn the_infinities_of_templates_are_known_by_their_exact_values() {
    let walk = 4;
    for (infinity, hint) in [
        (999_999_999_u64, INFINITY),
        (1_000_000_007, INFINITY),
        (1_061_109_567, INFINITY),
        (1_073_741_824, INFINITY),
        (2_000_000_000, INFINITY),
        (2_139_062_143, INFINITY),
        (2_147_483_647, INFINITY),
        (2_147_483_648, INFINITY),
        (4_294_967_295, INFINITY),
        (4_557_430_888_798_830_399, WIDE_INFINITY),
        (9_223_372_036_854_775_807, WIDE_INFINITY),
    ] {
        for (printed, expected) in [
            (infinity, hint),
            (infinity + walk, hint),
            (infinity - 2, ABOVE),
            (infinity + 2, ABOVE),
        ] {
            assert_hints(&[], 3, &printed.to_string(), &[expected]);
        }
    }
}

#[test]
fn each_power_of_ten_from_the_ninth_to_the_eighteenth_is_an_infinity() {
    let walk = 4;
    for exponent in 8..=19 {
        let expected = match exponent {
            9 => INFINITY,
            10..=18 => WIDE_INFINITY,
            _ => ABOVE,
        };
        for printed in [10_u64.pow(exponent), 10_u64.pow(exponent) + walk] {
            assert_hints(&[], 3, &printed.to_string(), &[expected]);
        }
    }
}

#[test]
fn output_of_the_wrong_form_is_named() {
    for (behaviour, expected) in [
        ("prints 1e+01", NOT_PLAIN),
        ("prints 10.0", NOT_PLAIN),
        ("prints 010", NOT_PLAIN),
        ("prints +10", NOT_PLAIN),
        ("prints 9 10", "your output is more than one token: print the answer alone"),
        (
            "prints",
            "there is no output: the answer may be in a buffer that is never flushed, or in a file",
        ),
        (
            "complains Traceback",
            "there is no output: look at the stderr above, or for a buffer that is never flushed",
        ),
        (
            "complains java.lang.OutOfMemoryError",
            "the JVM ran out of memory; for a .java file, --memory-limit sets its heap",
        ),
    ] {
        let report = report_on(THREE_SEATS, behaviour);
        assert_eq!(hints(&report), [expected], "{behaviour}");
    }
}

#[test]
fn a_crash_is_said_to_follow_the_right_answer_only_if_it_does() {
    let only_the_status = "your output is right, and only the exit status is wrong: \
        look at what main returns, and at what runs after the printing";
    assert_eq!(hints(&report_on(THREE_SEATS, "crashes")), [only_the_status]);
    assert!(hints(&report_on(THREE_SEATS, "crashes 9")).is_empty());
}

#[cfg(unix)]
#[test]
fn a_death_by_signal_is_not_put_down_to_what_main_returns() {
    let sanitize = "a bad index or pointer may be the cause: \
        if this is C or C++, give stress the source, or build it with \
        -g -fsanitize=address,undefined -fno-sanitize-recover=all";
    for (script, argument, expected) in [
        ("echo 10; kill -ABRT $$", "", &[sanitize][..]),
        ("kill -SEGV $$", "", &[sanitize]),
        ("echo 10; sh -c 'kill -ABRT $$'; exit", "", &[sanitize]),
        ("echo 10; kill -ABRT $$", "sol.py", &[]),
    ] {
        let folder = scratch();
        fs::write(folder.join("stress-1.in"), THREE_SEATS).unwrap();
        fs::write(folder.join("sol"), format!("ulimit -c 0; read -r header; {script}")).unwrap();
        let (_, report, _) = stress(&folder, "", "sh", &format!("sol {argument}"));
        assert!(report.contains("crash on ") && hints(&report) == expected, "{script}: {report}");
    }
}

#[test]
fn a_sanitizers_stop_is_not_put_down_to_what_main_returns() {
    let stderr = "==7==ERROR: AddressSanitizer: heap-buffer-overflow on address 0x1\n".into();
    let end = End::Failed { code: 1, status: "exit status: 1".into() };
    let stopped = Run { end, stderr, ..printing(10) };
    let report = explain(&[], &longest_route(3), stopped);
    assert!(report.contains("exit status: 1") && hints(&report).is_empty(), "{report}");
}

#[test]
fn a_time_out_with_much_stderr_is_put_down_to_it() {
    for (stderr_total, expected) in [(3_140_000, &[DEBUGGING][..]), (1000, &[])] {
        let report = explain(&[], &longest_route(3), Run { stderr_total, ..hanging() });
        assert_eq!(hints(&report), expected, "{report}");
    }
}

/// The tool keeps less of stderr than the hint needs, so the count must cover what it drops.
#[test]
#[ignore = "takes four seconds"]
fn the_stderr_of_a_real_program_is_counted_whole() {
    let folder = scratch();
    fs::write(folder.join("stress-1.in"), THREE_SEATS).unwrap();
    let (_, report, _) = stress(&folder, "--time-limit 2", wrong(MISBEHAVES), "debugs 314000");
    assert_eq!(hints(&report), [DEBUGGING], "{report}");
}

#[test]
fn a_hint_fits_the_cases_that_passed_before() {
    for (passed, n, printed, expected) in [
        (3, 100_000, "7", &[NO_INT, BELOW][..]),
        (100_000, 70_000, "7", &[BELOW]),
        (100_000, 50_000, "7", &[BELOW]),
        (100_000, 50_000, "-1794967295", &[NARROWED, WRAPPED]),
        (100_000, 50_000, "", &[ENDS_EARLY]),
    ] {
        assert_hints(&[longest_route(passed)], n, printed, expected);
    }
}

#[test]
fn unread_input_is_said_first_on_any_verdict() {
    // 14 is right for the first sample, as with a copy of it left in input.txt.
    for (behaviour, options) in [
        ("guesses 14", ""),
        ("hangs", "--time-limit 0.05"),
        ("floods", ""),
        ("babbles", ""),
        ("no-such-thing", ""),
    ] {
        let (report, _) = caught(options, MISBEHAVES, behaviour);
        let after_the_verdict = report.lines().nth(2).unwrap();
        assert!(after_the_verdict.starts_with(&format!("hint: {UNREAD}")), "{report}");
        assert_eq!(hints(&report).len(), 1, "{report}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_solution_that_opens_stdin_again_is_judged_like_any_other() {
    super::passed("--cases 1", "reopens 0");
    let (report, _) = caught("", MISBEHAVES, "reopens 7");
    assert_eq!(hints(&report), [ABOVE]);

    // Here it fails on the first case, so no right answer has shown that it reads.
    let (report, case) = caught("", MISBEHAVES, "reopens 5");
    assert_eq!((hints(&report), case.m, case.k), (vec![ABOVE], 1, 1));
    assert_eq!(hints(&report_on(THREE_SEATS, "reopens 3")), [ABOVE]);
}
