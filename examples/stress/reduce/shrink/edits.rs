//! The changes that are tried in turn on a failing case.

use super::{carts, cuts};
use crate::support::case::{Case, FEWEST_SEATS};

/// A miniature divides the seats or the servings into `parts`, and keeps only one part.
pub const MINIATURES: &[fn(&Case, u32) -> Case] = &[
    |case, parts| carts::keep_spare_ratio(case, &cuts::thinned(case, 1.0 / f64::from(parts), 0)),
    |case, parts| carts::keep_leg_count(case.m, case.bottles(), &first_part(case, parts)),
    |case, parts| cuts::with_smaller_bottles(case, part_size(case.p, parts)),
    |case, parts| with_one_drink(&first_part(case, parts), 1, 1),
];

/// A simplification makes one aspect of a case plain. Most keep all the seats, but let the `STEPS`
/// take more of them afterwards.
pub const SIMPLIFICATIONS: &[fn(&Case) -> Case] = &[
    |case| cuts::without_seats(case, FEWEST_SEATS..case.n()),
    |case| with_one_drink(case, 1, 1),
    |case| with_one_drink(case, 1, case.p),
    |case| with_one_drink(case, case.m - case.k + 1, case.p),
    |case| cuts::with_smaller_bottles(case, 2),
    cuts::with_fewest_drinks,
    cuts::renumbered,
    |case| Case { c: 1, ..case.clone() },
    |case| Case { c: 2, ..case.clone() },
];

/// A step divides the seats, bottles, servings, places or drinks into `parts`, and takes one away.
pub const STEPS: &[fn(&Case, u32) -> Case] = &[
    |case, parts| {
        carts::keep_spare_ratio(case, &cuts::thinned(case, 1.0 - 1.0 / f64::from(parts), 0))
    },
    |case, parts| cuts::with_smaller_bottles(case, minus_one_part(case.p, parts)),
    without_last_part,
    |case, parts| carts::keep_shortfall(case, &without_last_part(case, parts)),
    |case, parts| cuts::without_seats(case, 0..part_size(case.n(), parts)),
    |case, parts| carts::keep_spare_ratio(case, &without_last_part(case, parts)),
    |case, parts| Case { m: case.k + minus_one_part(case.m - case.k, parts), ..case.clone() },
    |case, parts| Case { p: minus_one_part(case.p, parts), ..case.clone() },
    |case, parts| cuts::without_drinks(case, 1..1 + part_size(case.k - 1, parts)),
    |case, parts| cuts::without_drinks(case, 2 + minus_one_part(case.k - 1, parts)..case.k + 1),
];

fn with_one_drink(case: &Case, m: u32, p: u32) -> Case {
    Case { m, k: 1, p, c: case.c, orders: vec![1; case.orders.len()] }
}

fn first_part(case: &Case, parts: u32) -> Case {
    cuts::without_seats(case, part_size(case.n(), parts)..case.n())
}

fn without_last_part(case: &Case, parts: u32) -> Case {
    cuts::without_seats(case, minus_one_part(case.n(), parts)..case.n())
}

/// The size of one of `parts` equal parts of `whole`, rounded up.
fn part_size(whole: u32, parts: u32) -> u32 {
    (whole + parts - 1) / parts
}

fn minus_one_part(whole: u32, parts: u32) -> u32 {
    whole - part_size(whole, parts)
}
