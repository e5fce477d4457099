//! Builds one of the project's programs as a judge would: bare `rustc -O`, no Cargo profile.

use std::env;
use std::path::Path;
use std::process::Command;

/// Compiles `source`, whose path is relative to the project, into `program`.
pub fn compile(source: &str, program: &Path) -> Result<(), String> {
    let rustc = env::var_os("RUSTC").unwrap_or_else(|| "rustc".into());
    let status = Command::new(rustc)
        .args(["-O", "--edition", "2021"])
        .arg(Path::new(env!("CARGO_MANIFEST_DIR")).join(source))
        .arg("-o")
        .arg(program)
        .status()
        .map_err(|cause| format!("cannot run rustc: {cause}"))?;
    status.success().then_some(()).ok_or(format!("rustc could not build {source}"))
}
