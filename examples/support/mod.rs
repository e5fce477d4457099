//! What the tests and the tools share.

// Each of them uses a different part.
#![allow(dead_code)]

pub mod case;
pub mod progress;
pub mod rng;
pub mod rustc;
pub mod shapes;
