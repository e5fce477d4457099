//! What all the runs so far have shown of the solution. A hint must fit it.

use crate::runner::outcome::Run;
use crate::support::case::Case;

#[derive(Default)]
pub struct History {
    pub reads_its_input: bool,
    /// The first right answer. A single one may be luck, such as a sample left in `input.txt`.
    right_answer: Option<u64>,
    /// The greatest number that was the whole output, right or wrong.
    pub greatest_output: u64,
    /// The latest input on which two runs have disagreed. If there is one, the solution is flaky.
    pub varied_on: Option<Case>,
}

impl History {
    /// Takes note of a run. `right_answer` is what the run printed, if it was accepted.
    pub fn add(&mut self, run: &Run, right_answer: Option<u64>) {
        self.reads_its_input |= run.read_stdin;
        if let Ok(number) = String::from_utf8_lossy(&run.stdout).trim().parse() {
            self.greatest_output = self.greatest_output.max(number);
        }
        if let Some(answer) = right_answer {
            // Two different right answers show that the solution maps or reopens stdin.
            self.reads_its_input |= *self.right_answer.get_or_insert(answer) != answer;
        }
    }

    pub fn has_answered(&self) -> bool {
        self.right_answer.is_some()
    }
}
