//! Builds the programs that the tests run.

use std::path::{Path, PathBuf};
use std::process::{self, Command};
use std::sync::Mutex;
use std::{env, fs};

use crate::common::harness::{project, run};
use crate::support::rustc;

/// The path of an example. A plain `cargo test` has built it, but one that names a target has not.
pub fn example(name: &'static str) -> PathBuf {
    once(name, || {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(["build", "--profile=test", "--message-format=json", "--example", name]);
        let (status, messages, errors) = run(cargo.current_dir(project("")), b"");
        assert_eq!(status, 0, "{errors}");
        let (_, last) = messages.rsplit_once(r#""executable":""#).unwrap();
        last.split('"').next().unwrap().replace(r"\\", r"\").into()
    })
}

/// The path of a solution from `tests/solutions/wrong`, built as a judge would build it.
pub fn wrong(name: &'static str) -> PathBuf {
    once(name, || {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
        let path = folder.join(name).with_extension(env::consts::EXE_EXTENSION);
        // Another test process may be running the program, so replace it whole.
        let draft = folder.join(format!("{name}-{}", process::id()));
        rustc::compile(&format!("tests/solutions/wrong/{name}.rs"), &draft).unwrap();
        fs::rename(draft, &path).unwrap();
        path
    })
}

/// Builds each program once a test run.
fn once(name: &'static str, build: impl FnOnce() -> PathBuf) -> PathBuf {
    static BUILT: Mutex<Vec<(&str, PathBuf)>> = Mutex::new(Vec::new());
    let mut built = BUILT.lock().unwrap();
    if let Some((_, path)) = built.iter().find(|(other, _)| *other == name) {
        return path.clone();
    }
    let path = build();
    built.push((name, path.clone()));
    path
}
