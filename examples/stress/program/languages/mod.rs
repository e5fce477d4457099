//! The source files that the tool builds. To add a language, add a row here. Then add its ending
//! to `ENDINGS` in `runner/sources.rs`, and its compiler or interpreter to the lists in
//! `program/mistakes.rs`.

mod cpp_standards;
mod java;
pub mod java_outline;
mod java_paths;
pub mod java_start;
mod java_tokens;
mod jvm_options;
mod native;
mod python;
mod python_finder;
mod python_launcher;
mod rust_editions;

use std::ffi::OsString;
use std::path::Path;

use crate::program::built::Program;
use crate::program::job::Job;
use crate::program::shebang::Shebang;
use crate::program::{executable, toolchain};
use crate::sanitizers::Dialect;

pub struct Language {
    /// The endings of its files. The help and the messages show only the first.
    endings: &'static [&'static str],
    help: &'static str,
    is_c_or_cpp: bool,
    build: fn(&Job) -> Result<Program, String>,
}

impl Language {
    pub fn build(&self, job: &Job) -> Result<Program, String> {
        // Text in UTF-16 or UTF-32 starts with a byte-order mark, or has a NUL beside its first
        // character.
        let head = executable::head(job.source).unwrap_or_default();
        if matches!(head[..], [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] | [0, ..] | [_, 0, ..]) {
            return Err(toolchain::does_not_compile(
                "it is UTF-16 or UTF-32; save the file as UTF-8",
            ));
        }
        (self.build)(job)
    }
}

const LANGUAGES: &[Language] = &[
    Language {
        endings: &["cpp", "cc", "cxx", "c++", "C", "CPP"],
        help: "g++ -O2 -DONLINE_JUDGE, with another -std if needed (CXX, CXXFLAGS)",
        is_c_or_cpp: true,
        build: |job| native::c_or_cpp(job, Dialect::Cpp),
    },
    Language {
        endings: &["c"],
        help: "gcc -O2 -DONLINE_JUDGE -lm (CC, CFLAGS)",
        is_c_or_cpp: true,
        build: |job| native::c_or_cpp(job, Dialect::C),
    },
    Language {
        endings: &["rs"],
        help: "rustc -O --edition 2021, or if that fails 2024, 2018 or 2015",
        is_c_or_cpp: false,
        build: native::rust,
    },
    Language {
        endings: &["java"],
        help: "javac, then java with its stack and heap from --memory-limit",
        is_c_or_cpp: false,
        build: java::build,
    },
    Language {
        endings: &["py"],
        help: "Python 3, or the PyPy or version that its #! line names",
        is_c_or_cpp: false,
        build: python::build,
    },
];

pub fn of(source: &Path) -> Option<&'static Language> {
    let ending = source.extension()?.to_str()?;
    LANGUAGES.iter().find(|language| language.endings.contains(&ending))
}

/// Is it a `.py` file whose `#!` line names a Python? Its build starts that Python as the system
/// would, but also checks the source, and has fallbacks.
pub fn is_a_python_script(source: &Path, shebang: &Shebang) -> bool {
    source.extension() == Some("py".as_ref()) && python_finder::python_name(shebang).is_some()
}

/// May a command with these `words` run C or C++? Not if it names a source in another language.
pub fn may_run_c_or_cpp(words: &[OsString]) -> bool {
    words.iter().filter_map(|word| of(word.as_ref())).all(|language| language.is_c_or_cpp)
}

/// Gives a line of `--help` for each language.
pub fn help() -> String {
    let line = |language: &Language| format!("  .{:6}{}", language.endings[0], language.help);
    LANGUAGES.iter().map(line).collect::<Vec<_>>().join("\n")
}

/// What to do with a file that is in none of the `LANGUAGES`.
pub fn advice() -> String {
    let endings: Vec<_> = LANGUAGES.iter().map(|it| format!(".{}", it.endings[0])).collect();
    let endings = endings.join(", ");
    let other = "give a command: its interpreter, as in 'node sol.js', or the compiled program";
    format!("stress builds {endings}; for any other source, {other}")
}
