//! A Java solution in one source file, and the JVM that runs it.

use super::sources::{assert_does_not_compile, judged_text};
use super::{assert_passes, assert_says, stress};
use crate::common::harness::{project, text_of};
use crate::common::scratch::scratch;
use crate::program::languages::java_outline::Outline;

pub const RIGHT: &str = "tests/solutions/right/Recursive.java";

#[test]
fn the_outline_names_the_package_and_the_classes() {
    for (source, package_prefix, public_class, classes) in [
        ("", "", None, &[][..]),
        ("public final class A { public static void main(String[] a) {} }", "", Some("A"), &["A"]),
        (
            "package x . y;class A{public class B{void main(){}}}class C{void main(){}}",
            "x.y.",
            None,
            &["A", "C"],
        ),
        (
            "class A { void main() {} } public enum B { ; void main() {} }",
            "",
            Some("B"),
            &["A", "B"],
        ),
        ("/*/ public class A */ // public class B\r class C { void main() {} }", "", None, &["C"]),
        (
            r#"class A { f('{', "\"{", '\\', """ "{ """); } class Я { void main() {} }"#,
            "",
            None,
            &["A", "Я"],
        ),
        ("public record A() { void main() {} } void main() {}", "", Some("TopLevel"), &[]),
        ("@A(B.class) public @C({1}) class D { void main() {} }", "", Some("D"), &["D"]),
        ("public @interface A {} class B { void main() {} }", "", Some("A"), &["A", "B"]),
        ("package a_1.$b; public class _C$d_ {}", "a_1.$b.", Some("_C$d_"), &["_C$d_"]),
        ("class A extends", "", None, &["A"]),
        ("class A { void main(@B(", "", None, &["A"]),
        ("class A { f(\"never closed \\", "", None, &["A"]),
    ] {
        let outline = Outline::of(source);
        let names: Vec<_> = outline.classes.iter().map(|class| &class.name).collect();
        assert_eq!(outline.package_prefix, package_prefix, "{source}");
        assert_eq!(outline.public_class.as_deref(), public_class, "{source}");
        assert_eq!(names, Vec::from_iter(classes), "{source}");
    }
}

#[test]
#[ignore = "needs java"]
fn deep_recursion_and_garbage_pass_even_under_a_low_limit() {
    for options in ["--cases 1", "--cases 1 --memory-limit 200"] {
        assert_passes(stress(&scratch(), options, project(RIGHT), ""));
    }
}

#[test]
#[ignore = "needs java"]
fn the_heap_has_most_of_the_limit_and_no_more() {
    let holding = |megabytes: u32| {
        let field = format!("static byte[] held = new byte[{megabytes} << 20]; static int next");
        judged_text("Recursive.java", text_of(RIGHT).replace("static int next", &field), &[])
    };
    assert_passes(holding(320));
    assert_says(&holding(600).1, &["OutOfMemoryError", "hint: the JVM ran out of memory"]);
}

#[test]
#[ignore = "needs java"]
fn the_file_may_have_any_name_package_and_encoding() {
    let hidden = text_of(RIGHT).replace("public class", "class");
    assert_passes(judged_text("my sol.java", text_of(RIGHT), &[]));
    assert_passes(judged_text("a.b.java", format!("\u{FEFF}package day.one;\n{hidden}"), &[]));
    assert_passes(judged_text("coded.java", [b"// caf\xE9\n", hidden.as_bytes()].concat(), &[]));
}

#[test]
#[ignore = "needs java"]
fn a_compile_error_is_shown() {
    let outcome = judged_text("Slip.java", "class Slip { int x = unheardOf; }", &[]);
    assert_says(&assert_does_not_compile(outcome), &["./Slip.java:1: ", "unheardOf"]);
}

#[test]
#[ignore = "needs java"]
fn jvm_options_that_clash_with_the_limits_are_set_aside() {
    let options = [
        ("JAVA_TOOL_OPTIONS", "-XX:+UseG1GC"),
        ("JDK_JAVA_OPTIONS", "-XX:+UseParallelGC"),
        ("_JAVA_OPTIONS", "-Xmx4m"),
    ];
    let outcome = judged_text("options.java", text_of(RIGHT), &options);
    assert_eq!(outcome.2.matches("note: ignoring ").count(), 3, "{}", outcome.2);
    assert!(!assert_passes(outcome).contains("Picked up"));
}

#[test]
#[ignore = "needs java"]
fn any_other_jvm_option_stays() {
    let needs_them = text_of(RIGHT)
        .replace("serve(1, 0, 0)", r#"serve(Integer.getInteger("first"), 0, 0)"#)
        .replace("static int next", "static byte[] held = new byte[300 << 20]; static int next");
    let options = [
        ("JAVA_TOOL_OPTIONS", "-verbose:gc -Dfirst=1 -XX:+UseG1GC"),
        ("_JAVA_OPTIONS", "-Xmx200m"),
    ];
    let outcome = judged_text("kept.java", needs_them, &options);
    assert_eq!(outcome.2.matches("note: ignoring ").count(), 3, "{}", outcome.2);
    assert_says(&assert_passes(outcome), &["\nrunning: ", "java -Xss512m "]);
}

/// Debian 12 has Java 17, where a pattern in a `switch` is a preview.
#[test]
#[ignore = "needs java"]
fn a_preview_that_is_enabled_for_javac_and_java_runs() {
    let preview =
        "static int f(Object o) { return switch (o) { case Integer i -> i; default -> 0; }; }";
    let source = text_of(RIGHT).replace("static int next", &format!("{preview} static int next"));
    let options = [
        ("JDK_JAVAC_OPTIONS", "--enable-preview --release 17"),
        ("JDK_JAVA_OPTIONS", "--enable-preview"),
    ];
    assert_passes(judged_text("preview.java", source, &options));
}
