//! Which classes of a Java source have a `main`, and in which form.

use super::assert_says;
use super::sources::{assert_does_not_compile, judged_text};
use crate::program::languages::java_outline::Form::{self, Classic, Neither, New};
use crate::program::languages::java_outline::Outline;

const SOLVER: &str = "class Solver { public static void main(String[] args) {} }";

/// The form of the best `main` that the class `A` has in `source`.
fn form_of_a(source: &str) -> Option<Form> {
    Outline::of(source).main_classes.iter().find(|class| class.name == "A").map(|class| class.form)
}

#[test]
fn the_signature_gives_the_form() {
    for (members, form) in [
        ("public static void main(String[] a) {}", Some(Classic)),
        ("static public final void main(String a[]) throws Exception {}", Some(Classic)),
        ("public static void main(final java.lang.String... a) {}", Some(Classic)),
        (r#"public static void main(@SuppressWarnings({"a", "b"}) String[] a) {}"#, Some(Classic)),
        (r#"static @SuppressWarnings({"a"}) void main(String @B [] a) {}"#, Some(Classic)),
        ("void main() { String[] lines; }", Some(New)),
        ("public static void main() {}", Some(New)),
        ("public void main(String[] a) {}", Some(New)),
        ("static int seats; void main(String... a) {}", Some(New)),
        ("static {} void main(String[] a) {}", Some(New)),
        ("public static void main(int seats) {}", Some(Neither)),
        ("public static void main(String name) {}", Some(Neither)),
        ("public static void main(String[][] a) {}", Some(Neither)),
        ("public static void main(String[] a, int seats) {}", Some(Neither)),
        ("private void main() {}", Some(Neither)),
        ("void main(int n) {} void main() {}", Some(New)),
        ("void main() {} static void main(String[] a) {} void main(int n) {}", Some(Classic)),
        ("public static void solve(String[] a) {}", None),
        ("static class B { public static void main(String[] a) {} }", None),
    ] {
        assert_eq!(form_of_a(&format!("class A {{ {members} }}")), form, "{members}");
    }
}

#[test]
fn a_class_has_the_main_of_what_it_extends_in_any_order() {
    for (heirs, form) in [
        ("public class A extends Solver {}", Some(Classic)),
        ("class A extends B {} class C extends Solver {} class B extends C {}", Some(Classic)),
        ("class A<T extends List<T>> extends day.Solver implements B {}", Some(Classic)),
        ("class A extends B<Long> {} class B<T> { void main() {} }", Some(New)),
        ("class A extends Solver { void main() {} }", Some(Classic)),
        ("class A<T extends Solver> {}", None),
        ("class A extends Solver.Inner {}", None),
        ("class A extends other.Solver {}", None),
        ("class A { class B extends Solver {} }", None),
        ("interface A extends B {} interface B { static void main(String[] a) {} }", None),
        ("class A extends A {}", None),
        ("class A extends B {} class B extends C {} class C extends B {}", None),
    ] {
        assert_eq!(form_of_a(&format!("package day; {SOLVER} {heirs}")), form, "{heirs}");
        assert_eq!(form_of_a(&format!("package day; {heirs} {SOLVER}")), form, "{heirs}");
    }
}

#[test]
#[ignore = "needs java"]
fn a_circle_of_heirs_gets_javacs_error() {
    let source = "public class A extends B {} class B extends A { void main() {} }";
    let errors = assert_does_not_compile(judged_text("A.java", source, &[]));
    assert_says(&errors, &["A.java:1: "]);
}
