//! Finds the pairs of pieces that can touch before any has moved far, in time and memory linear in the pieces.
//!
//! This is LOFRT: each piece is confined to a small neighbourhood, and the pairs are found anew once one leaves it.

use std::ops::Range;

use itertools::Itertools;
use multiversion::multiversion;

use super::work;
use crate::problem::Point;
use crate::solve::meter::Meter;

/// Up to this many pieces, trying every pair is quicker than a grid.
const FEW: usize = 300;
/// A grid has at most this many cells for each piece in it. Beyond them it wraps around.
const CELLS_PER_PIECE: usize = 4;
/// Candidates are tried so many at a time, one to a lane of the vector registers.
const LANES: usize = 8;
/// Work is reported after so many pieces have looked for their neighbours.
const BATCH: usize = 64;

/// Where the pieces were when their pairs were found.
#[derive(Default)]
pub(super) struct Anchors(Vec<Point>);

impl Anchors {
    /// Whether each centre is within the leash of its anchor, once that has moved by a factor on each axis.
    pub fn hold(&self, centres: &[Point], stretch: Point, leash: f64) -> bool {
        let is_held = |(anchor, centre): (&Point, &Point)| {
            (anchor.component_mul(&stretch) - centre).norm_squared() <= leash * leash
        };
        leash > 0.0 && self.0.len() == centres.len() && self.0.iter().zip(centres).all(is_held)
    }

    pub fn drop_at(&mut self, centres: &[Point]) {
        centres.clone_into(&mut self.0);
    }
}

/// Calls `visit` once for each two balls that meet. `None` if the search ended first.
pub(super) fn for_each_pair(
    centres: &[Point],
    radii: &[f64],
    meter: &mut Meter,
    mut visit: impl FnMut(usize, usize),
) -> Option<()> {
    let neighbours = Neighbours::new(centres, radii);
    let order = neighbours.order().collect_vec();
    neighbours.for_each_pair(0, 1, |work| meter.spend(work), |one, other| visit(order[one], order[other]))
}

/// Each octave of sizes has a grid of its own, in which the balls of that size or less look for neighbours.
pub(super) struct Neighbours {
    /// By falling size.
    grids: Vec<Grid>,
}

impl Neighbours {
    pub fn new(centres: &[Point], radii: &[f64]) -> Self {
        if centres.len() <= FEW {
            return Self { grids: vec![Grid::of_one_cell(centres, radii, (0..centres.len()).collect())] };
        }
        let largest = radii.iter().copied().fold(0.0, f64::max);
        let mut octaves = vec![Vec::new(); u64::BITS as usize];
        for (piece, radius) in radii.iter().enumerate() {
            octaves[((largest / radius) as u64).max(1).ilog2() as usize].push(piece);
        }
        octaves.retain(|members| !members.is_empty());
        Self { grids: octaves.iter().map(|members| Grid::new(centres, radii, members)).collect() }
    }

    /// The balls, such that most neighbours are close in this order too.
    pub fn order(&self) -> impl Iterator<Item = usize> {
        self.grids.iter().flat_map(|grid| grid.pieces.iter().copied())
    }

    /// Visits one of so many `parts` of the pairs, by their ranks in `order`. `go_on` is told of the work done, and may
    /// cut it short.
    pub fn for_each_pair(
        &self,
        part: usize,
        parts: usize,
        mut go_on: impl FnMut(usize) -> bool,
        mut visit: impl FnMut(usize, usize),
    ) -> Option<()> {
        let mut pairs = Vec::new();
        let mut ranks_before = Vec::new();
        for own in &self.grids {
            let own_before: usize = self.grids[..ranks_before.len()].iter().map(|grid| grid.pieces.len()).sum();
            ranks_before.push(own_before);
            let end = (part + 1) * own.pieces.len() / parts;
            for first in (part * own.pieces.len() / parts..end).step_by(BATCH) {
                for (grid, before) in self.grids.iter().zip(&ranks_before) {
                    let (found, work) = find_pairs(own, first..end.min(first + BATCH), grid, &mut pairs);
                    go_on(work).then_some(())?;
                    for &[one, other] in &pairs[..found] {
                        visit(own_before + one as usize, before + other as usize);
                    }
                }
            }
        }
        Some(())
    }
}

/// Puts at the head of `pairs` those that some places of one grid make with another grid, or with earlier places of the
/// same one. Gives their count, and the work done.
#[multiversion(targets = "simd")]
fn find_pairs(own: &Grid, places: Range<usize>, grid: &Grid, pairs: &mut Vec<[u32; 2]>) -> (usize, usize) {
    let mut work = work::near::PIECE * places.len();
    let (mut cell, mut runs, mut blocks, mut found) = (None, Vec::new(), Vec::with_capacity(BATCH), 0);
    for place in places {
        let [x, y, z, radius] = &own.balls;
        let (centre, radius) = (Point::new(x[place], y[place], z[place]), radius[place]);
        let own_cell = grid.cell(centre);
        if cell.replace(grid.index(own_cell)) != Some(grid.index(own_cell)) {
            grid.list_runs_around(own_cell, &mut runs);
        }
        let limit = if std::ptr::eq(own, grid) { place } else { usize::MAX };
        blocks.clear();
        for run in &runs {
            let (mut first, end) = (run.start, run.end.min(limit));
            while first < end {
                blocks.push((first..end, grid.gaps(first, centre, radius)));
                first += LANES;
            }
        }
        // Every candidate is written down, and kept by counting it: a branch here would be a coin toss.
        if pairs.len() < found + LANES * blocks.len() {
            pairs.resize(2 * (found + LANES * blocks.len()), [0; 2]);
        }
        for (others, gaps) in &blocks {
            let (slots, mut kept) = (&mut pairs[found..found + LANES], 0);
            for lane in 0..LANES {
                slots[kept % LANES] = [place as u32, (others.start + lane) as u32];
                kept += usize::from((gaps[lane] < 0.0) & (others.start + lane < others.end));
            }
            found += kept;
        }
        work += work::near::BLOCK * blocks.len();
    }
    (found, work + work::near::PAIR * found)
}

/// Balls in the order of their cells. A ball's index in that order is its place.
struct Grid {
    origin: Point,
    cells_per_length: f64,
    counts: [usize; 3],
    /// The first place of each cell, and the end of the last.
    starts: Vec<u32>,
    pieces: Vec<usize>,
    /// The coordinates and the radii, each followed by a block of padding.
    balls: [Vec<f64>; 4],
}

impl Grid {
    fn of_one_cell(centres: &[Point], radii: &[f64], pieces: Vec<usize>) -> Self {
        let column = |figure: usize| {
            let figures = pieces.iter().map(|&piece| if figure < 3 { centres[piece][figure] } else { radii[piece] });
            figures.chain([0.0; LANES]).collect()
        };
        let (balls, starts) = (std::array::from_fn(column), vec![0, pieces.len() as u32]);
        Self { origin: Point::zeros(), cells_per_length: 0.0, counts: [1; 3], starts, pieces, balls }
    }

    fn new(centres: &[Point], radii: &[f64], members: &[usize]) -> Self {
        let points = || members.iter().map(|&piece| centres[piece]);
        let cells_per_length = 0.5 / members.iter().map(|&piece| radii[piece]).fold(0.0, f64::max);
        let origin = points().fold(Point::repeat(f64::INFINITY), |least, point| least.inf(&point));
        let span = points().fold(Point::zeros(), |span, point| span.sup(&(point - origin)));
        let mut counts = span.map(|length| (length * cells_per_length + 1.0).min(members.len() as f64).floor());
        while counts.product() > (CELLS_PER_PIECE * members.len()) as f64 {
            let longest = counts.imax();
            counts[longest] = (counts[longest] / 2.0).ceil();
        }
        let mut starts = vec![0; counts.product() as usize + 1];
        let counts = counts.map(|count| count as usize).into();
        let empty = Self { origin, cells_per_length, counts, ..Self::of_one_cell(centres, radii, Vec::new()) };

        let cells = points().map(|point| empty.index(empty.cell(point))).collect_vec();
        cells.iter().for_each(|&cell| starts[cell] += 1);
        (1..starts.len()).for_each(|cell| starts[cell] += starts[cell - 1]);
        let mut pieces = vec![0; members.len()];
        for (&piece, &cell) in members.iter().zip(&cells) {
            starts[cell] -= 1;
            pieces[starts[cell] as usize] = piece;
        }
        Self { origin, cells_per_length, counts, starts, ..Self::of_one_cell(centres, radii, pieces) }
    }

    #[inline(always)]
    fn cell(&self, point: Point) -> [usize; 3] {
        let along = |axis: usize| {
            // Whatever lies before the origin counts as in the first cell, next to all that it can touch.
            let (cell, count) =
                (((point[axis] - self.origin[axis]) * self.cells_per_length) as usize, self.counts[axis]);
            if cell < count { cell } else { cell % count }
        };
        [along(0), along(1), along(2)]
    }

    fn index(&self, [x, y, z]: [usize; 3]) -> usize {
        (z * self.counts[1] + y) * self.counts[0] + x
    }

    /// The places in a cell and around it. Cells that follow each other in a row make one run.
    fn list_runs_around(&self, cell: [usize; 3], runs: &mut Vec<Range<usize>>) {
        let around = |axis: usize| match (cell[axis], self.counts[axis]) {
            (_, count @ ..=3) => [0..count, 0..0],
            (0, count) => [0..2, count - 1..count],
            (at, count) if at == count - 1 => [0..1, at - 1..count],
            (at, _) => [at - 1..at + 2, 0..0],
        };
        let (xs, [low_ys, high_ys], [low_zs, high_zs]) = (around(0), around(1), around(2));
        runs.clear();
        for z in low_zs.chain(high_zs) {
            for y in low_ys.clone().chain(high_ys.clone()) {
                let row = &self.starts[self.index([0, y, z])..];
                for xs in xs.iter().filter(|xs| !xs.is_empty()) {
                    runs.push(row[xs.start] as usize..row[xs.end] as usize);
                }
            }
        }
    }

    /// Negative for each ball of the block from the place `first` on that meets the one given.
    #[inline(always)]
    fn gaps(&self, first: usize, centre: Point, radius: f64) -> [f64; LANES] {
        let block = |figure: usize| &self.balls[figure][first..first + LANES];
        let (x, y, z, radii) = (block(0), block(1), block(2), block(3));
        let mut gaps = [0.0; LANES];
        for lane in 0..LANES {
            let square = (x[lane] - centre.x).powi(2) + (y[lane] - centre.y).powi(2) + (z[lane] - centre.z).powi(2);
            gaps[lane] = square - (radii[lane] + radius).powi(2);
        }
        gaps
    }
}

#[cfg(test)]
mod tests {
    use rand::{RngExt, SeedableRng};

    use super::*;
    use crate::solve::meter::Random;
    use crate::solve::shapes::domain::random_offset;

    #[test]
    fn the_grids_find_each_meeting_pair_once() {
        let mut random = Random::seed_from_u64(1);
        // One cell; a crowd; a thin rod; and two clusters so far apart that the grids wrap around.
        for (count, half, gap) in
            [(50, [3.0; 3], 0.0), (900, [9.0; 3], 0.0), (900, [1.0, 2.0, 200.0], 0.0), (900, [6.0; 3], 1e5)]
        {
            let centre = |piece| {
                random_offset(&mut random).component_mul(&Point::from(half)).add_scalar(gap * f64::from(piece % 2))
            };
            let centres = (0..count).map(centre).collect_vec();
            let radii = centres.iter().map(|_| 0.2 / random.random_range(0.03..1.0)).collect_vec();
            let meet = |&[one, other]: &[usize; 2]| (centres[one] - centres[other]).norm() < radii[one] + radii[other];
            let expected = (0..centres.len()).array_combinations().filter(meet).collect_vec();

            let (neighbours, mut found) = (Neighbours::new(&centres, &radii), Vec::new());
            let order = neighbours.order().collect_vec();
            for part in 0..3 {
                let visit =
                    |one: usize, other: usize| found.push([order[one].min(order[other]), order[one].max(order[other])]);
                neighbours.for_each_pair(part, 3, |_| true, visit);
            }
            found.sort_unstable();
            assert!(!expected.is_empty() && found == expected, "{count} in {half:?}");
        }
    }
}
