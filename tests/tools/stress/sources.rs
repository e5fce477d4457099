//! Solutions given as source files, in any language. Only Rust is needed here.

use std::fs;
use std::path::Path;

use super::{assert_passes, assert_says, files_in, tool};
use crate::common::harness::{text_of, Outcome};
use crate::common::scratch::scratch;
use crate::helpers::machine::{run_tool, TEMPORARY_FOLDER};
#[cfg(unix)]
use crate::helpers::programs::write_executable;

/// Judges the file `name` of `folder`, and checks that nothing is left in the temporary folder.
/// The last of the two generated cases has a million seats.
pub fn judged(folder: &Path, name: &str, variables: &[(&str, &str)]) -> Outcome {
    judged_with("", folder, name, variables)
}

/// Does the same, with more `options` for the tool.
pub fn judged_with(
    options: &str,
    folder: &Path,
    name: &str,
    variables: &[(&str, &str)],
) -> Outcome {
    let temporary = folder.join("tmp");
    fs::create_dir_all(&temporary).unwrap();
    let mut command = tool(folder, &format!("{options} --cases 2 --"));
    // The path is relative, so that nothing printed depends on where the project lies.
    command.arg(name).env(TEMPORARY_FOLDER, "tmp");
    let outcome = run_tool(command.envs(variables.iter().copied()));
    assert_eq!(files_in(&temporary), 0);
    outcome
}

/// Judges `text`, saved as `name` in a folder of its own.
pub fn judged_text(name: &str, text: impl AsRef<[u8]>, variables: &[(&str, &str)]) -> Outcome {
    judged_text_in(&scratch(), name, text.as_ref(), variables)
}

/// Judges `text`, saved as `name` in `folder`, and checks that no stray file is left there.
pub fn judged_text_in(
    folder: &Path,
    name: &str,
    text: &[u8],
    variables: &[(&str, &str)],
) -> Outcome {
    let before = files_in(folder);
    fs::write(folder.join(name), text).unwrap();
    let outcome = judged(folder, name, variables);
    // Only the source and `tmp` are new, and what a failure saves.
    assert_eq!(files_in(folder), before + if outcome.0 == 1 { 4 } else { 2 });
    outcome
}

/// Does as `judged_text`, but the PATH has only `programs`: shell scripts with their names.
#[cfg(unix)]
pub fn judged_with_scripts(
    programs: &[(&str, impl AsRef<str>)],
    name: &str,
    text: &str,
    variables: &[(&str, &str)],
) -> Outcome {
    let folder = scratch();
    fs::create_dir(folder.join("bin")).unwrap();
    for (program, script) in programs {
        let script = format!("#!/bin/sh\n{}\n", script.as_ref());
        write_executable(&folder.join("bin").join(program), script);
    }
    judged_text_in(&folder, name, text.as_bytes(), &[variables, &[("PATH", "bin")]].concat())
}

/// Gives the compiler's messages.
#[track_caller]
pub fn assert_does_not_compile((status, report, errors): Outcome) -> String {
    assert_eq!(status, 2, "{report}{errors}");
    assert_says(&errors, &["error: the solution does not compile"]);
    errors
}

#[test]
fn a_rust_file_is_built_whatever_its_name() {
    let name = "-my sol; $(id).rs";
    let report = assert_passes(judged_text(name, text_of("examples/textbook.rs"), &[]));
    let quoted = if cfg!(windows) { format!(r#"".\{name}""#) } else { format!("'./{name}'") };
    assert_says(&report, &["building: rustc -O ", &format!(" {quoted} -o ")]);
}

#[test]
fn a_compile_error_is_shown_and_exits_2() {
    let outcome = judged_text("broken.rs", "fn main() { unheard_of() }", &[]);
    assert_says(&assert_does_not_compile(outcome), &["`unheard_of`"]);
}

#[test]
fn a_utf_16_source_gets_one_line_in_any_language() {
    let units = || "\u{FEFF}// text\n".encode_utf16();
    let little: Vec<_> = units().flat_map(u16::to_le_bytes).collect();
    let big: Vec<_> = units().flat_map(u16::to_be_bytes).collect();
    let line =
        "error: the solution does not compile (it is UTF-16 or UTF-32; save the file as UTF-8)\n";
    for name in ["wide.cpp", "wide.c", "wide.rs", "wide.java", "wide.py"] {
        for text in [&little[..], &little[2..], &big[..], &big[2..]] {
            assert_eq!(assert_does_not_compile(judged_text(name, text, &[])), line);
        }
    }
}

#[test]
fn a_missing_compiler_is_named_and_exits_2() {
    let no_path = [("PATH", "")];
    let wrapped = [("CXX", "no-such-cache g++"), ("CXXFLAGS", "-g -DNAME='a b'")];
    let other_c = [("CC", "no-such-cc"), ("CFLAGS", "-g")];
    #[cfg(not(windows))]
    let builds = [
        ["-O2 -DONLINE_JUDGE ./a.cpp -o ", "/solution\n"],
        ["g++ -O2 ", "/solution -g '-DNAME=a b'\n"],
        ["-O2 -DONLINE_JUDGE ./a.c -o ", "/solution -g -lm\n"],
        ["-encoding UTF-8 -d ", " -sourcepath . ./a.java\n"],
    ];
    #[cfg(windows)]
    let builds = [
        [r"-O2 -DONLINE_JUDGE -Wl,--stack,536870912 .\a.cpp -o ", "\\solution.exe\"\n"],
        ["g++ -O2 ", "\\solution.exe\" -g \"-DNAME=a b\"\n"],
        [r"-O2 -DONLINE_JUDGE -Wl,--stack,536870912 .\a.c -o ", "\\solution.exe\" -g\n"],
        ["-encoding UTF-8 -d ", " -sourcepath . .\\a.java\n"],
    ];
    let files = [
        ("a.cpp", &no_path[..], "g++"),
        ("a.cc", &wrapped, "no-such-cache"),
        ("a.c", &other_c, "no-such-cc"),
        ("a.java", &no_path, "javac"),
    ];
    for ((name, variables, compiler), build) in files.into_iter().zip(builds) {
        let (status, report, errors) = judged_text(name, "", variables);
        assert_eq!(status, 2);
        assert_says(&report, &[&format!("building: {compiler} {}", build[0]), build[1]]);
        assert_says(&errors, &[&format!("error: cannot run the compiler \"{compiler}\": ")]);
    }
    let (status, _, errors) = judged_text("a.py", "", &no_path);
    assert!(status == 2 && errors.starts_with("error: cannot find Python 3; tried python3, "));
}

#[cfg(unix)]
#[test]
fn a_file_in_another_language_is_told_to_come_as_a_command() {
    let advice = "\nhint: stress builds .cpp, .c, .rs, .java, .py; for any other source, give a \
        command: its interpreter, as in 'node sol.js', or the compiled program";
    let folder = scratch();
    fs::write(folder.join("plain.go"), "package main\n").unwrap();
    write_executable(&folder.join("copied.go"), "package main\n");
    for name in ["./plain.go", "./copied.go"] {
        let (status, _, errors) = judged(&folder, name, &[]);
        assert_eq!(status, 2);
        assert_says(&errors, &[&format!("error: cannot run \"{name}\": "), advice]);
    }
}

#[cfg(unix)]
#[test]
fn an_executable_source_file_is_built_only_if_it_cannot_run_by_itself() {
    let folder = scratch();
    write_executable(&folder.join("script.py"), "#!/bin/sh\necho by itself\n");
    write_executable(&folder.join("copied.rs"), "#![no_such_attribute]\n");
    let (_, report, _) = judged(&folder, "./script.py", &[]);
    assert_says(&report, &["\nrunning: /bin/sh ./script.py\n", "your output:\n  by itself\n"]);
    assert_says(&judged(&folder, "./copied.rs", &[]).1, &["building: rustc "]);
}

/// The files are too short to run anywhere, so the error shows what each was taken for.
#[cfg(unix)]
#[test]
fn a_mach_o_file_is_a_binary_and_a_class_file_is_not() {
    let folder = scratch();
    write_executable(&folder.join("built.rs"), b"\xCF\xFA\xED\xFE");
    write_executable(&folder.join("Main.class"), b"\xCA\xFE\xBA\xBE");
    assert_says(&judged(&folder, "./built.rs", &[]).2, &["error: cannot run \"./built.rs\": "]);
    assert_says(&judged(&folder, "./Main.class", &[]).2, &["hint: stress builds "]);
}

#[cfg(unix)]
#[test]
fn a_script_that_cannot_start_is_told_why() {
    let folder = scratch();
    write_executable(&folder.join("crlf"), "#!/bin/sh\r\n");
    write_executable(&folder.join("orphan"), "#!/no/such/shell -e\n");
    write_executable(&folder.join("env-crlf"), "#!/usr/bin/env sh\r\n");
    write_executable(&folder.join("env-orphan"), "#!/usr/bin/env no-such-shell\n");
    write_executable(&folder.join("env-option"), "#!/usr/bin/env sh -e\n");
    fs::write(folder.join("forbidden"), "#!/bin/sh\n").unwrap();
    for (name, hint) in [
        ("./crlf", "hint: its #! line ends in CR"),
        ("./orphan", "hint: its #! line names \"/no/such/shell\""),
        ("./env-crlf", "hint: its #! line ends in CR"),
        ("./env-orphan", "hint: its #! line names \"no-such-shell\""),
        #[cfg(target_os = "linux")]
        ("./env-option", "write env -S"),
        ("./forbidden", "hint: chmod +x"),
    ] {
        let (status, _, errors) = judged(&folder, name, &[]);
        assert_eq!(status, 2);
        assert_says(&errors, &[hint]);
    }
}

/// To the system, an ideographic space is part of a name.
#[cfg(unix)]
#[test]
fn a_first_line_that_only_we_cannot_read_is_left_to_the_system() {
    let folder = scratch();
    std::os::unix::fs::symlink("/bin/sh", folder.join("my\u{3000}shell")).unwrap();
    write_executable(&folder.join("sol"), "#!./my\u{3000}shell\necho started\n");
    assert_says(&judged(&folder, "./sol", &[]).1, &["your output:\n  started\n"]);
}

/// The compiler makes a file that may not be run, as any file is in a `noexec` folder.
#[cfg(unix)]
#[test]
fn a_built_program_that_cannot_start_is_named() {
    let compiler = [("CXX", r#"/bin/sh -c ': > "$5"' compiler"#)];
    let (status, _, errors) = judged_text("fine.cpp", "", &compiler);
    assert!(status == 2 && !errors.contains("fine.cpp"), "{errors}");
    assert_says(&errors, &["/solution\": Permission denied", "set TMPDIR to another"]);
}
