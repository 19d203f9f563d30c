//! Going on from a stored job: the request of its extension, and what is kept of its rules and its result.

use super::accepted::Job;
use super::fault::Rejection;
use super::solution::SolutionDocument;
use super::text;
use super::warning::Warning;
use super::written::Fields;
use crate::problem::{Family, Objective};
use crate::solve::Outcome;

/// These say how to search, and not for how long, so an extension keeps them unless it gives its own.
const INHERITED: [&str; 3] = ["threads", "method", "arrange"];

impl Job {
    /// The same job with another `search`. Faults point into that object, which may be left out.
    pub(crate) fn extended(&self, search: &[u8]) -> Result<Self, Rejection> {
        let search = text::decode(search)?;
        let mut search = Fields::read(if search.trim().is_empty() { "{}" } else { &search })?;
        let mut job = Fields::read(self.request())?;
        let earlier = Fields::read(job.get("search").unwrap_or("{}"))?;
        for name in INHERITED {
            if let (None, Some(value)) = (search.get(name), earlier.get(name)) {
                search.set(name, value.to_owned());
            }
        }
        if search.get("seed").is_none() {
            // The same seed would repeat the same search.
            search.set("seed", self.problem.search.seed.wrapping_add(1).to_string());
        }
        job.set("search", search.json());
        Self::parse_quickly(job.json().as_bytes()).map_err(|mut rejection| {
            for fault in &mut rejection.faults {
                fault.pointer = fault.pointer.strip_prefix("/search").unwrap_or_default().to_owned();
            }
            rejection
        })
    }

    /// The job as release 0.1.0 understood it, which did not ask that a load stands. Today's defaults could rule out
    /// the layouts that were found for it then.
    pub(crate) fn with_first_defaults(self) -> Result<Self, Rejection> {
        let mut job = Fields::read(self.request())?;
        let mut rules = Fields::read(job.get("constraints").unwrap_or("{}"))?;
        let has_default = self.problem.family == Family::Orthogonal && self.problem.dimensions() == 3;
        let support = rules.get("min_support").unwrap_or("0").to_owned();
        let waives_defaults = rules.get("min_support").is_some() && support.parse() == Ok(0.0);
        if !has_default || waives_defaults {
            return Ok(self);
        }
        rules.set("min_support", support);
        rules.set("stable", "false".into());
        let rules = rules.json();
        job.set("constraints", rules);
        let mut job = Self::parse(job.json().as_bytes())?;
        let detail = "This job dates from release 0.1.0 and keeps its defaults, under which boxes may tip. Submit it \
                      anew for a load that stands.";
        job.warnings.push(Warning::new("earlier_defaults", detail));
        Ok(job)
    }
}

/// What an earlier search proved of its best layout. A new one may take as long to prove it again.
#[derive(Clone, Copy)]
pub struct EarlierBound {
    value: f64,
    left_out: u64,
    bound: f64,
}

impl EarlierBound {
    pub fn of(solution: &SolutionDocument) -> Option<Self> {
        let left_out = solution.unplaced.iter().map(|left| u64::from(left.quantity)).sum();
        Some(Self { value: solution.value?, left_out, bound: solution.bound? })
    }

    /// Only while the best layout is as good as it was, since a bound may hold just for the pieces that are placed.
    pub fn tighten(self, job: &Job, outcome: &mut Outcome) {
        let left_out: u64 = outcome.best.layout.unplaced.iter().map(|left| u64::from(left.quantity)).sum();
        if (outcome.value(), left_out) == (self.value, self.left_out) {
            let tighter = if job.problem.objective == Objective::MaxLoad { f64::min } else { f64::max };
            outcome.bound = tighter(outcome.bound, self.bound);
        }
    }
}
