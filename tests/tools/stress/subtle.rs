//! A default run catches solutions that are right on nearly every small input.

use super::{assert_says, saved_case, stress};
use crate::common::harness::project;
use crate::common::scratch::scratch;

/// The schedule has no case of over 60 seats before this one.
const FIRST_LARGE_CASE: u32 = 190;

#[track_caller]
fn assert_caught(name: &str, options: &str, verdict: &str) {
    let source = project(&format!("tests/solutions/wrong/subtle/{name}.cpp"));
    let (status, report, errors) = stress(&scratch(), options, source, "");
    assert_eq!(status, 1, "{report}{errors}");
    let (_, rest) = report.split_once(&format!("\n{verdict} on case ")).expect(&report);
    let number: u32 = rest.split(' ').next().unwrap().parse().unwrap();
    assert!(number >= FIRST_LARGE_CASE, "the flaw is not subtle:\n{report}");
}

#[test]
#[ignore = "needs g++"]
fn a_sparse_table_that_is_one_level_short() {
    assert_caught("sparse_table", "", "wrong answer");
}

#[test]
#[ignore = "needs g++"]
fn a_ternary_search_of_what_is_not_convex() {
    assert_caught("ternary_search", "", "wrong answer");
}

#[test]
#[ignore = "needs g++"]
fn a_pass_over_the_drinks_at_each_refill() {
    assert_caught("recount", "--time-limit 2", "time-out");
}

#[test]
#[ignore = "needs g++"]
fn a_product_that_overflows() {
    assert_caught("product", "", "wrong answer");
}

#[test]
#[ignore = "needs g++"]
fn a_buffer_that_is_too_short() {
    assert_caught("short_buffer", "", "crash");
}

/// The limit is lower than a judge's, so that the fastest machines fail it too.
#[test]
#[ignore = "needs g++"]
fn a_hash_table_whose_keys_collide() {
    assert_caught("hash_table", "--time-limit 1", "time-out");
}

#[test]
#[ignore = "needs g++"]
fn a_reader_that_loses_the_last_few_orders() {
    assert_caught("lost_tail", "", "wrong answer");
}

/// The README's example. A busy machine may get less far than the README shows.
#[test]
#[ignore = "needs g++"]
fn a_greedy_claim_fits_on_paper() {
    let folder = scratch();
    let source = project("tests/solutions/wrong/subtle/single_refill.cpp");
    assert_says(&stress(&folder, "", source, "").1, &["\nshrunk from ", "\nour plan:\n"]);
    assert!(saved_case(&folder).n() <= 18);
}
