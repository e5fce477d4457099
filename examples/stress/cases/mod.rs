//! What a run tries: the `saved` cases of earlier runs, and fresh ones. The fresh cases are the
//! samples, and then those that the `schedule` generates.

mod corners;
pub mod saved;
pub mod schedule;

use crate::reference;
use crate::solution::cpu;
use crate::support::case::Case;

/// A case with more seats does not fit on the screen: its orders and its plan cannot be followed.
pub const MOST_SEATS_SHOWN: u32 = 100;

/// The samples are part of the program, so that an installed tool has them in any folder.
const SAMPLES: [&str; 5] = [
    include_str!("../../samples/sample-1.in"),
    include_str!("../../samples/sample-2.in"),
    include_str!("../../samples/sample-3.in"),
    include_str!("../../samples/sample-4.in"),
    include_str!("../../samples/sample-5.in"),
];

/// Where a case comes from. Samples and generated cases are each numbered from 1.
pub enum Origin {
    Saved { file: String },
    Sample { number: u32 },
    Generated { number: u32, of: u32, shape: &'static str },
}

impl Origin {
    /// Names `case` for the user, as in `sample 2 (n = 8)`.
    pub fn label(&self, case: &Case) -> String {
        let n = case.n();
        match self {
            Origin::Saved { file } => format!("{file} (n = {n})"),
            Origin::Sample { number } => format!("sample {number} (n = {n})"),
            Origin::Generated { number, of, shape } => {
                format!("case {number} of {of} ({shape}, n = {n})")
            }
        }
    }
}

/// The samples, and then `count` generated cases.
pub fn fresh(seed: u64, count: u32) -> impl Iterator<Item = (Origin, Case)> {
    let samples = (1..).zip(SAMPLES).map(|(number, text)| {
        let (case, _) = reference::read(text.as_bytes(), cpu::parser()).expect("a sample is valid");
        (Origin::Sample { number }, case)
    });
    let generated = (1..=count).zip(schedule::inputs(seed, count));
    let origin = move |number, shape| Origin::Generated { number, of: count, shape };
    samples.chain(generated.map(move |(number, (shape, case))| (origin(number, shape), case)))
}
