//! Whether the system lets a file run.

use std::fs::File;
use std::io::Read;
use std::path::Path;

/// The most bytes of a `#!` line that Linux reads.
const HEAD: u64 = 256;
/// How ELF and 64-bit Mach-O start. A universal binary of macOS starts as a Java class file does,
/// so it is not known.
const BINARY_STARTS: [&[u8]; 2] = [b"\x7FELF", b"\xCF\xFA\xED\xFE"];

#[cfg(unix)]
pub fn may_run(path: &Path) -> bool {
    use std::os::unix::fs::PermissionsExt;
    path.metadata().map_or(false, |it| it.is_file() && it.permissions().mode() & 0o111 != 0)
}

/// Is the file a program? That is known by its ending, or by the `MZ` that starts a Windows program
/// of any name, such as `a.out`.
#[cfg(not(unix))]
pub fn may_run(path: &Path) -> bool {
    let ending = path.extension().unwrap_or_default().to_ascii_lowercase();
    let by_ending = ["exe", "com", "bat", "cmd"].iter().any(|&known| ending == known);
    path.is_file() && (by_ending || head(path).map_or(false, |head| head.starts_with(b"MZ")))
}

/// Is the file one that the system runs with no interpreter, given permission?
pub fn is_binary(path: &Path) -> bool {
    if cfg!(windows) {
        return may_run(path);
    }
    // A program may be runnable without being readable.
    head(path).map_or(true, |head| BINARY_STARTS.iter().any(|start| head.starts_with(start)))
}

/// The first bytes of a file.
pub fn head(path: &Path) -> Option<Vec<u8>> {
    let mut head = Vec::new();
    File::open(path).ok()?.take(HEAD).read_to_end(&mut head).ok()?;
    Some(head)
}
