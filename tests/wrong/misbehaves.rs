//! Behaves badly in the way that its first argument names.

#[allow(dead_code)]
#[path = "../../examples/textbook.rs"]
mod textbook;

use std::process::{self, Command};
use std::time::Duration;
use std::{env, fs, io, thread};

fn main() {
    let answer = || textbook::solve(io::stdin());
    match &*env::args().nth(1).unwrap() {
        "untidy" => {
            eprint!("{}", "debugging\n".repeat(300_000));
            print!("\r\n  {} \r\n\r\n", answer());
        }
        "chatty" => println!("{} metres\x1B[2J", answer()),
        "crashes" => {
            println!("{}", answer());
            eprintln!("index out of range");
            process::exit(3);
        }
        "ignores-input" => {}
        "floods" => loop {
            println!("{}", "1 ".repeat(1000));
        },
        "hangs" => thread::sleep(Duration::from_secs(60)),
        "hangs-in-a-child" => {
            Command::new(env::current_exe().unwrap()).arg("outlives").status().unwrap();
        }
        "outlives" => {
            fs::write("started", "").unwrap();
            thread::sleep(Duration::from_secs(2));
            fs::write("survived", "").unwrap();
        }
        other => panic!("no behaviour is called {other}"),
    }
}
