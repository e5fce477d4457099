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
    /// The system's time is read only once, since it may be set back.
    start: Instant,
    start_since_the_epoch: Duration,
}

impl Live {
    pub fn new(supervisor: Supervisor, sources: Sources) -> Live {
        let since_the_epoch = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default();
        Live { supervisor, sources, start: Instant::now(), start_since_the_epoch: since_the_epoch }
    }
}

impl Runner for Live {
    fn run(&mut self, input: &str, time: Duration) -> Result<Run, String> {
        let mut run = self.supervisor.run(input, time);
        if self.sources.were_written()? {
            // The text is as it was, but the run may have met a file that was half written.
            run = self.supervisor.run(input, time);
            self.sources.were_written()?;
        }
        run
    }

    fn now(&self) -> Duration {
        self.start_since_the_epoch + self.start.elapsed()
    }

    fn sleep(&mut self, time: Duration) {
        thread::sleep(time);
    }
}
