//! Tries one case after another until one fails, and tells the user how it is going.

use std::time::{Duration, Instant};

use crate::cases::{self, schedule, Origin};
use crate::judge::{Judge, Verdict};
use crate::report;
use crate::report::passes::Records;
use crate::support::progress;

const PROGRESS_EVERY: Duration = Duration::from_millis(200);

/// Do all the cases agree? The error says why the command cannot be run.
pub fn run(judge: &mut Judge, seed: u64, cases: u32) -> Result<bool, String> {
    let mut records = Records::default();
    let mut start = Instant::now();
    let mut shown = Instant::now();
    for (origin, case) in cases::all(seed, cases) {
        let Origin { number, name, .. } = &origin;
        let which = format!("case {number} of {cases} ({name}, n = {})", case.n());
        if *number <= 1 {
            start = Instant::now();
        } else if shown.elapsed() >= PROGRESS_EVERY {
            let left = start.elapsed().as_secs_f64() * schedule::work_ahead(number - 1, cases);
            progress::show(&format!("{which}, {} left", roughly(left)));
            shown = Instant::now();
        }
        let trial = judge.try_case(case)?;
        if trial.verdict != Verdict::Accepted {
            progress::say(&format!("{} on {which}", trial.verdict.name()));
            report::explain(judge, trial, &origin);
            return Ok(false);
        }
        records.add(&trial.run, &which);
    }
    records.show();
    progress::say(&format!("all {cases} cases agree"));
    Ok(true)
}

fn roughly(seconds: f64) -> String {
    if seconds < 100.0 {
        format!("about {} s", seconds.ceil())
    } else {
        format!("about {:.0} min", seconds / 60.0)
    }
}
