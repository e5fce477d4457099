//! The names in a Java source that are needed to compile it and to start it.

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Outline {
    /// The package with a final dot, such as `contest.day1.`. It is empty if there is no package.
    pub package_prefix: String,
    pub public_class: Option<String>,
    /// The top-level classes that have a `main`, in the source's order. A `main` that takes no
    /// strings is usually a helper, so it counts only if no class has one that takes them.
    pub main_classes: Vec<String>,
}

impl Outline {
    pub fn of(source: &str) -> Outline {
        let tokens = tokens(source);
        let mut outline = Outline::default();
        let mut depth = 0;
        let mut is_public = false;
        let mut class = None;
        let mut with_strings = Vec::new();
        let mut without_strings = Vec::new();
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
                (1, "void") if rest.starts_with(&["main", "("]) => {
                    let mut signature = rest.iter().take_while(|token| !["{", ";"].contains(token));
                    if signature.any(|&token| token == "String") {
                        with_strings.extend(class.clone());
                    } else {
                        without_strings.extend(class.clone());
                    }
                }
                _ => {}
            }
        }
        outline.main_classes = if with_strings.is_empty() { without_strings } else { with_strings };
        // A class may overload `main`.
        outline.main_classes.dedup();
        outline
    }

    /// The one of the `main_classes` that is meant, in a file with this `stem`. `java` is usually
    /// given the public class or the file's name, and many judges give it `Main`.
    pub fn class_to_start<'a>(&'a self, stem: &'a str) -> Option<&'a str> {
        let has_a_main = |name: &&str| self.main_classes.iter().any(|class| class == name);
        let mut preferred = self.public_class.as_deref().into_iter().chain([stem, "Main"]);
        let first = self.main_classes.first().map(String::as_str);
        preferred.find(has_a_main).or(first)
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
