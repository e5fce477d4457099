//! Orders that follow a simple rule, and what else the lists of shapes share.

use crate::support::case::Case;
use crate::support::rng::Rng;

/// The order at a seat (counted from 0), given k.
pub type Pattern = fn(u32, u32, &mut Rng) -> u32;

pub fn uniform(_: u32, k: u32, rng: &mut Rng) -> u32 {
    rng.between(1, k)
}

pub fn skewed(_: u32, k: u32, rng: &mut Rng) -> u32 {
    rng.log_uniform(k)
}

pub fn cycle(seat: u32, k: u32, _: &mut Rng) -> u32 {
    seat % k + 1
}

pub fn runs(seat: u32, k: u32, _: &mut Rng) -> u32 {
    seat / 500 % k + 1
}

pub fn hot(_: u32, k: u32, rng: &mut Rng) -> u32 {
    if rng.one_in(10) {
        rng.between(1, k)
    } else {
        1
    }
}

/// Makes a case of n seats with this header, whose orders follow `pattern`.
pub fn build(n: u32, [m, k, p, c]: [u32; 4], pattern: Pattern, rng: &mut Rng) -> Case {
    Case { m, k, p, c, orders: (0..n).map(|seat| pattern(seat, k, rng)).collect() }
}

/// Gives `part` percent of n, or 1 if that would be 0.
pub fn percent(n: u32, part: u32) -> u32 {
    (n * part / 100).max(1)
}
