//! The names in a Java source that are needed to compile it and to start it.

use std::iter;

use crate::program::languages::java_tokens;

#[derive(Debug, Default)]
pub struct Outline {
    /// The package with a final dot, such as `contest.day1.`. It is empty if there is no package.
    pub package_prefix: String,
    pub public_class: Option<String>,
    /// The top-level classes that have a method named `main`, in the source's order.
    pub main_classes: Vec<MainClass>,
}

#[derive(Debug)]
pub struct MainClass {
    pub name: String,
    /// The best form among its `main` methods, declared or inherited.
    pub form: Form,
    pub is_inherited: bool,
}

/// The forms of a method named `main`, from the best.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Form {
    /// It is `static`, and takes an array of `String`.
    Classic,
    /// It takes nothing, or that array without being `static`. Java starts it from version 25 on.
    New,
    /// No Java starts it.
    Neither,
}

/// A top-level class as it is written.
struct Declaration<'a> {
    name: &'a str,
    parent: Option<String>,
    mains: Vec<Form>,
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
                    // An interface does not hand down a static method.
                    let parent = match *kind {
                        "class" => parent(header, &outline.package_prefix),
                        _ => None,
                    };
                    classes.push(Declaration { name, parent, mains: Vec::new() });
                }
                // From Java 25 on, `main` may stand in no class. The file's name then makes one.
                (0, ["void", "main", "(", ..]) => {
                    return Outline { public_class: Some("TopLevel".into()), ..Outline::default() };
                }
                (1, ["void", "main", "(", after @ ..]) => {
                    if let Some(class) = classes.last_mut() {
                        class.mains.push(Form::of(before, after));
                    }
                }
                _ => {}
            }
        }
        outline.main_classes = classes.iter().filter_map(|it| main_class(it, &classes)).collect();
        outline
    }
}

impl Form {
    /// The form of the method that has these tokens `before` and `after` its `void main(`.
    fn of(before: &[&str], after: &[&str]) -> Form {
        let parameters = after.iter().copied().take_while(|&token| token != ")");
        let parameters: Vec<_> = parameters.filter(|&token| token != "final").collect();
        let takes_strings = matches!(
            parameters.strip_prefix(&["java", ".", "lang", "."]).unwrap_or(&parameters),
            ["String", "[", "]", _] | ["String", _, "[", "]"] | ["String", "...", _]
        );
        if takes_strings && has_modifier(before, "static") {
            Form::Classic
        } else if (takes_strings || parameters.is_empty()) && !has_modifier(before, "private") {
            Form::New
        } else {
            Form::Neither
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

/// What a class extends, given the tokens `after` its name. The file's own package is left off.
fn parent(after: &[&str], package_prefix: &str) -> Option<String> {
    // In `class A<T extends B>`, B is no parent.
    let name = name_at(java_tokens::past_brackets(after, "<", ">").strip_prefix(&["extends"])?);
    Some(name.strip_prefix(package_prefix).unwrap_or(&name).into())
}

/// Finds the best `main` that `class` declares, or inherits from one of the file's `classes`.
fn main_class(class: &Declaration, classes: &[Declaration]) -> Option<MainClass> {
    let lineage = iter::successors(Some(class), |heir| {
        classes.iter().find(|other| Some(other.name) == heir.parent.as_deref())
    });
    // Only a circle of heirs is longer, and javac will refuse that.
    let form = *lineage.take(classes.len()).flat_map(|class| &class.mains).min()?;
    Some(MainClass { name: class.name.into(), form, is_inherited: !class.mains.contains(&form) })
}
