//! The example in the module doc of `src/main.rs`, read from there and run through the code.

use crate::helpers::oracle;
use crate::reference;
use crate::solution::marks::Marks;
use crate::solution::route::{shortest, sweep};
use crate::support::case::Case;

const SOURCE: &str = include_str!("../../src/main.rs");

/// The example is the doc's last block of text. Gives it with the paragraphs on either side.
fn parts() -> [&'static str; 3] {
    let (doc, _) = SOURCE.split_once("#![").unwrap();
    let (before, rest) = doc.rsplit_once("//! ```text").unwrap();
    let (block, after) = rest.split_once("//! ```").unwrap();
    [before.rsplit("//! ##").next().unwrap(), block, after]
}

fn numbers(text: &str) -> Vec<usize> {
    text.split(|c: char| !c.is_ascii_digit()).filter_map(|digits| digits.parse().ok()).collect()
}

/// A line of the block. In its cells a `.` is 0 and an `x` is 1.
struct Row {
    /// On either side of the `|`.
    sides: [Vec<usize>; 2],
    /// The numbers in the remark at its end.
    remark: Vec<usize>,
}

/// The first or a later row with this label.
fn row(label: &str, skipped: usize) -> Row {
    let [_, block, _] = parts();
    let mut lines = block.lines().filter_map(|line| line.strip_prefix(&format!("//! {label} ")));
    let (front, rest) = lines.nth(skipped).unwrap().split_once('|').unwrap();
    let (rear, remark) = rest.split_once("    ").unwrap_or((rest, ""));
    let sides = [front, rear].map(|side| numbers(&side.replace('.', "0").replace('x', "1")));
    Row { sides, remark: numbers(remark) }
}

fn example() -> (Case, Marks) {
    let [before, ..] = parts();
    assert_eq!(numbers(before), [12, 3, 2, 2, 6], "n, m, k, p and the split");
    let orders: Vec<_> = row("drink", 0).sides.concat().iter().map(|&drink| drink as u32).collect();
    let mut marks = Marks::new(12);
    marks.pour(&orders, &mut [2_u8; 3], 2);
    (Case { m: 3, k: 2, p: 2, c: 3, orders }, marks)
}

#[test]
fn the_marks() {
    let (_, marks) = example();
    for (label, set) in [("opens", &marks.opens), ("empties", &marks.empties)] {
        let found: Vec<_> = (1..=12).map(|seat| usize::from(set.contains(seat))).collect();
        assert_eq!(found, row(label, 0).sides.concat(), "{label}");
    }
    let opened = marks.opens.count;
    let emptied = marks.empties.count;
    assert_eq!(row("opens", 0).remark, [opened, opened - 3]);
    assert_eq!(row("empties", 0).remark, [emptied, opened - emptied]);
    assert_eq!(row("opened", 0).remark, [opened - emptied]);
}

#[test]
fn the_stops_and_the_tables() {
    let (_, marks) = example();
    for (side, marks) in [marks.clone(), marks.mirrored()].iter().enumerate() {
        let stops = marks.stops().take_while(|stop| stop.seat <= 6);
        let (seats, opened): (Vec<_>, Vec<_>) = stops.map(|stop| (stop.seat, stop.opened)).unzip();
        assert_eq!(seats, row("seat", 1).sides[side][1..]);
        assert_eq!(opened, row("opened", 0).sides[side][1..]);

        // A table forgets its old entries, so sweep up to each one in turn.
        let entries = 0..=sweep(marks, 6, 3, 4).last;
        let table: Vec<_> = entries.clone().map(|e| sweep(marks, 6, 3, e)[e] as usize).collect();
        assert_eq!(entries.collect::<Vec<_>>(), row("e", 0).sides[side]);
        assert_eq!(table, row("table", 0).sides[side]);
    }
    let seats = row("seat", 1);
    let real_seats: Vec<_> = seats.sides[1][1..].iter().map(|seat| 13 - seat).collect();
    assert_eq!(seats.remark, real_seats);
    assert_eq!(row("table", 0).remark, [4, 2, seats.sides[1][4]], "e, and twice its seat");
}

#[test]
fn the_join_and_the_route() {
    let (case, marks) = example();
    let [front, rear] = row("table", 0).sides;
    let choices: Vec<_> = (0..front.len()).collect();
    let terms = choices.iter().flat_map(|&e| [front[e], rear[4 - e]]).collect();
    // The least sum, the distance, the seat before the first refill and the seat after the second.
    let result = vec![12, 25, 4, 11];
    let [.., after] = parts();
    assert_eq!(numbers(after), [choices, terms, result].concat());

    assert_eq!(shortest(reference::flight(&case), marks), (25, 2, 2));
    assert_eq!(oracle::distance(&case), 25);
    let plan = reference::plan(&case);
    let refills: Vec<_> =
        plan.lines().filter_map(|line| line.split_once(" room")).map(|(start, _)| start).collect();
    assert_eq!(refills, ["after seat 4: front", "after seat 10: rear"]);
}
