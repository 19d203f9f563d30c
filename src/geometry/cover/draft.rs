//! The best valid cover so far, and the steps that improve it.

use super::aim::Aim;
use super::divide::divide;
use super::fatten::fatten;
use super::hollows::Hollows;
use super::merge::Stages;
use super::piece::Piece;
use super::solid::Solid;
use super::{Budget, Fineness};
use crate::geometry::collapse::Plainness;
use crate::geometry::enclose::{boxed, enclose, moved, trimmed};
use crate::geometry::pace::{Pace, Stopped};
use crate::geometry::union::paced_union_mass;
use crate::geometry::work;
use crate::geometry::{Bounds, Closure, Hull, Mesh, Vector};

/// How much a cut along a face is favored. No one figure suits all shapes, so a small mesh is cut with several.
const FACE_FAVORS: [f64; 3] = [1.3, 2.5, 1.15];
/// No further figure is tried once the cuttings have had so many triangles in all their pieces.
const MAX_TRIED_TRIANGLES: usize = 20_000;
/// A fine cover that adds too much is made again from an earlier stage of merging, so many times in all.
const FINE_TRIES: usize = 3;
/// It then aims lower by so many times its excess.
const CORRECTION: f64 = 1.5;
/// A simplified part stands at most this share of the mesh's diagonal off it.
const OFFSET: f64 = 0.02;
/// Where copies nest, the one spot that stands off most decides how deep. So it is this share of the wall's thickness.
const NESTING_OFFSET: f64 = 0.05;

pub(super) struct Draft {
    /// In the mesh's own coordinates.
    pub parts: Vec<Hull>,
    pub volume: f64,
    bounds: Bounds,
    budget: Budget,
}

impl Draft {
    /// The mesh's box.
    pub fn new(mesh: &Mesh, budget: Budget) -> Self {
        let bounds = Bounds::of(&mesh.vertices);
        let parts: Vec<Hull> = boxed(&bounds).into_iter().collect();
        Self { volume: parts.iter().map(Hull::volume).sum(), parts, bounds, budget }
    }

    /// Tells whether it got to the end, which for an open mesh it does not.
    pub fn improve(&mut self, mesh: &Mesh, closure: Closure, volume: f64, pace: &mut Pace) -> Result<bool, Stopped> {
        pace.spend(work::solid::TRIANGLE_CENTERED * mesh.triangles.len())?;
        let vertices: Vec<Vector> = mesh.vertices.iter().map(|vertex| vertex - self.bounds.center()).collect();
        let (max_vertices, vertex_price) = (self.budget.max_vertices, self.aim(volume, volume).vertex_price(1));
        let mut plainness = Plainness { max_vertices, vertex_price, max_offset: OFFSET * self.bounds.diagonal() };
        let Some(whole) = self.wrap(&vertices, plainness, pace)? else { return Ok(false) };
        self.adopt(std::slice::from_ref(&whole), whole.volume());
        if closure == Closure::Open || self.budget.max_parts <= 1 {
            return Ok(closure != Closure::Open);
        }

        let mut solid = Solid::new(mesh, vertices, volume, pace)?;
        let hollows = Hollows::new(&solid, &whole, self.budget.fineness, pace)?;
        let mut aim = self.aim(volume, hollows.nesting.as_ref().map_or(1.0, |nesting| nesting.share) * whole.volume());
        if let Some(nesting) = &hollows.nesting {
            plainness.max_offset = NESTING_OFFSET * nesting.wall;
        }
        let Some((pieces, stages)) = best_cutting(&mut solid, &hollows, aim, pace)? else { return Ok(false) };
        let (least, mut tried) = (volume + solid.filled, 0);
        for _ in 0..FINE_TRIES {
            let (groups, waste) = stages.best(aim);
            if groups.len() <= std::mem::replace(&mut tried, groups.len()) {
                break;
            }
            if groups.len() > 1 {
                plainness.vertex_price = aim.vertex_price(groups.len());
                let Some(mut parts) = self.wrap_each(&groups, &pieces, plainness, pace)? else { return Ok(false) };
                fatten(&mut parts, &self.centered().walls(), pace)?;
                let volume = paced_union_mass(&parts, pace)?.volume;
                if aim.final_cost(parts.len(), volume - least) < aim.final_cost(self.parts.len(), self.volume - least) {
                    self.adopt(&parts, volume);
                }
            }
            let excess = self.volume - least - aim.max_added;
            if excess <= 0.0 {
                break;
            }
            aim.max_waste = waste - CORRECTION * excess;
        }
        Ok(true)
    }

    /// `room` is what a piece takes in a layout.
    fn aim(&self, volume: f64, room: f64) -> Aim {
        match self.budget.fineness {
            Fineness::Coarse { .. } => Aim::coarse(self.budget.max_parts, room),
            Fineness::Fine => Aim::fine(self.budget.max_parts, volume),
        }
    }

    fn centered(&self) -> Bounds {
        let center = self.bounds.center();
        Bounds { low: self.bounds.low - center, high: self.bounds.high - center }
    }

    /// A part around centered points, within the mesh's box.
    fn wrap(&self, points: &[Vector], plainness: Plainness, pace: &mut Pace) -> Result<Option<Hull>, Stopped> {
        let centered = self.centered();
        enclose(points, &centered.walls(), plainness, pace)?.map(|hull| trimmed(hull, &centered, pace)).transpose()
    }

    fn wrap_each(
        &self,
        groups: &[&[usize]],
        pieces: &[Piece],
        plainness: Plainness,
        pace: &mut Pace,
    ) -> Result<Option<Vec<Hull>>, Stopped> {
        let wrap = |group: &&[usize]| {
            let points: Vec<Vector> = group.iter().flat_map(|&index| &pieces[index].points).copied().collect();
            self.wrap(&points, plainness, pace)
        };
        groups.iter().map(wrap).collect()
    }

    /// Moves centered parts to where the mesh is.
    fn adopt(&mut self, parts: &[Hull], volume: f64) {
        if let Some(parts) =
            parts.iter().map(|part| moved(part, self.bounds.center(), self.bounds.diagonal())).collect()
        {
            (self.parts, self.volume) = (parts, volume);
        }
    }
}

fn best_cutting(
    solid: &mut Solid,
    hollows: &Hollows,
    aim: Aim,
    pace: &mut Pace,
) -> Result<Option<(Vec<Piece>, Stages)>, Stopped> {
    let (mut best, mut least, mut tried_pieces, mut tried_triangles) = (None, f64::INFINITY, 0, 0);
    for face_favor in FACE_FAVORS {
        let (pieces, sketches): (Vec<Piece>, _) = divide(solid, hollows, aim, face_favor, pace)?.into_iter().unzip();
        let stages = Stages::new(sketches, hollows, aim, pace)?;
        let (groups, waste) = stages.best(aim);
        let (cost, is_plain) = (aim.cost(groups.len(), waste), pieces.len() <= 2);
        tried_pieces += pieces.len();
        tried_triangles += pieces.iter().map(|piece| piece.triangles.len()).sum::<usize>();
        if cost < least && !pieces.is_empty() {
            (best, least) = (Some((pieces, stages)), cost);
        }
        if is_plain || tried_pieces > aim.tried_pieces || tried_triangles > MAX_TRIED_TRIANGLES {
            break;
        }
    }
    Ok(best)
}
