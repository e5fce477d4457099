//! A second copy of this program, which starts every run of the solution. It has two uses.
//!
//! - A child's peak memory counts what its parent held when it was forked. The tool holds inputs
//!   of a million seats, but the supervisor stays tiny, so the figure is the solution's own.
//! - However the tool ends, by Ctrl-C or `kill -9`, its pipe to the supervisor closes. The
//!   supervisor then stops the solution and removes the temporary folder.
//!
//! The tool writes an input to the folder and asks for a run. The answer is the outcome.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, BufReader, BufWriter, Write};
use std::path::PathBuf;
use std::process::{Child, ChildStdout, Command, Stdio};
use std::sync::mpsc::{self, Receiver, TryRecvError};
use std::time::Duration;
use std::{env, thread};

use crate::runner::outcome::{self, Run};
use crate::runner::temp_folder::Folder;
use crate::runner::Limits;
use crate::runner::{execute, platform};
use crate::sanitizers::{self, Stacks};

/// The first argument of a supervisor. Then come the folder's number, the limits and the command.
pub const FLAG: &str = "--be-the-supervisor";
const INPUT: &str = "input";
/// The line that asks for a run with stacks. Any other line asks for a plain run.
const WITH_STACKS: &str = "stacks";

/// The tool's end of the pipes.
pub struct Supervisor {
    child: Child,
    outcomes: BufReader<ChildStdout>,
    input: PathBuf,
    program: OsString,
    /// What to try if the program does not start.
    advice: Option<String>,
}

impl Supervisor {
    pub fn start(
        folder: &Folder,
        limits: Limits,
        command: &[OsString],
        advice: Option<String>,
    ) -> io::Result<Supervisor> {
        let numbers = [folder.number, limits.time.as_micros() as u64, limits.memory];
        let mut supervisor = Command::new(env::current_exe()?);
        supervisor.arg(FLAG).args(numbers.map(|number| number.to_string())).args(command);
        let mut child =
            platform::spawn_detached(supervisor.stdin(Stdio::piped()).stdout(Stdio::piped()))?;
        let outcomes = BufReader::new(child.stdout.take().expect("stdout is piped"));
        Ok(Supervisor {
            child,
            outcomes,
            input: folder.file(INPUT),
            program: command[0].clone(),
            advice,
        })
    }

    /// Has the supervisor run the solution on `input`. The input goes in a file, which unlike a
    /// pipe never blocks, and may be mapped as on a judge.
    pub fn run(&mut self, input: &str, stacks: Stacks) -> Result<Run, String> {
        let path = &self.input;
        fs::write(path, input).map_err(|cause| format!("cannot write {path:?}: {cause}"))?;
        let requests = self.child.stdin.as_mut().expect("stdin is piped");
        let request = if stacks == Stacks::Always { WITH_STACKS } else { "" };
        let asked = writeln!(requests, "{request}");
        let outcome = asked.and_then(|()| outcome::receive(&mut self.outcomes));
        let outcome = outcome
            .map_err(|cause| format!("the process that runs the solution has ended: {cause}"))?;
        outcome.map_err(|cause| {
            let hint = self.advice.as_ref().map(|advice| format!("\nhint: {advice}"));
            format!("cannot run {:?}: {cause}{}", self.program, hint.unwrap_or_default())
        })
    }
}

impl Drop for Supervisor {
    fn drop(&mut self) {
        // `wait` first closes the pipe, which tells the supervisor to end.
        let _ = self.child.wait();
    }
}

/// Acts as the supervisor until the tool's pipe closes. `arguments` are those after `FLAG`.
pub fn serve(mut arguments: impl Iterator<Item = OsString>) -> Result<(), String> {
    let misuse = || format!("{FLAG} is for the tool's own use");
    let mut number =
        || arguments.next().and_then(|it| it.to_str()?.parse().ok()).ok_or_else(misuse);
    let folder = Folder { number: number()? };
    let limits = Limits { time: Duration::from_micros(number()?), memory: number()? };
    let command: Vec<_> = arguments.collect();
    command.first().ok_or_else(misuse)?;
    platform::become_supervisor(limits.memory)
        .map_err(|cause| format!("cannot set the stack limit: {cause}"))?;
    // Each run inherits our environment.
    env::set_var("ONLINE_JUDGE", "1");
    let own_options = sanitizers::OwnOptions::read();

    let requests = requests();
    let abandoned = || requests.try_recv() == Err(TryRecvError::Disconnected);
    let mut outcomes = BufWriter::new(io::stdout().lock());
    for request in &requests {
        own_options.export(if request == WITH_STACKS { Stacks::Always } else { Stacks::Default });
        let run =
            take_input(&folder).and_then(|input| execute::run(&command, input, limits, abandoned));
        if outcome::send(&run.map_err(|cause| cause.to_string()), &mut outcomes).is_err() {
            break;
        }
    }
    Ok(())
}

/// Receives a request for each line from the tool. A thread reads them, so that the pipe's end is
/// seen during a run.
fn requests() -> Receiver<String> {
    let (sender, requests) = mpsc::channel();
    thread::spawn(move || {
        io::stdin().lines().map_while(Result::ok).try_for_each(|line| sender.send(line))
    });
    requests
}

/// Opens the input and unlinks it. Truncating one file again and again would flush it to disk.
fn take_input(folder: &Folder) -> io::Result<File> {
    let input = File::open(folder.file(INPUT))?;
    fs::remove_file(folder.file(INPUT))?;
    Ok(input)
}
