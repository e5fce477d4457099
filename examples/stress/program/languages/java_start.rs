//! Which class of a Java source is started: the one that a judge would most likely give to `java`.

use crate::program::languages::java_outline::{Form, MainClass, Outline};
use crate::program::{toolchain, words};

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

/// Chooses among the classes with a `main`, in a file with this `stem`. It is the best that the
/// installed Java can start. Failing that it is the best of all, so that the JVM says why not.
pub fn choose<'a>(
    outline: &'a Outline,
    stem: &str,
    has_java_25: impl FnOnce() -> bool,
) -> Option<Start<'a>> {
    let classes = best_first(outline, stem);
    let best = *classes.first()?;
    let best_classic = classes.iter().copied().find(|class| class.form == Form::Classic);
    let (started, remark) = match best_classic {
        Some(classic) if best.form == Form::New && !has_java_25() => {
            (classic, format!("the main of {} needs Java 25", best.name))
        }
        _ => (best, "to start another, make that the public class".into()),
    };
    let class = &started.name;
    let has_rivals = classes.iter().filter(|class| class.form != Form::Neither).count() > 1;
    let note = format!("note: several classes have a main, and {class} is started; {remark}");
    Some(Start { class, note: has_rivals.then_some(note) })
}

/// Sorts the classes with a `main`. Equals stay in the source's order.
fn best_first<'a>(outline: &'a Outline, stem: &str) -> Vec<&'a MainClass> {
    let mut classes = Vec::from_iter(&outline.main_classes);
    classes.sort_by_key(|class| {
        let rank = if outline.public_class.as_ref() == Some(&class.name) {
            Rank::Public
        } else if class.name == stem || class.name == "Main" {
            Rank::Named
        } else {
            Rank::Other
        };
        // In each field the lesser comes first, and `false` is less than `true`.
        (class.form == Form::Neither, rank, class.form, class.name != stem, class.is_inherited)
    });
    classes
}

/// Is the installed Java 25 or later?
pub fn has_java_25() -> bool {
    let mut javac = toolchain::process(&words::split("javac --release 25 --version"));
    // Beside a `-source` among the user's options, any javac would refuse `--release`.
    javac.env_remove("JDK_JAVAC_OPTIONS").output().map_or(false, |output| output.status.success())
}
