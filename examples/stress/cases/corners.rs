//! Headers that are large whatever n is. They find arrays sized by n, and products that overflow.

use crate::support::case::{Case, STATEMENT_LIMIT as MOST};
use crate::support::rng::Rng;
use crate::support::shapes::Shape;

/// Every header with m, k and p at 1 or at the limit. The largest come first: a short run takes
/// only the first few, and its other small cases seldom order a drink above n.
pub const CORNERS: &[Shape] = &[
    Shape { make: |n, rng| case(n, [MOST, MOST, MOST], rng), ..OVERSIZED },
    Shape { make: |n, rng| case(n, [MOST, MOST, 1], rng), ..OVERSIZED },
    Shape { make: |n, rng| case(n, [MOST, 1, MOST], rng), ..OVERSIZED },
    Shape { make: |n, rng| case(n, [MOST, 1, 1], rng), ..OVERSIZED },
    Shape { make: |n, rng| case(n, [1, 1, MOST], rng), ..OVERSIZED },
    Shape { make: |n, rng| case(n, [1, 1, 1], rng), ..OVERSIZED },
];

/// A random header between the `CORNERS`.
pub const OVERSIZED: Shape = Shape {
    name: "oversized",
    about: "m, k and p whatever n is",
    make: |n, rng| {
        let m = rng.edge_biased(1, MOST);
        case(n, [m, rng.edge_biased(1, m), rng.edge_biased(1, MOST)], rng)
    },
};

/// Makes a case with this header and a random c, whose orders count down from drink k.
fn case(n: u32, [m, k, p]: [u32; 3], rng: &mut Rng) -> Case {
    Case { m, k, p, c: rng.between(1, 3), orders: (0..n).map(|seat| k - seat % k).collect() }
}
