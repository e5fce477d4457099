//! Which inputs the tool generates, and when.

use std::collections::HashSet;

use crate::cases::schedule;
use crate::common::feed;
use crate::support::case::STATEMENT_LIMIT as MOST;
use crate::support::shapes;

#[test]
fn the_first_400_cases_go_from_tiny_to_every_extreme() {
    let mut seats = Vec::new();
    let mut full_size = Vec::new();
    let mut tiny_headers = Vec::new();
    for (shape, case) in schedule::inputs(1, 2000).take(400) {
        seats.push(case.n());
        if case.n() == MOST {
            full_size.push((shape, case.c));
        } else if case.n() == 3 && case.orders.contains(&case.k) {
            tiny_headers.push([case.m, case.k, case.p]);
        }
    }
    assert!(seats[..50].contains(&3) && seats[..50].iter().all(|&n| n <= 5));
    for range in [6..9, 9..15, 15..61, 61..2001, 2001..100_001] {
        assert!(seats.iter().any(|n| range.contains(n)), "{range:?}");
    }
    for shape in shapes::EXTREME.iter().chain([&shapes::LONGEST_ROUTE]) {
        assert!((1..=3).all(|c| full_size.contains(&(shape.name, c))), "{}", shape.name);
    }
    for shape in shapes::TIMED.iter().chain(shapes::NEVER_REFILLED) {
        assert!(full_size.iter().any(|&(name, _)| name == shape.name), "{}", shape.name);
    }
    for (m, k) in [(1, 1), (MOST, 1), (MOST, MOST)] {
        assert!(tiny_headers.contains(&[m, k, 1]) && tiny_headers.contains(&[m, k, MOST]));
    }
}

#[test]
fn the_small_cases_are_all_different_and_most_need_a_refill() {
    let small: Vec<_> = schedule::inputs(2, 2000).take(200).collect();
    let different: HashSet<_> = small.iter().map(|(_, case)| case).collect();
    assert_eq!(different.len(), small.len());
    let refilled = small.iter().filter(|(_, case)| case.bottles() > case.m).count();
    assert!((150..200).contains(&refilled), "{refilled}");
    assert!(small.iter().filter(|(shape, _)| *shape == "steered").count() > 60);
}

#[test]
fn a_short_run_reaches_the_largest_answer() {
    for cases in [1, 2, 8, 20] {
        let inputs = schedule::inputs(1, cases);
        let answers: Vec<_> = inputs.map(|(_, case)| feed::distance(&case)).collect();
        assert!(answers.len() == cases as usize && answers.contains(&1_000_000_000_001), "{cases}");
    }
    assert!(schedule::inputs(1, 8).next().unwrap().1.n() <= 5);
}

#[test]
fn a_short_run_has_each_c_at_full_size() {
    let full_size = schedule::inputs(1, 20).filter(|(_, case)| case.n() == MOST);
    let rooms: HashSet<_> = full_size.map(|(_, case)| case.c).collect();
    assert_eq!(rooms, HashSet::from([1, 2, 3]));
}

/// That finds counters that are sized by n.
#[test]
fn a_short_run_has_a_tiny_case_that_orders_the_last_of_a_million_drinks() {
    for cases in [60, 61, 75, 100, 200] {
        let mut tiny = schedule::inputs(1, cases).filter(|(_, case)| case.n() == 3);
        assert!(tiny.any(|(_, case)| case.orders.contains(&MOST)), "{cases}");
    }
}

#[test]
fn the_longest_run_starts_like_the_default_one() {
    assert!(schedule::inputs(1, u32::MAX).take(100).eq(schedule::inputs(1, 2000).take(100)));
}

#[test]
fn the_work_ahead_falls_to_nothing_and_counts_the_large_cases() {
    for cases in [8, 300, 2000] {
        let ahead: Vec<_> = (1..=cases).map(|done| schedule::work_ahead(done, cases)).collect();
        assert!(ahead.windows(2).all(|pair| pair[0] > pair[1]) && ahead.ends_with(&[0.0]));
    }
    // Four fifths of the cases are done, but none of the full-size ones.
    assert!(schedule::work_ahead(240, 300) > 4.0);
}
