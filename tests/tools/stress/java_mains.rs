//! Which classes of a Java source have a `main`, and in which form.

use super::assert_says;
use super::sources::{assert_does_not_compile, judged_text};
use crate::program::languages::java_outline::Main::{self, Absent, Classic, Other};
use crate::program::languages::java_outline::Outline;

const SOLVER: &str = "class Solver { public static void main(String[] args) {} }";

/// The form of the best `main` that the class `A` has in `source`.
fn form_of_a(source: &str) -> Main {
    Outline::of(source).classes.iter().find(|class| class.name == "A").unwrap().main
}

#[test]
fn the_signature_gives_the_form() {
    for (members, form) in [
        ("public static void main(String[] a) {}", Classic),
        ("static public final void main(String a[]) throws Exception {}", Classic),
        ("public static void main(final java.lang.String... a) {}", Classic),
        (r#"public static void main(@SuppressWarnings({"a", "b"}) String[] a) {}"#, Classic),
        (r#"static @SuppressWarnings({"a"}) void main(String @B [] a) {}"#, Classic),
        ("void main() { String[] lines; }", Other),
        ("public static void main() {}", Other),
        ("public void main(String[] a) {}", Other),
        ("static int seats; void main(String... a) {}", Other),
        ("static {} void main(String[] a) {}", Other),
        ("public static void main(int seats) {}", Other),
        ("public static void main(String name) {}", Other),
        ("public static void main(String[][] a) {}", Other),
        ("public static void main(String[] a, int seats) {}", Other),
        ("private void main() {}", Other),
        ("void main(int n) {} void main() {}", Other),
        ("void main() {} static void main(String[] a) {} void main(int n) {}", Classic),
        ("public static void solve(String[] a) {}", Absent),
        ("static class B { public static void main(String[] a) {} }", Absent),
    ] {
        assert_eq!(form_of_a(&format!("class A {{ {members} }}")), form, "{members}");
    }
}

#[test]
fn a_class_has_the_main_of_what_it_extends_in_any_order() {
    for (heirs, form) in [
        ("public class A extends Solver {}", Classic),
        ("class A extends B {} class C extends Solver {} class B extends C {}", Classic),
        ("class A<T extends List<T>> extends day.Solver implements B {}", Classic),
        ("class A extends B<Long> {} class B<T> { void main() {} }", Other),
        ("class A extends Solver { void main() {} }", Classic),
        ("class A<T extends Solver> {}", Absent),
        ("class A extends Solver.Inner {}", Absent),
        ("class A extends other.Solver {}", Absent),
        ("class A { class B extends Solver {} }", Absent),
        ("interface A extends B {} interface B { static void main(String[] a) {} }", Absent),
        ("class A extends A {}", Absent),
        ("class A extends B {} class B extends C {} class C extends B {}", Absent),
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
