//! Keeps a job that may have killed a process from taking others with it again.
//!
//! When a process dies, every job in it becomes a suspect. A suspect runs apart from all other suspects, which clears
//! the innocent ones, while new jobs go on beside it: most deaths are a power cut, and its search may take a day. After
//! a second death it has the process to itself, so that any further one is its own doing.

use std::collections::BTreeSet;

use tokio::sync::watch;

/// After so many lapses a job runs alone.
const LAPSES_TO_RUN_ALONE: i64 = 2;

/// The jobs that one process runs.
#[derive(Default)]
pub struct RunningJobs(watch::Sender<Members>);

#[derive(Default)]
struct Members {
    /// In the order in which they came.
    numbers: BTreeSet<u64>,
    last_number: u64,
    /// The member that runs a suspect.
    suspect: Option<u64>,
    is_closed: bool,
}

/// The place in a process of a claim under way, or of a job until its search is over.
pub struct Member {
    members: watch::Sender<Members>,
    number: u64,
    lapses: i64,
}

impl Members {
    fn add(&mut self, lapses: i64) -> u64 {
        self.last_number += 1;
        self.numbers.insert(self.last_number);
        if lapses > 0 {
            self.suspect = Some(self.last_number);
        }
        self.last_number
    }
}

impl RunningJobs {
    /// A place for a claim, which keeps a suspect from being alone before the claimed jobs have theirs. `None` while a
    /// job has the process to itself, or is about to.
    pub fn join(&self) -> Option<Member> {
        let mut number = None;
        self.0.send_if_modified(|members| {
            number = (!members.is_closed).then(|| members.add(0));
            false
        });
        Some(Member { members: self.0.clone(), number: number?, lapses: 0 })
    }
}

impl Member {
    pub fn may_claim_suspect(&self) -> bool {
        self.members.borrow().suspect.is_none()
    }

    /// The place of a job that was claimed, under which so many processes have died.
    pub fn bring(&self, lapses: i64) -> Self {
        let mut number = 0;
        self.members.send_modify(|members| number = members.add(lapses));
        Self { members: self.members.clone(), number, lapses }
    }

    pub fn must_run_alone(&self) -> bool {
        self.lapses >= LAPSES_TO_RUN_ALONE
    }

    /// Returns once no other job runs, and none will until this is dropped.
    pub async fn be_left_alone(&self) {
        let mut changes = self.members.subscribe();
        // New jobs may still start while the earlier ones end, so that one long job does not stop the queue.
        let _ = changes.wait_for(|members| members.numbers.first() == Some(&self.number)).await;
        self.members.send_modify(|members| members.is_closed = true);
        let _ = changes.wait_for(|members| members.numbers.len() == 1).await;
    }
}

impl Drop for Member {
    fn drop(&mut self) {
        self.members.send_modify(|members| {
            members.numbers.remove(&self.number);
            if members.suspect.take_if(|it| *it == self.number).is_some() {
                members.is_closed = false;
            }
        });
    }
}

#[cfg(test)]
mod tests {
    use futures_util::FutureExt;

    use super::RunningJobs;

    #[test]
    fn a_repeated_suspect_lets_others_in_until_the_earlier_ones_have_left() {
        let running = RunningJobs::default();
        let join = |lapses| {
            let claim = running.join().unwrap();
            assert!(lapses == 0 || claim.may_claim_suspect());
            claim.bring(lapses)
        };
        let (earlier, suspect) = (join(0), join(2));
        let mut alone = Box::pin(suspect.be_left_alone());
        assert!((&mut alone).now_or_never().is_none());
        let later = join(0);
        assert!(!running.join().unwrap().may_claim_suspect());
        drop(earlier);
        assert!((&mut alone).now_or_never().is_none() && running.join().is_none());
        drop(later);
        assert!(alone.now_or_never().is_some() && running.join().is_none());
        drop(suspect);
        assert!(running.join().unwrap().may_claim_suspect());
    }
}
