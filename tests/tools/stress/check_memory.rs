//! Which line is named for a small case over the memory limit, under real compilers.

use super::check_lines::report_with;
use super::{assert_says, THREE_SEATS};
use crate::helpers::machine;

/// The table is cleared after more than the limit has been allocated and freed again.
const HUGE_TABLE: &str = "#include <cstring>
    #include <vector>
    char table[200 << 20], *volatile kept = table;
    int main() {
        for (int i = 0; i < 200; i++) kept = std::vector<char>(1 << 20).data();
        memset(table, 63, sizeof table);
        return table[0];
    }";

const GROWING_LIST: &str = "#include <list>
    struct Cart { char bottles[5000]; };
    std::list<Cart> carts;
    void load() { carts.emplace_back(); }
    int main() {
        for (volatile int seat = 1; seat <= 3;) load();
    }";

/// Most of its time goes on its helper, and in the allocator.
const ENDLESS_RECURSION: &str = "#include <vector>
    std::vector<int> copy(const std::vector<int>& left) { return left; }
    int best(const std::vector<int>& left) {
        std::vector<int> next = copy(left);
        return best(next) ^ best(left);
    }
    int main() { return best({1, 2, 3}); }";

/// What follows the title of the check's lines.
fn trace(compiler: &str, limit: u32, source: &str) -> String {
    let options = format!("--memory-limit {limit}");
    let report = report_with(&options, THREE_SEATS, "sol.cpp", source, &[("CXX", compiler)]);
    assert_says(&report, &["too much memory on "]);
    let (_, rest) = report.split_once("which is larger, was here when it passed ").expect(&report);
    rest.strip_suffix("\nstress-1.in still fails\n").expect(&report).into()
}

fn check_the_lines(compiler: &str) {
    assert_eq!(trace(compiler, 64, HUGE_TABLE), "64 MB:\n  at sol.cpp:6");

    let growing = trace(compiler, 64, GROWING_LIST);
    let in_the_loop = ["64 MB:\n  at sol.cpp:4\n  called from line 6", "64 MB:\n  at sol.cpp:6"];
    assert!(in_the_loop.contains(&&*growing), "{growing}");

    if machine::note_on_a_stack_below(64).is_none() {
        let recursion = "  at sol.cpp:5\n  in a recursion: the stack has line 5 many times";
        assert_eq!(trace(compiler, 64, ENDLESS_RECURSION), format!("64 MB:\n{recursion}"));
        // A checked build needs more than this limit to start.
        assert_eq!(trace(compiler, 5, ENDLESS_RECURSION), format!("32 MB:\n{recursion}"));
    }
}

#[test]
#[ignore = "needs g++"]
fn under_gcc_the_line_that_takes_the_memory_is_named() {
    check_the_lines("g++");
}

#[test]
#[ignore = "needs clang++ and llvm-symbolizer"]
fn under_clang_the_line_that_takes_the_memory_is_named() {
    check_the_lines("clang++");
}
