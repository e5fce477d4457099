//! The names in a Java source that are needed to compile it and to start it.

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Outline {
    /// The package with a final dot, such as `contest.day1.`. It is empty if there is no package.
    pub package_prefix: String,
    pub public_class: Option<String>,
    /// The top-level class that has `main`: the public one, if several do.
    pub main_class: Option<String>,
}

impl Outline {
    pub fn of(source: &str) -> Outline {
        let tokens = tokens(source);
        let mut outline = Outline::default();
        let mut depth = 0;
        let mut is_public = false;
        let mut class = None;
        for (at, &token) in tokens.iter().enumerate() {
            let rest = &tokens[at + 1..];
            match (depth, token) {
                (_, "{") => depth += 1,
                (_, "}") => depth -= 1,
                (0, "package") => {
                    let name = rest.iter().copied().take_while(|&token| token != ";");
                    outline.package_prefix = name.chain(["."]).collect();
                }
                (0, "public") => is_public = true,
                (0, "class" | "interface" | "enum" | "record") => {
                    class = rest.first().map(|name| name.to_string());
                    if is_public {
                        outline.public_class = class.clone();
                    }
                    is_public = false;
                }
                // From Java 25 on, `main` may stand in no class. The file's name then makes one.
                (0, "void") if rest.starts_with(&["main", "("]) => {
                    return Outline { public_class: Some("TopLevel".into()), ..Outline::default() };
                }
                (1, "void") => {
                    let is_preferred =
                        outline.main_class.is_none() || class == outline.public_class;
                    if is_preferred && rest.starts_with(&["main", "("]) {
                        outline.main_class = class.clone();
                    }
                }
                _ => {}
            }
        }
        outline
    }
}

/// Splits `source` into names and punctuation, and leaves out the comments. A literal is one token.
fn tokens(mut source: &str) -> Vec<&str> {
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
