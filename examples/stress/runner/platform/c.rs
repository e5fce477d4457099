//! All the `unsafe` in the tool: a safe wrapper for each C function that it needs.
//!
//! The types and the numbers here are the same on 64-bit Linux, Android, macOS and the BSDs.

#![allow(unsafe_code)]

use std::ffi::CString;
use std::io;
use std::iter;
use std::os::raw::{c_char, c_int, c_long};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Command, ExitStatus};
use std::sync::atomic::{AtomicI32, Ordering};

const RLIMIT_STACK: c_int = 3;
const WNOHANG: c_int = 1;
pub const SIGABRT: c_int = 6;
pub const SIGKILL: c_int = 9;
/// SIGHUP, SIGINT, SIGQUIT and SIGTERM.
const REQUESTS_TO_END: [c_int; 4] = [1, 2, 3, 15];

/// `struct rlimit`, in bytes.
#[repr(C)]
#[derive(Default)]
pub struct Limit {
    pub current: u64,
    pub highest: u64,
}

/// `struct rusage`.
#[repr(C)]
#[derive(Default)]
struct Usage {
    times: [c_long; 4],
    peak_resident: c_long,
    counts: [c_long; 13],
    /// Only musl has these. Elsewhere they are spare room.
    reserved: [c_long; 16],
}

extern "C" {
    fn execv(path: *const c_char, words: *const *const c_char) -> c_int;
    fn getrlimit(resource: c_int, limit: *mut Limit) -> c_int;
    fn getsid(process: c_int) -> c_int;
    fn kill(target: c_int, signal: c_int) -> c_int;
    fn raise(signal: c_int) -> c_int;
    fn setrlimit(resource: c_int, limit: *const Limit) -> c_int;
    fn setsid() -> c_int;
    fn signal(signal: c_int, handler: usize) -> usize;
    #[cfg_attr(target_os = "netbsd", link_name = "__wait450")]
    fn wait4(process: c_int, status: *mut c_int, options: c_int, usage: *mut Usage) -> c_int;
}

fn checked(result: c_int) -> io::Result<c_int> {
    if result == -1 {
        return Err(io::Error::last_os_error());
    }
    Ok(result)
}

/// Makes `command` lead a new session and process group. Its program must be given as a path.
/// It keeps the arguments that it has now, and gets our own environment.
pub fn start_in_new_session(command: &mut Command) -> io::Result<()> {
    let words = iter::once(command.get_program()).chain(command.get_args());
    let words = words.map(|word| CString::new(word.as_bytes())).collect::<Result<Vec<_>, _>>()?;
    let addresses: Vec<_> = words.iter().map(|word| word.as_ptr() as usize).chain([0]).collect();
    // Left to itself, `Command` would go on to `execvp`, which gives a shell what it cannot run.
    let start = move || {
        // SAFETY: `setsid` takes nothing. `execv` takes a C string, and a list of them that ends
        // with a null pointer. The closure owns the list and its strings.
        unsafe {
            checked(setsid())?;
            checked(execv(words[0].as_ptr(), addresses.as_ptr().cast())).map(drop)
        }
    };
    // SAFETY: `start` neither allocates nor locks, and both its calls are allowed after `fork`.
    unsafe { command.pre_exec(start) };
    Ok(())
}

/// The status of a child that has ended, and the peak resident bytes of it or of a descendant.
pub fn try_wait(child: c_int) -> io::Result<Option<(ExitStatus, u64)>> {
    let mut status = 0;
    let mut usage = Usage::default();
    // SAFETY: both pointers are to live values, laid out as C expects.
    let ended = checked(unsafe { wait4(child, &mut status, WNOHANG, &mut usage) })? != 0;
    let unit = if cfg!(target_vendor = "apple") { 1 } else { 1024 };
    Ok(ended.then(|| (ExitStatus::from_raw(status), usage.peak_resident as u64 * unit)))
}

pub fn session_of(process: c_int) -> Option<c_int> {
    // SAFETY: it takes a plain number, and fails if that is no process.
    checked(unsafe { getsid(process) }).ok()
}

/// Signals a process or, given a negative number, a group. One that has gone already is no error.
pub fn send(signal: c_int, target: c_int) {
    // SAFETY: it takes plain numbers, and touches none of our memory.
    unsafe { kill(target, signal) };
}

pub fn stack_limit() -> io::Result<Limit> {
    let mut limit = Limit::default();
    // SAFETY: the pointer is to a live value, laid out as C expects.
    checked(unsafe { getrlimit(RLIMIT_STACK, &mut limit) })?;
    Ok(limit)
}

pub fn set_stack_limit(limit: &Limit) -> io::Result<()> {
    // SAFETY: the pointer is to a live value, laid out as C expects.
    checked(unsafe { setrlimit(RLIMIT_STACK, limit) }).map(drop)
}

/// The latest of the `REQUESTS_TO_END` that has been held, or 0.
static HELD: AtomicI32 = AtomicI32::new(0);

/// While this lives, a request to end is only noted. Unlike ignoring those signals, that is not
/// passed on to the programs that we start.
pub struct Hold {
    earlier_handlers: [usize; 4],
}

impl Hold {
    pub fn start() -> Hold {
        extern "C" fn note(request: c_int) {
            HELD.store(request, Ordering::Relaxed);
        }
        let note: extern "C" fn(c_int) = note;
        // SAFETY: a handler that only stores to an atomic may run at any moment.
        Hold { earlier_handlers: REQUESTS_TO_END.map(|it| unsafe { signal(it, note as usize) }) }
    }
}

impl Drop for Hold {
    /// Restores the handlers, and raises any request that was held.
    fn drop(&mut self) {
        for (request, handler) in REQUESTS_TO_END.into_iter().zip(self.earlier_handlers) {
            // SAFETY: the handler is the one that `signal` gave for this request.
            unsafe { signal(request, handler) };
        }
        let request = HELD.swap(0, Ordering::Relaxed);
        if request != 0 {
            // SAFETY: it takes a plain number, and touches none of our memory.
            unsafe { raise(request) };
        }
    }
}
