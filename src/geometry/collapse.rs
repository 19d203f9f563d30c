//! Takes vertices off a hull by replacing both ends of an edge with one point outside it: a progressive hull.

use itertools::Itertools;
use smallvec::SmallVec;

use super::hull::{Detail, quickhull};
use super::lowest::lowest;
use super::pace::{Pace, Stopped};
use super::plane::{area_normal, corners_of, edges_of};
use super::work;
use super::{Bounds, Plane, Vector};

/// Each round takes off a good share of the vertices.
const MAX_ROUNDS: usize = 200;
/// Each collapse changes its neighbors' costs, so a round makes only the cheap ones: up to so many times the cost at
/// this quantile, or up to this share of a vertex's price.
const ROUND_SPREAD: f64 = 1.5;
const ROUND_QUANTILE: usize = 4;
const CHEAP: f64 = 0.5;
/// Where vertices must go at any price, a collapse that stands off too far costs so much more.
const OFFSET_PENALTY: f64 = 10.0;
/// A new vertex may lie this share of the hull's size below a face. The hull is scaled at the end to make up for it.
const TOLERANCE: f64 = 3e-14;

/// How far to simplify a hull.
#[derive(Clone, Copy)]
pub(super) struct Plainness {
    pub max_vertices: usize,
    /// Further vertices go while each adds less than this volume,
    pub vertex_price: f64,
    /// and while the hull stands no farther than this off the points.
    pub max_offset: f64,
}

/// A convex surface of triangles. Not every point need be a vertex.
struct Surface {
    triangles: Vec<[u32; 3]>,
    /// Each triangle's plane and area.
    faces: Vec<(Plane, f64)>,
    /// The triangles at each point.
    fans: Vec<SmallVec<[usize; 8]>>,
}

struct Collapse {
    ends: [usize; 2],
    point: Vector,
    /// At most how far the point stands off the first hull.
    offset: f64,
    cost: f64,
}

/// Points whose hull is plainer than that of these, holds it up to rounding, and keeps below the walls. There may still be too many.
pub(super) fn collapsed(
    mut points: Vec<Vector>,
    walls: &[Plane],
    plainness: Plainness,
    pace: &mut Pace,
) -> Result<Vec<Vector>, Stopped> {
    let tolerance = TOLERANCE * Bounds::of(&points).diagonal();
    let mut offsets = vec![0.0; points.len()];
    for _ in 0..MAX_ROUNDS {
        let Some(surface) = Surface::new(&points, pace)? else { break };
        let mut is_kept = surface.fans.iter().map(|fan| !fan.is_empty()).collect_vec();
        let mut surplus = is_kept.iter().filter(|&&is_kept| is_kept).count().saturating_sub(plainness.max_vertices);
        let edges = surface.triangles.iter().flat_map(|&triangle| edges_of(triangle)).filter(|[from, to]| from < to);
        pace.spend(
            (work::simplify::EDGE + work::simplify::FACE_PER_EDGE * surface.faces.len()) * surface.faces.len() * 3 / 2,
        )?;
        let mut collapses = edges
            .filter_map(|ends| surface.collapse(ends.map(|end| end as usize), &points, &offsets, walls, tolerance))
            .filter(|collapse| surplus > 0 || collapse.is_worth_it(plainness))
            .collect_vec();
        collapses.sort_by(|one, other| one.rank(plainness).total_cmp(&other.rank(plainness)));
        let marker = collapses.get(surplus.min(collapses.len() / ROUND_QUANTILE));
        let most = ROUND_SPREAD * marker.map_or(0.0, |collapse| collapse.rank(plainness));
        collapses.retain(|collapse| collapse.rank(plainness) <= most.max(CHEAP * plainness.vertex_price));

        let mut is_touched = vec![false; points.len()];
        for collapse @ &Collapse { ends: [kept, dropped], .. } in &collapses {
            if !is_touched[kept] && !is_touched[dropped] && (surplus > 0 || collapse.is_worth_it(plainness)) {
                let around = surface.around(collapse.ends).flat_map(|triangle| surface.triangles[triangle]);
                around.for_each(|vertex| is_touched[vertex as usize] = true);
                (points[kept], offsets[kept], is_kept[dropped]) = (collapse.point, collapse.offset, false);
                surplus = surplus.saturating_sub(1);
            }
        }
        (points, offsets) =
            (0..points.len()).filter(|&index| is_kept[index]).map(|index| (points[index], offsets[index])).unzip();
        if collapses.is_empty() {
            break;
        }
    }
    Ok(points)
}

impl Surface {
    fn new(points: &[Vector], pace: &mut Pace) -> Result<Option<Self>, Stopped> {
        let Some(shell) = quickhull(points, Detail::EXACT, pace)? else { return Ok(None) };
        let (mut faces, mut fans) = (Vec::new(), vec![SmallVec::new(); points.len()]);
        for (index, &triangle) in shell.triangles.iter().enumerate() {
            let corners = corners_of(points, triangle);
            let normal = area_normal(&corners);
            faces.push((
                Plane::through(&corners[0], normal.try_normalize(0.0).unwrap_or_default()),
                normal.norm() / 2.0,
            ));
            triangle.iter().for_each(|&corner| fans[corner as usize].push(index));
        }
        Ok(Some(Self { triangles: shell.triangles, faces, fans }))
    }

    fn around(&self, ends: [usize; 2]) -> impl Iterator<Item = usize> {
        ends.into_iter().flat_map(|vertex| &self.fans[vertex]).copied()
    }

    fn collapse(
        &self,
        ends: [usize; 2],
        points: &[Vector],
        offsets: &[f64],
        walls: &[Plane],
        tolerance: f64,
    ) -> Option<Collapse> {
        let faces = || self.around(ends).map(|triangle| self.faces[triangle]);
        let planes: SmallVec<[Plane; 24]> =
            faces().map(|(plane, _)| plane).chain(walls.iter().map(Plane::flipped)).collect();
        // The way in which a point above all those faces adds volume fastest.
        let up: Vector = faces().map(|(plane, area)| plane.normal * area).sum();
        let [from, to] = ends.map(|end| points[end]);
        let along = to - from;
        let point = lowest(&planes, &up, &from.lerp(&to, 0.5), along.norm(), tolerance)?;
        let share = ((point - from).dot(&along) / along.norm_squared()).clamp(0.0, 1.0);
        let offset =
            (point - from.lerp(&to, share)).norm() + offsets[ends[0]] * (1.0 - share) + offsets[ends[1]] * share;
        let cost = self.faces.iter().map(|(plane, area)| area * plane.height(&point).max(0.0)).sum::<f64>() / 3.0;
        Some(Collapse { ends, point, offset, cost })
    }
}

impl Collapse {
    fn is_worth_it(&self, plainness: Plainness) -> bool {
        self.cost < plainness.vertex_price && self.offset <= plainness.max_offset
    }

    fn rank(&self, plainness: Plainness) -> f64 {
        if self.offset <= plainness.max_offset { self.cost } else { OFFSET_PENALTY * self.cost }
    }
}
