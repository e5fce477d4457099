//! All that the tool knows of the sanitizers of C and C++. Their flags and options are here. A
//! report is a `heading` and then a `stack`, and the two make a `finding`. This folder imports
//! nothing of the tool.

pub mod finding;
pub mod heading;
pub mod stack;

use std::env;
use std::ffi::OsString;

/// GCC has no sanitizers on Windows, so there the tool neither adds nor suggests them.
pub const ARE_AVAILABLE: bool = !cfg!(windows);

pub const FLAGS: &str = "-g -fsanitize=address,undefined -fno-sanitize-recover=all";

/// The exit status after a report in a check. A solution is unlikely to choose it.
pub const EXIT_STATUS: u32 = 86;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dialect {
    C,
    Cpp,
}

/// The checks that libstdc++ can make of its containers.
#[derive(Clone, Copy)]
pub enum LibraryChecks {
    /// They see a bad index or an empty container, at little cost.
    Assertions,
    /// This also sees dead iterators and `vector<bool>`, but makes `lower_bound` linear.
    DebugMode,
}

impl LibraryChecks {
    fn flag(self) -> &'static str {
        match self {
            LibraryChecks::Assertions => "-D_GLIBCXX_ASSERTIONS",
            LibraryChecks::DebugMode => "-D_GLIBCXX_DEBUG",
        }
    }
}

/// What a run's sanitizers are told through its environment. Each option ends with a colon.
pub struct Options {
    pub asan: String,
    pub ubsan: String,
}

impl Options {
    /// Those of a run that is judged. No judge minds a leak.
    pub fn to_judge() -> Options {
        Options { asan: "detect_leaks=0:".into(), ubsan: String::new() }
    }

    /// Those of a check ask for the stack of every stop. That takes about 0.1 s, too long to spend
    /// on every run.
    pub fn to_check() -> Options {
        let signals = "handle_abort=1:handle_sigill=1:handle_sigtrap=1";
        // From GCC 13 and Clang 15 on, ASan puts locals on a fake stack, to see their use after a
        // return. Once that is full each call scans it, so a deep recursion needs the smallest.
        let fake_stack = "max_uar_stack_size_log=16";
        Options {
            asan: format!("detect_leaks=0:exitcode={EXIT_STATUS}:{signals}:{fake_stack}:"),
            ubsan: format!("exitcode={EXIT_STATUS}:print_stacktrace=1:"),
        }
    }

    /// Those of a check that may be asked where it is, at any moment.
    pub fn to_check_and_ask() -> Options {
        let mut options = Options::to_check();
        // ASan walks the stack at each allocation, and a signal during that walk gets no stack. If
        // it is to record only two frames, it makes no walk. Other checks keep the walk, since it
        // gives the line of an allocation that is too large.
        options.asan += "malloc_context_size=2:";
        // ASan holds back what is freed, so a line that keeps nothing could pass the memory limit.
        options.asan += "quarantine_size_mb=4:";
        options
    }

    /// Sets them for this process. The user's own follow ours, and so win.
    pub fn put_in_the_environment(self) {
        for (name, ours) in [("ASAN_OPTIONS", self.asan), ("UBSAN_OPTIONS", self.ubsan)] {
            let mut options = OsString::from(ours);
            options.extend(env::var_os(name));
            env::set_var(name, options);
        }
    }
}

/// The flags to suggest for a whole search. That must be fast, so the optimiser stays on.
pub fn flags_to_search(dialect: Dialect) -> String {
    match dialect {
        Dialect::C => FLAGS.into(),
        Dialect::Cpp => format!("{FLAGS} {}", LibraryChecks::Assertions.flag()),
    }
}

/// The flags of the checked build, which follow the user's own. Any level but `-O0` loses some
/// lines, or merges twin throws into one. `-w` keeps `-Werror` from failing on a new warning.
pub fn flags_to_check(dialect: Dialect, library_checks: LibraryChecks) -> String {
    let more = match dialect {
        // Without this, a plain `inline` function of C does not link at `-O0`.
        Dialect::C => "-fgnu89-inline",
        Dialect::Cpp => library_checks.flag(),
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
