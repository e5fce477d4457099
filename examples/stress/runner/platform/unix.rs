//! A child leads a session and a process group, and its family is whatever is in either.

#[path = "c.rs"]
mod c;

use std::process::{Child, Command, ExitStatus};
use std::{fs, io, mem};

use crate::runner::MB;

/// Gives a sentence for each limit that cannot be applied here.
pub fn missing_limits(memory: u64) -> Vec<String> {
    let mut sentences = Vec::new();
    let stack = c::stack_limit().map_or(0, |limit| largest_stack(&limit));
    if stack < memory {
        sentences.push(format!("this system lets the stack grow to only {} MB", stack / MB));
    }
    if peak_of(std::process::id() as i32).is_none() {
        sentences.push("without /proc, the memory limit is checked only after each run".into());
    }
    sentences
}

/// Readies this process to run solutions: they get this `stack`, and it outlives a `killall`, so as
/// to stop them.
pub fn become_supervisor(stack: u64) -> io::Result<()> {
    mem::forget(c::Hold::start());
    let limit = c::stack_limit()?;
    // Even a larger limit from the shell is replaced: under `ulimit -s unlimited`, glibc gives each
    // new thread only 2 MB.
    let current = stack.min(largest_stack(&limit));
    c::set_stack_limit(&c::Limit { current, ..limit })
}

/// The largest stack limit that is safe to set. The limit is also the size of each new thread's
/// stack, and Linux refuses to map one that is larger than the machine's memory.
fn largest_stack(limit: &c::Limit) -> u64 {
    let machine = bytes_in("/proc/meminfo", "MemTotal:").unwrap_or(u64::MAX);
    limit.highest.min(machine / 2)
}

/// Does `work`, and makes Ctrl-C wait until it is done.
pub fn uninterrupted<T>(work: impl FnOnce() -> T) -> T {
    let _hold = c::Hold::start();
    work()
}

/// Starts a child that Ctrl-C does not reach. The program must be given as a path.
pub fn spawn_detached(command: &mut Command) -> io::Result<Child> {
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

/// Sends SIGABRT to the child alone, since it may need a helper to put names to its stack.
pub fn ask_where_it_is(child: &mut Child) {
    c::send(c::SIGABRT, child.id() as i32);
}

pub fn kill_group(child: &mut Child) {
    c::send(c::SIGKILL, -(child.id() as i32));
}

/// Kills the whole session. That is slower than `kill_group`, but reaches a group within the group,
/// such as `timeout` makes.
pub fn kill_family(child: &mut Child) {
    kill_group(child);
    session(child).for_each(|process| c::send(c::SIGKILL, process));
}

fn session(leader: &Child) -> impl Iterator<Item = i32> {
    let leader = leader.id() as i32;
    let entries = fs::read_dir("/proc").into_iter().flatten().flatten();
    let processes = entries.filter_map(|entry| entry.file_name().to_str()?.parse().ok());
    processes.filter(move |&process| c::session_of(process) == Some(leader))
}

fn peak_of(process: i32) -> Option<u64> {
    bytes_in(&format!("/proc/{process}/status"), "VmHWM:")
}

/// The figure on a line such as `VmHWM:  1024 kB`.
fn bytes_in(file: &str, label: &str) -> Option<u64> {
    // A status file holds the program's name too, which need not be UTF-8.
    let bytes = fs::read(file).ok()?;
    let text = String::from_utf8_lossy(&bytes);
    let figure = text.lines().find_map(|line| line.strip_prefix(label))?;
    let kilobytes: u64 = figure.split_whitespace().next()?.parse().ok()?;
    Some(kilobytes * 1024)
}
