//! All the tests, as one crate, so that the submission is compiled into them once.

mod helpers;
mod input;
mod samples;
mod solver;
mod tools;

#[allow(dead_code)]
#[path = "../../src/main.rs"]
mod solution;
#[path = "../../examples/support/mod.rs"]
mod support;
#[allow(dead_code)]
#[path = "../../examples/textbook.rs"]
mod textbook;

#[path = "../../examples/stress/reduce/budget.rs"]
mod budget;
#[path = "../../examples/stress/cases/corners.rs"]
mod corners;
#[path = "../../examples/stress/program/languages/java_outline.rs"]
mod java_outline;
#[path = "../../examples/stress/reference.rs"]
mod reference;
#[path = "../../examples/stress/cases/schedule.rs"]
mod schedule;
#[path = "../../examples/stress/reduce/shrink/mod.rs"]
mod shrink;
