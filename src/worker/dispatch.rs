//! When the process looks for jobs, and how many it takes.

use std::sync::{Arc, OnceLock};
use std::time::Duration;

use futures_util::stream::FuturesUnordered;
use futures_util::{FutureExt, StreamExt};
use tokio::sync::oneshot;
use tokio::task::JoinSet;
use tokio::time::Instant;
use tokio_util::sync::CancellationToken;
use tracing::Instrument;

use super::Workers;
use super::attempt::Attempt;
use super::suspects::Member;
use crate::store::{Claim, Length, Topic, Vacancies};

/// A tiny job spends longer being claimed and ended than being solved, so it takes several to keep a thread busy.
const TINY_JOBS_PER_WORKER: usize = 4;

/// A process without a free worker leaves a long job for so long to any that has one, and then looks again.
const SECOND_LOOK: Duration = Duration::from_millis(50);

/// The pause before asking a failing database again.
const RETRY_PAUSE: Duration = Duration::from_secs(1);

/// The searches under way.
#[derive(Default)]
struct Searching {
    tiny: usize,
    others: usize,
}

impl Searching {
    fn of(&mut self, length: Length) -> &mut usize {
        if length == Length::Tiny { &mut self.tiny } else { &mut self.others }
    }

    fn vacancies(&self, workers: usize, beyond: Length) -> Vacancies {
        // Whoever asks for one worker wants jobs to end in their order.
        let tiny = if workers == 1 { 1 } else { workers * TINY_JOBS_PER_WORKER };
        Vacancies {
            tiny: tiny.saturating_sub(self.tiny),
            others: workers.saturating_sub(self.others),
            beyond,
            suspect: true,
        }
    }
}

impl Workers {
    pub(super) async fn dispatch(&self, shutdown: &CancellationToken) {
        let workers = self.settings.jobs_at_a_time;
        let mut queue = self.store.subscribe(Topic::Queued);
        let (mut attempts, mut searches) = (JoinSet::new(), FuturesUnordered::new());
        let mut searching = Searching::default();
        let mut second_look = None;
        while workers > 0 && !shutdown.is_cancelled() {
            let is_second_look = second_look.take_if(|due| *due <= Instant::now()).is_some();
            let beyond = if is_second_look { Length::Long } else { Length::Small };
            for (claim, member) in self.claim(searching.vacancies(workers, beyond), shutdown).await {
                let (length, (slot, freed)) = (claim.length, oneshot::channel());
                *searching.of(length) += 1;
                searches.push(freed.map(move |_| length));
                attempts.spawn(self.attempt(claim, member, slot, shutdown));
            }
            if !is_second_look && searching.others >= workers {
                second_look.get_or_insert(Instant::now() + SECOND_LOOK);
            }
            tokio::select! {
                () = queue.wake() => {}
                () = tokio::time::sleep_until(second_look.unwrap_or_else(Instant::now)), if second_look.is_some() => {}
                Some(length) = searches.next() => *searching.of(length) -= 1,
                () = shutdown.cancelled() => {}
            }
            // One claim answers all that has happened by now.
            queue.forget_hints();
            while let Some(Some(length)) = searches.next().now_or_never() {
                *searching.of(length) -= 1;
            }
            while attempts.try_join_next().is_some() {}
        }
        while attempts.join_next().await.is_some() {}
    }

    async fn claim(&self, vacancies: Vacancies, shutdown: &CancellationToken) -> Vec<(Claim, Member)> {
        let Some(place) = self.running.join() else { return Vec::new() };
        let vacancies = Vacancies { suspect: place.may_claim_suspect(), ..vacancies };
        let claimed = self.store.claim(vacancies, self.settings.lease_term).await;
        if let Err(error) = &claimed {
            tracing::warn!(%error, "cannot claim a job");
            shutdown.run_until_cancelled(tokio::time::sleep(RETRY_PAUSE)).await;
        }
        let with_member = |claim: Claim| {
            let member = place.bring(claim.lapses);
            (claim, member)
        };
        claimed.unwrap_or_default().into_iter().map(with_member).collect()
    }

    fn attempt(
        &self,
        claim: Claim,
        member: Member,
        slot: oneshot::Sender<()>,
        shutdown: &CancellationToken,
    ) -> impl Future<Output = ()> + use<> {
        // At this level, so that warnings carry the ids whatever is logged.
        let span = tracing::error_span!("job", job_id = %claim.lease.id, attempt = claim.lease.attempt);
        let attempt = Arc::new(Attempt {
            claim,
            lease_term: self.settings.lease_term,
            store: self.store.clone(),
            threads: self.threads.clone(),
            memory: self.memory.clone(),
            solver: self.solver,
            shutdown: shutdown.clone(),
            stop: shutdown.child_token(),
            control: OnceLock::new(),
        });
        self.live().push(Arc::downgrade(&attempt));
        async move { attempt.run(member, slot).await }.instrument(span)
    }
}
