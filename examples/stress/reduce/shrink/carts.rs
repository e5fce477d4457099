//! Fits the cart to fewer orders. A failure usually rests on a ratio between the two, so each way
//! here keeps one thing as it was.

use super::cuts::with_fewest_drinks;
use crate::support::case::{Case, STATEMENT_LIMIT};

/// The cart lacks places for as many bottles as before.
pub fn keep_shortfall(whole: &Case, part: &Case) -> Case {
    with_cart(part, whole.m.saturating_sub(whole.bottles() - part.bottles()))
}

/// The cart holds `m` in every so many `bottles`, so the route has about as many legs.
pub fn keep_leg_count(m: u32, bottles: u32, part: &Case) -> Case {
    with_cart(part, scaled(m, part.bottles(), bottles))
}

/// The places that open bottles never fill fall with n, so a clogged cart stays clogged.
pub fn keep_spare_ratio(whole: &Case, part: &Case) -> Case {
    let spare = whole.m - with_fewest_drinks(whole).k;
    let part = with_fewest_drinks(part);
    Case { m: part.k + scaled(spare, part.n(), whole.n()), ..part }
}

/// A cart of `m` bottles, or the smallest that can serve these seats.
pub fn with_cart(case: &Case, m: u32) -> Case {
    let case = if m < case.k { with_fewest_drinks(case) } else { case.clone() };
    Case { m: m.max(case.k), ..case }
}

fn scaled(number: u32, part: u32, whole: u32) -> u32 {
    (u64::from(number) * u64::from(part) / u64::from(whole)).min(STATEMENT_LIMIT.into()) as u32
}
