//! Deep stacks, endless loops and callers, under real compilers.

use super::check::NOTHING;
use super::check_lines::{report_on, report_with};
use super::{assert_says, large_with_three_seats, THREE_SEATS};
use crate::helpers::machine;

/// It passes the memory limit, or overflows first if the system allows only a small stack.
fn check_an_endless_recursion(compiler: &str) {
    let source = "#include <algorithm>
        int cost(int seat) { return std::max(seat, 0); }
        int best(int seat) {
            int here = cost(seat);
            return std::min(best(seat - 1), best(seat - 2)) ^ here;
        }
        int main() { return best(3); }";
    let report =
        report_with("--memory-limit 64", THREE_SEATS, "sol.cpp", source, &[("CXX", compiler)]);
    let trace = "  at sol.cpp:5\n  in a recursion: the stack has line 5 many times\n";
    let comes_after = |what: &str| report.contains(&format!("{what}\n{trace}"));
    assert!(comes_after("when it passed 64 MB:") || comes_after("  stack-overflow"), "{report}");
}

fn check_an_overflow_in_a_recursion(compiler: &str) {
    let source = "int right_child(int node) { return 2 * node + 1; }
        int walk(int node) {
            return node == -1 ? 0 : walk(right_child(node)) % 7 + 1;
        }
        int main() { volatile int root = 1; return walk(root); }";
    let report =
        report_with("--time-limit 2", THREE_SEATS, "sol.cpp", source, &[("CXX", compiler)]);
    let trace = "  at sol.cpp:1\n  called from line 3, from line 5\n  \
        in a recursion: the stack has line 3 many times\n";
    assert_says(&report, &["  signed integer overflow: ", trace]);
}

/// GCC's optimiser makes it a loop.
#[test]
#[ignore = "needs gcc"]
fn an_endless_recursion_that_times_out_overflows_the_checks_stack() {
    let source = "volatile int seats = 3;
        int best(int seat) {
            return seat > seats ? 0 : best(seat);
        }
        int main() { return best(1); }";
    let options = "--time-limit 1 --memory-limit 8";
    let report = report_with(options, THREE_SEATS, "sol.c", source, &[]);
    assert_says(&report, &["time-out on ", "  stack-overflow\n  at sol.c:3\n  in a recursion"]);
}

/// The frames fit in the memory limit when optimised, and do not when checked.
fn check_a_recursion_that_ends(compiler: &str) {
    if machine::note_on_a_stack_below(512).is_some() {
        return;
    }
    let source = "#include <functional>
        #include <vector>
        int main() {
            volatile int served = 0;
            std::function<void(int)> serve = [&](int left) { if (left) serve(left - 1), served = left; };
            serve(200000);
            return std::vector<int>(3).at(served);
        }";
    let input = large_with_three_seats().text();
    let report = report_with("--memory-limit 32", &input, "sol.cpp", source, &[("CXX", compiler)]);
    assert_says(&report, &["crash on ", "\n  at sol.cpp:7\nstress-1.in"]);
}

fn check_an_endless_loop(compiler: &str) {
    let source = "#include <vector>
        int room(int seat) { return std::vector<int>(seat).size(); }
        void serve() { for (volatile int seat = 1; seat <= 3;) seat = room(seat); }
        int main() { serve(); }";
    let report =
        report_with("--time-limit 0.5", THREE_SEATS, "sol.cpp", source, &[("CXX", compiler)]);
    let trace = report.split_once("was still running after 500ms:\n").expect(&report).1;
    let in_the_loop = "  at sol.cpp:3\n  called from line 4\n";
    let in_its_helper = "  at sol.cpp:2\n  called from line 3, from line 4\n";
    assert!(trace.starts_with(in_the_loop) || trace.starts_with(in_its_helper), "{report}");
}

fn check_the_stacks(compiler: &str) {
    check_an_endless_recursion(compiler);
    check_an_overflow_in_a_recursion(compiler);
    check_a_recursion_that_ends(compiler);
    check_an_endless_loop(compiler);
}

#[test]
#[ignore = "needs g++"]
fn under_gcc_the_stack_leads_to_the_cause() {
    check_the_stacks("g++");
}

#[test]
#[ignore = "needs clang++ and llvm-symbolizer"]
fn under_clang_the_stack_leads_to_the_cause() {
    check_the_stacks("clang++");
}

/// Older compilers keep a fake stack only on request.
const WITH_A_FAKE_STACK: [(&str, &str); 1] = [("ASAN_OPTIONS", "detect_stack_use_after_return=1")];

/// Each call scans a full fake stack, so it must be small. Then a deep local is on the real one.
#[test]
#[ignore = "needs g++"]
fn the_fake_stack_is_full_after_two_thousand_calls() {
    let source = "#include <cassert>
        #include <cstdlib>
        void dive(int left) {
            char local = 0, *volatile address = &local;
            if (left) dive(left - 1);
            else assert(labs(address - (char*) __builtin_frame_address(0)) < 4096);
        }
        int main() { dive(2000); }";
    assert_says(&report_on(THREE_SEATS, "sol.cpp", source, &WITH_A_FAKE_STACK), &[NOTHING]);
}

#[test]
#[ignore = "needs g++"]
fn the_small_fake_stack_still_shows_a_use_after_return() {
    let source = "int* volatile kept;
        void keep() { int local = 1; kept = &local; }
        int main() { keep(); return *kept; }";
    let report = report_on(THREE_SEATS, "sol.cpp", source, &WITH_A_FAKE_STACK);
    assert_says(&report, &["  stack-use-after-return\n  at sol.cpp:3\n"]);
}
