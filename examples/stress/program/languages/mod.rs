//! The source files that the tool builds. To add a language, add a row.

mod java;
mod java_outline;
mod native;
mod python;

use std::path::Path;

use crate::program::recipe::{Job, Recipe};

pub struct Language {
    /// The help and the messages show the first.
    endings: &'static [&'static str],
    help: &'static str,
    pub recipe: fn(&Job) -> Result<Recipe, String>,
}

const LANGUAGES: &[Language] = &[
    Language {
        endings: &["cpp", "cc", "cxx", "c++", "C", "CPP"],
        help: "g++ -O2 -DONLINE_JUDGE, with a newer -std if needed (CXX, CXXFLAGS)",
        recipe: native::cpp,
    },
    Language {
        endings: &["c"],
        help: "gcc -O2 -DONLINE_JUDGE -lm (CC, CFLAGS)",
        recipe: native::c,
    },
    Language { endings: &["rs"], help: "rustc -O --edition 2021", recipe: native::rust },
    Language {
        endings: &["java"],
        help: "javac, then java with its stack and heap from --memory-limit",
        recipe: java::recipe,
    },
    Language { endings: &["py"], help: "Python 3", recipe: python::recipe },
];

pub fn of(source: &Path) -> Option<&'static Language> {
    let ending = source.extension()?.to_str()?;
    LANGUAGES.iter().find(|language| language.endings.contains(&ending))
}

/// A line for each language.
pub fn help() -> String {
    let line = |language: &Language| format!("  .{:6}{}", language.endings[0], language.help);
    LANGUAGES.iter().map(line).collect::<Vec<_>>().join("\n")
}

/// What to do with a file that is in none of them.
pub fn advice() -> String {
    let endings: Vec<_> = LANGUAGES.iter().map(|it| format!(".{}", it.endings[0])).collect();
    let endings = endings.join(", ");
    format!("stress builds {endings}; compile any other source first, and give it as a command")
}
