//! Which class of a Java source is started.

use super::assert_says;
use super::sources::judged_text;
use crate::program::languages::java_outline::Outline;

/// A class whose `main` prints its name. The `declaration` ends with that name.
fn announcing(declaration: &str) -> String {
    let name = declaration.rsplit(' ').next().unwrap();
    let body = format!(r#"System.out.println("this is {name}");"#);
    format!("{declaration} {{ public static void main(String[] args) {{ {body} }} }}\n")
}

/// Checks that the class `started` has run from `Sol.java`, and that these are all the `notes`.
#[track_caller]
fn assert_starts(source: &str, started: &str, notes: &str) {
    let (_, report, errors) = judged_text("Sol.java", source, &[]);
    assert_eq!(errors, notes, "{source}");
    assert_says(&report, &[&format!("  this is {started}\n")]);
}

#[test]
#[ignore = "needs java"]
fn of_several_the_public_class_is_started_or_the_files_or_main_or_the_first() {
    for (declarations, started) in [
        (&["class First", "class Main", "class Sol", "public class Open"][..], "Open"),
        (&["public class Open", "class Sol", "class Main"], "Open"),
        (&["class First", "class Main", "class Sol"], "Sol"),
        (&["class Sol", "class Main"], "Sol"),
        (&["class First", "class Main", "class Last"], "Main"),
        (&["class First", "class Last"], "First"),
    ] {
        let source: String = declarations.iter().copied().map(announcing).collect();
        let note = format!(
            "note: several classes have a main, and {started} is started; \
            to start another, make that the public class\n"
        );
        assert_starts(&source, started, &note);
    }
}

#[test]
#[ignore = "needs java"]
fn a_class_with_no_main_or_only_a_helper_is_passed_over_in_silence() {
    for others in [
        "public class Open {} class Sol {} class Main {}",
        "public class Sol { void main() {} }",
        "class Main { static void main(int seats) {} }",
    ] {
        assert_starts(&format!("package day;\n{others}\n{}", announcing("class Last")), "Last", "");
    }
}

/// Java 25 can start a `main()`, and the older ones cannot, so no JVM is run here.
#[test]
fn a_main_that_takes_no_strings_counts_only_if_no_class_has_one_that_does() {
    for (second, main_classes) in [
        ("void main(String[] a) {}", &["B"][..]),
        ("void main(final java.lang.String... a) throws Exception {}", &["B"]),
        (r#"void main(@SuppressWarnings("unused") String a[]) {}"#, &["B"]),
        ("void main() {} void main(String[] a) {} void main(String a) {}", &["B"]),
        ("void main() { String line; }", &["A", "B"]),
        ("abstract void main(); abstract void read(String line);", &["A", "B"]),
        ("void main(int seats) {}", &["A", "B"]),
        ("void solve(String[] a) {}", &["A"]),
    ] {
        let source = format!("class A {{ void main() {{}} }} class B {{ {second} }}");
        assert_eq!(Outline::of(&source).main_classes, main_classes, "{source}");
    }
}
