//! All that the tool knows of the sanitizers of C and C++: their flags and options here, and the
//! reading of their reports in `finding`. It imports nothing of the tool.

pub mod finding;

use std::env;
use std::ffi::OsString;

pub const FLAGS: &str = "-g -fsanitize=address,undefined -fno-sanitize-recover=all";

/// The options of ASan and of UBSan in a run that is judged. No judge minds a leak.
pub const OPTIONS_TO_JUDGE: [&str; 2] = ["detect_leaks=0:", ""];
/// Those of a check ask for the stack of every stop. That takes about 0.1 s, too long to spend on
/// every run. The odd exit status tells a sanitizer's stop from one that the solution chose.
pub const OPTIONS_TO_CHECK: [&str; 2] = [
    "detect_leaks=0:exitcode=86:handle_abort=1:handle_sigill=1:handle_sigtrap=1:",
    "exitcode=86:print_stacktrace=1:",
];

/// Sets the options in this process's environment. The user's own follow `ours`, and so win.
pub fn set_options(ours: impl Iterator<Item = OsString>) {
    for (name, mut options) in ["ASAN_OPTIONS", "UBSAN_OPTIONS"].into_iter().zip(ours) {
        options.extend(env::var_os(name));
        env::set_var(name, options);
    }
}

/// The flags to suggest for a whole search. That must be fast, so the optimiser stays on.
pub fn flags_to_search(is_cpp: bool) -> String {
    format!("{FLAGS}{}", if is_cpp { " -D_GLIBCXX_ASSERTIONS" } else { "" })
}

/// The flags of the checked build, which follow the user's own. Any level but `-O0` loses some
/// lines, or merges twin throws into one. `-w` keeps `-Werror` from failing on a new warning.
pub fn flags_to_check(is_cpp: bool, is_a_large_case: bool) -> String {
    let more = match (is_cpp, is_a_large_case) {
        // This also sees dead iterators and `vector<bool>`, but makes `lower_bound` linear.
        (true, false) => "-D_GLIBCXX_DEBUG",
        (true, true) => "-D_GLIBCXX_ASSERTIONS",
        // Without this, a plain `inline` function of C does not link at `-O0`.
        (false, _) => "-fgnu89-inline",
    };
    format!("{FLAGS} -O0 -w {more}")
}

pub fn are_in(command_line: &str) -> bool {
    command_line.contains("-fsanitize")
}

/// Must this flag of the user's make way for ours? ASan works neither in a static program nor
/// beside the sanitizers of threads and of uninitialised memory, and `-s` strips the lines.
pub fn clash_with(flag: &str) -> bool {
    let is_a_rival = are_in(flag) && (flag.contains("thread") || flag.contains("memory"));
    is_a_rival || ["-static", "--static", "-static-pie", "-s"].contains(&flag)
}
