//! Ways to take something out of a case. The result may break the statement's limits.
//!
//! Taking out one order shifts every later bottle of its drink, and so changes the rest of the
//! flight. Taking out whole bottles, or the same servings of each, leaves the rest as it was.

use std::ops::Range;

use crate::support::case::Case;

/// 2^32 over the golden ratio. Its multiples spread evenly, and fall in step with no pattern.
const GOLDEN: u32 = 0x9E37_79B9;

/// What a seat is served.
struct Serving {
    /// Bottles are numbered from 0, as they are opened.
    bottle: u32,
    /// How many servings that bottle has given before.
    earlier: u32,
}

fn servings(case: &Case) -> Vec<Serving> {
    let mut poured = vec![0; case.k as usize + 1];
    let mut open_bottle = vec![0; case.k as usize + 1];
    let mut opened = 0;
    let mut servings = Vec::new();
    for drink in case.orders.iter().map(|&drink| drink as usize) {
        let earlier = poured[drink] % case.p;
        poured[drink] += 1;
        if earlier == 0 {
            open_bottle[drink] = opened;
            opened += 1;
        }
        servings.push(Serving { bottle: open_bottle[drink], earlier });
    }
    servings
}

fn filter_seats(case: &Case, is_kept: impl Fn(&Serving) -> bool) -> Case {
    let kept = case.orders.iter().zip(servings(case)).filter(|(_, serving)| is_kept(serving));
    Case { orders: kept.map(|(&drink, _)| drink).collect(), ..*case }
}

/// Takes out these seats, which count from 0.
pub fn without_seats(case: &Case, seats: Range<u32>) -> Case {
    let orders = [&case.orders[..seats.start as usize], &case.orders[seats.end as usize..]];
    Case { orders: orders.concat(), ..*case }
}

/// Takes out each bottle that is opened at one of these seats, with all its orders.
pub fn without_bottles(case: &Case, seats: Range<u32>) -> Case {
    let opened_before = |seat| without_seats(case, seat..case.n()).bottles();
    let bottles = opened_before(seats.start)..opened_before(seats.end);
    filter_seats(case, |serving| !bottles.contains(&serving.bottle))
}

/// Keeps about this share of the bottles, evenly along the cabin. Each `offset` keeps other ones.
pub fn thinned(case: &Case, share: f64, offset: u32) -> Case {
    let bound = (share * f64::from(u32::MAX)) as u32;
    filter_seats(case, |serving| serving.bottle.wrapping_mul(GOLDEN).wrapping_add(offset) < bound)
}

/// Makes each bottle hold only `p` servings. It keeps its first, its last, and evenly spaced ones
/// between, so n falls with p.
pub fn with_smaller_bottles(case: &Case, p: u32) -> Case {
    if !(1..case.p).contains(&p) {
        return case.clone();
    }
    let scaled = |earlier: u32| u64::from(earlier) * u64::from(p - 1) / u64::from(case.p - 1);
    let is_kept = |earlier| earlier == 0 || scaled(earlier) > scaled(earlier - 1);
    Case { p, ..filter_seats(case, |serving| is_kept(serving.earlier)) }
}

/// Takes out these drinks, with their orders and their places in the cart.
pub fn without_drinks(case: &Case, drinks: Range<u32>) -> Case {
    let count = drinks.len() as u32;
    let kept = case.orders.iter().filter(|drink| !drinks.contains(drink));
    let orders = kept.map(|&drink| if drink < drinks.start { drink } else { drink - count });
    Case { m: case.m - count, k: case.k - count, orders: orders.collect(), ..*case }
}

/// Numbers the drinks in the order that they are first served, and drops those that never are.
pub fn renumbered(case: &Case) -> Case {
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

/// Keeps each bottle at its seats, but has a new bottle reuse a drink that has run out if it can.
/// So k becomes the most bottles that are open at once.
pub fn with_fewest_drinks(case: &Case) -> Case {
    let mut drink_of_bottle = Vec::new();
    let mut run_out = Vec::new();
    let mut k = 0;
    let mut orders = Vec::new();
    for Serving { bottle, earlier } in servings(case) {
        if earlier == 0 {
            let drink = run_out.pop().unwrap_or(k + 1);
            k = k.max(drink);
            drink_of_bottle.push(drink);
        }
        let drink = drink_of_bottle[bottle as usize];
        orders.push(drink);
        if earlier + 1 == case.p {
            run_out.push(drink);
        }
    }
    Case { k, orders, ..*case }
}
