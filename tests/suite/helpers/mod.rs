//! What the tests use: ways to run our programs, and plain twins to check them against.

pub mod feed;
pub mod flawed;
pub mod harness;
pub mod naive_reader;
pub mod oracle;
pub mod plan_checker;
pub mod simulation;
pub mod small_cases;
