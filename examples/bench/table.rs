//! The figures, as a Markdown table.

use crate::race::Runner;
use crate::support::progress;
use crate::support::shapes::Shape;

/// The runners are ours, the floor, and then the rivals.
const OURS: usize = 0;
const FLOOR: usize = 1;

pub struct Table {
    headings: Vec<String>,
    /// Which runner's time is divided by which.
    ratios: Vec<(usize, usize)>,
    /// The rows that the mean is taken over.
    rows: Vec<Vec<f64>>,
}

impl Table {
    /// Prints the heading.
    pub fn start(runners: &[Runner]) -> Table {
        let rivals = (FLOOR + 1..runners.len()).map(|rival| (rival, OURS));
        let ratios: Vec<_> = rivals.chain([(OURS, FLOOR)]).collect();
        let times = runners.iter().map(|runner| format!("{} ms", runner.name));
        let quotients =
            ratios.iter().map(|&(a, b)| format!("{}/{}", runners[a].name, runners[b].name));
        let headings: Vec<_> = times.chain(quotients).collect();
        print_row("shape", headings.iter().cloned());
        print_row(
            &"-".repeat(14),
            headings.iter().map(|heading| "-".repeat(heading.len() - 1) + ":"),
        );
        Table { headings, ratios, rows: Vec::new() }
    }

    /// Prints the median of each time, and of each ratio within a round.
    pub fn add(&mut self, shape: &Shape, rounds: &[Vec<f64>]) {
        let median = |of: &dyn Fn(&Vec<f64>) -> f64| {
            let mut values: Vec<_> = rounds.iter().map(of).collect();
            values.sort_by(f64::total_cmp);
            values[values.len() / 2]
        };
        let times = (0..rounds[0].len()).map(|runner| median(&|round| round[runner]));
        let ratios = self.ratios.iter().map(|&(a, b)| median(&|round| round[a] / round[b]));
        let row: Vec<_> = times.chain(ratios).collect();
        self.print(shape.name, &row);
        if shape.runs_the_dp() {
            self.rows.push(row);
        }
    }

    pub fn finish(self) {
        let mean = |column: usize| {
            let logs = self.rows.iter().map(|row| row[column].ln());
            (logs.sum::<f64>() / self.rows.len() as f64).exp()
        };
        self.print("geometric mean", &(0..self.headings.len()).map(mean).collect::<Vec<_>>());
    }

    fn print(&self, label: &str, figures: &[f64]) {
        let cell = |(figure, heading): (&f64, &String)| {
            let decimals = if heading.ends_with(" ms") { 1 } else { 2 };
            format!("{figure:0$.decimals$}", heading.len())
        };
        print_row(label, figures.iter().zip(&self.headings).map(cell));
    }
}

fn print_row(label: &str, cells: impl Iterator<Item = String>) {
    progress::say(&format!("| {label:14} | {} |", cells.collect::<Vec<_>>().join(" | ")));
}
