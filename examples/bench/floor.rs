//! The time that no solution can go below: start, read the input, and do nothing with it.

use std::io::{self, Read};

fn main() -> io::Result<()> {
    let mut buffer = vec![0; 1 << 16];
    while io::stdin().read(&mut buffer)? > 0 {}
    Ok(())
}
