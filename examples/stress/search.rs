//! Tries one case after another until one fails, and tells the user how it is going.

use std::time::{Duration, Instant};

use crate::cases::{self, schedule, Origin};
use crate::judge::{Judge, Trial, Verdict};
use crate::report::passes::Records;
use crate::support::progress;

const PROGRESS_EVERY: Duration = Duration::from_millis(200);

pub struct Found {
    pub origin: Origin,
    /// The verdict, and on which case.
    pub headline: String,
    pub failure: Trial,
}

/// Gives the first failure, if any. The error says why the command cannot be run.
pub fn run(judge: &mut Judge, seed: u64, cases: u32) -> Result<Option<Found>, String> {
    let mut records = Records::default();
    let mut start = Instant::now();
    let mut shown = Instant::now();
    for (origin, case) in cases::all(seed, cases) {
        let number = origin.number;
        let which = format!("case {number} of {cases} ({}, n = {})", origin.name, case.n());
        if number <= 1 {
            start = Instant::now();
        } else if shown.elapsed() >= PROGRESS_EVERY {
            let left = start.elapsed().as_secs_f64() * schedule::work_ahead(number - 1, cases);
            progress::show(&format!("{which}, {} left", roughly(left)));
            shown = Instant::now();
        }
        let trial = judge.try_case(case)?;
        if trial.verdict != Verdict::Accepted {
            let headline = format!("{} on {which}", trial.verdict.name());
            return Ok(Some(Found { origin, headline, failure: trial }));
        }
        records.add(&trial.run, &which);
    }
    records.show();
    Ok(None)
}

fn roughly(seconds: f64) -> String {
    if seconds < 100.0 {
        format!("about {} s", seconds.ceil())
    } else {
        format!("about {:.0} min", seconds / 60.0)
    }
}
