//! Which inputs the tool generates, and when.

use crate::support::case::STATEMENT_LIMIT as MOST;
use crate::support::shapes;
use crate::{feed, schedule};

#[test]
fn the_first_300_cases_climb_from_tiny_to_every_extreme() {
    let (mut seats, mut full_size, mut headers) = (Vec::new(), Vec::new(), Vec::new());
    for (shape, case) in schedule::inputs(1, 2000).take(300) {
        assert!(case.obeys_the_statement(), "{shape}: {}", case.header());
        seats.push(case.n());
        full_size.extend((case.n() == MOST).then_some(shape));
        headers.extend(case.orders.contains(&case.k).then_some([case.n(), case.m, case.k, case.p]));
    }
    assert!(seats[..50].contains(&3) && seats[..50].iter().all(|&n| n <= 5));
    for range in [6..9, 9..15, 15..61, 61..2001, 2001..100_001] {
        assert!(seats.iter().any(|n| range.contains(n)), "{range:?}");
    }
    assert!(shapes::all().all(|shape| full_size.contains(&shape.name)), "{full_size:?}");
    for (m, k) in [(1, 1), (MOST, 1), (MOST, MOST)] {
        for (n, p) in [(3, 1), (3, MOST), (MOST, 1), (MOST, MOST)] {
            assert!(headers.contains(&[n, m, k, p]), "{n} {m} {k} {p}");
        }
    }
}

#[test]
fn each_later_hundred_climbs_again() {
    let later: Vec<_> = schedule::inputs(2, 500).skip(300).map(|(_, case)| case).collect();
    assert!(later.len() == 200 && later.iter().all(|case| case.obeys_the_statement()));
    assert!(later.chunks(100).all(|climb| climb[0].n() <= 5 && climb[99].n() >= MOST - 1));
}

#[test]
fn a_short_run_reaches_the_largest_answer() {
    for cases in [1, 2, 8, 20] {
        let mut answers = schedule::inputs(1, cases).map(|(_, case)| feed::distance(&case));
        assert!(answers.any(|answer| answer == 1_000_000_000_001), "{cases}");
    }
    assert!(schedule::inputs(1, 8).next().unwrap().1.n() <= 5);
}

#[test]
fn the_work_ahead_falls_to_nothing_and_counts_the_large_cases() {
    for cases in [8, 300, 2000] {
        let ahead: Vec<_> = (1..=cases).map(|done| schedule::work_ahead(done, cases)).collect();
        assert!(ahead.windows(2).all(|pair| pair[0] > pair[1]) && ahead.ends_with(&[0.0]));
    }
    // Nine tenths of the opening are done, but none of its full-size cases.
    assert!(schedule::work_ahead(270, 300) > 4.0);
}
