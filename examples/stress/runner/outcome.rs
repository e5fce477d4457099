//! What one run of the command did, in a form that can cross a pipe.

use std::io::{self, Read, Write};
use std::time::Duration;

use crate::runner::Limit;

#[derive(PartialEq, Eq)]
pub enum End {
    Succeeded,
    /// The command chose to end with this exit `code`. The `status` gives it in words.
    Failed {
        code: u32,
        status: String,
    },
    /// The system ended the command with this signal or Windows exception, given in words.
    Signalled(String),
    /// The tool stopped the run at a limit.
    Stopped,
    /// The tool asked the run where it was, at this limit. Only a check does so.
    Asked(Limit),
}

pub struct Run {
    pub end: End,
    pub time: Duration,
    /// The peak resident bytes, if the platform reports them.
    pub memory: Option<u64>,
    /// Whether stdin's file offset moved. Mapping the file or opening it again does not move it.
    pub read_stdin: bool,
    pub stdout: Vec<u8>,
    /// The start and the end of stderr. The middle of a long one is dropped.
    pub stderr: Vec<u8>,
    /// How many bytes were written to stderr.
    pub stderr_total: u64,
}

/// A run, or why the command did not start.
pub type Outcome = Result<Run, String>;

pub fn send(outcome: &Outcome, to: &mut impl Write) -> io::Result<()> {
    let ending = match outcome.as_ref().map(|run| &run.end) {
        Ok(End::Succeeded) => "succeeded:".into(),
        Ok(End::Failed { code, status }) => format!("failed:{code}:{status}"),
        Ok(End::Signalled(status)) => format!("signalled:{status}"),
        Ok(End::Stopped) => "stopped:".into(),
        Ok(End::Asked(Limit::Time)) => "asked:time".into(),
        Ok(End::Asked(Limit::Memory)) => "asked:memory".into(),
        Err(cause) => format!("not started:{cause}"),
    };
    send_bytes(ending.as_bytes(), to)?;
    if let Ok(run) = outcome {
        send_number(run.time.as_micros() as u64, to)?;
        send_number(run.memory.unwrap_or(0), to)?;
        send_number(run.read_stdin.into(), to)?;
        send_bytes(&run.stdout, to)?;
        send_bytes(&run.stderr, to)?;
        send_number(run.stderr_total, to)?;
    }
    to.flush()
}

pub fn receive(from: &mut impl Read) -> io::Result<Outcome> {
    let ending = receive_bytes(from)?;
    let end = match String::from_utf8_lossy(&ending).split_once(':').unwrap_or_default() {
        ("succeeded", _) => End::Succeeded,
        ("failed", code_and_status) => {
            let (code, status) = code_and_status.split_once(':').unwrap_or_default();
            End::Failed { code: code.parse().unwrap_or_default(), status: status.into() }
        }
        ("signalled", status) => End::Signalled(status.into()),
        ("stopped", _) => End::Stopped,
        ("asked", "time") => End::Asked(Limit::Time),
        ("asked", "memory") => End::Asked(Limit::Memory),
        (_, cause) => return Ok(Err(cause.into())),
    };
    let time = Duration::from_micros(receive_number(from)?);
    let memory = Some(receive_number(from)?).filter(|&bytes| bytes > 0);
    let read_stdin = receive_number(from)? != 0;
    let stdout = receive_bytes(from)?;
    let stderr = receive_bytes(from)?;
    let stderr_total = receive_number(from)?;
    Ok(Ok(Run { end, time, memory, read_stdin, stdout, stderr, stderr_total }))
}

fn send_number(number: u64, to: &mut impl Write) -> io::Result<()> {
    to.write_all(&number.to_le_bytes())
}

fn receive_number(from: &mut impl Read) -> io::Result<u64> {
    let mut bytes = [0; 8];
    from.read_exact(&mut bytes).map(|()| u64::from_le_bytes(bytes))
}

fn send_bytes(bytes: &[u8], to: &mut impl Write) -> io::Result<()> {
    send_number(bytes.len() as u64, to)?;
    to.write_all(bytes)
}

fn receive_bytes(from: &mut impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = vec![0; receive_number(from)? as usize];
    from.read_exact(&mut bytes).map(|()| bytes)
}
