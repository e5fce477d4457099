//! The submission: its answers, its plans, its parts, its input and its command line.

mod answers;
mod command_line;
mod helpers;
mod input;
mod plans;
mod seat_sets;
mod worked_example;

#[path = "../common/mod.rs"]
mod common;
#[path = "../../examples/support/reference.rs"]
mod reference;
#[allow(dead_code)]
#[path = "../../src/main.rs"]
mod solution;
#[path = "../../examples/support/mod.rs"]
mod support;
#[allow(dead_code)]
#[path = "../../examples/textbook.rs"]
mod textbook;
