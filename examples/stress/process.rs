//! Runs a command that may hang, flood its output or ignore its input.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, Read, Seek, Write};
use std::process::{self, Child, Command, ExitStatus, Stdio};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};
use std::{env, mem};

/// More than this on stdout stops the command. Of stderr, about this much of the end is kept.
pub const OUTPUT_LIMIT: usize = 1 << 20;
/// How long a pipe may stay open after the command ends, held by something that it started.
const GRACE: Duration = Duration::from_millis(500);

pub enum End {
    Exited(ExitStatus),
    TimedOut,
    Flooded,
}

pub struct Run {
    pub end: End,
    pub stdout: String,
    pub stderr: String,
}

pub fn run(command: &[OsString], input: &str, time_limit: Duration) -> io::Result<Run> {
    let mut child = Command::new(&command[0])
        .args(&command[1..])
        .stdin(as_file(input)?)
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()?;
    let stdout = Capture::start(child.stdout.take().expect("stdout is piped"));
    let stderr = Capture::start(child.stderr.take().expect("stderr is piped"));

    let mut status = Ok(None);
    wait_until(time_limit, || {
        status = child.try_wait();
        !matches!(status, Ok(None)) || stdout.overflowed()
    });
    let status = status?;
    if status.is_none() {
        kill_with_descendants(&mut child)?;
    }
    wait_until(GRACE, || stdout.reader.is_finished() && stderr.reader.is_finished());

    let end =
        if stdout.overflowed() { End::Flooded } else { status.map_or(End::TimedOut, End::Exited) };
    Ok(Run { end, stdout: stdout.text(), stderr: stderr.text() })
}

/// A nameless file. Unlike a pipe it never blocks us, and a solution may map it as on a judge.
fn as_file(input: &str) -> io::Result<File> {
    let path = env::temp_dir().join(format!("case-for-a-flight-stress-{}.in", process::id()));
    let opened = File::options().read(true).write(true).create_new(true).open(&path);
    let mut file =
        opened.map_err(|cause| io::Error::new(cause.kind(), format!("{path:?}: {cause}")))?;
    fs::remove_file(&path)?;
    file.write_all(input.as_bytes())?;
    file.rewind()?;
    Ok(file)
}

fn wait_until(limit: Duration, mut done: impl FnMut() -> bool) {
    let start = Instant::now();
    while !done() && start.elapsed() < limit {
        thread::sleep(
            (start.elapsed() / 8).clamp(Duration::from_micros(50), Duration::from_millis(5)),
        );
    }
}

/// Behind `sh -c` or `cargo run`, the solution is not our child but a descendant. The standard
/// library cannot reach those, so the system's own tools are asked, where it has them.
fn kill_with_descendants(child: &mut Child) -> io::Result<()> {
    let output_of =
        |command: &mut Command| command.output().map(|output| output.stdout).unwrap_or_default();
    if cfg!(windows) {
        output_of(Command::new("taskkill").args(["/F", "/T", "/PID", &child.id().to_string()]));
    } else {
        let mut family = vec![child.id().to_string()];
        let mut parents = 0;
        while parents < family.len() {
            let children =
                output_of(Command::new("pgrep").args(["-P", &family[parents..].join(",")]));
            parents = family.len();
            family.extend(String::from_utf8_lossy(&children).split_whitespace().map(String::from));
        }
        output_of(Command::new("kill").arg("-KILL").args(&family));
    }
    // It may be dead by now, which some systems report as an error.
    let _ = child.kill();
    child.wait().map(drop)
}

/// Drains a pipe on a thread of its own.
struct Capture {
    kept: Arc<Mutex<Vec<u8>>>,
    reader: JoinHandle<()>,
}

impl Capture {
    fn start(mut pipe: impl Read + Send + 'static) -> Capture {
        let kept = Arc::new(Mutex::new(Vec::new()));
        let shared = Arc::downgrade(&kept);
        let reader = thread::spawn(move || {
            let mut buffer = [0; 1 << 14];
            // Once the capture is dropped, the next read is the last, and closes the pipe.
            while let (Ok(length @ 1..), Some(kept)) = (pipe.read(&mut buffer), shared.upgrade()) {
                let mut kept = kept.lock().expect("no holder panics");
                kept.extend_from_slice(&buffer[..length]);
                if kept.len() > 2 * OUTPUT_LIMIT {
                    kept.drain(..OUTPUT_LIMIT);
                }
            }
        });
        Capture { kept, reader }
    }

    fn overflowed(&self) -> bool {
        self.kept.lock().expect("no holder panics").len() > OUTPUT_LIMIT
    }

    fn text(self) -> String {
        let bytes = mem::take(&mut *self.kept.lock().expect("no holder panics"));
        String::from_utf8_lossy(&bytes).into_owned()
    }
}
