//! Feeds bytes to the submission's own modules, on each scanner path.

use std::io::{self, Read};

use crate::ours;
use crate::solution::input::Input;
use crate::solution::scanner::bulk::{self, Parser};
use crate::support::case::Case;

/// Each scanner path by name. Without AVX2 they are the same, and a scanner test says so.
pub fn parsers() -> [(&'static str, Parser); 2] {
    [("fastest", bulk::fastest()), ("portable", Box::new(bulk::portable))]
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
        let (flight, orders, mut warning) = (input.flight, input.all_orders()?, Vec::new());
        input.close(&mut warning)?;
        let (m, k, p, c) =
            (flight.capacity, flight.drinks, flight.servings, flight.rooms as u32 + 1);
        Ok((Case { m, k, p, c, orders }, !warning.is_empty()))
    });
    let errors = (fastest.as_ref().err(), portable.as_ref().err());
    assert!(fastest == portable, "the paths differ; their errors: {errors:?}");
    fastest
}
