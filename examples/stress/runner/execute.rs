//! Runs a command once. It may hang, eat memory, flood its output or ignore its input.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, Seek};
use std::process::{Command, ExitStatus, Stdio};
use std::thread;
use std::time::{Duration, Instant};

use crate::runner::capture::Capture;
use crate::runner::outcome::{End, Run};
use crate::runner::platform;
use crate::runner::transcript::{Landmark, Transcript};
use crate::runner::{Limits, Stop, MB, OUTPUT};
use crate::sanitizers::heading;

/// How much of each end of stderr is kept.
const STDERR_ENDS: usize = 32 << 10;
/// A sanitizer's first report is kept too, however much stderr surrounds it.
const REPORT: Landmark = Landmark { is_in: heading::is_in, length: heading::LONGEST_MARK };
/// How long a pipe may stay open after the command ends, held by something that it started.
const GRACE: Duration = Duration::from_millis(500);
/// How far past its limits a run may go while a sanitizer writes its report.
const TIME_TO_REPORT: Duration = Duration::from_secs(4);
const MEMORY_TO_REPORT: u64 = 256 * MB;
/// How often memory is measured. A runaway allocation gains only tens of megabytes in this time.
const LOOK_AT_MEMORY_EVERY: Duration = Duration::from_millis(10);

/// Stops the command as soon as it goes over a limit, or is `abandoned`. Only `Stop::Ask` lets it
/// outlive its time or its memory.
pub fn run(
    command: &[OsString],
    mut input: File,
    limits: Limits,
    abandoned: impl Fn() -> bool,
) -> io::Result<Run> {
    let mut process = Command::new(&command[0]);
    process.args(&command[1..]);
    // The two handles share one offset, so our handle will tell whether the input was read.
    process.stdin(input.try_clone()?).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = platform::spawn_detached(&mut process)?;
    let start = Instant::now();
    let stdout = child.stdout.take().expect("stdout is piped");
    let stdout = Capture::start(stdout, Transcript::of_the_ends(OUTPUT));
    let stderr = child.stderr.take().expect("stderr is piped");
    let stderr = Capture::start(stderr, Transcript::of_the_ends(STDERR_ENDS).and_the_first(REPORT));

    let (hard_limits, look_every) = match limits.at_a_limit {
        Stop::Kill => (limits, LOOK_AT_MEMORY_EVERY),
        // Look at every turn, or the run may have left the line that took the memory.
        Stop::Ask => (with_room_to_report(limits), Duration::ZERO),
    };
    let mut memory = None;
    let mut looked = start;
    let mut forced_end = None;
    let (status, peak) = loop {
        if let Some(ended) = platform::try_wait(&mut child)? {
            break ended;
        }
        if looked.elapsed() >= look_every {
            memory = platform::peak_so_far(&child).max(memory);
            looked = Instant::now();
        }
        let elapsed = start.elapsed();
        let over = hard_limits.passed(elapsed, memory).is_some() || stdout.so_far().total > OUTPUT;
        if over || abandoned() {
            platform::kill_family(&mut child);
            forced_end.get_or_insert(End::Stopped);
        } else if let Some(limit) = limits.passed(elapsed, memory) {
            // A report that has begun is worth more, and a signal would cut it short.
            let report_has_begun = stderr.so_far().has_its_landmark();
            if forced_end.is_none() && !report_has_begun {
                platform::ask_where_it_is(&mut child);
                forced_end = Some(End::Asked(limit));
            }
        }
        pause(start);
    };
    let time = start.elapsed();
    let ended = Instant::now();

    let closed = || stdout.is_closed() && stderr.is_closed();
    while !closed() && ended.elapsed() < GRACE {
        pause(ended);
    }
    if closed() {
        platform::kill_group(&mut child);
    } else {
        platform::kill_family(&mut child);
    }

    let stderr = stderr.finish();
    Ok(Run {
        end: forced_end.unwrap_or_else(|| end_of(status)),
        time,
        memory: peak.max(memory),
        read_stdin: input.stream_position()? > 0,
        stdout: stdout.finish().kept,
        stderr: stderr.kept,
        stderr_total: stderr.total as u64,
    })
}

fn with_room_to_report(limits: Limits) -> Limits {
    let (time, memory) = (limits.time + TIME_TO_REPORT, limits.memory + MEMORY_TO_REPORT);
    Limits { time, memory, ..limits }
}

fn end_of(status: ExitStatus) -> End {
    match status.code().map(|code| code as u32) {
        Some(0) => End::Succeeded,
        // A shell passes a signal on as 128 plus its number. Exceptions of Windows start with 0xC.
        None | Some(129..=159 | 0xC000_0000..=0xCFFF_FFFF) => End::Signalled(status.to_string()),
        Some(code) => End::Failed { code, status: status.to_string() },
    }
}

/// Sleeps for a small part of the time waited so far.
fn pause(since: Instant) {
    let shortest = Duration::from_micros(50);
    let longest = Duration::from_millis(2);
    thread::sleep((since.elapsed() / 16).clamp(shortest, longest));
}
