//! Feeds bytes to the submission's own modules, on each scanner path.

use std::io::{self, Read};

use crate::ours;
use crate::solution::flight::Flight;
use crate::solution::input::Input;
use crate::solution::scanner::Parser;
use crate::solution::{cpu, portable};
use crate::support::case::Case;

/// Each scanner path by name. Without AVX2 they are the same, and a scanner test says so.
pub fn parsers() -> [(&'static str, Parser); 2] {
    [("fastest", cpu::parser()), ("portable", portable::parser())]
}

pub fn distance(case: &Case) -> u64 {
    ours::distance(&case.text())
}

/// A source whose reads are no longer than `sizes` says, one after another.
pub struct Pieces<'a, S> {
    pub bytes: &'a [u8],
    pub sizes: S,
}

impl<S: Iterator<Item = usize>> Read for Pieces<'_, S> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let size = self.sizes.next().unwrap_or(usize::MAX).min(buffer.len());
        self.bytes.read(&mut buffer[..size])
    }
}

/// The input as it was understood, and whether there was a warning; or the error.
pub type Reading = Result<(Case, bool), String>;

/// Reads a whole input on each path, from a fresh `source()`, and checks that the paths agree.
pub fn read<R: Read>(source: impl Fn() -> R) -> Reading {
    let [fastest, portable] = parsers().map(|(_, parser)| {
        let mut input = Input::open(source(), parser)?;
        let (flight, mut orders, mut warning) = (input.flight, Vec::new(), Vec::new());
        input.read_orders(|more| orders.extend_from_slice(more))?;
        input.close(&mut warning)?;
        Ok((case(flight, orders), !warning.is_empty()))
    });
    let errors = (fastest.as_ref().err(), portable.as_ref().err());
    assert!(fastest == portable, "the paths differ; their errors: {errors:?}");
    fastest
}

/// With one seat, both rooms give the same split as the rear room alone, and so c = 1.
fn case(flight: Flight, orders: Vec<u32>) -> Case {
    let Flight { seats: n, capacity, drinks, servings, split } = flight;
    let c = [0, n, n / 2].iter().position(|&seat| seat == split).expect("a split for some c") + 1;
    Case { m: capacity as u32, k: drinks as u32, p: servings as u32, c: c as u32, orders }
}
