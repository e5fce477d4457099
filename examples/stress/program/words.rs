//! Splits a command line into words, and joins words into a line. No shell is involved.

use std::ffi::OsString;

/// Splits at blanks outside quotes. Nothing else is special: `$`, `;` and `\` are text.
pub fn split(line: &str) -> Vec<OsString> {
    words_and_ends(line).into_iter().map(|(word, _)| word.into()).collect()
}

/// Leaves some words out of `line`. The others stay as they were typed, with their blanks.
pub fn without(line: &str, is_unwanted: fn(&str) -> bool) -> String {
    let mut kept = String::new();
    let mut start = 0;
    for (word, end) in words_and_ends(line) {
        if !is_unwanted(&word) {
            kept += &line[start..end];
        }
        start = end;
    }
    kept
}

/// Each word, and the index at which it ends in `line`.
fn words_and_ends(line: &str) -> Vec<(String, usize)> {
    let mut words = Vec::new();
    let mut word: Option<String> = None;
    let mut quote = None;
    for (index, next) in line.char_indices() {
        if quote == Some(next) {
            quote = None;
        } else if quote.is_none() && matches!(next, '\'' | '"') {
            quote = Some(next);
            // Even empty quotes make a word.
            word.get_or_insert_with(String::new);
        } else if quote.is_none() && next.is_whitespace() {
            words.extend(word.take().map(|word| (word, index)));
        } else {
            word.get_or_insert_with(String::new).push(next);
        }
    }
    words.extend(word.map(|word| (word, line.len())));
    words
}

/// Joins the words, quoted so that a user can paste the line into a shell.
pub fn join(words: &[OsString]) -> String {
    words.iter().map(|word| quoted(&word.to_string_lossy())).collect::<Vec<_>>().join(" ")
}

pub fn quoted(word: &str) -> String {
    let marks = if cfg!(windows) { r"+,-./:=@_\" } else { "%+,-./:=@_" };
    if !word.is_empty() && word.chars().all(|next| next.is_alphanumeric() || marks.contains(next)) {
        word.into()
    } else if cfg!(windows) {
        format!("\"{}\"", word.replace('"', "\\\""))
    } else {
        format!("'{}'", word.replace('\'', r"'\''"))
    }
}
