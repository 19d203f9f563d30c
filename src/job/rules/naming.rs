//! How warnings name pieces.

use std::sync::Arc;

use crate::job::text::abridged;
use crate::job::warning::{NamedPiece, Warning};
use crate::problem::{Layout, Problem, Solution};
use crate::solve::Outcome;

const MAX_FINDINGS: usize = 5;

/// The pieces of one layout that a warning has named so far.
pub(super) struct Naming<'a> {
    problem: &'a Problem,
    layout: &'a Layout,
    point: Option<usize>,
    pieces: Vec<NamedPiece>,
}

impl<'a> Naming<'a> {
    /// `solution` is one of the outcome's.
    pub fn new(problem: &'a Problem, outcome: &Outcome, solution: &'a Arc<Solution>) -> Self {
        let point = outcome.front.iter().position(|point| Arc::ptr_eq(point, solution)).filter(|_| problem.has_front());
        Self { problem, layout: &solution.layout, point, pieces: Vec::new() }
    }

    pub fn piece(&mut self, container: usize, placement: usize) -> String {
        let item = self.problem.items[self.layout.loads[container].placements[placement].item].id.to_string();
        let place = if self.layout.loads.len() > 1 { format!(" of container {container}") } else { String::new() };
        let mention = format!("item {item:?} (placement {placement}{place})");
        let piece = NamedPiece { item, inner: false, container, placement, mention: mention.clone() };
        if !self.pieces.contains(&piece) {
            self.pieces.push(piece);
        }
        mention
    }

    /// Tells the first few findings, and counts the rest. `None` if there is none.
    pub fn list<T>(
        &mut self,
        findings: impl Iterator<Item = T>,
        tell: impl Fn(&mut Self, T) -> String,
    ) -> Option<String> {
        let findings = Some(Vec::from_iter(findings)).filter(|all| !all.is_empty())?;
        Some(abridged(findings.into_iter().map(|finding| tell(self, finding)), MAX_FINDINGS))
    }

    pub fn into_warning(self, code: &str, detail: String) -> Warning {
        Warning { pieces: self.pieces, point: self.point, ..Warning::new(code, detail) }
    }
}
