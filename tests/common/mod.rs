//! What the tests of the solver and those of the tools share. It needs nothing of the stress tool.

// Each test target uses only a part of this module.
#![allow(dead_code)]

pub mod feed;
pub mod harness;
pub mod scratch;
pub mod small_cases;
