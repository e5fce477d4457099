//! The solution, once it is ready to run.

use std::ffi::OsString;
use std::path::Path;

use crate::program::c_build::CBuild;
use crate::runner::sources::{Source, Sources};

pub struct Program {
    /// The executable and its arguments.
    pub command: Vec<OsString>,
    pub kind: Kind,
    /// What to try if the command does not start.
    pub advice: Option<String>,
    /// Says that what is run may not be what the user meant.
    pub warning: Option<String>,
    /// The executable, as it was before the first run.
    executable: Source,
}

/// What is known of the solution's language.
pub enum Kind {
    /// A C or C++ source that the tool has built.
    Compiled(CBuild),
    /// A command that needed no building, and that may run C or C++.
    Ready,
    /// Neither C nor C++.
    Other,
}

impl Program {
    pub fn new(command: Vec<OsString>, kind: Kind) -> Program {
        let executable = Source::new(command[0].clone().into());
        Program { command, kind, advice: None, warning: None, executable }
    }

    pub fn with_advice(self, advice: String) -> Program {
        Program { advice: Some(advice), ..self }
    }

    pub fn with_warning(self, warning: Option<String>) -> Program {
        Program { warning, ..self }
    }

    /// The command that gives the same arguments to another `executable`.
    pub fn command_with(&self, executable: &Path) -> Vec<OsString> {
        [&[executable.into()], self.arguments()].concat()
    }

    fn arguments(&self) -> &[OsString] {
        &self.command[1..]
    }

    /// The files that each run reads anew.
    pub fn files_to_watch(&self) -> Sources {
        Sources::of(self.executable.clone(), self.arguments())
    }

    /// The error says that the file which the user gave is no longer the one that was judged.
    pub fn require_unchanged(&self) -> Result<(), String> {
        match &self.kind {
            Kind::Compiled(build) => build.source.require_unchanged(),
            Kind::Ready | Kind::Other => self.executable.require_unchanged(),
        }
    }
}
