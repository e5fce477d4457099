//! Makes a failing input smaller while it fails in the same way.

use std::iter;

use crate::support::case::Case;

/// Up to this n, changes to single orders are worth their runs.
const FEW_SEATS: u32 = 40;
/// To try gaps, the orders are cut into about this many pieces at most. More use up the budget.
const MOST_PIECES: u32 = 64;

/// What came of offering a smaller case.
pub enum Attempt {
    Fails,
    Passes,
    OutOfTime,
}

/// Offers ever smaller cases, each made from the last that failed. False if the time ran out.
pub fn shrink(mut case: Case, mut attempt: impl FnMut(&Case) -> Attempt) -> bool {
    loop {
        let mut still_failing = None;
        for smaller in smaller_cases(&case).filter(Case::obeys_the_statement) {
            match attempt(&smaller) {
                Attempt::Fails => {
                    still_failing = Some(smaller);
                    break;
                }
                Attempt::Passes => {}
                Attempt::OutOfTime => return false,
            }
        }
        match still_failing {
            Some(smaller) => case = smaller,
            None => return true,
        }
    }
}

/// Each has fewer seats, or as many and smaller numbers. The boldest come first.
fn smaller_cases(case: &Case) -> impl Iterator<Item = Case> + '_ {
    let n = case.orders.len();
    let without = move |from: usize, length: usize| {
        let mut smaller = case.clone();
        smaller.orders.drain(from..n.min(from + length));
        smaller
    };
    let seats = if case.n() <= FEW_SEATS { 0..n } else { 0..0 };

    let fewer_drinks = iter::once(renumbered(case)).filter(move |new| new.k < case.k);
    let shorter = halvings(case.n() / 2).map(move |length| without(n - length as usize, n));
    let lighter =
        halvings(case.m - case.k).map(move |less| Case { m: case.m - less, ..case.clone() });
    let unclogged = halvings(case.k / 2).flat_map(move |count| {
        [without_drinks(case, 1, count), without_drinks(case, case.k - count + 1, count)]
    });
    let smaller_bottles =
        halvings(case.p - 1).map(move |less| Case { p: case.p - less, ..case.clone() });
    let gaps = halvings(case.n() / 2).take_while(move |&length| length >= case.n() / MOST_PIECES);
    let with_gaps = gaps.flat_map(move |length| {
        (0..n).step_by(length as usize).map(move |from| without(from, length as usize))
    });
    // A seat often has to go together with a place in the cart or a serving in the bottle.
    let paired = seats.clone().flat_map(move |seat| {
        [Case { m: case.m - 1, ..without(seat, 1) }, Case { p: case.p - 1, ..without(seat, 1) }]
    });
    let lower_orders = seats.flat_map(move |seat| {
        (1..case.orders[seat].min(4)).map(move |drink| {
            let mut lower = case.clone();
            lower.orders[seat] = drink;
            lower
        })
    });
    fewer_drinks
        .chain(shorter)
        .chain(lighter)
        .chain(unclogged)
        .chain(smaller_bottles)
        .chain(with_gaps)
        .chain(paired)
        .chain(lower_orders)
}

/// `size`, half of it, and so on down to 1.
fn halvings(size: u32) -> impl Iterator<Item = u32> {
    iter::successors(Some(size), |size| Some(size / 2)).take_while(|&size| size > 0)
}

/// Takes out `count` drinks from `first` on, with their orders and their places in the cart.
fn without_drinks(case: &Case, first: u32, count: u32) -> Case {
    let kept = case.orders.iter().filter(|drink| !(first..first + count).contains(drink));
    let orders = kept.map(|&drink| if drink < first { drink } else { drink - count }).collect();
    Case { m: case.m - count, k: case.k - count, orders, ..*case }
}

/// The same flight, with the drinks numbered as they are first ordered and no others.
fn renumbered(case: &Case) -> Case {
    let mut numbers = vec![0; case.k as usize + 1];
    let mut k = 0;
    let mut orders = case.orders.clone();
    for drink in &mut orders {
        let number = &mut numbers[*drink as usize];
        if *number == 0 {
            k += 1;
            *number = k;
        }
        *drink = *number;
    }
    Case { k, orders, ..*case }
}
