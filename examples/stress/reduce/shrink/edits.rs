//! The changes that are tried in turn on a failing case.

use super::{carts, cuts};
use crate::support::case::{Case, FEWEST_SEATS};

/// Each cuts a case into that many `parts`, and keeps only one of them.
pub const MINIATURES: &[fn(&Case, u32) -> Case] = &[
    |case, parts| carts::as_clogged(case, &cuts::thinned(case, 1.0 / f64::from(parts), 0)),
    |case, parts| carts::as_many_legs(case.m, case.bottles(), &the_start(case, parts)),
    |case, parts| cuts::with_smaller_bottles(case, one_of(case.p, parts)),
    |case, parts| with_one_drink(&the_start(case, parts), 1, 1),
];

/// Each leaps to something plain. Most keep the seats, but let the `STEPS` take more of them.
pub const LEAPS: &[fn(&Case) -> Case] = &[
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

/// Each cuts something into that many `parts`, and takes one of them away.
pub const STEPS: &[fn(&Case, u32) -> Case] = &[
    |case, parts| carts::as_clogged(case, &cuts::thinned(case, 1.0 - 1.0 / f64::from(parts), 0)),
    |case, parts| cuts::with_smaller_bottles(case, less(case.p, parts)),
    without_the_end,
    |case, parts| carts::as_short(case, &without_the_end(case, parts)),
    |case, parts| cuts::without_seats(case, 0..one_of(case.n(), parts)),
    |case, parts| carts::as_clogged(case, &without_the_end(case, parts)),
    |case, parts| Case { m: case.k + less(case.m - case.k, parts), ..case.clone() },
    |case, parts| Case { p: less(case.p, parts), ..case.clone() },
    |case, parts| cuts::without_drinks(case, 1..1 + one_of(case.k - 1, parts)),
    |case, parts| cuts::without_drinks(case, 2 + less(case.k - 1, parts)..case.k + 1),
];

fn with_one_drink(case: &Case, m: u32, p: u32) -> Case {
    Case { m, k: 1, p, c: case.c, orders: vec![1; case.orders.len()] }
}

fn the_start(case: &Case, parts: u32) -> Case {
    cuts::without_seats(case, one_of(case.n(), parts)..case.n())
}

fn without_the_end(case: &Case, parts: u32) -> Case {
    cuts::without_seats(case, less(case.n(), parts)..case.n())
}

/// Rounded up.
fn one_of(whole: u32, parts: u32) -> u32 {
    (whole + parts - 1) / parts
}

fn less(whole: u32, parts: u32) -> u32 {
    whole - one_of(whole, parts)
}
