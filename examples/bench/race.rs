//! Times whole processes on one input.

use std::ffi::OsString;
use std::fs::File;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

pub struct Runner {
    pub name: &'static str,
    pub command: Vec<OsString>,
    /// Whether its output is checked. That of the floor is not, since it prints nothing.
    pub answers: bool,
}

impl Runner {
    /// The milliseconds of one run with `input` on stdin, if it prints `answer`.
    pub fn time(&self, input: &Path, answer: u64) -> Result<f64, String> {
        let program = &self.command[0];
        let stdin = File::open(input).map_err(|cause| format!("cannot open {input:?}: {cause}"))?;
        let start = Instant::now();
        let output = Command::new(program).args(&self.command[1..]).stdin(stdin).output();
        let elapsed = start.elapsed();

        let output = output.map_err(|cause| format!("cannot run {program:?}: {cause}"))?;
        let printed = String::from_utf8_lossy(&output.stdout);
        if !output.status.success() {
            return Err(format!("{} ended with {} on {input:?}", self.name, output.status));
        }
        if self.answers && printed.trim() != answer.to_string() {
            let printed: String = printed.trim().chars().take(40).collect();
            return Err(format!("{} printed {printed:?}, not {answer}, on {input:?}", self.name));
        }
        Ok(elapsed.as_secs_f64() * 1000.0)
    }
}

/// Times every runner once. The first to go rotates, so that drift and caches favour none.
pub fn round(
    runners: &[Runner],
    number: usize,
    input: &Path,
    answer: u64,
) -> Result<Vec<f64>, String> {
    let mut times = vec![0.0; runners.len()];
    for turn in 0..runners.len() {
        let index = (number + turn) % runners.len();
        times[index] = runners[index].time(input, answer)?;
    }
    Ok(times)
}
