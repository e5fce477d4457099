//! What the standard library cannot do to a process: limit it, measure it, and kill its family.
//!
//! `unix.rs` does all that through the C functions in `c.rs`. `other.rs` has the same interface,
//! and does what it can without them.

#[cfg_attr(all(unix, target_pointer_width = "64"), path = "unix.rs")]
#[cfg_attr(not(all(unix, target_pointer_width = "64")), path = "other.rs")]
mod chosen;

pub use chosen::*;
