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
use std::{env, thread};

use crate::runner::outcome::{self, Run};
use crate::runner::setup::Setup;
use crate::runner::temp_folder::Folder;
use crate::runner::{execute, platform};

/// The first argument of a supervisor. Then come the folder's number and the setup, which a
/// `StandBy` lacks.
pub const FLAG: &str = "--be-the-supervisor";
const INPUT: &str = "input";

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
        setup: &Setup,
        advice: Option<String>,
    ) -> Result<Supervisor, String> {
        let mut child = spawn(folder, &setup.to_arguments())?;
        let outcomes = BufReader::new(child.stdout.take().expect("stdout is piped"));
        let (input, program) = (folder.file(INPUT), setup.command[0].clone());
        Ok(Supervisor { child, outcomes, input, program, advice })
    }

    /// Has the supervisor run the solution on `input`. The input goes in a file, which unlike a
    /// pipe never blocks, and may be mapped as on a judge.
    pub fn run(&mut self, input: &str) -> Result<Run, String> {
        let path = &self.input;
        fs::write(path, input).map_err(|cause| format!("cannot write {path:?}: {cause}"))?;
        let requests = self.child.stdin.as_mut().expect("stdin is piped");
        let outcome = writeln!(requests).and_then(|()| outcome::receive(&mut self.outcomes));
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

/// A supervisor with nothing to run, which clears up after a build that is interrupted. The one
/// that runs the solution cannot start so early: a Java class is chosen only once it is built.
pub struct StandBy(Child);

impl StandBy {
    pub fn start(folder: &Folder) -> Result<StandBy, String> {
        spawn(folder, &[]).map(StandBy)
    }
}

impl Drop for StandBy {
    /// Kills it, since one that saw its pipe close would remove the folder.
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

fn spawn(folder: &Folder, setup: &[OsString]) -> Result<Child, String> {
    let failed = |cause| format!("cannot start a second copy of this tool: {cause}");
    let mut supervisor = Command::new(env::current_exe().map_err(failed)?);
    supervisor.arg(FLAG).arg(folder.number.to_string()).args(setup);
    supervisor.stdin(Stdio::piped()).stdout(Stdio::piped());
    platform::spawn_detached(&mut supervisor).map_err(failed)
}

/// Acts as the supervisor until the tool's pipe closes. `arguments` are those after `FLAG`.
pub fn serve(mut arguments: impl ExactSizeIterator<Item = OsString>) -> Result<(), String> {
    let misuse = || format!("{FLAG} is for the tool's own use");
    let number = arguments.next().and_then(|it| it.to_str()?.parse().ok()).ok_or_else(misuse)?;
    let folder = Folder { number };
    if arguments.len() == 0 {
        stand_by(folder);
        return Ok(());
    }
    let Setup { limits, sanitizer_options, command } =
        Setup::from_arguments(arguments).ok_or_else(misuse)?;
    // Each run inherits our environment.
    sanitizer_options.put_in_the_environment();
    env::set_var("ONLINE_JUDGE", "1");
    platform::become_supervisor(limits.stack)
        .map_err(|cause| format!("cannot set the stack limit: {cause}"))?;

    let requests = requests();
    let abandoned = || requests.try_recv() == Err(TryRecvError::Disconnected);
    let mut outcomes = BufWriter::new(io::stdout().lock());
    for () in &requests {
        let run =
            take_input(&folder).and_then(|input| execute::run(&command, input, limits, abandoned));
        if outcome::send(&run.map_err(|cause| cause.to_string()), &mut outcomes).is_err() {
            break;
        }
    }
    Ok(())
}

/// Waits for the tool's pipe to close, even through a `killall`, and then removes the `folder`.
fn stand_by(folder: Folder) {
    platform::uninterrupted(|| {
        let _ = io::copy(&mut io::stdin(), &mut io::sink());
        drop(folder);
    });
}

/// Receives a request for each line from the tool. A thread reads them, so that the pipe's end is
/// seen during a run.
fn requests() -> Receiver<()> {
    let (sender, requests) = mpsc::channel();
    thread::spawn(move || {
        io::stdin().lines().map_while(Result::ok).try_for_each(|_| sender.send(()))
    });
    requests
}

/// Opens the input and unlinks it. Truncating one file again and again would flush it to disk.
fn take_input(folder: &Folder) -> io::Result<File> {
    let input = File::open(folder.file(INPUT))?;
    fs::remove_file(folder.file(INPUT))?;
    Ok(input)
}
