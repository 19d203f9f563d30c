//! The result of a job on the wire.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::accepted::Job;
use super::captions::{CaptionDocument, captions};
use super::covers::{self, CoverDocument};
use super::fault::Faults;
use super::left_out;
use super::request::ObjectiveName;
use super::rules;
use super::solution::SolutionDocument;
use super::warning::Warning;
use crate::problem::{Layout, Level, Problem};
use crate::solve::{Outcome, StoppedBy};

/// The result of a job.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[schema(as = JobResult)]
pub struct ResultDocument {
    pub objective: ObjectiveName,
    #[schema(value_type = SolutionDocument)]
    pub solution: Arc<SolutionDocument>,
    /// For boxes under `min_height`, the front of (h, ν_h) by rising h: at most 32 points, none dominated. Otherwise empty.
    pub pareto: Vec<FrontPoint>,
    /// No layout has a smaller ν_h than this. Only with a front of uncertain heights.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub nu_h_bound: Option<f64>,
    /// One for each mesh, and for each polyhedron with a part of more than 64 vertices. Omitted if there is none.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub covers: Vec<CoverDocument>,
    /// The items that have a `name` or `metadata`. Omitted if there is none.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub items: Vec<CaptionDocument>,
    pub warnings: Vec<Warning>,
    pub stats: Stats,
}

/// A height and its error, of which no layout found improves one without worsening the other.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct FrontPoint {
    pub h: f64,
    pub nu_h: f64,
    /// Only with `layouts=all`.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<SolutionDocument>)]
    pub solution: Option<Arc<SolutionDocument>>,
}

/// How the search went.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Stats {
    pub elapsed_s: f64,
    pub starts: u64,
    /// Null while the search runs.
    pub stopped_by: Option<StopName>,
}

/// What ended the search. `patience` is also how a search without limits ends when gains dry up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
#[schema(as = StoppedBy)]
pub enum StopName {
    Proven,
    TimeLimit,
    MaxStarts,
    Patience,
    Cancelled,
}

impl ResultDocument {
    /// The result, with a layout for every point of the front.
    pub fn new(job: &Job, outcome: &Outcome) -> Self {
        let problem = &job.problem;
        let document = |solution| Arc::new(SolutionDocument::new(problem, solution, outcome.bound));
        let solution = document(&outcome.best);
        let points = outcome.front.iter().filter(|_| problem.has_front());
        let pareto = points.map(|point| FrontPoint {
            h: point.height().h,
            nu_h: point.height().nu_h,
            solution: Some(if Arc::ptr_eq(point, &outcome.best) { solution.clone() } else { document(point) }),
        });
        Self {
            objective: problem.objective.into(),
            pareto: pareto.collect(),
            nu_h_bound: outcome.nu_h_bound,
            covers: covers::covers(problem, outcome),
            items: captions(problem),
            warnings: itertools::chain!(
                job.warnings.clone(),
                rule_warnings(problem, outcome),
                left_out::warning(problem, &outcome.best.layout),
                covers::warnings(problem, outcome)
            )
            .collect(),
            stats: Stats {
                elapsed_s: outcome.elapsed.as_micros() as f64 / 1e6,
                starts: outcome.starts,
                stopped_by: outcome.stopped_by.map(|cause| match cause {
                    StoppedBy::Proven => StopName::Proven,
                    StoppedBy::TimeLimit => StopName::TimeLimit,
                    StoppedBy::MaxStarts => StopName::MaxStarts,
                    StoppedBy::Patience => StopName::Patience,
                    StoppedBy::Cancelled => StopName::Cancelled,
                }),
            },
            solution,
        }
    }

    /// Gives a result that release 0.1.0 stored its steps.
    pub fn add_missing_steps(&mut self) {
        let front = self.pareto.iter_mut().filter_map(|point| point.solution.as_mut());
        front.chain([&mut self.solution]).for_each(SolutionDocument::add_missing_steps);
    }

    /// A result that was parsed has the layout of `solution` twice, if that is a point of the front.
    pub fn share_chosen_layout(&mut self) {
        let Some(height) = self.solution.containers.first().and_then(|load| load.load_height.as_ref()) else { return };
        let point = self.pareto.iter_mut().find(|point| [point.h, point.nu_h] == [height.h, height.nu_h]);
        if let Some(layout) = point.and_then(|point| point.solution.as_mut()) {
            *layout = self.solution.clone();
        }
    }

    /// Keeps the layout of `solution` alone.
    #[must_use]
    pub fn without_front_layouts(mut self) -> Self {
        self.pareto.iter_mut().for_each(|point| point.solution = None);
        self
    }

    /// Every layout in the result, from which a new attempt at the same job can go on.
    pub fn layouts(&self, job: &Job) -> Vec<Layout> {
        let front: Vec<_> = self.pareto.iter().filter_map(|point| point.solution.as_ref()).collect();
        let documents = if front.is_empty() { vec![&self.solution] } else { front };
        documents.iter().filter_map(|document| document.layout(&job.problem, &mut Faults::default())).collect()
    }
}

/// What the rules have to say of a result, level by level.
fn rule_warnings(job: &Problem, outcome: &Outcome) -> Vec<Warning> {
    let Some(levels) = outcome.best.levels(job) else { return rules::warnings(job, outcome).collect() };
    let [mut outer, inner] = levels.map(|Level { problem, solution }| {
        let best = Arc::new(solution);
        rules::warnings(&problem, &Outcome { front: vec![best.clone()], best, ..outcome.clone() }).collect::<Vec<_>>()
    });
    outer.extend(inner.into_iter().map(Warning::at_inner_level));
    outer
}
