//! What all the runs so far have shown of the solution. A hint must fit it.

use crate::runner::outcome::Run;

#[derive(Default)]
pub struct History {
    has_read: bool,
    /// The first right answer. A single one may be luck, such as a sample left in `input.txt`.
    right_answer: Option<u64>,
    /// The greatest number that was the whole output, right or wrong.
    pub greatest_output: u64,
    /// Whether two runs of one input have disagreed.
    pub is_flaky: bool,
}

impl History {
    /// Takes note of a run. `right_answer` is what the run printed, if it was accepted.
    pub fn add(&mut self, run: &Run, right_answer: Option<u64>) {
        self.has_read |= run.read_stdin;
        if let Ok(number) = String::from_utf8_lossy(&run.stdout).trim().parse() {
            self.greatest_output = self.greatest_output.max(number);
        }
        if let Some(answer) = right_answer {
            // Two different right answers show that the solution maps or reopens stdin.
            self.has_read |= *self.right_answer.get_or_insert(answer) != answer;
        }
    }

    pub fn mark_input_as_read(&mut self) {
        self.has_read = true;
    }

    pub fn reads_its_input(&self) -> bool {
        self.has_read
    }

    pub fn has_answered(&self) -> bool {
        self.right_answer.is_some()
    }
}
