//! A grid of parallel lines through the solid, and the stretches of each that lie outside it.

use std::ops::RangeInclusive;

use itertools::{Itertools, iproduct};
use nalgebra::{Matrix3, Rotation3};

use super::solid::Solid;
use crate::geometry::crossings::{cross, sort, stretches};
use crate::geometry::pace::{Pace, Stopped};
use crate::geometry::plane::corners_of;
use crate::geometry::work;
use crate::geometry::{Bounds, Plane, Vector};

/// The grid is turned by this angle, so that its rows do not fall in with the faces of a machined part.
const SKEW: f64 = 0.364_863_8;
/// Where in its cell a line stands: at no round figure, as faces would.
const STATION: [f64; 2] = [0.307_305_1, 0.589_221_7];
/// Fewer lines go through a solid of many layers, so that they cross it about so often at most.
const MAX_CROSSINGS: f64 = 60_000.0;
/// A plane that runs along the lines is tilted by this much, so that it meets them.
const LEAST_STEEPNESS: f64 = 1e-9;
/// Stretches shorter than this share of the solid's box are rounding.
const BLUR: f64 = 2e-6;
const ENDLESS: Stretch = [f64::NEG_INFINITY, f64::INFINITY];

/// From one height on a line to a greater one.
pub(super) type Stretch = [f64; 2];

/// In the grid's coordinates, the lines are vertical and stand at whole numbers. Heights are true lengths.
pub(super) struct Lines {
    to_grid: Matrix3<f64>,
    from_grid: Matrix3<f64>,
    origin: Vector,
    counts: [usize; 2],
    blur: f64,
    /// Where each line's stretches begin, and where the last one's end.
    starts: Vec<u32>,
    stretches: Vec<Stretch>,
}

impl Lines {
    /// About `across` × `across` lines through the box of `outline`, along the last of the right-handed axes. The first
    /// and the last stretch of a line are endless.
    pub fn outside(
        solid: &Solid,
        outline: &[Vector],
        axes: [Vector; 3],
        across: usize,
        pace: &mut Pace,
    ) -> Result<Self, Stopped> {
        let bounds_in = |frame: Matrix3<f64>| Bounds::of(&outline.iter().map(|point| frame * point).collect_vec());
        let turn = Matrix3::from_columns(&axes).transpose();
        let sides = bounds_in(turn).sides();
        pace.spend(work::lines::TRIANGLE_SHADOWED * solid.triangles.len())?;
        let corners = solid.triangles.iter().map(|&triangle| solid.corners(triangle));
        let shadow: f64 = corners.map(|[a, b, c]| (b - a).cross(&(c - a)).dot(&axes[2]).abs() / 2.0).sum();
        let across = (MAX_CROSSINGS * sides.x * sides.y / shadow).sqrt().min(across as f64).max(1.0);
        let scale = Vector::new(across / sides.x, across / sides.y, 1.0);
        let skew = Rotation3::new(Vector::z() * SKEW).into_inner();
        let to_grid = skew * Matrix3::from_diagonal(&scale) * turn;
        let from_grid = turn.transpose() * Matrix3::from_diagonal(&scale.map(f64::recip)) * skew.transpose();
        let bounds = bounds_in(to_grid);
        let origin = from_grid * Vector::new(bounds.low.x - STATION[0], bounds.low.y - STATION[1], 0.0);
        let counts = [0, 1].map(|axis| bounds.sides()[axis] as usize + 3);

        let points: Vec<Vector> = solid.points.iter().map(|point| to_grid * (point - origin)).collect();
        let mut crossings = Vec::new();
        for triangle in &solid.triangles {
            let before = crossings.len();
            cross(corners_of(&points, *triangle), &mut crossings);
            pace.spend(work::lines::TRIANGLE_CROSSED + work::lines::CROSSING * (crossings.len() - before))?;
        }
        sort(&mut crossings);
        let mut crossed = crossings.chunk_by(|one, other| one.line == other.line).peekable();
        let mut lines = Self {
            to_grid,
            from_grid,
            origin,
            counts,
            blur: BLUR * sides.norm(),
            starts: vec![0],
            stretches: Vec::new(),
        };
        for (column, row) in iproduct!(0..counts[0] as i32, 0..counts[1] as i32) {
            while crossed.next_if(|line| line[0].line < [column, row]).is_some() {}
            match crossed.next_if(|line| line[0].line == [column, row]) {
                Some(line) => {
                    lines.stretches.push([f64::NEG_INFINITY, line[0].height]);
                    lines.stretches.extend(stretches(line).filter(|(_, winding)| *winding == 0).map(|(ends, _)| ends));
                    lines.stretches.push([line[line.len() - 1].height, f64::INFINITY]);
                }
                None => lines.stretches.push(ENDLESS),
            }
            lines.starts.push(lines.stretches.len() as u32);
        }
        Ok(lines)
    }

    /// The same lines with other stretches. `keep` is given a stretch's part below the planes, and its line's point at
    /// height 0.
    pub fn within(&self, planes: &[Plane], mut keep: impl FnMut(Stretch, &Vector, &mut Vec<Stretch>)) -> Self {
        let mut batch = Batch::default();
        for (column, row) in self.all() {
            self.at(column, row).iter().for_each(|&stretch| batch.push(column, row, stretch));
        }
        let mut clipped = self.clip(batch, planes);
        let mut kept = Self { starts: vec![0], stretches: Vec::new(), ..*self };
        for (column, row) in self.all() {
            let foot = self.origin + self.from_grid * Vector::new(column as f64, row as f64, 0.0);
            for stretch in
                clipped.by_ref().take(self.at(column, row).len()).filter(|[low, high]| high - low > self.blur)
            {
                keep(stretch, &foot, &mut kept.stretches);
            }
            kept.starts.push(kept.stretches.len() as u32);
        }
        kept
    }

    pub fn direction(&self) -> Vector {
        self.from_grid.column(2).into()
    }

    pub fn stretch_count(&self) -> usize {
        self.stretches.len()
    }

    /// The volume that the stretches stand for within a convex body, given by its corners and its planes.
    pub fn volume_within(&self, corners: &[Vector], planes: &[Plane], pace: &mut Pace) -> Result<f64, Stopped> {
        let (bounds, [columns, rows]) = self.around(corners);
        let lines = columns.clone().count() * rows.clone().count();
        let mut batch = Batch::with_capacity(lines);
        for column in columns {
            for row in rows.clone() {
                for &[low, high] in self.at(column, row) {
                    if low < bounds.high.z && high > bounds.low.z {
                        batch.push(column, row, [low, high]);
                    }
                }
            }
        }
        pace.spend(work::lines::LINE * lines + (batch.lows.len() / 3 + work::lines::CLIPPING_PLANE) * planes.len())?;
        let length: f64 = self.clip(batch, planes).map(|[low, high]| (high - low - self.blur).max(0.0)).sum();
        Ok(length * self.from_grid.determinant())
    }

    /// The longest stretch that passes a point's height on one of the four lines around it.
    pub fn width_at(&self, point: &Vector) -> f64 {
        let point = self.to_grid * (point - self.origin);
        let [columns, rows] = [0, 1].map(|axis| self.between(axis, point[axis], point[axis] + 1.0));
        let near = iproduct!(columns, rows).flat_map(|(column, row)| self.at(column, row));
        near.filter(|[low, high]| (low..=high).contains(&&point.z)).map(|[low, high]| high - low).fold(0.0, f64::max)
    }

    /// How far a copy of the solid must move along the lines to be clear of it for good.
    pub fn pitch(&self) -> f64 {
        self.all().map(|(column, row)| self.span(column, row)).map(|[low, high]| high - low).fold(0.0, f64::max)
    }

    /// The same with a convex body added to the solid, for the lines through that body.
    pub fn pitch_with(&self, corners: &[Vector], planes: &[Plane], pace: &mut Pace) -> Result<f64, Stopped> {
        let (_, [columns, rows]) = self.around(corners);
        let lines = iproduct!(columns, rows).collect_vec();
        let mut batch = Batch::with_capacity(lines.len());
        lines.iter().for_each(|&(column, row)| batch.push(column, row, ENDLESS));
        pace.spend(work::lines::LINE * lines.len() + (lines.len() / 3 + work::lines::CLIPPING_PLANE) * planes.len())?;
        let chords = self.clip(batch, planes).zip(lines).filter(|([low, high], _)| high - low > self.blur);
        let joint = |([low, high], (column, row)): (Stretch, (usize, usize))| {
            let [first, last] = self.span(column, row);
            high.max(last) - low.min(first)
        };
        Ok(chords.map(joint).fold(0.0, f64::max))
    }

    /// The longest of the lines' chords below the planes.
    pub fn longest_chord(&self, planes: &[Plane]) -> f64 {
        let mut batch = Batch::default();
        self.all().for_each(|(column, row)| batch.push(column, row, ENDLESS));
        self.clip(batch, planes).map(|[low, high]| high - low).fold(0.0, f64::max)
    }

    fn all(&self) -> impl Iterator<Item = (usize, usize)> + use<> {
        iproduct!(0..self.counts[0], 0..self.counts[1])
    }

    fn at(&self, column: usize, row: usize) -> &[Stretch] {
        let line = column * self.counts[1] + row;
        &self.stretches[self.starts[line] as usize..self.starts[line + 1] as usize]
    }

    /// From where a line first enters the solid to where it last leaves it.
    fn span(&self, column: usize, row: usize) -> Stretch {
        let line = self.at(column, row);
        [line[0][1], line[line.len() - 1][0]]
    }

    /// The box of some corners in the grid's coordinates, and the columns and rows through it.
    fn around(&self, corners: &[Vector]) -> (Bounds, [RangeInclusive<usize>; 2]) {
        let bounds = Bounds::of(&corners.iter().map(|corner| self.to_grid * (corner - self.origin)).collect_vec());
        (bounds, [0, 1].map(|axis| self.between(axis, bounds.low[axis].ceil(), bounds.high[axis])))
    }

    fn between(&self, axis: usize, low: f64, high: f64) -> RangeInclusive<usize> {
        low as usize..=(high as usize).min(self.counts[axis] - 1)
    }

    /// What each stretch has below all the planes. One that has nothing ends before it begins.
    fn clip(&self, batch: Batch, planes: &[Plane]) -> impl Iterator<Item = Stretch> + use<> {
        let Batch { columns, rows, mut lows, mut highs } = batch;
        for plane in planes {
            let rise = self.from_grid.tr_mul(&plane.normal);
            let steepness = rise.z.abs().max(LEAST_STEEPNESS).copysign(rise.z);
            let [base, by_column, by_row] =
                [plane.height(&self.origin), rise.x, rise.y].map(|term| (-term / steepness) as f32);
            let heights = columns.iter().zip(&rows).map(|(column, row)| base + by_column * column + by_row * row);
            // Plain comparisons become one instruction for several stretches, which `min` and `max` do not.
            if steepness > 0.0 {
                highs
                    .iter_mut()
                    .zip(heights)
                    .for_each(|(high, height)| *high = if height < *high { height } else { *high });
            } else {
                lows.iter_mut().zip(heights).for_each(|(low, height)| *low = if height > *low { height } else { *low });
            }
        }
        lows.into_iter().zip(highs).map(|(low, high)| [low.into(), high.into()])
    }
}

/// Stretches to be clipped together. Single precision will do for estimates, and is twice as fast.
#[derive(Default)]
struct Batch {
    columns: Vec<f32>,
    rows: Vec<f32>,
    lows: Vec<f32>,
    highs: Vec<f32>,
}

impl Batch {
    fn with_capacity(count: usize) -> Self {
        let [columns, rows, lows, highs] = [count; 4].map(Vec::with_capacity);
        Self { columns, rows, lows, highs }
    }

    fn push(&mut self, column: usize, row: usize, [low, high]: Stretch) {
        self.columns.push(column as f32);
        self.rows.push(row as f32);
        self.lows.push(low as f32);
        self.highs.push(high as f32);
    }
}
