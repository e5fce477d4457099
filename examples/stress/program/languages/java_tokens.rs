//! A Java source as a list of tokens.

/// The tokens of `source`, without its annotations. Those may stand almost anywhere, and may hold
/// braces or the word `class`.
pub fn of(source: &str) -> Vec<&str> {
    let tokens = split(source);
    let mut kept = Vec::new();
    let mut rest = &tokens[..];
    while let [first, after @ ..] = rest {
        if *first == "@" && !after.starts_with(&["interface"]) {
            rest = past_brackets(&after[name_length(after)..], "(", ")");
        } else {
            kept.push(*first);
            rest = after;
        }
    }
    kept
}

/// How many of the `tokens` make the name that they start with, such as `java.lang.String`.
pub fn name_length(tokens: &[&str]) -> usize {
    let mut length = 1;
    while tokens.get(length) == Some(&".") {
        length += 2;
    }
    length.min(tokens.len())
}

/// If the `tokens` start with an `opening` bracket, gives what follows its `closing` one.
/// Otherwise gives them all.
pub fn past_brackets<'a, 'b>(tokens: &'a [&'b str], opening: &str, closing: &str) -> &'a [&'b str] {
    if !tokens.starts_with(&[opening]) {
        return tokens;
    }
    let mut depth = 0;
    for (at, &token) in tokens.iter().enumerate() {
        if token == opening {
            depth += 1;
        } else if token == closing {
            depth -= 1;
        }
        if depth == 0 {
            return &tokens[at + 1..];
        }
    }
    &[]
}

/// Splits `source` into names and punctuation, and leaves out the comments. A literal is one token.
fn split(mut source: &str) -> Vec<&str> {
    let is_in_a_name = |next: char| next.is_alphanumeric() || next == '_' || next == '$';
    let mut tokens = Vec::new();
    while let Some(first) = source.chars().next() {
        let length = if source.starts_with("//") {
            source.find(['\n', '\r'])
        } else if let Some(comment) = source.strip_prefix("/*") {
            comment.find("*/").map(|length| length + "/**/".len())
        } else if let Some(quote) = ["\"\"\"", "\"", "'"].iter().find(|&it| source.starts_with(it))
        {
            literal_length(source, quote)
        } else if source.starts_with("...") {
            Some("...".len())
        } else if is_in_a_name(first) {
            source.find(|next| !is_in_a_name(next))
        } else {
            Some(first.len_utf8())
        };
        let (token, rest) = source.split_at(length.unwrap_or(source.len()));
        if !first.is_whitespace() && first != '/' {
            tokens.push(token);
        }
        source = rest;
    }
    tokens
}

/// The length of the literal that `source` starts with, counting both its quotes.
fn literal_length(source: &str, quote: &str) -> Option<usize> {
    let mut characters = source.char_indices().skip(quote.len());
    while let Some((at, next)) = characters.next() {
        if source[at..].starts_with(quote) {
            return Some(at + quote.len());
        }
        if next == '\\' {
            characters.next();
        }
    }
    None
}
