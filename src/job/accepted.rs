//! A job that has been read and found sound.

use std::time::Duration;

use serde_json::value::RawValue;

use super::fault::{Faults, Rejection, RejectionKind};
use super::limits::{MAX_BODY_BYTES, MIN_SECONDS};
use super::presets;
use super::reader::Node;
use super::request::{JobSpec, Units};
use super::warning::{Warning, joined};
use super::weighing::Weighing;
use super::{text, unpacking};
use crate::problem::{Family, Problem};
use crate::solve::{self, Control, Failure, Outcome};

/// A valid job: what to pack, into what, and how long to search.
#[derive(Clone, Debug)]
pub struct Job {
    request: String,
    name: Option<String>,
    pub(crate) units: Units,
    priority: i32,
    metadata: Option<Box<RawValue>>,
    webhook: Option<String>,
    pub(crate) problem: Problem,
    /// Those of its packing list, and then its own.
    pub(super) warnings: Vec<Warning>,
}

impl Job {
    /// Reads a job from JSON in UTF-8 or UTF-16.
    ///
    /// # Errors
    ///
    /// The rejection lists every fault found, each with its place and its remedy.
    pub fn parse(bytes: &[u8]) -> Result<Self, Rejection> {
        Self::parse_with(bytes, Weighing::whole())
    }

    fn parse_with(bytes: &[u8], weighing: Weighing) -> Result<Self, Rejection> {
        if bytes.len() > MAX_BODY_BYTES {
            let detail = format!("The job has {} bytes, and the limit is {MAX_BODY_BYTES}. Split it.", bytes.len());
            return Err(Rejection::whole(RejectionKind::TooLarge, "too_large", detail));
        }
        let text = text::decode(bytes)?;
        let mut faults = Faults::default();
        let job = Self::read(Node::root(text::json(&text)?), weighing, &mut faults);
        faults.judge(job)
    }

    pub(crate) fn read(node: Node, weighing: Weighing, faults: &mut Faults) -> Option<Self> {
        let unpacked = unpacking::unpack(node, faults)?;
        let node = Node { raw: unpacked.as_deref().unwrap_or(node.raw), ..node };
        let filled = presets::fill_in(node, faults);
        let node = Node { raw: filled.as_deref().unwrap_or(node.raw), ..node };
        let spec = JobSpec::read(node, faults)?;
        let (problem, warnings) = spec.import(weighing, &node.path, faults)?;
        Some(Self {
            request: std::mem::take(&mut faults.respellings).apply(node.raw.get()),
            name: spec.name,
            units: spec.units.unwrap_or_default(),
            priority: spec.priority.unwrap_or(0),
            metadata: spec.metadata,
            warnings: joined(spec.list_warnings.unwrap_or_default(), warnings),
            webhook: spec.webhook,
            problem,
        })
    }

    /// Searches until the job's `search` limits, a proof or `control` end it. Blocks the calling thread.
    ///
    /// # Errors
    ///
    /// Fails when the search ends without any layout.
    pub fn solve(&self, control: &Control) -> Result<Outcome, Failure> {
        debug_assert!(self.is_weighed());
        solve::solve(&self.problem, control)
    }

    /// The job as it was sent, in UTF-8, with the figures of its presets and every value in its plain spelling.
    pub(crate) fn request(&self) -> &str {
        &self.request
    }

    pub(crate) fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// The same job, as one of its levels.
    pub(super) fn with_problem(&self, problem: Problem) -> Self {
        Self { problem, ..self.clone() }
    }

    pub(crate) fn into_request(self) -> String {
        self.request
    }

    pub(crate) fn name(&self) -> Option<&str> {
        self.name.as_deref()
    }

    pub(crate) fn priority(&self) -> i32 {
        self.priority
    }

    pub(crate) fn metadata(&self) -> Option<&RawValue> {
        self.metadata.as_deref()
    }

    pub(crate) fn webhook(&self) -> Option<&str> {
        self.webhook.as_deref()
    }

    pub(crate) fn packs_boxes(&self) -> bool {
        self.problem.family == Family::Orthogonal
    }

    /// The most threads that the job wants.
    pub(crate) fn threads(&self) -> Option<usize> {
        self.problem.search.threads
    }

    pub(crate) fn set_threads(&mut self, threads: usize) {
        self.problem.search.threads = Some(threads);
    }

    pub(crate) fn set_time_limit(&mut self, limit: Duration) {
        self.problem.search.time_limit = Some(limit);
    }

    pub(crate) fn shorten_time_limit(&mut self, spent: Duration) {
        if let Some(limit) = &mut self.problem.search.time_limit {
            *limit = limit.saturating_sub(spent).max(Duration::from_secs_f64(MIN_SECONDS));
        }
    }

    pub(crate) fn set_seed(&mut self, seed: u64) {
        self.problem.search.seed = seed;
    }
}

impl Job {
    /// Like [`Self::parse`], but the job must be [`Self::weighed`] before it is solved or a layout is checked against it.
    pub(crate) fn parse_quickly(bytes: &[u8]) -> Result<Self, Rejection> {
        Self::parse_with(bytes, Weighing::quick())
    }

    pub(crate) fn is_weighed(&self) -> bool {
        self.problem.items.iter().filter_map(|item| item.solid()).all(|solid| solid.is_weighed)
    }

    /// Refuses parts that are too intricate, and any that are left once `is_stopped`.
    pub(crate) fn weighed(self, is_stopped: &dyn Fn() -> bool) -> Result<Self, Rejection> {
        if self.is_weighed() {
            return Ok(self);
        }
        Self::parse_with(self.into_request().as_bytes(), Weighing::until(is_stopped))
    }
}
