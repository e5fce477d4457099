//! The programs in `examples/`, and the commands in the manuals.

mod generator;
mod helpers;
mod manuals;
mod stress;

#[path = "../common/mod.rs"]
mod common;
#[path = "../../examples/support/reference.rs"]
mod reference;
#[allow(dead_code)]
#[path = "../../src/main.rs"]
mod solution;
#[path = "../../examples/support/mod.rs"]
mod support;

// The stress tool's own modules. They run on the `simulation`, and print to its `progress`.
use helpers::simulation::progress;
#[path = "../../examples/stress/cases/mod.rs"]
mod cases;
#[path = "../../examples/stress/check/mod.rs"]
mod check;
#[path = "../../examples/stress/judge/mod.rs"]
mod judge;
#[path = "../../examples/stress/pipeline.rs"]
mod pipeline;
#[allow(dead_code)]
#[path = "../../examples/stress/program/mod.rs"]
mod program;
#[path = "../../examples/stress/reduce/mod.rs"]
mod reduce;
#[allow(dead_code)]
#[path = "../../examples/stress/report/mod.rs"]
mod report;
#[allow(dead_code)]
#[path = "../../examples/stress/runner/mod.rs"]
mod runner;
#[allow(dead_code)]
#[path = "../../examples/stress/sanitizers/mod.rs"]
mod sanitizers;
#[path = "../../examples/stress/save.rs"]
mod save;
#[path = "../../examples/stress/search.rs"]
mod search;
