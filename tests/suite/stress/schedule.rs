//! Which inputs the tool tries, and when.

use crate::schedule;
use crate::support::case::STATEMENT_LIMIT;

#[test]
fn the_schedule_runs_from_tiny_to_the_limits_and_no_further() {
    let (mut seats, mut largest) = (Vec::new(), [0; 3]);
    for (shape, case) in schedule::inputs(1, 600) {
        assert!(case.obeys_the_statement(), "{}: {}", shape.name, case.header());
        seats.push(case.n());
        largest = [largest[0].max(case.m), largest[1].max(case.k), largest[2].max(case.p)];
    }
    assert!(seats[..50].contains(&3) && seats[550..].contains(&STATEMENT_LIMIT));
    assert!(largest.iter().all(|&value| value >= STATEMENT_LIMIT - 1), "{largest:?}");
}
