//! The default backend: the functions of `unix.rs`, with the standard library alone.

use std::io;
use std::process::{Child, Command, ExitStatus};

pub fn missing_limits(_memory: u64) -> Vec<String> {
    if cfg!(windows) {
        return vec![
            "this platform gets no memory limit, and a larger stack only for a source file".into(),
        ];
    }
    vec![
        "this platform gets no memory limit and no larger stack".into(),
        "a time-out stops the command, but not what it has started".into(),
    ]
}

pub fn become_supervisor(_stack: u64) -> io::Result<()> {
    Ok(())
}

pub fn uninterrupted<T>(work: impl FnOnce() -> T) -> T {
    work()
}

pub fn spawn_detached(command: &mut Command) -> io::Result<Child> {
    #[cfg(windows)]
    {
        const CREATE_NEW_PROCESS_GROUP: u32 = 0x200;
        std::os::windows::process::CommandExt::creation_flags(command, CREATE_NEW_PROCESS_GROUP);
    }
    command.spawn()
}

pub fn try_wait(child: &mut Child) -> io::Result<Option<(ExitStatus, Option<u64>)>> {
    Ok(child.try_wait()?.map(|status| (status, None)))
}

pub fn peak_so_far(_child: &Child) -> Option<u64> {
    None
}

/// The standard library sends no SIGABRT, so the child ends without a word.
pub fn ask_where_it_is(child: &mut Child) {
    kill_group(child);
}

pub fn kill_group(child: &mut Child) {
    // It may be dead by now, which some systems report as an error.
    let _ = child.kill();
}

pub fn kill_family(child: &mut Child) {
    if cfg!(windows) {
        let id = child.id().to_string();
        let _ = Command::new("taskkill").args(["/F", "/T", "/PID", &id]).output();
    }
    kill_group(child);
}
