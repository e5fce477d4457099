//! The sanitizers of C and C++: their flags, their options, and how a solution can get them.

use std::env;

pub const FLAGS: &str = "-g -fsanitize=address,undefined -fno-sanitize-recover=all";

/// Whether a solution that is or may be C or C++ has sanitizers, or else how it can get them.
pub enum Sanitizers {
    /// The tool builds it, and the build has one already.
    Present,
    /// The tool builds it, and this setting, such as `CFLAGS='…'`, adds them.
    BySetting(String),
    /// It is a ready program or a command, so the tool cannot see whether it has any.
    ByHand,
}

/// Whether a run asks the sanitizers for the stack of every fault. By default UBSan prints none,
/// and an abort or a trap gets none. A stack takes about 0.1 s, too long to spend on every run.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stacks {
    Default,
    Always,
}

/// The options that the user has set for ASan and for UBSan.
pub struct OwnOptions {
    asan: String,
    ubsan: String,
}

impl OwnOptions {
    pub fn read() -> OwnOptions {
        let read = |name| env::var(name).unwrap_or_default();
        OwnOptions { asan: read("ASAN_OPTIONS"), ubsan: read("UBSAN_OPTIONS") }
    }

    /// Sets the variables for a run. No judge minds a leak. The user's options come last, and win.
    pub fn export(&self, stacks: Stacks) {
        let (asan, ubsan) = match stacks {
            Stacks::Default => ("", ""),
            Stacks::Always => {
                ("handle_abort=1:handle_sigill=1:handle_sigtrap=1:", "print_stacktrace=1:")
            }
        };
        env::set_var("ASAN_OPTIONS", format!("detect_leaks=0:{asan}{}", self.asan));
        env::set_var("UBSAN_OPTIONS", format!("{ubsan}{}", self.ubsan));
    }
}
