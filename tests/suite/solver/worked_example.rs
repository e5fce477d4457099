//! The example in the module doc of `src/main.rs`, read from there and run through the code.

use crate::helpers::oracle;
use crate::reference;
use crate::solution::marks::Marks;
use crate::solution::route::{shortest, sweep};
use crate::support::case::Case;

const SOURCE: &str = include_str!("../../../src/main.rs");

/// The cells of each row with this label, on either side of the `|`. A `.` is 0 and an `x` is 1.
fn rows(label: &str) -> Vec<[Vec<usize>; 2]> {
    let cell = |text: &str| text.replace('.', "0").replace('x', "1").parse().ok();
    let cells = |half: &str| {
        let before_the_remark = half.split("    ").next().unwrap();
        before_the_remark.split_whitespace().map(|text| cell(text).unwrap()).collect()
    };
    let lines = SOURCE.lines().filter_map(|line| line.strip_prefix(&format!("//! {label:8}")));
    let halves = lines.filter_map(|line| line.trim_start().split_once('|'));
    halves.map(|(front, rear)| [cells(front), cells(rear)]).collect()
}

#[track_caller]
fn assert_doc_says(text: &str) {
    assert!(SOURCE.contains(text), "the doc does not say {text:?}");
}

fn example() -> (Case, Marks) {
    assert_doc_says("With n = 12, m = 3, k = 2, p = 2 and both rooms, the split is seat 6");
    let orders: Vec<u32> = rows("drink")[0].concat().iter().map(|&drink| drink as u32).collect();
    let mut marks = Marks::new(12);
    marks.pour(&orders, &mut [2_u8; 3], 2);
    (Case { m: 3, k: 2, p: 2, c: 3, orders }, marks)
}

#[test]
fn the_marks() {
    let (_, marks) = example();
    for (label, set) in [("opens", &marks.opens), ("empties", &marks.empties)] {
        let found: Vec<_> = (1..=12).map(|seat| usize::from(set.contains(seat))).collect();
        assert_eq!(found, rows(label)[0].concat(), "{label}");
    }
    let opened = marks.opens.count;
    let emptied = marks.empties.count;
    assert_doc_says(&format!("{opened} bottles, so short = {}", opened - 3));
    assert_doc_says(&format!("{emptied} bottles, so {} never run out", opened - emptied));
}

#[test]
fn the_stops_and_the_tables() {
    let (_, marks) = example();
    for (side, marks) in [marks.clone(), marks.mirrored()].iter().enumerate() {
        let stops = marks.stops().take_while(|stop| stop.seat <= 6);
        let (seats, opened): (Vec<_>, Vec<_>) = stops.map(|stop| (stop.seat, stop.opened)).unzip();
        assert_eq!(seats, rows("seat")[1][side][1..]);
        assert_eq!(opened, rows("opened")[0][side][1..]);

        // A table forgets its old entries, so sweep up to each one in turn.
        let entries = 0..=sweep(marks, 6, 3, 4).last;
        let table: Vec<_> = entries.clone().map(|e| sweep(marks, 6, 3, e)[e] as usize).collect();
        assert_eq!(entries.collect::<Vec<_>>(), rows("e")[0][side]);
        assert_eq!(table, rows("table")[0][side]);
    }
}

#[test]
fn the_join_and_the_route() {
    let (case, marks) = example();
    let [front, rear] = &rows("table")[0];
    let sum = |e: usize| format!("{} + {}", front[e], rear[4 - e]);
    assert_doc_says(&format!("gives {}, {}, {} and {}.", sum(0), sum(1), sum(2), sum(3)));

    assert_doc_says(
        "distance is 25: refill at the front after seat 4, and at the rear before seat 11",
    );
    assert_eq!(shortest(reference::flight(&case), marks), (25, 2, 2));
    assert_eq!(oracle::distance(&case), 25);
    let plan = reference::plan(&case);
    let refills: Vec<_> =
        plan.lines().filter_map(|line| line.split_once(" room")).map(|(start, _)| start).collect();
    assert_eq!(refills, ["after seat 4: front", "after seat 10: rear"]);
}
