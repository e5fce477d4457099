//! Feeds bytes to the submission's own modules, on each scanner path.

use std::io::{self, Read};

use crate::reference;
use crate::solution::scanner::Parser;
use crate::solution::{cpu, portable};
use crate::support::case::Case;

/// Each scanner path by name. Without AVX2 they are the same, and a scanner test says so.
pub fn parsers() -> [(&'static str, Parser); 2] {
    [("fastest", cpu::parser()), ("portable", portable::parser())]
}

pub fn distance(case: &Case) -> u64 {
    reference::distance(&case.text())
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
    let [fastest, portable] = parsers().map(|(_, parser)| reference::read(source(), parser));
    let errors = (fastest.as_ref().err(), portable.as_ref().err());
    assert!(fastest == portable, "the paths differ; their errors: {errors:?}");
    fastest
}
