//! Named kinds of input. With n inside the statement's bounds, so is everything else.

mod patterns;
mod timed;
mod varied;

use super::case::Case;
use super::rng::Rng;
pub use timed::TIMED;
pub use varied::VARIED;

pub struct Shape {
    pub name: &'static str,
    pub about: &'static str,
    make: fn(u32, &mut Rng) -> Case,
}

impl Shape {
    pub fn case(&self, n: u32, seed: u64) -> Case {
        (self.make)(n, &mut Rng::new(seed))
    }

    /// False for the timed shapes whose header gives the answer, whatever the orders are.
    pub fn runs_the_dp(&self) -> bool {
        !["longest-route", "no-refill"].contains(&self.name)
    }
}

pub fn all() -> impl Iterator<Item = &'static Shape> + Clone {
    TIMED.iter().chain(VARIED)
}

pub fn named(name: &str) -> Option<&'static Shape> {
    all().find(|shape| shape.name == name)
}
