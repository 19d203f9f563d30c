//! A coarse grid of where the pieces are, on which one piece tries every position at once.
//!
//! A position costs the sum of the cells under the piece's probes. Neighbouring positions read neighbouring cells, so
//! vector instructions rate one in about a nanosecond, where the exact energy takes some thousand.

use multiversion::multiversion;
use nalgebra::{Matrix3, UnitQuaternion, Vector3};

use super::model::Model;
use super::pose::Pose;
use super::samples::Samples;
use crate::problem::Point;
use crate::solve::meter::Meter;
use crate::solve::shapes::domain::{Domain, random_offset};
use crate::solve::shapes::work;

/// Positions that are rated together.
const LANES: usize = 32;
/// After so many probes, positions that are all too dear are dropped.
const PROBES_PER_LOOK: usize = 16;
/// Positions at one turn that are this few cells apart are one site.
const SAME_SITE: f64 = 3.0;
/// What a cell beyond a curved wall holds.
const OUTSIDE: u16 = 16;
/// Keeps a weighted mass within a cell's range.
const MAX_WEIGHT: f64 = 1000.0;

#[derive(Default)]
pub(super) struct Occupancy {
    /// Row by row along x, and then some spare cells, so that a vector may be read from any cell on.
    cells: Vec<u16>,
    counts: [usize; 3],
    /// The middle of the first cell.
    origin: Point,
    /// The cell of each sample of the piece that is being drawn.
    indices: Vec<u32>,
}

/// The part of the domain within `reach` of `centre` on each axis. It slides in where it would pass a wall.
pub(super) struct Window {
    pub centre: Point,
    pub reach: f64,
}

struct Site {
    cost: u16,
    turn: usize,
    cell: Point,
}

/// The cheapest few so far, by rising cost.
struct Sites {
    found: Vec<Site>,
    wanted: usize,
}

impl Sites {
    fn ceiling(&self) -> u16 {
        self.found.get(self.wanted - 1).map_or(u16::MAX, |site| site.cost)
    }

    fn offer(&mut self, site: Site) {
        let is_same = |old: &Site| old.turn == site.turn && (old.cell - site.cell).norm_squared() <= SAME_SITE.powi(2);
        if self.found.iter().any(|old| old.cost <= site.cost && is_same(old)) {
            return;
        }
        self.found.retain(|old| !is_same(old));
        self.found.insert(self.found.partition_point(|old| old.cost <= site.cost), site);
        self.found.truncate(self.wanted);
    }
}

impl Occupancy {
    /// Each piece counts `weight` times.
    pub fn draw(
        &mut self,
        model: &Model,
        (domain, poses): (&Domain, &[Pose]),
        Window { centre, reach }: Window,
        weight: impl Fn(usize) -> f64,
        meter: &mut Meter,
    ) {
        let (cell, walls) = (model.cell, model.walls.reach(domain));
        let half = walls.inf(&Point::repeat(reach));
        let centre = centre.sup(&(half - walls)).inf(&(walls - half));
        // A grid that lies differently each time has no position that it always misses.
        self.origin = centre - half - cell * (random_offset(&mut meter.random) / 2.0).add_scalar(1.0);
        self.counts = half.map(|half| (2.0 * half / cell) as usize + 4).into();
        let count: usize = self.counts.iter().product();
        self.cells.clear();
        self.cells.resize(count + 2 * LANES, 0);
        if !model.walls.are_a_box(domain) {
            for index in 0..count {
                let middle = self.origin + cell * self.cell_at(index);
                self.cells[index] = if model.walls.hold(domain, middle, 0.0) { 0 } else { OUTSIDE };
            }
            meter.spend(work::occupancy::WALL_CELL * count);
        }
        let mut drawn = 0;
        for (piece, pose) in poses.iter().enumerate() {
            let (body, weight) = (model.body(piece), weight(piece));
            if weight > 0.0 && ((pose.centre - centre).abs() - half).max() < body.radius + body.halo {
                let matrix = (pose.turn.to_rotation_matrix().into_inner() / cell).cast();
                let shift = ((pose.centre - self.origin) / cell).add_scalar(0.5).cast();
                let samples = model.samples(piece, meter);
                add(self, samples, &matrix, &shift, weight.min(MAX_WEIGHT).round() as u16);
                drawn += samples.masses.len();
            }
        }
        meter.spend(count / LANES + work::occupancy::PIECE * poses.len() + drawn);
    }

    /// The `wanted` poses at which the piece meets least, among all positions at each of `turns`.
    pub fn best_sites(
        &self,
        model: &Model,
        domain: &Domain,
        piece: usize,
        turns: &[UnitQuaternion<f64>],
        wanted: usize,
        meter: &mut Meter,
    ) -> Vec<Pose> {
        let (body, cell, walls) = (model.body(piece), model.cell, model.walls.reach(domain));
        let probes = &model.samples(piece, meter).probes;
        let strides = [1, self.counts[0], self.counts[0] * self.counts[1]];
        let (mut sites, mut work) = (Sites { found: Vec::new(), wanted }, 0);
        let (mut offsets, mut steps) = (Vec::new(), Vec::new());
        for (index, turn) in turns.iter().enumerate() {
            let matrix = turn.to_rotation_matrix().into_inner();
            let to_cells = (matrix / cell).cast::<f32>();
            steps.clear();
            steps.extend(probes.iter().map(|probe| (to_cells * probe).map(|it| (it + 0.5f32.copysign(it)) as isize)));
            // The cells that its centre may take, with its probes on the grid and its corners near enough inside.
            let range = |axis: usize| {
                let along = matrix.row(axis).transpose();
                let room = |side: f64| walls[axis] - body.wall_clearance - body.reach(&(side * along));
                let cell_of = |at: f64| ((at - self.origin[axis]) / cell).round() as isize;
                let (least, most) =
                    steps.iter().fold((0, 0), |(least, most), it| (it[axis].min(least), it[axis].max(most)));
                let first = cell_of(-room(-1.0)).max(-least);
                let last = cell_of(room(1.0)).min(self.counts[axis] as isize - 1 - most);
                first as usize..(last + 1).max(0) as usize
            };
            let ranges = [0, 1, 2].map(range);
            work += work::occupancy::TURN + work::occupancy::PROBE * probes.len();
            if ranges.iter().all(|range| !range.is_empty()) {
                offsets.clear();
                offsets.extend(steps.iter().map(|it| it.x + it.y * strides[1] as isize + it.z * strides[2] as isize));
                work += scan(self, &ranges, &offsets, index, &mut sites);
            }
        }
        meter.spend(work);
        sites.found.iter().map(|site| Pose::new(self.origin + cell * site.cell, turns[site.turn])).collect()
    }

    fn cell_at(&self, index: usize) -> Point {
        let [wide, deep, _] = self.counts;
        Point::new((index % wide) as f64, (index / wide % deep) as f64, (index / wide / deep) as f64)
    }
}

#[multiversion(targets = "simd")]
fn add(grid: &mut Occupancy, samples: &Samples, matrix: &Matrix3<f32>, shift: &Vector3<f32>, weight: u16) {
    // Adding this leaves a small whole number in the low bits of a float, which unlike a cast is one vector instruction.
    const TO_BITS: f32 = (1 << 23) as f32;
    let ([xs, ys, zs], counts) = (&samples.coordinates, grid.counts.map(|count| count as f32));
    let spare = counts[0] * counts[1] * counts[2];
    grid.indices.resize(xs.len(), 0);
    for (((index, x), y), z) in grid.indices.iter_mut().zip(xs).zip(ys).zip(zs) {
        let (mut flat, mut is_inside) = (0.0, true);
        for axis in [2, 1, 0] {
            let at = (matrix[(axis, 0)] * x + matrix[(axis, 1)] * y + matrix[(axis, 2)] * z + shift[axis]).floor();
            is_inside &= (at >= 0.0) & (at < counts[axis]);
            flat = flat * counts[axis] + at;
        }
        *index = (if is_inside { flat } else { spare } + TO_BITS).to_bits() - TO_BITS.to_bits();
    }
    for (&index, mass) in grid.indices.iter().zip(&samples.masses) {
        let cell = &mut grid.cells[index as usize];
        *cell = cell.saturating_add(mass * weight);
    }
}

/// Gives the work.
fn scan(
    grid: &Occupancy,
    ranges: &[std::ops::Range<usize>; 3],
    offsets: &[isize],
    turn: usize,
    sites: &mut Sites,
) -> usize {
    let [wide, deep, _] = grid.counts;
    // The rows of a layer are read as one, and the positions between them begin too dear.
    let mut starts = vec![[u16::MAX; LANES]; ((ranges[1].len() - 1) * wide + ranges[0].len()).div_ceil(LANES)];
    for row in 0..ranges[1].len() {
        starts.as_flattened_mut()[row * wide..][..ranges[0].len()].fill(0);
    }
    let (mut reads, mut passed) = (0, Vec::new());
    for z in ranges[2].clone() {
        let corner = (z * deep + ranges[1].start) * wide + ranges[0].start;
        reads += rate(&grid.cells, corner, offsets, &starts, sites.ceiling(), &mut passed);
        for (first, costs) in passed.drain(..) {
            for (index, cost) in (first..).zip(costs) {
                if cost < sites.ceiling() {
                    sites.offer(Site { cost, turn, cell: grid.cell_at(index) });
                }
            }
        }
    }
    reads
}

/// Rates the positions from `corner` on. Lists each vector of them that has one under the ceiling, and counts the reads.
#[multiversion(targets = "simd")]
fn rate(
    cells: &[u16],
    corner: usize,
    offsets: &[isize],
    starts: &[[u16; LANES]],
    ceiling: u16,
    passed: &mut Vec<(usize, [u16; LANES])>,
) -> usize {
    let mut reads = 0;
    'positions: for (first, start) in (corner..).step_by(LANES).zip(starts) {
        let mut costs = *start;
        for offsets in offsets.chunks(PROBES_PER_LOOK) {
            for &offset in offsets {
                let Some(read) = cells[first.wrapping_add_signed(offset)..].first_chunk::<LANES>() else { continue };
                costs = std::array::from_fn(|lane| costs[lane].saturating_add(read[lane]));
            }
            reads += PROBES_PER_LOOK;
            let mut is_cheap = false;
            for lane in 0..LANES {
                is_cheap |= costs[lane] < ceiling;
            }
            if !is_cheap {
                continue 'positions;
            }
        }
        passed.push((first, costs));
    }
    reads
}
