//! Builds the programs that the tests run, and puts them in a test's folder.

use std::collections::hash_map::DefaultHasher;
use std::hash::{Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::{Mutex, PoisonError};
use std::{env, fs, thread};

use crate::common::harness::{binary, project, run};
use crate::common::scratch::scratch;
use crate::support::rustc;

/// The path of an example. A plain `cargo test` has built it, but one that names a target has not.
pub fn example(name: &'static str) -> PathBuf {
    build_once(name, || {
        // `--target-dir` does not reach a nested Cargo, but the solver is in TARGET/PROFILE/.
        let solver = PathBuf::from(binary().get_program());
        let target = solver.ancestors().nth(2).expect("the solver is in a target folder");
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(["build", "--profile=test", "--message-format=json-render-diagnostics"]);
        cargo.args(["--example", name, "--target-dir"]).arg(target);
        let (status, messages, errors) = run(cargo.current_dir(project("")), b"");
        assert_eq!(status, 0, "Cargo cannot build {name}:\n{errors}");
        let (_, rest) = messages.rsplit_once(r#""executable":""#).expect("Cargo names the program");
        json_string(rest).into()
    })
}

/// Reads a JSON string, from after its opening quote. It knows only the escapes `\"` and `\\`.
fn json_string(text: &str) -> String {
    let mut string = String::new();
    let mut characters = text.chars();
    while let Some(next) = characters.next().filter(|&next| next != '"') {
        string.extend(if next == '\\' { characters.next() } else { Some(next) });
    }
    string
}

/// The path of a solution from `tests/solutions/wrong`, built as a judge would build it.
///
/// Another test run may be using the program, so it is never replaced. Each version of the sources
/// gets a folder of its own.
pub fn wrong(name: &'static str) -> PathBuf {
    build_once(name, || {
        let source = format!("tests/solutions/wrong/{name}.rs");
        let mut version = DefaultHasher::new();
        for path in [&source, "tests/solutions/wrong/input.rs", "examples/textbook.rs"] {
            fs::read(project(path)).unwrap().hash(&mut version);
        }
        let folder =
            Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("{name}-{:x}", version.finish()));
        let file = format!("{name}{}", env::consts::EXE_SUFFIX);
        let program = folder.join(&file);
        if !program.exists() {
            let draft = scratch();
            rustc::compile(&source, &draft.join(file)).unwrap();
            let moved = fs::rename(&draft, &folder);
            // The move fails if another run has got there first, and that serves as well.
            assert!(program.exists(), "cannot create {folder:?}: {moved:?}");
        }
        program
    })
}

/// Builds each program once a test run. If `build` panics, only that test shows the cause, and the
/// others that need the program point to it.
fn build_once(name: &'static str, build: impl FnOnce() -> PathBuf) -> PathBuf {
    /// The path of a program, or the test in which its build failed.
    type Built = Result<PathBuf, String>;
    static PROGRAMS: Mutex<Vec<(&str, Built)>> = Mutex::new(Vec::new());

    let mut programs = PROGRAMS.lock().unwrap_or_else(PoisonError::into_inner);
    match programs.iter().find(|(other, _)| *other == name) {
        Some((_, Ok(path))) => return path.clone(),
        Some((_, Err(test))) => panic!("{name} could not be built; the test {test} says why"),
        None => {}
    }
    // This entry stays only if the build panics.
    programs.push((name, Err(thread::current().name().unwrap_or_default().into())));
    let path = build();
    programs.pop();
    programs.push((name, Ok(path.clone())));
    path
}

/// Writes a file that may be run.
pub fn write_executable(path: &Path, contents: impl AsRef<[u8]>) {
    if cfg!(windows) {
        return fs::write(path, contents).unwrap();
    }
    // A child does the writing. If we had the file open while another test's thread forked, the
    // system would refuse to run it: "Text file busy".
    let mut writer = super::machine::shell(r#"cat > "$0" && chmod +x "$0""#);
    let (status, _, errors) = run(writer.arg(path), contents.as_ref());
    assert_eq!(status, 0, "cannot write {path:?}: {errors}");
}

/// Puts a copy of `program` at `path`. Unlike a link, a copy works on any file system.
pub fn copy_program(program: &Path, path: &Path) {
    write_executable(path, fs::read(program).unwrap());
}
