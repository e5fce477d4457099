//! What the tests and the tools share.

// Each program that includes this module uses only a part of it.
#![allow(dead_code)]

pub mod case;
pub mod progress;
pub mod rng;
pub mod rustc;
pub mod shapes;
