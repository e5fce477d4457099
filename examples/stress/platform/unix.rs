//! A child leads a session and a process group, and its family is whatever is in either.

#[path = "c.rs"]
mod c;

use std::fs;
use std::io;
use std::process::{Child, Command, ExitStatus};

use crate::limits::MB;

/// The limits that cannot be applied here, a sentence each.
pub fn shortcomings(memory: u64) -> Vec<String> {
    let mut sentences = Vec::new();
    let stack = c::stack_limit().map_or(0, |limit| limit.highest);
    if stack < memory {
        sentences.push(format!("this system lets the stack grow to only {} MB", stack / MB));
    }
    if peak_of(std::process::id() as i32).is_none() {
        sentences.push("without /proc, the memory limit is checked only after each run".into());
    }
    sentences
}

/// Readies this process to run solutions: their stack may grow to `memory`, and it outlives a
/// `killall`, so as to stop them.
pub fn become_warden(memory: u64) -> io::Result<()> {
    c::outlive_requests_to_end();
    let limit = c::stack_limit()?;
    c::set_stack_limit(&c::Limit { current: memory.clamp(limit.current, limit.highest), ..limit })
}

/// Starts a child that Ctrl-C does not reach. The program must be given as a path.
pub fn spawn_apart(command: &mut Command) -> io::Result<Child> {
    c::start_in_new_session(command)?;
    command.spawn()
}

/// The status and the peak resident bytes of a child that has ended. It gives them only once.
pub fn try_wait(child: &mut Child) -> io::Result<Option<(ExitStatus, Option<u64>)>> {
    Ok(c::try_wait(child.id() as i32)?.map(|(status, peak)| (status, Some(peak))))
}

/// The most resident bytes that a living member of the family has had.
pub fn peak_so_far(child: &Child) -> Option<u64> {
    session(child).filter_map(peak_of).max()
}

pub fn kill_group(child: &mut Child) {
    c::kill_now(-(child.id() as i32));
}

/// Slower than `kill_group`, but reaches a group within the group, such as `timeout` makes.
pub fn kill_family(child: &mut Child) {
    kill_group(child);
    session(child).for_each(c::kill_now);
}

fn session(leader: &Child) -> impl Iterator<Item = i32> {
    let leader = leader.id() as i32;
    let entries = fs::read_dir("/proc").into_iter().flatten().flatten();
    let processes = entries.filter_map(|entry| entry.file_name().to_str()?.parse().ok());
    processes.filter(move |&process| c::session_of(process) == Some(leader))
}

fn peak_of(process: i32) -> Option<u64> {
    // The file holds the program's name too, which need not be UTF-8.
    let status = fs::read(format!("/proc/{process}/status")).ok()?;
    let status = String::from_utf8_lossy(&status);
    let kilobytes = status.split_once("\nVmHWM:")?.1.split_whitespace().next()?;
    Some(kilobytes.parse::<u64>().ok()? * 1024)
}
