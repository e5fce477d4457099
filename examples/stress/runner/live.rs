//! The real solution, and the real clock.

use std::thread;
use std::time::{Duration, Instant, SystemTime, UNIX_EPOCH};

use crate::runner::outcome::Run;
use crate::runner::sources::Sources;
use crate::runner::supervisor::Supervisor;
use crate::runner::Runner;

pub struct Live {
    supervisor: Supervisor,
    sources: Sources,
    start: Instant,
}

impl Live {
    pub fn new(supervisor: Supervisor, sources: Sources) -> Live {
        Live { supervisor, sources, start: Instant::now() }
    }
}

impl Runner for Live {
    fn run(&mut self, input: &str) -> Result<Run, String> {
        let mut run = self.supervisor.run(input);
        if self.sources.were_written()? {
            // The run may have read a file that was half written, so it is made once more. A file
            // that is still half written when the run ends counts as changed.
            run = self.supervisor.run(input);
            self.sources.were_written()?;
        }
        run
    }

    fn now(&self) -> Duration {
        self.start.elapsed()
    }

    fn wait_for_the_next_second(&mut self) {
        let now = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default();
        // The clock that time(0) reads may lag by a few milliseconds.
        thread::sleep(Duration::from_millis(1020 - u64::from(now.subsec_millis())));
    }
}
