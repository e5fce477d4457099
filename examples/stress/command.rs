//! From what the user typed to what is built and run.

use std::ffi::{OsStr, OsString};
use std::path::PathBuf;

use crate::folder::Folder;
use crate::source::{self, Recipe};
use crate::support::progress;
use crate::{locate, options, words};

/// Gives a note wherever the user may have meant something else.
pub fn resolve(typed: &[OsString], folder: &Folder) -> Result<Recipe, String> {
    let typed = [unquoted(&typed[0]), typed[1..].to_vec()].concat();
    let (name, arguments) = (&typed[0], &typed[1..]);
    if let Some(option) = arguments.iter().find(|argument| options::is_ours(argument)) {
        let advice = "options of stress come before the command";
        progress::complain(&format!("note: {option:?} goes to the command; {advice}"));
    }
    if let (Some(path), Some(local)) = (locate::on_path(name), locate::here(name)) {
        progress::complain(&format!("note: running {path:?}; the file here is {local:?}"));
    }

    let as_it_is = |program: OsString| Recipe { build: None, run: vec![program] };
    let mut recipe = match find(name) {
        // Running it will give the system's own error.
        None => as_it_is(name.clone()),
        Some(path) => match source::recipe(&path, folder) {
            Some(recipe) if !locate::runs_by_itself(&path) => recipe,
            _ if locate::may_execute(&path) => as_it_is(path.into()),
            _ => return Err(format!("cannot run {name:?}: not executable, nor .cpp, .rs or .py")),
        },
    };
    recipe.run.extend_from_slice(arguments);
    Ok(recipe)
}

/// As a shell would, and failing that in the current folder.
fn find(name: &OsStr) -> Option<PathBuf> {
    locate::on_path(name).or_else(|| locate::here(name))
}

/// A whole command in one argument is split, but the name of a file never is.
fn unquoted(argument: &OsStr) -> Vec<OsString> {
    let split = argument.to_str().filter(|_| find(argument).is_none()).map(words::split);
    let command = split.filter(|words| words.first().and_then(|first| find(first)).is_some());
    command.unwrap_or_else(|| vec![argument.into()])
}
