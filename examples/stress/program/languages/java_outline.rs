//! The names in a Java source that are needed to compile it and to start it.

use std::iter;

use crate::program::languages::java_tokens;

#[derive(Debug, Default)]
pub struct Outline {
    /// The package with a final dot, such as `contest.day1.`. It is empty if there is no package.
    pub package_prefix: String,
    pub public_class: Option<String>,
    /// The top-level classes, in the source's order.
    pub classes: Vec<Class>,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Class {
    pub name: String,
    /// The best `main` that it declares.
    pub own_main: Main,
    /// The best that it declares, or inherits from a class of this file.
    pub main: Main,
    /// It extends or implements something, and so may have a `main` that the file does not show.
    has_a_supertype: bool,
}

/// What the text shows of a `void main`, from the best.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Main {
    /// It is `static`, and takes an array of `String`.
    Classic,
    /// It has any other form. Only the JVM knows whether it can be started.
    Other,
    Absent,
}

/// A top-level class as it is written.
struct Declaration<'a> {
    name: &'a str,
    parent: Option<String>,
    has_a_supertype: bool,
    own_main: Main,
}

impl Outline {
    pub fn of(source: &str) -> Outline {
        let tokens = java_tokens::of(source);
        let mut outline = Outline::default();
        let mut depth = 0;
        let mut classes = Vec::new();
        for at in 0..tokens.len() {
            let (before, rest) = tokens.split_at(at);
            match (depth, rest) {
                (_, ["{", ..]) => depth += 1,
                (_, ["}", ..]) => depth -= 1,
                (0, ["package", after @ ..]) => outline.package_prefix = name_at(after) + ".",
                (0, [kind @ ("class" | "interface" | "enum" | "record"), name, header @ ..]) => {
                    if has_modifier(before, "public") {
                        outline.public_class = Some(name.to_string());
                    }
                    // In `class A<T extends B>`, B is no supertype.
                    let header = java_tokens::past_brackets(header, "<", ">");
                    // An interface does not hand down a static method.
                    let parent = match *kind {
                        "class" => parent(header, &outline.package_prefix),
                        _ => None,
                    };
                    let has_a_supertype = names_a_supertype(header);
                    let own_main = Main::Absent;
                    classes.push(Declaration { name, parent, has_a_supertype, own_main });
                }
                // From Java 25 on, `main` may stand in no class. The file's name then makes one.
                (0, ["void", "main", "(", ..]) => {
                    return Outline { public_class: Some("TopLevel".into()), ..Outline::default() };
                }
                (1, ["void", "main", "(", after @ ..]) => {
                    if let Some(class) = classes.last_mut() {
                        class.own_main = class.own_main.min(Main::of(before, after));
                    }
                }
                _ => {}
            }
        }
        outline.classes = classes.iter().map(|class| Class::of(class, &classes)).collect();
        outline
    }
}

impl Class {
    /// Follows the parents of `class` through the file's `classes`.
    fn of(class: &Declaration, classes: &[Declaration]) -> Class {
        let lineage = iter::successors(Some(class), |heir| {
            classes.iter().find(|other| Some(other.name) == heir.parent.as_deref())
        });
        // Only a circle of heirs is longer, and javac will refuse that.
        let mains = lineage.take(classes.len()).map(|class| class.own_main);
        Class {
            name: class.name.into(),
            own_main: class.own_main,
            main: mains.min().unwrap_or(Main::Absent),
            has_a_supertype: class.has_a_supertype,
        }
    }

    pub fn declares_a_main(&self) -> bool {
        self.own_main != Main::Absent
    }

    pub fn has_a_classic_main(&self) -> bool {
        self.main == Main::Classic
    }

    pub fn may_have_a_main(&self) -> bool {
        self.declares_a_main() || self.has_a_supertype
    }
}

impl Main {
    /// The form of the method that has these tokens `before` and `after` its `void main(`.
    fn of(before: &[&str], after: &[&str]) -> Main {
        let parameters = after.iter().copied().take_while(|&token| token != ")");
        let parameters: Vec<_> = parameters.filter(|&token| token != "final").collect();
        let takes_strings = matches!(
            parameters.strip_prefix(&["java", ".", "lang", "."]).unwrap_or(&parameters),
            ["String", "[", "]", _] | ["String", _, "[", "]"] | ["String", "...", _]
        );
        if takes_strings && has_modifier(before, "static") {
            Main::Classic
        } else {
            Main::Other
        }
    }
}

/// Has a declaration this `modifier`, given the tokens `before` it?
fn has_modifier(before: &[&str], modifier: &str) -> bool {
    let mut modifiers = before.iter().rev().take_while(|token| ![";", "{", "}"].contains(token));
    modifiers.any(|&token| token == modifier)
}

/// The name that the `tokens` start with, with its dots.
fn name_at(tokens: &[&str]) -> String {
    tokens[..java_tokens::name_length(tokens)].concat()
}

/// What a class extends, given the tokens from its `header` on. The file's own package is left off.
fn parent(header: &[&str], package_prefix: &str) -> Option<String> {
    let name = name_at(header.strip_prefix(&["extends"])?);
    Some(name.strip_prefix(package_prefix).unwrap_or(&name).into())
}

/// Does a class extend or implement anything, given the tokens from its `header` on?
fn names_a_supertype(header: &[&str]) -> bool {
    let mut before_the_body = header.iter().take_while(|&&token| token != "{");
    before_the_body.any(|token| ["extends", "implements"].contains(token))
}
