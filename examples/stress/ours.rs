//! Our solution, called in this process on a valid input.

use crate::solution::input::Input;
use crate::solution::{self, cpu, flight::Flight};
use crate::support::case::Case;

pub fn flight(case: &Case) -> Flight {
    open(&case.header()).flight
}

/// The answer to the input `text`.
pub fn distance(text: &str) -> u64 {
    solution::solve(&mut open(text)).expect("the input is valid")
}

/// What `--plan` prints.
pub fn plan(case: &Case) -> String {
    let mut bytes = Vec::new();
    solution::plan::write(flight(case), &case.orders, &mut bytes).expect("a Vec takes any bytes");
    String::from_utf8(bytes).expect("a plan is ASCII")
}

fn open(text: &str) -> Input<&[u8]> {
    Input::open(text.as_bytes(), cpu::parser()).expect("the input is valid")
}
