//! What a result says about the polyhedra of its job.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::warning::Warning;
use crate::geometry::Closure;
use crate::problem::Problem;
use crate::solve::Outcome;

/// The convex parts that stood for an item in the search. They contain its true shape.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[schema(as = Cover)]
pub(crate) struct CoverDocument {
    pub item: String,
    pub parts: usize,
    /// The volume that the parts add, over the item's own. For an open mesh, over that of its hull.
    pub added_volume_share: f64,
}

pub(super) fn covers(problem: &Problem, outcome: &Outcome) -> Vec<CoverDocument> {
    let documents = outcome.covers.iter().map(|(&item, cover)| CoverDocument {
        item: problem.items[item].id.to_string(),
        parts: cover.parts,
        added_volume_share: (cover.added_volume_share * 1e6).round() / 1e6,
    });
    documents.collect()
}

pub(super) fn warnings<'a>(problem: &'a Problem, outcome: &'a Outcome) -> impl Iterator<Item = Warning> + 'a {
    problem.items.iter().enumerate().filter_map(|(index, item)| {
        let is_cut_short = outcome.covers.get(&index).is_some_and(|cover| cover.is_safe_fallback);
        let (code, finding) = match item.solid()?.closure {
            Closure::Open => (
                "open_mesh",
                "has large holes or no thickness, so it is packed as its convex hull. Close it to use its hollows",
            ),
            Closure::Patched => (
                "holes_closed",
                "had small holes, and is packed and exported with them closed. Repair it to be rid of this warning",
            ),
            Closure::InsideOut => (
                "inside_out_mesh",
                "is wholly or partly inside out, and is packed as the solid that it encloses. Turn its faces outward to be rid of this warning",
            ),
            Closure::Outward if is_cut_short => (
                "coarse_cover",
                "is packed by a coarse cover, as there was no time for a close one. Search for longer, or simplify it",
            ),
            Closure::Outward => return None,
        };
        Some(Warning::new(code, format!("The shape of item {:?} {finding}.", item.id)))
    })
}
