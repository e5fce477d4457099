//! Shapes for timing. The header follows from n.

use super::patterns::{build, cycle, hot, percent, runs, skewed, uniform};
use super::Shape;

/// In each row, the array given to `build` holds m, k, p and c.
pub const TIMED: &[Shape] = &[
    Shape {
        name: "few-drinks",
        about: "9 drinks in a cart of 11",
        make: |n, rng| build(n, [11, 9, 3, 3], uniform, rng),
    },
    Shape {
        name: "front-room",
        about: "80 drinks, two servings a bottle, the front room only",
        make: |n, rng| build(n, [100, 80, 2, 2], uniform, rng),
    },
    Shape {
        name: "rear-room",
        about: "4000 drinks, the rear room only",
        make: |n, rng| build(n, [5000, 4000, 5, 1], uniform, rng),
    },
    Shape {
        name: "many-drinks",
        about: "k = n/10",
        make: |n, rng| build(n, [percent(n, 11), percent(n, 10), 4, 3], uniform, rng),
    },
    Shape {
        name: "most-drinks",
        about: "m = k = 0.6 n, two servings a bottle",
        make: |n, rng| build(n, [percent(n, 60), percent(n, 60), 2, 3], uniform, rng),
    },
    Shape {
        name: "skewed",
        about: "m = k = n/10, the low-numbered drinks far more popular",
        make: |n, rng| build(n, [percent(n, 10), percent(n, 10), 3, 3], skewed, rng),
    },
    Shape {
        name: "cycle",
        about: "1, 2, ..., 1000 over and over",
        make: |n, rng| build(n, [1200, 1000, 3, 3], cycle, rng),
    },
    Shape {
        name: "runs",
        about: "500 seats in a row order the same drink",
        make: |n, rng| build(n, [1000, 1000, 7, 3], runs, rng),
    },
    Shape {
        name: "hot-drink",
        about: "nine seats in ten order drink 1",
        make: |n, rng| build(n, [1000, 1000, 4, 3], hot, rng),
    },
    Shape {
        name: "one-bottle",
        about: "a cart of one bottle with two servings",
        make: |n, rng| build(n, [1, 1, 2, 3], uniform, rng),
    },
    Shape {
        name: "wide-cart",
        about: "m = k = 0.27 n and a hot drink: many routes stay alive",
        make: |n, rng| build(n, [percent(n, 27), percent(n, 27), 2, 2], hot, rng),
    },
    Shape {
        name: "huge-bottles",
        about: "m = k = 0.9 n, p = 0.07 n",
        make: |n, rng| build(n, [percent(n, 90), percent(n, 90), percent(n, 7), 3], uniform, rng),
    },
    LONGEST_ROUTE,
    NO_REFILL,
];

pub const LONGEST_ROUTE: Shape = Shape {
    name: "longest-route",
    about: "m = k = p = 1, the rear room only: the answer is n^2 + 1",
    make: |n, rng| build(n, [1, 1, 1, 1], uniform, rng),
};

pub const NO_REFILL: Shape = Shape {
    name: "no-refill",
    about: "m = k = p = n",
    make: |n, rng| build(n, [n, n, n, 3], uniform, rng),
};
