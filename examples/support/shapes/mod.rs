//! Named kinds of input. If n is inside the statement's bounds, so is the rest of the input.
//!
//! To add a shape, add a row to one of the lists. That brings it into `generate`, the stress
//! tool's schedule and the tests. Once released, a shape keeps its bytes for each n and seed.

mod extreme;
mod patterns;
mod steered;
mod timed;
mod varied;

use super::case::Case;
use super::rng::Rng;
pub use extreme::{CLOGGED_CART, EXTREME, NEVER_REFILLED};
pub use timed::{LONGEST_ROUTE, NO_REFILL, TIMED};
pub use varied::VARIED;
// Only the stress tool and the tests use these by name.
#[allow(unused_imports)]
pub use {extreme::clogged, varied::STEERED};

pub struct Shape {
    pub name: &'static str,
    pub about: &'static str,
    pub make: fn(u32, &mut Rng) -> Case,
}

impl Shape {
    pub fn case(&self, n: u32, seed: u64) -> Case {
        (self.make)(n, &mut Rng::new(seed))
    }

    /// Does the solver need its DP for this shape? It does not for the benchmark's two shapes whose
    /// header gives the answer, whatever the orders are.
    pub fn runs_the_dp(&self) -> bool {
        ![LONGEST_ROUTE.name, NO_REFILL.name].contains(&self.name)
    }
}

pub fn all() -> impl Iterator<Item = &'static Shape> {
    [TIMED, EXTREME, NEVER_REFILLED, VARIED].into_iter().flatten()
}

/// The shapes that the benchmark times.
pub fn benchmarked() -> impl Iterator<Item = &'static Shape> {
    TIMED.iter().chain([&CLOGGED_CART])
}

pub fn named(name: &str) -> Option<&'static Shape> {
    all().find(|shape| shape.name == name)
}
