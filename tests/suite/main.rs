//! All the tests, as one crate, so that the submission is compiled into them once.

mod command_line;
mod harness;

#[allow(dead_code)]
#[path = "../../src/main.rs"]
mod solution;
