//! Commands whose verdict would be about something other than the user's solution.

use std::ffi::{OsStr, OsString};
use std::path::Path;

use crate::program::{languages, locate, words};

/// The compilers of the languages that the tool builds. None of them runs what it compiles. Anyone
/// may call a program `cc` or `cl`, so the real `cc` is known by the file that it links to.
const COMPILERS: &[&str] = &[
    "g++",
    "gcc",
    "c++",
    "clang++",
    "clang",
    "ccache",
    "rustc",
    "javac",
    #[cfg(windows)]
    "cl",
];
/// These interpreters are known by name, since they are often given by a path outside the PATH.
const INTERPRETERS: &[&str] = &["python", "pypy", "java", "node"];
const SHELL: &str = if cfg!(windows) { "cmd /c" } else { "sh -c" };

/// Gives an error if `command` starts a compiler. It says what to give instead.
pub fn refuse_a_compiler(command: &[OsString]) -> Result<(), String> {
    let name = &command[0];
    let has_a_source = command[1..].iter().any(|word| is_a_source(word));
    let found = locate::find_command(name);
    let target = found.as_ref().and_then(|path| path.canonicalize().ok()).unwrap_or_default();
    let is_a_compiler = is_named(name, COMPILERS) || is_named(target.as_ref(), COMPILERS);
    // A file in this folder is the user's own, whatever its name.
    let is_here = found.map_or(false, |path| path.parent() == Some(".".as_ref()));
    if is_a_compiler && !is_here && (has_a_source || is_installed(name)) {
        let advice = "give the source file alone, as in: stress sol.cpp";
        return Err(format!("{name:?} is a compiler, not a solution\nhint: {advice}"));
    }
    Ok(())
}

/// Gives a note for each thing in `command` that the user may not have meant. None is an error,
/// since a wrapper script may really take such arguments.
pub fn warnings(command: &[OsString]) -> Vec<String> {
    let warnings = [warn_of_second_file(command), warn_of_shell_syntax(command)];
    warnings.into_iter().flatten().map(|warning| format!("note: {warning}")).collect()
}

/// Warns that only the first of several files is tested, as in `stress brute.cpp sol.cpp`. That is
/// how most contestants' own scripts are called.
fn warn_of_second_file(command: &[OsString]) -> Option<String> {
    let is_user_file = |word: &OsStr| {
        let is_a_tool = is_installed(word) || is_named(word, INTERPRETERS);
        is_a_source(word) || (locate::in_current_folder(word).is_some() && !is_a_tool)
    };
    let mut files = command.iter().filter(|word| is_user_file(word));
    let tested = files.next()?;
    let others: Vec<_> = files.map(|word| format!("{word:?}")).collect();
    (!others.is_empty()).then(|| {
        format!(
            "this tests {tested:?}, which gets {} only as an argument; \
            stress brings its own reference solution and inputs",
            others.join(" and ")
        )
    })
}

/// Warns that no shell reads a command that seems meant for one, as in `stress 'make && ./sol'`.
fn warn_of_shell_syntax(command: &[OsString]) -> Option<String> {
    // A quoted command that does not start with a program, such as `cd day1 && ./sol`, is unsplit.
    let first = match locate::find_command(&command[0]) {
        Some(_) => Vec::new(),
        None => words::split(&command[0].to_string_lossy()),
    };
    let sets_a_variable = first.len() > 1 && first[0].to_string_lossy().contains('=');
    let is_special = |word: &&OsString| {
        let text = word.to_string_lossy();
        let has_a_mark =
            text.contains(['&', '|', ';', '<', '>', '$', '`']) || text.starts_with('~');
        has_a_mark && !Path::new(word).exists()
    };
    // What follows one of these options is for an interpreter to read: code, or a class path.
    let is_not_a_code_option =
        |word: &&OsString| !["-c", "/c", "-e", "-cp"].iter().any(|it| word == it);
    let special =
        first.iter().chain(&command[1..]).take_while(is_not_a_code_option).find(is_special);
    let word = if sets_a_variable { first.first() } else { special }?;
    Some(format!(
        "no shell reads the command, so {word:?} is plain text; {SHELL} \"...\" would read it"
    ))
}

fn is_a_source(word: &OsStr) -> bool {
    languages::of(word.as_ref()).is_some()
}

/// Does `word` name one of these programs? It may have a target, a version or `.exe`, as in
/// `x86_64-linux-gnu-g++-12` or `python3.11`.
fn is_named(word: &OsStr, names: &[&str]) -> bool {
    let name = Path::new(word).file_name().unwrap_or_default().to_string_lossy();
    let is_in_a_version = |next: char| next.is_ascii_digit() || next == '.' || next == '-';
    let name = name.trim_end_matches(".exe").trim_end_matches(is_in_a_version);
    // A target, such as `x86_64-linux-gnu`, has three parts or more.
    match name.split('-').collect::<Vec<_>>()[..] {
        [name] | [_, _, _, .., name] => names.contains(&name),
        _ => false,
    }
}

/// Is `word` a program that its bare name would find, from any folder?
fn is_installed(word: &OsStr) -> bool {
    let found = Path::new(word).file_name().and_then(locate::on_path);
    found.map_or(false, |found| found.is_absolute() && Some(found) == locate::find_command(word))
}
