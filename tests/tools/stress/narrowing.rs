//! What is said of a distance that is narrowed to an int, under real compilers.

use std::fs;

use super::hints::{hints, ABOVE, NARROWED};
use super::longest_route;
use super::sources::judged;
use crate::common::harness::{text_of, Outcome};
use crate::common::scratch::scratch;
use crate::support::case::Case;

/// If `TOTAL` is replaced by `int`, line 9 narrows a distance, by way of the library's code.
/// The braces of `last` narrow harmlessly: g++ builds that, and Clang by default does not.
const HEAP_OF_PAIRS: &str = r#"#include <queue>
    #include "flight.h"
    int main() {
        Flight flight;
        std::vector<long long> best(flight.n + 1);
        using TotalAndSeat = std::pair<TOTAL, int>;
        std::priority_queue<TotalAndSeat, std::vector<TotalAndSeat>, std::greater<>> heap;
        for (int seat = 1; seat <= flight.n; seat++) {
            heap.emplace(best[seat - 1], seat - 1);
            while (heap.top().second < flight.earliest[seat]) heap.pop();
            best[seat] = best[heap.top().second] + flight.detour(seat);
        }
        int last{best.size() - 1};
        std::cout << flight.n + 1 + best[last];
    }"#;

/// Judges the heap with this type for a `total`, first on a saved case.
fn judged_heap(total: &str, variables: &[(&str, &str)]) -> Outcome {
    // A second bottle gives the heap a choice. The answer is about n^2 / 2, or 14% over 2^31.
    let case = Case { m: 2, c: 2, ..longest_route(70_000) };
    let folder = scratch();
    fs::write(folder.join("flight.h"), text_of("tests/solutions/wrong/subtle/flight.h")).unwrap();
    fs::write(folder.join("sol.cpp"), HEAP_OF_PAIRS.replace("TOTAL", total)).unwrap();
    fs::write(folder.join("stress-1.in"), case.text()).unwrap();
    judged(&folder, "sol.cpp", variables)
}

#[test]
#[ignore = "needs g++"]
fn an_int_inside_a_container_is_suspected() {
    let (_, report, _) = judged_heap("int", &[]);
    assert_eq!(hints(&report), [NARROWED, ABOVE], "{report}");
}

#[cfg(unix)]
#[test]
#[ignore = "needs clang++ and llvm-symbolizer"]
fn under_clang_the_manuals_setting_names_the_line_that_narrows_and_passes_a_right_solution() {
    let flags = "-fsanitize=implicit-integer-truncation -Wno-narrowing";
    let variables = [("CXX", "clang++"), ("CXXFLAGS", flags)];
    let setting = format!("`CXX=clang++ CXXFLAGS='{flags}'`");
    super::assert_says(&text_of("examples/stress/README.md"), &[&setting]);

    let (_, report, _) = judged_heap("int", &variables);
    assert_eq!(super::check_lines::place(&report), Some("sol.cpp:9"), "{report}");
    let report = super::assert_passes(judged_heap("long long", &variables));
    assert!(!report.contains("implicit conversion"), "{report}");
}
