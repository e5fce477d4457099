//! What is worth telling about the runs that pass.

use std::time::Duration;

use crate::progress;
use crate::report::excerpt;
use crate::runner::outcome::Run;
use crate::runner::MB;
use crate::sanitizers::heading;

/// How many cases have passed, and the slowest run and the one with the most memory, each with the
/// label of its case.
#[derive(Default)]
pub struct Records {
    count: u64,
    slowest: Option<(Duration, String)>,
    largest: Option<(u64, String)>,
    shown_stderr: bool,
    shown_a_finding: bool,
}

impl Records {
    /// Takes note of a run that passed. The first text on stderr is shown at once, and so is the
    /// first with a sanitizer's report.
    pub fn add(&mut self, run: &Run, label: &str) {
        self.count += 1;
        keep_the_greater(&mut self.slowest, run.time, label);
        if let Some(bytes) = run.memory {
            keep_the_greater(&mut self.largest, bytes, label);
        }
        let has_a_finding = heading::is_in(&run.stderr);
        let is_new = !self.shown_stderr || (has_a_finding && !self.shown_a_finding);
        if is_new && !run.stderr.iter().all(u8::is_ascii_whitespace) {
            let title = format!("{label} passed, but wrote to stderr");
            progress::say(&excerpt::of_stderr(&title, &run.stderr));
            (self.shown_stderr, self.shown_a_finding) = (true, has_a_finding);
        }
    }

    /// Scripts take "cases agree" for a pass, so this must not say it.
    pub fn show_the_count(&self) {
        let count = self.count;
        let cases = if count == 1 { "case" } else { "cases" };
        progress::say(&format!(
            "your output was right on {count} {cases}, counting any tried after this one"
        ));
    }

    pub fn show_the_peaks(&self) {
        if let Some((time, label)) = &self.slowest {
            progress::say(&format!("slowest time: {:.3} s, {label}", time.as_secs_f64()));
        }
        if let Some((bytes, label)) = &self.largest {
            progress::say(&format!("peak memory: {:.1} MB, {label}", *bytes as f64 / MB as f64));
        }
    }
}

fn keep_the_greater<T: PartialOrd>(record: &mut Option<(T, String)>, value: T, label: &str) {
    if record.as_ref().map_or(true, |(held, _)| value > *held) {
        *record = Some((value, label.into()));
    }
}
