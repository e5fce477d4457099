//! Wrong: a correct solution whose sum wraps at 32 bits.

#[allow(dead_code)]
#[path = "../../../examples/textbook.rs"]
mod textbook;

fn main() {
    println!("{}", textbook::solve(std::io::stdin()) as i32);
}
