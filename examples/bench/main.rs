//! Races the submission against the textbook solution, the read-only floor and any other command.

mod race;
mod table;

#[path = "../support/mod.rs"]
mod support;
#[allow(dead_code)]
#[path = "../textbook.rs"]
mod textbook;

use std::env;
use std::ffi::OsString;
use std::fs;
use std::process::ExitCode;

use race::Runner;
use support::case::STATEMENT_LIMIT;
use support::{progress, rustc, shapes};
use table::Table;

const USAGE: &str = "usage: bench [COMMAND [ARGS...]]";
const HELP: &str = "\
Times the solutions on a million seats. COMMAND joins the race. The mean leaves
out longest-route and no-refill, where the header gives the answer.";
/// The number of rounds is odd, so that a median is the figure of one round.
const ROUNDS: usize = 31;
const SEED: u64 = 1;

fn main() -> ExitCode {
    let command: Vec<_> = env::args_os().skip(1).collect();
    let first = command.first().and_then(|first| first.to_str()).unwrap_or_default();
    if first == "-h" || first == "--help" {
        progress::say(&format!("{USAGE}\n\n{HELP}"));
        return ExitCode::SUCCESS;
    }
    if first.starts_with('-') {
        progress::complain(&format!("error: unknown option {first:?}\n{USAGE}"));
        return ExitCode::from(2);
    }
    if let Err(message) = bench(command) {
        progress::complain(&format!("error: {message}"));
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}

fn bench(command: Vec<OsString>) -> Result<(), String> {
    // Programs and inputs go beside this program, under `target`.
    let folder =
        env::current_exe().map_err(|cause| cause.to_string())?.with_file_name("bench-files");
    fs::create_dir_all(&folder).map_err(|cause| format!("cannot create {folder:?}: {cause}"))?;

    let mut runners = Vec::new();
    for (name, source, answers) in [
        ("ours", "src/main.rs", true),
        ("floor", "examples/bench/floor.rs", false),
        ("textbook", "examples/textbook.rs", true),
    ] {
        progress::show(&format!("building {source}"));
        let program = folder.join(name).with_extension(env::consts::EXE_EXTENSION);
        rustc::compile(source, &program)?;
        runners.push(Runner { name, command: vec![program.into()], answers });
    }
    if !command.is_empty() {
        runners.push(Runner { name: "yours", command, answers: true });
    }

    let mut table = Table::start(&runners);
    for shape in shapes::benchmarked() {
        let text = shape.case(STATEMENT_LIMIT, SEED).text();
        let input = folder.join("input.in");
        let answer = textbook::solve(text.as_bytes());
        fs::write(&input, text).map_err(|cause| format!("cannot write {input:?}: {cause}"))?;

        let mut rounds = Vec::new();
        for number in 1..=ROUNDS {
            progress::show(&format!("{}: round {number} of {ROUNDS}", shape.name));
            let times = race::round(&runners, number, &input, answer);
            rounds.push(times.map_err(|message| format!("{}: {message}", shape.name))?);
        }
        table.add(shape, &rounds);
    }
    table.finish();
    Ok(())
}
