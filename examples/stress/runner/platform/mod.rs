//! What the standard library cannot do to a process: limit it, measure it, and kill its family.
//!
//! The default, `backend.rs`, does what it can without C functions. `unix.rs` has the same
//! interface and does it all, through those in `c.rs`. It is the backend on the systems whose
//! numbers `c.rs` has: `WNOHANG` differs on Solaris and illumos, and `RLIMIT_STACK` on Haiku.

#[cfg_attr(
    all(
        target_pointer_width = "64",
        any(
            target_os = "linux",
            target_os = "android",
            target_os = "macos",
            target_os = "freebsd",
            target_os = "netbsd",
            target_os = "openbsd",
            target_os = "dragonfly",
        ),
    ),
    path = "unix.rs"
)]
mod backend;

pub use backend::*;
