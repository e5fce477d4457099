//! Fits the cart to fewer orders. A failure usually rests on a ratio between the two, so each
//! `keep_` function gives a `part` of a case the cart that keeps one such quantity as it was.

use super::cuts::with_fewest_drinks;
use crate::support::case::{Case, STATEMENT_LIMIT};

/// Gives `part` a cart that lacks places for as many bottles as that of `whole` does.
pub fn keep_shortfall(whole: &Case, part: &Case) -> Case {
    with_cart(part, whole.m.saturating_sub(whole.bottles() - part.bottles()))
}

/// Gives `part` a cart that holds the same share of its bottles as `m` is of `bottles`. So the
/// route has about as many legs as before.
pub fn keep_leg_count(m: u32, bottles: u32, part: &Case) -> Case {
    with_cart(part, scaled(m, part.bottles(), bottles))
}

/// Scales the spare places, which part-used bottles never fill, by the share of the seats that
/// `part` has. So a clogged cart stays clogged.
pub fn keep_spare_ratio(whole: &Case, part: &Case) -> Case {
    let spare = whole.m - with_fewest_drinks(whole).k;
    let part = with_fewest_drinks(part);
    Case { m: part.k + scaled(spare, part.n(), whole.n()), ..part }
}

/// Gives `case` a cart of `m` bottles, or the smallest that can serve its seats if `m` is too few.
pub fn with_cart(case: &Case, m: u32) -> Case {
    let case = if m < case.k { with_fewest_drinks(case) } else { case.clone() };
    Case { m: m.max(case.k), ..case }
}

fn scaled(number: u32, part: u32, whole: u32) -> u32 {
    (u64::from(number) * u64::from(part) / u64::from(whole)).min(STATEMENT_LIMIT.into()) as u32
}
