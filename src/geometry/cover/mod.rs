//! Convex parts that cover a mesh.
//!
//! Planes divide space into convex cells. What a solid has in one cell lies within the hull of its surface there and
//! of the cell's corners inside the solid. Samples choose the planes and which cells share a part; a poor choice makes
//! the cover loose, never wrong.
//!
//! V-HACD and its kin are not used here, because their hulls only approximate a mesh, and leave parts of it uncovered.

mod cut;
mod merge;
mod piece;
mod probe;
mod solid;
#[cfg(test)]
mod tests;

use piece::Piece;
use solid::Solid;

use super::bounds::Bounds;
use super::enclose::{boxed, enclose, moved, trimmed};
use super::pace::{Pace, Stopped};
use super::union::{paced_union_mass, union_mass};
use super::{Closure, Hull, Mesh, Vector};

/// A part must save this share of the volume of the mesh's hull to be worth its cost to the engine.
const PART_PRICE: f64 = 0.008;
/// The first cuts into a ring or a cup gain nothing, so there are more pieces than parts before merging.
const PIECES_PER_PART: usize = 2;
/// Parts that a job gives are packed as they are up to this many vertices, and simplified to about as many beyond.
const MAX_EXACT_VERTICES: usize = 64;
/// Merging compares all pairs of pieces.
const MAX_PIECES: usize = 256;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Budget {
    /// At least 1 is always allowed.
    pub max_parts: usize,
    /// At least 8 are always allowed. Trimming a part to the mesh's box may add some.
    pub max_vertices_per_part: usize,
    /// For a cover of one part.
    pub max_vertices_alone: usize,
    /// Bores and pockets wider than this stay open, even if they are narrow beside the mesh.
    pub useful_bore: f64,
}

impl Default for Budget {
    fn default() -> Self {
        Self { max_parts: 16, max_vertices_per_part: 24, max_vertices_alone: 48, useful_bore: f64::INFINITY }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cover {
    /// Their union contains the solid, its cavities too, and lies within its box along the axes. Empty only if
    /// the mesh has no extent.
    pub parts: Vec<Hull>,
    /// The union's volume over the mesh's, less one. For an open mesh, its hull stands in for it.
    pub added_volume_share: f64,
    /// One part holds everything, because the mesh is open or the work was stopped.
    pub is_safe_fallback: bool,
}

/// Covers a mended mesh of `volume`. `keep_going` is told the work done since its last call, in units of about a
/// nanosecond. Once it says no, the best cover so far is returned.
pub fn cover(
    mesh: &Mesh,
    closure: Closure,
    volume: f64,
    budget: Budget,
    keep_going: &mut dyn FnMut(usize) -> bool,
) -> Cover {
    let bounds = Bounds::of(&mesh.vertices);
    let parts: Vec<Hull> = boxed(&bounds).into_iter().collect();
    let mut draft = Draft { volume: parts.iter().map(Hull::volume).sum(), parts, is_final: false };
    if !draft.parts.is_empty() {
        // Being stopped only ends the improving.
        let _ = draft.improve(mesh, closure, &bounds, budget, &mut Pace::new(keep_going));
    }
    let added_volume_share = (draft.volume / volume - 1.0).max(0.0);
    Cover { added_volume_share, is_safe_fallback: !draft.is_final, parts: draft.parts }
}

/// Covers a union of `volume` whose parts have too many vertices to be packed as they are. `None` if none has.
pub fn simplified_parts(parts: &[Hull], volume: f64, keep_going: &mut dyn FnMut(usize) -> bool) -> Option<Cover> {
    let is_plain = |part: &Hull| part.vertices().len() <= MAX_EXACT_VERTICES;
    if parts.iter().all(is_plain) {
        return None;
    }
    let mut is_safe_fallback = false;
    let simplify = |part: &Hull| {
        is_safe_fallback = is_safe_fallback || !keep_going(0);
        let crude = (is_safe_fallback && !is_plain(part)).then(|| boxed(&part.bounds())).flatten();
        crude.unwrap_or_else(|| part.simplified(MAX_EXACT_VERTICES))
    };
    let trim = |(simple, part): (Hull, &Hull)| {
        Pace::unstopped(|pace| trimmed(simple, &part.bounds(), pace)).unwrap_or_else(|| part.clone())
    };
    let simple: Vec<Hull> = parts.iter().map(simplify).zip(parts).map(trim).collect();
    let added_at_most = |_| simple.iter().zip(parts).map(|(simple, part)| simple.volume() - part.volume()).sum();
    let added = union_mass(&simple, keep_going).map_or_else(added_at_most, |mass| mass.volume - volume);
    Some(Cover { parts: simple, added_volume_share: (added / volume).max(0.0), is_safe_fallback })
}

/// The best valid cover so far.
struct Draft {
    parts: Vec<Hull>,
    volume: f64,
    is_final: bool,
}

impl Draft {
    fn improve(
        &mut self,
        mesh: &Mesh,
        closure: Closure,
        bounds: &Bounds,
        budget: Budget,
        pace: &mut Pace,
    ) -> Result<(), Stopped> {
        let move_back = |parts: &[Hull]| -> Option<Vec<Hull>> {
            parts.iter().map(|part| moved(part, bounds.center(), bounds.diagonal())).collect()
        };
        pace.spend(20 * mesh.triangles.len())?;
        let vertices: Vec<Vector> = mesh.vertices.iter().map(|vertex| vertex - bounds.center()).collect();
        let centered = Bounds::of(&vertices);
        let wrap = |points: &[Vector], max_vertices: usize, pace: &mut Pace| match enclose(points, max_vertices, pace)?
        {
            Some(hull) => trimmed(hull, &centered, pace).map(Some),
            None => Ok(None),
        };
        let Some(whole) = wrap(&vertices, budget.max_vertices_alone, pace)? else { return Ok(()) };
        if let Some(parts) = move_back(std::slice::from_ref(&whole)) {
            (self.parts, self.volume) = (parts, whole.volume());
        }
        if closure == Closure::Open {
            return Ok(());
        }

        let price = PART_PRICE * whole.volume();
        let mut solid = Solid::new(mesh, vertices, pace)?;
        let pieces = divide(&mut solid, &whole, budget, price, pace)?;
        let groups = merge::merge(&pieces, budget.max_parts.max(1), price, pace)?;
        if groups.len() > 1 {
            let mut parts = Vec::new();
            for points in &groups {
                let Some(part) = wrap(points, budget.max_vertices_per_part, pace)? else { return Ok(()) };
                parts.push(part);
            }
            let volume = paced_union_mass(&parts, pace)?.volume;
            let is_worth_it = volume + price * ((parts.len() - 1) as f64) < self.volume;
            if let Some(parts) = move_back(&parts).filter(|_| is_worth_it) {
                (self.parts, self.volume) = (parts, volume);
            }
        }
        self.is_final = true;
        Ok(())
    }
}

/// Cuts the most hollow piece in two, until none is hollow enough or there are too many.
fn divide(solid: &mut Solid, whole: &Hull, budget: Budget, price: f64, pace: &mut Pace) -> Result<Vec<Piece>, Stopped> {
    let max_pieces = budget.max_parts.saturating_mul(PIECES_PER_PART).min(MAX_PIECES);
    let frame = whole.oriented_box();
    let probes = probe::scatter(solid, &frame, budget.useful_bore, pace)?;
    let mut open: Vec<Piece> = Piece::whole(solid, probes, pace)?.into_iter().collect();
    let mut done = Vec::new();
    while budget.max_parts > 1 && open.len() + done.len() < max_pieces {
        open.sort_by(|one, other| one.hollowness.total_cmp(&other.hollowness));
        let Some(piece) = open.pop_if(|piece| piece.hollowness > price) else { break };
        let halves = match cut::choose(&piece, solid, &frame.axes(), pace)? {
            Some(plane) => piece.split(&plane, solid, pace)?,
            None => None,
        };
        match halves {
            Some(halves) => open.extend(halves),
            None => done.push(piece),
        }
    }
    done.extend(open);
    Ok(done)
}
