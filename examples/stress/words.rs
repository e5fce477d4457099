//! Between a command as one line of text and its words. No shell ever sees either.

use std::ffi::OsString;

/// Splits at blanks outside quotes. Nothing else is special: `$`, `;` and `\` are text.
pub fn split(line: &str) -> Vec<OsString> {
    let (mut words, mut word, mut quote) = (Vec::new(), None::<String>, None);
    for next in line.chars() {
        match quote {
            Some(open) if next == open => quote = None,
            None if next == '\'' || next == '"' => {
                quote = Some(next);
                word.get_or_insert_with(String::new);
            }
            None if next.is_whitespace() => words.extend(word.take()),
            _ => word.get_or_insert_with(String::new).push(next),
        }
    }
    words.into_iter().chain(word).map(OsString::from).collect()
}

/// Quoted so that a user can paste the line into a shell.
pub fn join(words: &[OsString]) -> String {
    let plain = |next: char| next.is_alphanumeric() || "%+,-./:=@_".contains(next);
    let quoted = words.iter().map(|word| match word.to_string_lossy() {
        word if !word.is_empty() && word.chars().all(plain) => word.into_owned(),
        word => format!("'{}'", word.replace('\'', r"'\''")),
    });
    quoted.collect::<Vec<_>>().join(" ")
}
