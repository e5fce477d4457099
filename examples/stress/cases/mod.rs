//! Everything that a run tries, in order: the saved cases, the samples, the generated cases.

mod corners;
mod saved;
pub mod schedule;

use crate::reference;
use crate::solution::cpu;
use crate::support::case::Case;
use crate::support::progress;

/// Part of the program, so that an installed tool has them in any folder.
const SAMPLES: [&str; 5] = [
    include_str!("../../samples/sample-1.in"),
    include_str!("../../samples/sample-2.in"),
    include_str!("../../samples/sample-3.in"),
    include_str!("../../samples/sample-4.in"),
    include_str!("../../samples/sample-5.in"),
];

/// Where a case comes from.
pub struct Origin {
    /// From 1 for the generated cases, and 0 for those before them.
    pub number: u32,
    /// Of the file, the sample or the shape.
    pub name: String,
    pub is_saved: bool,
}

pub fn all(seed: u64, cases: u32) -> impl Iterator<Item = (Origin, Case)> {
    let saved = saved::names().into_iter().filter_map(|name| match saved::load(&name) {
        Ok(case) => Some((Origin { number: 0, name, is_saved: true }, case)),
        Err(cause) => {
            progress::complain(&format!("warning: skipping {name}: {cause}"));
            None
        }
    });
    let samples = (1..).zip(SAMPLES).map(|(number, text)| {
        let (case, _) = reference::read(text.as_bytes(), cpu::parser()).expect("a sample is valid");
        (Origin { number: 0, name: format!("sample {number}"), is_saved: false }, case)
    });
    let generated = (1..=cases).zip(schedule::inputs(seed, cases)).map(|(number, (name, case))| {
        (Origin { number, name: name.into(), is_saved: false }, case)
    });
    saved.chain(samples).chain(generated)
}
