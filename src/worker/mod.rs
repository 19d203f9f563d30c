//! Claims jobs from the store, runs them, and reports back.

mod admission;
mod attempt;
mod conclusion;
mod dispatch;
mod lease;
mod search;
mod suspects;
#[cfg(test)]
mod tests;
mod threads;
mod upkeep;

use std::sync::{Mutex, MutexGuard, PoisonError, Weak};
use std::time::Duration;

use tokio_util::sync::CancellationToken;

use crate::job::Job;
use crate::memory::Budget;
use crate::store::Store;
use attempt::{Attempt, Solver};
use suspects::RunningJobs;
use threads::ThreadBudget;

#[derive(Clone, Copy)]
pub struct Settings {
    pub jobs_at_a_time: usize,
    pub threads: usize,
    /// How long a silent worker keeps its job.
    pub lease_term: Duration,
    /// How long a job is kept after its end; for good if `None`.
    pub retention: Option<Duration>,
}

/// The workers of one process.
pub struct Workers {
    store: Store,
    settings: Settings,
    threads: ThreadBudget,
    memory: Budget,
    running: RunningJobs,
    solver: Solver,
    /// The attempts that this process runs. Each is gone once its task has ended, however it ended.
    live: Mutex<Vec<Weak<Attempt>>>,
}

impl Workers {
    pub fn new(store: Store, settings: Settings, memory: Budget) -> Self {
        Self {
            store,
            settings,
            threads: ThreadBudget::new(settings.threads),
            memory,
            running: RunningJobs::default(),
            solver: Job::solve,
            live: Mutex::default(),
        }
    }

    /// Runs jobs until `shutdown`, then hands the unfinished ones back to the queue.
    pub async fn run(self, shutdown: CancellationToken) {
        tokio::join!(
            self.dispatch(&shutdown),
            shutdown.run_until_cancelled(self.recover_lapsed()),
            shutdown.run_until_cancelled(self.remove_old()),
        );
    }

    fn live(&self) -> MutexGuard<'_, Vec<Weak<Attempt>>> {
        let mut live = self.live.lock().unwrap_or_else(PoisonError::into_inner);
        live.retain(|attempt| attempt.strong_count() > 0);
        live
    }
}
