//! Which class of a Java source is started, and the note that says so.

use std::cell::RefCell;
use std::fs;

use super::java::RIGHT;
use super::sources::{judged_text, judged_text_in};
use super::{assert_passes, assert_says};
use crate::common::harness::text_of;
use crate::common::scratch::scratch;
use crate::program::languages::java_outline::Outline;
use crate::program::languages::java_start;

/// Spells out the `CLASSIC`, `NEW` and `SLIP` in `layout` as class bodies with such a `main`. The
/// classic one prints the class that `java` was given. Java 25 starts the new one, and none a slip.
fn source_of(layout: &str) -> String {
    let print = r#"System.out.println("this is " + System.getProperty("sun.java.command"));"#;
    layout
        .replace("CLASSIC", &format!("{{ public static void main(String[] args) {{ {print} }} }}"))
        .replace("NEW", "{ void main() {} }")
        .replace("SLIP", "{ public static void main(String args) {} }")
}

/// The class that is started from `Sol.java`, and the note.
fn choice(layout: &str, jvm_accepts: impl Fn(&str) -> bool) -> (String, Option<String>) {
    let outline = Outline::of(&source_of(layout));
    let start = java_start::choose(&outline, "Sol", jvm_accepts).unwrap();
    (start.class.into(), start.note)
}

fn note(started: &str) -> String {
    format!(
        "note: several classes have a main, and {started} is started; \
        to start another, make that the public class"
    )
}

fn note_on_a_better_class(started: &str, better: &str) -> String {
    format!(
        "note: several classes have a main, and {started} is started; \
        this Java cannot start {better}"
    )
}

#[test]
fn the_best_class_is_started_if_the_jvm_accepts_all() {
    for (layout, best) in [
        // The ranks.
        ("class A CLASSIC class Main CLASSIC class Sol CLASSIC public class B CLASSIC", "B"),
        ("class A NEW class Main NEW class Sol NEW public class B NEW", "B"),
        ("class Sol CLASSIC public class B extends Sol {}", "B"),
        ("class Sol CLASSIC public class B extends Elsewhere {}", "B"),
        ("class Sol CLASSIC public class B NEW", "B"),
        ("class A CLASSIC class Sol CLASSIC", "Sol"),
        ("class A CLASSIC class Main CLASSIC", "Main"),
        ("class A CLASSIC class Main NEW", "Main"),
        ("class A NEW class Main NEW", "Main"),
        ("class A CLASSIC class Main extends A {}", "Main"),
        ("class A CLASSIC class Main implements Elsewhere {}", "Main"),
        // Within a rank, a classic `main` comes first, and last one that the file does not show.
        ("class Sol NEW class Main CLASSIC", "Main"),
        ("class A NEW class B CLASSIC", "B"),
        ("class A NEW class B extends C {} class C extends D {} class D CLASSIC", "D"),
        ("class Sol NEW class Main extends A {} class A CLASSIC", "Main"),
        ("class A extends Elsewhere {} class B NEW", "B"),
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
        assert_eq!(choice(layout, |_| true), (best.into(), Some(note(best))), "{layout}");
    }
}

#[test]
fn a_better_class_with_a_main_is_named_if_the_jvm_refuses_it() {
    for (layout, better) in [
        ("class A CLASSIC public class Main NEW", "Main"),
        ("class A CLASSIC public class Sol SLIP", "Sol"),
        ("class A NEW class Sol CLASSIC", "Sol"),
        ("class A extends Elsewhere {} class B NEW", "B"),
        ("class A CLASSIC class Main NEW class Sol SLIP public class B {}", "Sol or Main"),
        ("class B NEW class A CLASSIC public class C extends B {}", "C"),
    ] {
        let expected = ("A".into(), Some(note_on_a_better_class("A", better)));
        assert_eq!(choice(layout, |class| class == "A"), expected, "{layout}");
    }
}

#[test]
fn the_note_comes_only_if_another_class_may_be_meant() {
    for (others, has_a_note) in [
        ("class B CLASSIC", true),
        ("class B extends A {}", true),
        ("class B NEW", true),
        ("class B SLIP", true),
        ("public class Open {} class Sol {} class Main {}", false),
        ("public class Seat implements Comparable<Seat> {}", false),
    ] {
        let expected = ("A".into(), has_a_note.then(|| note("A")));
        let layout = format!("class A CLASSIC {others}");
        assert_eq!(choice(&layout, |class| class == "A"), expected, "{layout}");
    }
}

/// That is always so under Java 8.
#[test]
fn the_text_decides_if_the_jvm_accepts_none() {
    for (layout, best, note) in [
        ("class A CLASSIC class Main CLASSIC", "Main", Some(note("Main"))),
        ("class A CLASSIC public class B extends A {}", "B", Some(note("B"))),
        ("class A CLASSIC public class B NEW", "A", Some(note_on_a_better_class("A", "B"))),
        ("class A CLASSIC public class B extends Elsewhere {}", "A", None),
        ("class A NEW class Main SLIP public class B {}", "Main", Some(note("Main"))),
        ("class A SLIP public class B {}", "A", None),
        ("class A {} class Main extends Elsewhere {}", "Main", None),
    ] {
        assert_eq!(choice(layout, |_| false), (best.into(), note), "{layout}");
    }
}

#[test]
fn the_jvm_is_asked_only_about_a_class_that_has_company_and_may_have_a_main() {
    for (layout, expected) in [
        ("class A CLASSIC", ""),
        ("class A extends Elsewhere {}", ""),
        ("class A CLASSIC class B SLIP class C {}", "AB"),
        ("class A<T extends B> { class C extends B {} } class B {}", ""),
        ("class A<T> extends X {} enum B implements X {} record C(int a) implements X {}", "ABC"),
    ] {
        let asked = RefCell::new(String::new());
        choice(layout, |class| {
            asked.borrow_mut().push_str(class);
            false
        });
        assert_eq!(asked.into_inner(), expected, "{layout}");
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
fn a_main_that_is_inherited_from_another_file_is_started() {
    let folder = scratch();
    fs::write(folder.join("Template.java"), source_of("class Template CLASSIC")).unwrap();
    let right = text_of(RIGHT).replace("public class", "class");
    let source = right + "public class Main extends Template {}";
    let (status, report, errors) = judged_text_in(&folder, "Main.java", source.as_bytes(), &[]);
    assert_eq!((status, errors), (1, note("Main") + "\n"), "{report}");
    assert_says(&report, &["  this is Main\n"]);
}

#[test]
#[ignore = "needs java"]
fn a_slip_beside_a_brute_force_is_named() {
    let source = source_of("class Brute CLASSIC public class Sol SLIP");
    let (_, report, errors) = judged_text("Sol.java", source, &[]);
    assert_eq!(errors, note_on_a_better_class("Brute", "Sol") + "\n");
    assert_says(&report, &["  this is Brute\n"]);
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

    /// It prints its last argument, which is the class. A dry run accepts only the class in
    /// `ACCEPTED`, and only with the options of a real run.
    const JAVA: &str = r#"for class; do :; done
        case "$*" in
            -Xss*' -cp '*" --dry-run $ACCEPTED") ;;
            *--dry-run*) exit 1 ;;
            *) echo "this is $class" ;;
        esac"#;

    #[track_caller]
    fn assert_starts(layout: &str, accepted: &str, class: &str) {
        let programs = [("javac", "exit 0"), ("java", JAVA)];
        let variables = [("ACCEPTED", accepted)];
        let (_, report, _) =
            judged_with_scripts(&programs, "Sol.java", &source_of(layout), &variables);
        assert_says(&report, &[&format!("  this is {class}\n")]);
    }

    #[test]
    fn the_jvm_is_asked_by_the_full_name_and_with_the_options_of_the_run() {
        let layout = "package day; class Brute CLASSIC public class Main NEW";
        assert_starts(layout, "day.Main", "day.Main");
        assert_starts(layout, "day.Brute", "day.Brute");
        assert_starts(layout, "none", "day.Brute");
    }

    #[test]
    fn a_main_in_no_class_is_started_by_the_name_of_its_copy() {
        assert_starts("class Brute CLASSIC void main() {}", "Brute", "TopLevel");
    }
}
