//! Prints an input of a named shape. It obeys the statement if its number of seats does.

mod support;

use std::env;
use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

use support::case::Case;
use support::{progress, shapes};

const USAGE: &str = "usage: generate SHAPE N [SEED]";
const MOST_SEATS: u32 = 10_000_000;

fn main() -> ExitCode {
    let arguments: Vec<String> =
        env::args_os().skip(1).map(|a| a.to_string_lossy().into()).collect();
    let text = match &arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        [] | ["-h" | "--help"] => Ok(listing()),
        [shape, n] => case(shape, n, "1").map(|case| case.text()),
        [shape, n, seed] => case(shape, n, seed).map(|case| case.text()),
        _ => Err("give a shape, N and at most a seed".to_string()),
    };
    match text {
        Ok(text) => print(&text),
        Err(message) => {
            progress::complain(&format!("error: {message}\n{USAGE}"));
            ExitCode::from(2)
        }
    }
}

/// Whoever pipes an input into `head` has seen enough, so a broken pipe is no error.
fn print(text: &str) -> ExitCode {
    match io::stdout().write_all(text.as_bytes()) {
        Err(cause) if cause.kind() != ErrorKind::BrokenPipe => {
            progress::complain(&format!("error: cannot write the output: {cause}"));
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}

fn listing() -> String {
    let rows: Vec<_> =
        shapes::all().map(|shape| format!("  {:15}{}", shape.name, shape.about)).collect();
    let about = format!("Prints an input of N seats, 1 to {MOST_SEATS}. SEED is 1 by default.");
    format!("{USAGE}\n\n{about}\n\nshapes:\n{}\n", rows.join("\n"))
}

fn case(shape: &str, n: &str, seed: &str) -> Result<Case, String> {
    let shape = shapes::named(shape)
        .ok_or(format!("no shape is called {shape:?}; run with no arguments for the list"))?;
    let seats = n.parse().ok().filter(|seats| (1..=MOST_SEATS).contains(seats));
    let seats = seats.ok_or(format!("N is {n:?}, but it runs from 1 to {MOST_SEATS}"))?;
    let seed =
        seed.parse().map_err(|_| format!("SEED is {seed:?}, but it runs from 0 to 2^64 - 1"))?;
    Ok(shape.case(seats, seed))
}
