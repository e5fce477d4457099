//! Which class of a Java source is started, and the note that says so.

use super::java::RIGHT;
use super::sources::judged_text;
use super::{assert_passes, assert_says};
use crate::common::harness::text_of;
use crate::program::languages::java_outline::Outline;
use crate::program::languages::java_start;

/// Spells out the `CLASSIC`, `NEW` and `NEITHER` in `layout` as class bodies with such a `main`.
/// The classic one prints the class that `java` was given.
fn source_of(layout: &str) -> String {
    let print = r#"System.out.println("this is " + System.getProperty("sun.java.command"));"#;
    layout
        .replace("CLASSIC", &format!("{{ public static void main(String[] args) {{ {print} }} }}"))
        .replace("NEW", "{ void main() {} }")
        .replace("NEITHER", "{ public static void main(int seats) {} }")
}

/// The class that is started from `Sol.java`, and the note.
fn choice(layout: &str, has_java_25: impl FnOnce() -> bool) -> (String, Option<String>) {
    let outline = Outline::of(&source_of(layout));
    let start = java_start::choose(&outline, "Sol", has_java_25).unwrap();
    (start.class.into(), start.note)
}

fn note(started: &str) -> String {
    format!(
        "note: several classes have a main, and {started} is started; \
        to start another, make that the public class"
    )
}

fn note_before_java_25(started: &str, best: &str) -> String {
    format!(
        "note: several classes have a main, and {started} is started; \
        the main of {best} needs Java 25"
    )
}

fn must_not_be_asked() -> bool {
    panic!("Java is asked for its version, though that does not matter")
}

#[test]
fn the_best_class_is_started_under_any_java_if_it_is_classic_or_none_is() {
    for (layout, best) in [
        // The ranks.
        ("class A CLASSIC class Main CLASSIC class Sol CLASSIC public class B CLASSIC", "B"),
        ("class A NEW class Main NEW class Sol NEW public class B NEW", "B"),
        ("class Sol CLASSIC public class B extends Sol {}", "B"),
        ("class A CLASSIC class Sol CLASSIC", "Sol"),
        ("class A CLASSIC class Main CLASSIC", "Main"),
        ("class A NEW class Main NEW", "Main"),
        ("class A CLASSIC class Main extends A {}", "Main"),
        // Within a rank, classic comes before new.
        ("class Sol NEW class Main CLASSIC", "Main"),
        ("class A NEW class B CLASSIC", "B"),
        ("class A NEW class B extends C {} class C extends D {} class D CLASSIC", "D"),
        ("class Sol NEW class Main extends A {} class A CLASSIC", "Main"),
        // Then the file's name comes before `Main`.
        ("class Main CLASSIC class Sol CLASSIC", "Sol"),
        ("class Main NEW class Sol NEW", "Sol"),
        ("class Main CLASSIC class Sol extends Main {}", "Sol"),
        // Then a declared `main` comes before an inherited one, and then the source decides.
        ("class A extends B {} class B CLASSIC", "B"),
        ("class A extends B {} class B NEW", "B"),
        ("class Brute CLASSIC class Solution CLASSIC", "Brute"),
        ("class B NEW class A NEW", "B"),
    ] {
        assert_eq!(choice(layout, must_not_be_asked), (best.into(), Some(note(best))), "{layout}");
    }
}

#[test]
fn a_new_main_of_a_higher_rank_is_started_only_by_java_25() {
    for (layout, best, best_classic) in [
        ("class Brute CLASSIC public class Main NEW", "Main", "Brute"),
        ("class A CLASSIC class Main CLASSIC public class Sol NEW", "Sol", "Main"),
        ("class A CLASSIC class Sol NEW", "Sol", "A"),
        ("class A CLASSIC class B CLASSIC class Main NEW", "Main", "A"),
        ("class A NEW class B CLASSIC public class C extends A {}", "C", "B"),
    ] {
        assert_eq!(choice(layout, || true), (best.into(), Some(note(best))), "{layout}");
        let note = note_before_java_25(best_classic, best);
        assert_eq!(choice(layout, || false), (best_classic.into(), Some(note)), "{layout}");
    }
}

#[test]
fn the_only_class_with_a_main_of_either_form_is_started_in_silence() {
    for layout in [
        "public class Open {} class Sol {} class Main {} class A CLASSIC",
        "public class Sol NEITHER class A CLASSIC",
        "public class Sol NEITHER class A NEW",
        // The JVM then says what is wrong with this `main`.
        "class Reader {} class A NEITHER",
    ] {
        assert_eq!(choice(layout, must_not_be_asked), ("A".into(), None), "{layout}");
    }
}

#[test]
#[ignore = "needs java"]
fn an_heir_is_started_by_its_full_name() {
    let layout = "package day; class Generator CLASSIC class Solver CLASSIC \
        public class Main extends Solver {}";
    let (_, report, errors) = judged_text("Sol.java", source_of(layout), &[]);
    assert_eq!(errors, note("Main") + "\n");
    assert_says(&report, &["  this is day.Main\n"]);
}

#[test]
#[ignore = "needs java"]
fn the_note_is_printed_again_just_before_either_verdict() {
    let layout = "class Brute CLASSIC class Solution CLASSIC";
    let (_, report, errors) = judged_text("Sol.java", source_of(layout), &[]);
    assert_eq!(errors, note("Brute") + "\n");
    assert_says(&report, &[&format!("\n{errors}wrong answer on "), "  this is Brute\n"]);

    let outcome = judged_text("Sol.java", text_of(RIGHT) + &source_of("class Helper NEW"), &[]);
    let ending = format!("\n{}\nall 2 cases agree\n", note("Recursive"));
    assert_says(&assert_passes(outcome), &[&ending]);
}

/// These tests need a Java that may not be installed, so two scripts stand in for it.
#[cfg(unix)]
mod with_a_stand_in {
    use super::{assert_says, source_of};
    use crate::stress::sources::judged_with_scripts;

    /// It builds nothing. Like javac, it refuses a later release, or one beside a `-source`.
    const JAVAC: &str =
        r#"[ "$1" != --release ] || { [ "$2" -le "$VERSION" ] && [ -z "$JDK_JAVAC_OPTIONS" ]; }"#;
    /// It prints its last argument, which is the class.
    const JAVA: &str = r#"for class; do :; done; echo "this is $class""#;

    #[track_caller]
    fn assert_starts(source: &str, variables: &[(&str, &str)], class: &str) {
        let programs = [("javac", JAVAC), ("java", JAVA)];
        let (_, report, _) = judged_with_scripts(&programs, "Sol.java", source, variables);
        assert_says(&report, &[&format!("  this is {class}\n")]);
    }

    #[test]
    fn javac_is_asked_whether_it_is_java_25() {
        let source = source_of("class Brute CLASSIC public class Main NEW");
        assert_starts(&source, &[("VERSION", "24")], "Brute");
        assert_starts(&source, &[("VERSION", "25")], "Main");
        assert_starts(&source, &[("VERSION", "25"), ("JDK_JAVAC_OPTIONS", "-source 21")], "Main");
    }

    #[test]
    fn a_main_in_no_class_is_started_by_the_name_of_its_copy() {
        let source = source_of("class Brute CLASSIC void main() {}");
        assert_starts(&source, &[("VERSION", "25")], "TopLevel");
    }
}
