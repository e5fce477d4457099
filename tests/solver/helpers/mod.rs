//! Plain twins to check the submission against.

pub mod naive_reader;
pub mod oracle;
pub mod plan_checker;
