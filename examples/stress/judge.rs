//! Compares one run of the command with our solution.

use std::io;

use crate::options::Options;
use crate::process::{self, End, Run};
use crate::solution::input::Input;
use crate::solution::scanner::bulk;
use crate::solution::{plan, solve};
use crate::support::case::Case;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
	WrongAnswer,
	Crash,
	TimeOut,
	Flood,
}

pub struct Failure {
	pub verdict: Verdict,
	pub case: Case,
	pub expected: u64,
	pub run: Run,
}

/// Gives `None` if the command is right, and an error if it cannot be run.
pub fn judge(options: &Options, case: Case) -> io::Result<Option<Failure>> {
	let text = case.text();
	let expected = solve(&mut open(&text)).expect("cases are valid");
	let run = process::run(&options.command, &text, options.time_limit)?;
	let verdict = match run.end {
		End::TimedOut => Verdict::TimeOut,
		End::Flooded => Verdict::Flood,
		End::Exited(status) if !status.success() => Verdict::Crash,
		End::Exited(_) if run.stdout.split_whitespace().eq([expected.to_string()]) => {
			return Ok(None)
		}
		End::Exited(_) => Verdict::WrongAnswer,
	};
	Ok(Some(Failure { verdict, case, expected, run }))
}

/// What `--plan` prints.
pub fn our_plan(case: &Case) -> String {
	let mut bytes = Vec::new();
	let flight = open(&case.header()).flight;
	plan::write(flight, &case.orders, &mut bytes).expect("a Vec takes any bytes");
	String::from_utf8(bytes).expect("a plan is ASCII")
}

fn open(text: &str) -> Input<&[u8]> {
	Input::open(text.as_bytes(), bulk::fastest()).expect("cases are valid")
}
