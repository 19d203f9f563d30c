//! The empty room within the solid's hull that a cover should leave open, sampled on lines along three axes.

use itertools::Itertools;

use super::Fineness;
use super::lines::{Lines, Stretch};
use super::nesting::Nesting;
use super::solid::Solid;
use crate::geometry::pace::{Pace, Stopped};
use crate::geometry::work;
use crate::geometry::{Hull, Plane, Vector};

/// Lines across each side of the solid's box.
const COARSE_LINES: usize = 40;
const FINE_LINES: usize = 64;
/// A slit wider than this share of the mesh's diagonal is useful, whatever else the job has.
const WIDE_SLIT: f64 = 0.04;
/// The same for a hollow with walls all around, such as a bore or a pocket. Only a slender item's end could enter a
/// narrower one, while an open channel takes any edge.
const WIDE_BORE: f64 = 0.25;
/// Simplifying a hull outward adds about this share of its area times the shortfall of its sketch.
const SIMPLIFYING: f64 = 0.22;
/// A part that makes a stack of copies this much taller counts as wasting the next share of the solid's volume. The
/// worst part alone decides the height, so the figure grows with the cube.
const LOOSENING: f64 = 0.25;
const LOOSENING_WASTE: f64 = 0.008;

pub(super) struct Hollows {
    /// Of the solid's own box.
    pub axes: [Vector; 3],
    pub nesting: Option<Nesting>,
    volume: f64,
    /// A fine cover has none, since all room counts.
    widths: Option<Widths>,
    useful: Vec<Lines>,
}

/// Tells narrow hollows by their width along each axis.
struct Widths {
    outside: Vec<Lines>,
    slit: f64,
    bore: f64,
}

impl Hollows {
    pub fn new(solid: &Solid, hull: &Hull, fineness: Fineness, pace: &mut Pace) -> Result<Self, Stopped> {
        let frame = hull.oriented_box();
        let (axes, size) = (frame.axes(), frame.sides.norm());
        let across = if fineness == Fineness::Fine { FINE_LINES } else { COARSE_LINES };
        let along = |axis: usize| [1, 2, 3].map(|step| axes[(axis + step) % 3]);
        let outside: Vec<Lines> =
            (0..3).map(|axis| Lines::outside(solid, hull.vertices(), along(axis), across, pace)).try_collect()?;
        let (nesting, volume) = (Nesting::find(solid, hull, pace)?, solid.volume);
        let Fineness::Coarse { useful_slit, useful_bore } = fineness else {
            let useful = outside.iter().map(|lines| lines.within(hull.planes(), |stretch, _, kept| kept.push(stretch)));
            return Ok(Self { axes, nesting, volume, widths: None, useful: useful.collect() });
        };

        let slit = useful_slit.min(WIDE_SLIT * size);
        let bore = if nesting.is_some() { slit } else { useful_bore.min(WIDE_BORE * size) };
        let (widths, mut useful) = (Widths { outside, slit, bore }, Vec::new());
        for (lines, side) in widths.outside.iter().zip(&frame.sides) {
            pace.spend(work::lines::STRETCH_JUDGED * lines.stretch_count())?;
            let (direction, step) = (lines.direction(), 2.0 * side / across as f64);
            useful.push(lines.within(hull.planes(), |stretch, foot, kept| {
                keep_where(stretch, step, |height| widths.is_wide(&(foot + direction * height)), kept);
            }));
        }
        Ok(Self { axes, nesting, volume, widths: Some(widths), useful })
    }

    /// Whether the room at a point outside the solid should stay open.
    pub fn is_useful(&self, point: &Vector) -> bool {
        self.widths.as_ref().is_none_or(|widths| widths.is_wide(point))
    }

    /// An estimate of the useful room that a part takes in, given the corners, planes, area and shortfall of its sketch.
    pub fn waste(
        &self,
        corners: &[Vector],
        planes: &[Plane],
        area: f64,
        shortfall: f64,
        pace: &mut Pace,
    ) -> Result<f64, Stopped> {
        let mut waste = if self.widths.is_none() { SIMPLIFYING * area * shortfall } else { 0.0 };
        for lines in &self.useful {
            waste += lines.volume_within(corners, planes, pace)? / self.useful.len() as f64;
        }
        if let Some(nesting) = &self.nesting {
            let loosening = nesting.loosening(corners, planes, pace)? + shortfall / nesting.wall;
            waste += LOOSENING_WASTE * self.volume * (loosening / LOOSENING).powi(3);
        }
        Ok(waste)
    }
}

impl Widths {
    fn is_wide(&self, point: &Vector) -> bool {
        let mut widths = [0, 1, 2].map(|axis| self.outside[axis].width_at(point));
        widths.sort_by(f64::total_cmp);
        widths[0] > self.slit && widths[1] > self.bore
    }
}

/// Adds the parts of a stretch that pass a test, which is made at about every step.
fn keep_where([low, high]: Stretch, step: f64, passes: impl Fn(f64) -> bool, kept: &mut Vec<Stretch>) {
    let (steps, first) = (((high - low) / step).ceil().max(1.0), kept.len());
    let at = |index: f64| low + (high - low) * index / steps;
    for index in (0..steps as u32).map(f64::from).filter(|index| passes(at(index + 0.5))) {
        match kept[first..].last_mut() {
            Some([_, end]) if *end == at(index) => *end = at(index + 1.0),
            _ => kept.push([at(index), at(index + 1.0)]),
        }
    }
}
