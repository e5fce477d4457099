//! Plays the program whose name it has. No Windows compiler or Python runs under Wine.

#[allow(dead_code)]
#[path = "../../examples/textbook.rs"]
mod textbook;

use std::{env, fs, io, process};

/// What the Store's `python3` exits with.
const NOT_INSTALLED: i32 = 9009;

fn main() -> io::Result<()> {
    let arguments: Vec<_> = env::args().skip(1).collect();
    let has = |word: &str| arguments.iter().any(|argument| argument == word);
    match env::current_exe()?.file_stem().and_then(|name| name.to_str()) {
        Some("g++" | "rustc") => compile(&arguments)?,
        Some("python3") => process::exit(NOT_INSTALLED),
        Some("py" | "python") => {
            if has("--version") {
                println!("Python 3");
            } else if !has("-c") {
                solve();
            }
        }
        _ => {
            assert_eq!(arguments.join(" "), env::var("EXPECTED").unwrap_or_default());
            solve();
        }
    }
    Ok(())
}

/// Writes its options to `options`, for a real cross-compiler, and gives `built.exe` as its work.
fn compile(arguments: &[String]) -> io::Result<()> {
    match arguments.iter().position(|argument| argument == "-o") {
        Some(at) => {
            fs::write("options", arguments[..at - 1].join("\n"))?;
            fs::copy("built.exe", &arguments[at + 1])?;
        }
        None => println!("{}", env::var("TARGET").unwrap_or_default()),
    }
    Ok(())
}

fn solve() {
    assert!(env::var_os("ONLINE_JUDGE").is_some());
    println!("{}", textbook::solve(io::stdin()));
}
