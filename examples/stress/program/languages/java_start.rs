//! Which class of a Java source is started: the one that a judge would most likely give to `java`.

use crate::program::languages::java_outline::{Class, Main, Outline};

pub struct Start<'a> {
    pub class: &'a str,
    /// Tells the user of the choice, if there was one.
    pub note: Option<String>,
}

/// How likely `java` is to be given a class, from the likeliest.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Public,
    /// It has the file's name, or `Main`, which many judges ask for.
    Named,
    Other,
}

/// Chooses among the classes of a file with this `stem`, if it has any. It is the best that the JVM
/// accepts. If the JVM accepts none, or is Java 8 and cannot be asked, the text decides.
pub fn choose<'a>(
    outline: &'a Outline,
    stem: &str,
    jvm_accepts: impl Fn(&str) -> bool,
) -> Option<Start<'a>> {
    let classes = best_first(outline, stem);
    let is_worth_asking = |class: &Class| classes.len() > 1 && class.may_have_a_main();
    let mut accepted = classes.clone();
    accepted.retain(|class| is_worth_asking(class) && jvm_accepts(&class.name));
    let started = accepted.first().copied().or_else(|| choose_by_the_text(&classes))?;

    // A `main` that cannot start counts too: it may be the solution's, with a slip in it.
    let may_be_meant = |class: &Class| {
        accepted.contains(&class) || class.has_a_classic_main() || class.declares_a_main()
    };
    let has_a_rival = classes.iter().any(|&class| class != started && may_be_meant(class));
    Some(Start { class: &started.name, note: has_a_rival.then(|| note(&classes, started)) })
}

/// Sorts the classes. Equals stay in the source's order.
fn best_first<'a>(outline: &'a Outline, stem: &str) -> Vec<&'a Class> {
    let mut classes = Vec::from_iter(&outline.classes);
    classes.sort_by_key(|class| {
        let rank = if outline.public_class.as_ref() == Some(&class.name) {
            Rank::Public
        } else if class.name == stem || class.name == "Main" {
            Rank::Named
        } else {
            Rank::Other
        };
        // In each field the lesser comes first, and `false` is less than `true`.
        (rank, class.main, class.name != stem, class.own_main)
    });
    classes
}

/// The best of the sorted `classes` with a classic `main`, the only form that Java 8 starts.
/// Failing that, it is the one that the user most likely meant, so that the JVM says what is wrong.
fn choose_by_the_text<'a>(classes: &[&'a Class]) -> Option<&'a Class> {
    let classic = classes.iter().find(|class| class.has_a_classic_main());
    let with_any_main = classes.iter().find(|class| class.declares_a_main());
    classic.or(with_any_main).or(classes.first()).copied()
}

/// Says which of the sorted `classes` is `started`, and names any better one that has a `main`.
fn note(classes: &[&Class], started: &Class) -> String {
    let better = classes.iter().take_while(|&&class| class != started);
    let passed_over = better.filter(|class| class.main != Main::Absent);
    let names: Vec<_> = passed_over.map(|class| class.name.as_str()).collect();
    let remark = if names.is_empty() {
        "to start another, make that the public class".into()
    } else {
        format!("this Java cannot start {}", names.join(" or "))
    };
    format!("note: several classes have a main, and {} is started; {remark}", started.name)
}
