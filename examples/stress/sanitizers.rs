//! The sanitizers of C and C++: their flags, and how a solution can get them.

pub const FLAGS: &str = "-g -fsanitize=address,undefined -fno-sanitize-recover=all";

/// How the user can add sanitizers to the solution.
pub enum Sanitizers {
    /// The tool builds it as C or C++, and this setting, such as `CFLAGS='…'`, adds them.
    BySetting(String),
    /// It is a ready program or a command, and may be C or C++.
    ByHand,
}
