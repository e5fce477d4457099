//! Our solution and its reader, called in this process.
//!
//! This is no part of `support`, whose other users do without the solver. The stress tool and the
//! tests mount it by its path, beside `src/main.rs` as `solution`.

use std::io::Read;

use crate::solution::input::Input;
use crate::solution::scanner::Parser;
use crate::solution::{self, cpu, flight::Flight};
use crate::support::case::Case;

/// The input as it is understood, and whether more follows its last order.
pub fn read(source: impl Read, parser: Parser) -> Result<(Case, bool), String> {
    let mut input = Input::open(source, parser)?;
    let Flight { n, m, k, p, split } = input.flight;
    let mut orders = Vec::new();
    let mut warning = Vec::new();
    input.read_orders(|more| orders.extend_from_slice(more))?;
    input.close(&mut warning)?;
    // With one seat, both rooms give the same split as the rear room alone, and so c = 1.
    let c = [0, n, n / 2].iter().position(|&seat| seat == split).expect("a split for some c") + 1;
    let [m, k, p, c] = [m, k, p, c].map(|number| number as u32);
    Ok((Case { m, k, p, c, orders }, !warning.is_empty()))
}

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
