//! The stress tool in this process, on a simulated solution and a simulated clock. So a test of
//! order, of repeats or of cost is quick, and gives the same result on any machine.

use std::path::Path;
use std::time::Duration;

use crate::common::feed;
use crate::judge::Judge;
use crate::program::built::{Kind, Program};
use crate::reduce::Reduction;
use crate::runner::outcome::{End, Run};
use crate::runner::{Limits, Runner, MB};
use crate::solution::cpu;
use crate::support::case::Case;
use crate::{cases, pipeline, reference, report};

/// The tool's default limits.
const LIMITS: Limits = Limits::of_a_judge(Duration::from_secs(2), 512 * MB);

/// What a start and a seat cost in one language.
#[derive(Clone, Copy)]
pub struct Speed(Duration, Duration);
pub const CPP: Speed = Speed(Duration::from_millis(2), Duration::from_nanos(50));
pub const PYTHON: Speed = Speed(Duration::from_millis(40), Duration::from_nanos(700));

/// Stands in for `support::progress`, and keeps what this thread's tool has printed.
pub mod progress {
    use std::cell::RefCell;

    thread_local!(pub static PRINTED: RefCell<String> = RefCell::default());

    pub fn show(_: &str) {}

    pub fn say(text: &str) {
        PRINTED.with(|printed| *printed.borrow_mut() += &format!("{text}\n"));
    }

    pub use say as complain;
}

/// A run that reads its input, prints `output` and ends well. Its time is on top of the `Speed`.
pub fn printing(output: impl ToString) -> Run {
    Run {
        end: End::Succeeded,
        time: Duration::ZERO,
        memory: None,
        read_stdin: true,
        stdout: output.to_string().into(),
        stderr: Vec::new(),
        stderr_total: 0,
    }
}

pub fn crashing() -> Run {
    Run { end: End::Signalled("signal: 11 (SIGSEGV)".into()), ..printing("") }
}

pub fn hanging() -> Run {
    Run { time: Duration::from_secs(3600), ..printing("") }
}

/// `solution` gets the case and the time of day.
struct Simulation<S> {
    solution: S,
    speed: Speed,
    now: Duration,
}

impl<S: FnMut(&Case, Duration) -> Run> Runner for Simulation<S> {
    fn run(&mut self, input: &str) -> Result<Run, String> {
        let (case, _) = reference::read(input.as_bytes(), cpu::parser())?;
        let mut run = (self.solution)(&case, self.now);
        run.time += self.speed.0 + self.speed.1 * case.n();
        if run.time > LIMITS.time {
            run = Run { end: End::Stopped, time: LIMITS.time, ..run };
        }
        self.now += run.time;
        Ok(run)
    }

    fn now(&self) -> Duration {
        self.now
    }

    fn wait_for_the_next_second(&mut self) {
        self.now = Duration::from_secs(self.now.as_secs() + 1);
    }
}

/// What a run of the tool has printed, and how long it took by the simulated clock.
pub struct Simulated {
    pub report: String,
    pub seconds: f64,
}

/// Runs the tool in `folder`, on the first `cases` generated cases of a default run.
pub fn simulate(
    folder: &Path,
    seed: u64,
    cases: usize,
    speed: Speed,
    solution: impl FnMut(&Case, Duration) -> Run + 'static,
) -> Simulated {
    let start = Duration::from_secs(1000 * seed);
    let mut judge = Judge::new(Box::new(Simulation { solution, speed, now: start }), LIMITS);
    let samples = 5;
    let fresh = cases::fresh(seed, 2000).take(samples + cases);
    let program = Program::new(vec!["simulated".into()], Kind::Other);
    pipeline::run(&mut judge, &program, folder, fresh, seed, &[]).unwrap();
    let report = progress::PRINTED.with(|printed| printed.take());
    Simulated { report, seconds: (judge.now() - start).as_secs_f64() }
}

/// The report on a solution that answers the `passed` cases rightly, and then does `run` on `case`.
pub fn explain(passed: &[Case], case: &Case, run: Run) -> String {
    let right = passed.iter().map(|case| printing(feed::distance(case)));
    let mut runs = right.chain([run]).collect::<Vec<_>>().into_iter();
    let solution = move |_: &Case, _| runs.next().unwrap();
    let simulation = Simulation { solution, speed: CPP, now: Duration::ZERO };
    let mut judge = Judge::new(Box::new(simulation), LIMITS);
    for case in passed {
        judge.try_case(case.clone()).unwrap();
    }
    let failure = judge.try_once(case.clone()).unwrap();
    let reduction =
        Reduction { failure, found: case.clone(), ran_out_of_time: false, flakiness: None };
    report::failure(&judge, &reduction, Ok(None));
    progress::PRINTED.with(|printed| printed.take())
}
