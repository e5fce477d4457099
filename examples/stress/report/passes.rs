//! What is worth telling about the runs that pass.

use std::time::Duration;

use crate::judge::Trial;
use crate::progress;
use crate::report::excerpt;
use crate::runner::MB;
use crate::sanitizers::heading;

/// How many cases have passed, and how far they reach. The slowest run and the one with the most
/// memory each come with the label of their case.
#[derive(Default)]
pub struct Records {
    count: u64,
    most_seats: u32,
    greatest_answer: u64,
    slowest: Option<(Duration, String)>,
    largest: Option<(u64, String)>,
    shown_stderr: bool,
    shown_a_finding: bool,
}

impl Records {
    /// Takes note of a run that passed. The first text on stderr is shown at once, and so is the
    /// first with a sanitizer's report.
    pub fn add(&mut self, trial: &Trial, label: &str) {
        let Trial { case, expected, run, .. } = trial;
        self.count += 1;
        self.most_seats = self.most_seats.max(case.n());
        self.greatest_answer = self.greatest_answer.max(*expected);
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

    /// A count alone would read as "right, but slow", though a flaw may need a larger case than any
    /// that has passed. Scripts take "cases agree" for a pass, so this must not say it.
    pub fn show_the_count(&self) {
        let Records { count, most_seats, greatest_answer, .. } = self;
        let cases = match count {
            0 => return,
            1 => "case",
            _ => "cases",
        };
        progress::say(&format!(
            "your output was right on {count} {cases}: \
            up to {most_seats} seats, and answers up to {greatest_answer}; \
            the task's answers reach 10^12"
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
