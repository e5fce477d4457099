//! The `#!` line of a script.

use std::ffi::OsString;
use std::path::Path;

use crate::program::{executable, locate, words};

pub struct Shebang {
    /// What follows the `#!`, up to the line feed.
    line: String,
}

impl Shebang {
    pub fn of(path: &Path) -> Option<Shebang> {
        let head = String::from_utf8_lossy(&executable::head(path)?).into_owned();
        let line = head.strip_prefix("#!")?.split('\n').next()?;
        // `#![` starts a Rust file, not a script.
        (!line.starts_with('[')).then(|| Shebang { line: line.into() })
    }

    /// What the system puts before the name of the script.
    pub fn system_command(&self) -> Vec<OsString> {
        let blanks = [' ', '\t'];
        // macOS splits the line into words. Other systems pass all the options as one argument.
        let most_words = if cfg!(target_os = "macos") { usize::MAX } else { 2 };
        let words = self.line.trim_matches(&blanks[..]).splitn(most_words, blanks);
        let words = words.map(|word| word.trim_start_matches(blanks));
        words.filter(|word| !word.is_empty()).map(OsString::from).collect()
    }

    /// The interpreter and its options as the author meant them: with no `env`, quotes or comment.
    pub fn intended_command(&self) -> Vec<OsString> {
        let words = words::split(&self.line).into_iter();
        let words = words.take_while(|word| !word.to_string_lossy().starts_with('#'));
        words.skip_while(|word| is_env(&word.to_string_lossy()) || word == "-S").collect()
    }

    /// Does the line leave it to `env` to find the interpreter?
    pub fn uses_env(&self) -> bool {
        self.line.split_whitespace().next().map_or(false, is_env)
    }

    /// Why the system cannot start the interpreter.
    pub fn mistake(&self) -> Option<String> {
        let words: Vec<_> = self.line.split_whitespace().collect();
        let (&program, rest) = words.split_first()?;
        let looked_up = rest.first().filter(|name| is_env(program) && !name.starts_with('-'));
        let not_there = |name| format!("its #! line names {name:?}, which is not there");
        // A CR after an option is passed to the interpreter, which may well accept it.
        if self.line.ends_with('\r') && (rest.is_empty() || looked_up.is_some()) {
            Some("its #! line ends in CR; save it with LF line ends".into())
        } else if !Path::new(program).is_file() {
            Some(not_there(program))
        } else if looked_up.is_some() && rest.len() > 1 && cfg!(target_os = "linux") {
            Some("on its #! line, env takes all that follows for one name; write env -S".into())
        } else {
            let is_missing = |name: &&&str| locate::find_command(name.as_ref()).is_none();
            looked_up.filter(is_missing).map(|name| not_there(name))
        }
    }
}

fn is_env(word: &str) -> bool {
    word.ends_with("/env")
}
