//! The build of a C or C++ source. It is kept in parts, so that it can be made again with other
//! flags, into another file.

use std::env;
use std::ffi::OsString;
use std::path::Path;

use crate::program::attempt::Attempt;
use crate::program::words;
use crate::runner::sources::Source;
use crate::runner::temp_folder::Folder;
use crate::sanitizers::{self, Dialect};

pub struct CBuild {
    pub dialect: Dialect,
    /// The source, as it was before the first build.
    pub source: Source,
    /// The words of `CXX` or `CC`, which may hold flags too.
    pub compiler: Vec<OsString>,
    /// The flags that a judge would give. They come first, so that the user's win.
    pub judge_flags: Vec<OsString>,
    /// They follow the source, so that a library among them follows what needs it.
    pub user_flags: Variable,
    /// What the source needs besides: the maths library, or another standard.
    pub last_flags: Vec<OsString>,
}

/// An environment variable, as the user has typed it.
pub struct Variable {
    pub name: &'static str,
    pub text: String,
}

impl Variable {
    /// One that is not set has no text.
    pub fn read(name: &'static str) -> Variable {
        Variable { name, text: env::var(name).unwrap_or_default() }
    }
}

impl CBuild {
    /// The command that builds the source into `output`.
    pub fn command(&self, output: &Path) -> Vec<OsString> {
        let mut command = self.compiler.clone();
        command.extend_from_slice(&self.judge_flags);
        command.extend([self.source.path.clone().into(), "-o".into(), output.into()]);
        command.extend(words::split(&self.user_flags.text));
        command.extend_from_slice(&self.last_flags);
        command
    }

    /// Builds the source again, into `output`. The `sanitizer_flags` come last, and any flag that
    /// clashes with them is left out. The compiler's temporary files go into `folder`, and its
    /// messages are in English.
    pub fn again_with(
        &self,
        sanitizer_flags: &str,
        output: &Path,
        folder: &Folder,
    ) -> Result<Attempt, String> {
        let mut command = self.command(output);
        command.retain(|word| !sanitizers::clash_with(&word.to_string_lossy()));
        command.extend(words::split(sanitizer_flags));
        Attempt::run_with(command, &[("TMPDIR", folder.path().as_ref()), ("LC_ALL", "C".as_ref())])
    }

    pub fn has_sanitizers(&self) -> bool {
        sanitizers::are_in(&self.user_flags.text)
            || sanitizers::are_in(&words::join(&self.compiler))
    }

    /// The setting, such as `CFLAGS='…'`, that adds sanitizers to a whole run of the tool.
    pub fn setting_with_sanitizers(&self) -> String {
        let Variable { name, text } = &self.user_flags;
        // The user's flags stay last, where a quote that they leave open cannot swallow ours.
        let flags = format!("{} {text}", sanitizers::flags_to_search(self.dialect));
        format!("{name}={}", words::quoted(&words::without(&flags, sanitizers::clash_with)))
    }
}
