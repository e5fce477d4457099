//! Runs a failure of C or C++ once more, with checks, and names the line that may be its cause.
//!
//! A verdict needs the judge's flags and speed, and a diagnosis needs the opposite. So this step
//! has its own build, folder and supervisor, and the judge never learns what came of it.

use std::ffi::OsString;
use std::process::Command;
use std::time::Duration;

use crate::judge::{self, Trial, Verdict};
use crate::progress;
use crate::report::excerpt::section;
use crate::runner::outcome::End;
use crate::runner::sources::Source;
use crate::runner::supervisor::Supervisor;
use crate::runner::temp_folder::Folder;
use crate::runner::{Limits, MB};
use crate::sanitizers::finding::{self, STACK_OVERFLOW};
use crate::sanitizers::{self, FLAGS, OPTIONS_TO_CHECK};

/// A solution that is or may be C or C++.
pub struct Subject {
    /// The source or the ready program, as it was before the first build or run.
    pub file: Source,
    /// `None` if there is nothing to build: the solution then runs with the checks that it has.
    pub build: Option<Build>,
}

/// How the tool has built a source.
pub struct Build {
    /// The command that worked.
    pub command: Vec<OsString>,
    pub is_cpp: bool,
    /// The setting, such as `CFLAGS='…'`, that adds sanitizers. `None` if the build has some.
    pub setting: Option<String>,
}

/// What the checks have found, if anything. The error says why they could not be finished.
type Checked = Result<Option<String>, String>;

/// Checks a `failure` of the solution that `command` runs, if checks can explain its kind.
pub fn run(subject: &Subject, command: &[OsString], limits: Limits, failure: &Trial) {
    let check = || check(subject, command, limits, failure);
    let found = |who, finding| section(&format!("{who} this, which may be the cause"), finding);
    progress::say(&match (&subject.build, failure.verdict) {
        (Some(build), _) if failure.is_large_and_over_a_limit() => match build.setting {
            None => "hint: the sanitizers may be to blame: raise the limit, or omit them".into(),
            Some(_) => return,
        },
        (Some(_), verdict) if verdict != Verdict::Flood => match check() {
            Ok(Some(finding)) => found("a checked build stopped at", finding),
            Ok(None) => "a checked build found nothing on this input".into(),
            Err(why) => format!("a checked build could not be finished: {why}"),
        },
        // A ready program may have no checks at all, so only a finding is worth telling.
        (None, Verdict::Crash) => match (check(), &failure.run.end) {
            (Ok(Some(finding)), _) => found("its sanitizers found", finding),
            (_, End::Signalled(_)) if !cfg!(windows) => format!(
                "hint: a bad index or pointer may be the cause: \
                if this is C or C++, give stress the source, or build it with {FLAGS}"
            ),
            _ => return,
        },
        _ => return,
    });
}

fn check(subject: &Subject, command: &[OsString], limits: Limits, failure: &Trial) -> Checked {
    subject.file.require_unchanged()?;
    let folder = Folder::create()?;
    let program = subject.build.as_ref().map_or(command[0].clone(), |_| folder.file("sol").into());
    let checked = [&[program], &command[1..]].concat();
    // Checks are slow and hungry, and ASan holds back up to 256 MB that was freed. The stack stays
    // as it was, so an endless recursion overflows it within these limits, with time to say where.
    let time = 4 * limits.time + Duration::from_secs(2);
    let limits = Limits { time, memory: 3 * limits.memory + 256 * MB, ..limits };
    // The supervisor starts first, so that it also clears up after a build that is interrupted.
    let mut supervisor = Supervisor::start(&folder, limits, OPTIONS_TO_CHECK, &checked, None)?;
    let is_large = judge::is_large(&failure.case);
    if let Some(build) = &subject.build {
        progress::show("making a checked build (Ctrl-C skips it)");
        let mut compiler = Command::new(&build.command[0]);
        let is_kept = |word: &&OsString| !sanitizers::clash_with(&word.to_string_lossy());
        for word in build.command[1..].iter().filter(is_kept) {
            compiler.arg(if *word == command[0] { &checked[0] } else { word });
        }
        compiler.args(sanitizers::flags_to_check(build.is_cpp, is_large).split(' '));
        let built = compiler.env("TMPDIR", folder.file("")).output();
        built.ok().filter(|it| it.status.success()).ok_or("it does not compile or link")?;
    }
    let run = supervisor.run(&failure.case.text())?;
    subject.file.require_unchanged()?;

    let finding = finding::last(&run.stderr, subject.build.as_ref().map(|_| &*subject.file.path));
    // A deep recursion that has given an answer is not endless: our larger frames are to blame.
    let is_finite = is_large && failure.verdict == Verdict::WrongAnswer;
    match (&run.end, finding) {
        (End::Succeeded, _) => Ok(None),
        (_, Some(it)) if is_finite && it.starts_with(STACK_OVERFLOW) => Err("out of stack".into()),
        (_, Some(finding)) => Ok(Some(finding)),
        (End::Failed(_), _) if run.end == failure.run.end => Ok(None),
        (End::Failed(status) | End::Signalled(status), _) => Err(format!("it ended with {status}")),
        (End::Stopped, _) => Err("it went far over a limit".into()),
    }
}
