//! Which line the checks name, under real compilers.

use std::fs;
use std::net::TcpListener;

use super::check::{NOTHING, REPORT_LOST, UNFINISHED};
use super::cpp::defaulting_to;
use super::sanitizers::FLAGS;
use super::sources::judged_with;
use super::{assert_says, large_with_three_seats, stress, THREE_SEATS};
use crate::common::harness::run;
use crate::common::scratch::scratch;
use crate::helpers::machine;

/// The place that a report names. A compiler may put folders before the file's name.
pub fn place(report: &str) -> Option<&str> {
    let finding = report.split_once(" this, which may be the cause:\n")?.1;
    finding.lines().nth(1)?.strip_prefix("  at ")?.rsplit('/').next()
}

/// A wrong solution whose line 5 does `fault`, between two twin aborts. Before it, `main` prints a
/// line of debugging that looks like a stack.
fn source_with(header: &str, fault: &str) -> String {
    format!(
        r##"#include <{header}>
        #include <stdio.h>
        int solve(int n) {{
            if (n == 1) __builtin_abort();
            {fault}
            if (n == 2) __builtin_abort();
            return printf("%d", n) < 0;
        }}
        int main(void) {{
            int n = 0;
            fputs("#0 0x1 in main notes.cpp:9\nno line end", stderr);
            return scanf("%d", &n) == 1 ? solve(n) : 0;
        }}
        "##
    )
}

/// A header, a faulty line, and a part of what the checks must say of it.
type Fault = (&'static str, &'static str, &'static str);

const THROWS: Fault = ("vector", "n = std::vector<int>(n).at(n);", "std::out_of_range");
const ABORTS: Fault = ("stdlib.h", "if (n == 3) abort();", "  abort\n");
const ASSERTS: Fault = ("assert.h", "assert(n < 0);", "n < 0");
const OVERFLOWS: Fault = ("limits.h", "n = INT_MAX - 1 + n;", "signed integer overflow");
const WITHIN_CAPACITY: Fault =
    ("vector", "std::vector<int> v(n + 1); v.pop_back(); n += v[n];", "out-of-bounds index 3");
const DEAD_ITERATOR: Fault =
    ("set", "std::set<int> s{n}; auto it = s.begin(); s.erase(it); n = *it;", "singular");
const SCANS_TOO_FAR: Fault =
    ("stdlib.h", r#"n = scanf("%d", (int*) calloc(n, sizeof n) + n);"#, "heap-buffer-overflow");
const RECURSES: Fault = ("stdlib.h", "n = solve(n + 1) ^ solve(n + 2);", "in a recursion");

/// The report on `source`. The case is a saved one, so no time goes on shrinking.
pub fn report_on(input: &str, name: &str, source: &str, variables: &[(&str, &str)]) -> String {
    report_with("", input, name, source, variables)
}

/// The same, with more `options` for the tool.
pub fn report_with(
    options: &str,
    input: &str,
    name: &str,
    source: &str,
    variables: &[(&str, &str)],
) -> String {
    let folder = scratch();
    fs::write(folder.join(name), source).unwrap();
    fs::write(folder.join("stress-1.in"), input).unwrap();
    let (status, report, errors) = judged_with(options, &folder, name, variables);
    assert_eq!(status, 1, "{report}{errors}");
    report
}

fn check_the_lines(c: &str, cpp: &str) {
    let trap = if cfg!(target_arch = "aarch64") { "  TRAP\n" } else { "  ILL\n" };
    for (name, flags, (header, fault, what)) in [
        ("sol.cpp", "", THROWS),
        ("day 1 in main (b):2.cpp", "-Ofast -flto", WITHIN_CAPACITY),
        ("sol.cc", FLAGS, DEAD_ITERATOR),
        ("задача.C", "-static -s", SCANS_TOO_FAR),
        ("abort.c", "-Ofast", ABORTS),
        ("sol.c", "-Wall -Werror -D_FORTIFY_SOURCE=2", ASSERTS),
        ("sol.c", "-fsanitize=undefined", OVERFLOWS),
        ("trap.c", "", ("stdlib.h", "if (n > 0) __builtin_trap();", trap)),
        ("signal.c", "", ("signal.h", "raise(SIGTRAP);", "TRAP")),
    ] {
        let variables = [("CC", c), ("CXX", cpp), ("CFLAGS", flags), ("CXXFLAGS", flags)];
        let report = report_on(THREE_SEATS, name, &source_with(header, fault), &variables);
        assert_eq!(place(&report), Some(&*format!("{name}:5")), "{report}");
        assert_says(
            report.split_once("a checked build stopped at").unwrap().1,
            &[what, ":5\n  called from line 12\nstress-1.in"],
        );
    }
    let source = source_with(RECURSES.0, RECURSES.1);
    let report = report_on(THREE_SEATS, "sol.c", &source, &[("CC", c)]);
    assert_says(&report, &[&format!("  at sol.c:5\n  {}", RECURSES.2)]);
}

#[test]
#[ignore = "needs gcc and g++"]
fn under_gcc_the_innermost_own_line_is_named() {
    check_the_lines("gcc", "g++");
}

#[test]
#[ignore = "needs clang, clang++ and llvm-symbolizer"]
fn under_clang_the_innermost_own_line_is_named() {
    check_the_lines("clang", "clang++");
}

#[test]
#[ignore = "needs clang and llvm-symbolizer"]
fn under_clang_a_server_of_debug_information_that_never_answers_costs_no_line() {
    let server = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = format!("http://{}", server.local_addr().unwrap());
    let variables = [("CC", "clang"), ("DEBUGINFOD_URLS", &address), ("no_proxy", "*")];
    // It waits inside a call, since Clang 14 has no line for some instructions of a loop.
    let hangs = ("unistd.h", "pause();");
    for (header, fault) in [(SCANS_TOO_FAR.0, SCANS_TOO_FAR.1), hangs] {
        let source = source_with(header, fault);
        let report = report_with("--time-limit 1", THREE_SEATS, "sol.c", &source, &variables);
        assert_says(&report, &["\n  at sol.c:5\n"]);
    }
}

#[test]
#[ignore = "needs g++"]
fn a_large_case_gets_its_line() {
    let source = source_with(WITHIN_CAPACITY.0, WITHIN_CAPACITY.1);
    let input = large_with_three_seats().text();
    let report = report_on(&input, "sol.cpp", &source, &[]);
    assert_says(&report, &["  Assertion '__n < this->size()' failed.\n  at sol.cpp:5\n"]);
}

#[test]
#[ignore = "needs g++"]
fn a_policy_based_multiset_is_not_blamed() {
    let source = "#include <ext/pb_ds/assoc_container.hpp>
        #include <vector>
        struct Key { int seat; bool operator<=(Key other) const { return seat <= other.seat; } };
        __gnu_pbds::tree<int, __gnu_pbds::null_type, std::less_equal<int>> drinks;
        __gnu_pbds::tree<Key, int, std::less_equal<Key>> seats;
        int main() {
            drinks.insert(1), drinks.insert(1), seats.insert({{1}, 1});
            return std::vector<int>(2).at(drinks.size());
        }";
    assert_eq!(place(&report_on(THREE_SEATS, "sol.cpp", source, &[])), Some("sol.cpp:8"));
}

#[test]
#[ignore = "needs g++"]
fn a_fault_before_main_gets_its_line_in_the_standard_that_worked() {
    let source = "#include <vector>\nconstinit int zero;\nint x = std::vector<int>().at(zero);\n\
        int main() {}\n";
    let report = report_on(THREE_SEATS, "sol.cpp", source, &[("CXX", &defaulting_to(17))]);
    assert_says(&report, &["tried in another standard", "SIGABRT", "  at sol.cpp:3\nstress-1.in"]);
}

#[test]
#[ignore = "needs gcc"]
fn a_flaw_of_logic_gets_no_finding_and_a_plain_inline_function_links() {
    let source = "inline int status(void) { return 3; }\nint main(void) { return status(); }\n";
    assert_says(&report_on(THREE_SEATS, "sol.c", source, &[]), &["exit status: 3", NOTHING]);
}

#[test]
#[ignore = "needs g++"]
fn a_source_that_builds_only_when_optimised_is_told_why() {
    let source = "#include <algorithm>
        struct Cart { static const int PLACES = 9; };
        int main(int count, char**) { return std::min(count, Cart::PLACES); }";
    let report = report_on(THREE_SEATS, "sol.cpp", source, &[]);
    let (_, cause) = report.split_once(UNFINISHED).expect(&report);
    assert_says(cause, &["undefined reference to `Cart::PLACES'\nstress-1.in"]);
}

#[test]
#[ignore = "needs gcc"]
fn a_report_that_the_solution_has_sent_elsewhere_is_missed() {
    let source = source_with("stdlib.h", r#"if (freopen("log", "w", stderr)) abort();"#);
    assert_says(&report_on(THREE_SEATS, "sol.c", &source, &[]), &[REPORT_LOST]);
}

#[test]
#[ignore = "needs gcc"]
fn the_users_own_options_win() {
    let no_stack = format!("{UNFINISHED}it ended with signal: 6 (SIGABRT)");
    let no_line = "cannot be represented in type 'int'\nstress-1.in still fails\n";
    for ((header, fault, _), option, expected) in [
        (ABORTS, ("ASAN_OPTIONS", "handle_abort=0"), &*no_stack),
        (OVERFLOWS, ("UBSAN_OPTIONS", "print_stacktrace=0"), no_line),
    ] {
        let report = report_on(THREE_SEATS, "sol.c", &source_with(header, fault), &[option]);
        assert_says(&report, &[expected]);
    }
}

#[test]
#[ignore = "needs gcc"]
fn a_ready_program_gets_the_line_of_its_crash_and_not_of_an_overflow_that_it_outlives() {
    let folder = scratch();
    let source = source_with("assert.h", "volatile int sum = n + 2147483647;\nassert(sum == 0);");
    fs::write(folder.join("sol.c"), source).unwrap();
    let mut gcc = machine::command("gcc");
    gcc.args(["sol.c", "-g", "-fsanitize=address,undefined"]);
    let (status, _, errors) = run(gcc.current_dir(&folder), b"");
    assert_eq!(status, 0, "{errors}");
    fs::write(folder.join("stress-1.in"), THREE_SEATS).unwrap();
    let report = stress(&folder, "", "./a.out", "").1;
    assert_says(&report, &["signed integer overflow", "Assertion `sum == 0' failed.\n  at "]);
    assert!(place(&report) == Some("sol.c:6") && !report.contains("hint: "), "{report}");
}
