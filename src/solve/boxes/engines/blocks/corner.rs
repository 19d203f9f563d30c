//! A corner of a free space and the faces around it, from which any block's rank there follows quickly.

use std::array;

use super::catalog::{Catalog, Entry};
use super::footing::Footing;
use super::spaces::Setting;
use crate::solve::boxes::cuboid::{Cuboid, Length, Point};
use crate::solve::boxes::model::Model;

/// Faces are compared with a block this many at a time, which compiles to vector instructions.
const LANES: usize = 4;

/// Faces of walls and blocks, measured from the corner inward.
#[derive(Clone, Copy)]
struct Faces<const N: usize> {
    /// Along the axis that a face lies across, `high` is zero. There `-low - gap / side` is what its contact with a block
    /// of that side counts for. Along the others `gap` is zero.
    gap: [[f32; LANES]; N],
    low: [[f32; LANES]; N],
    high: [[f32; LANES]; N],
}

pub struct Corner<const N: usize> {
    room: Cuboid<N>,
    is_far: [bool; N],
    pub size: Point<N>,
    steps: [u32; N],
    /// For each axis, what a step of waste costs a block whose side is 1.
    waste_costs: [f32; N],
    /// For each axis, how much more a contact counts if the block ends where that neighbour does.
    alignments: [f32; N],
    /// Tops that differ by this much are level.
    level_within: f32,
    /// A shorter side cannot touch anything at the far end of its axis.
    spanning: [f32; N],
    /// Those underneath come first, and fill whole groups.
    faces: Vec<Faces<N>>,
    count: usize,
    groups_underneath: usize,
    neighbours: Vec<(Cuboid<N>, usize)>,
    /// How many steps of average cargo the floor can carry.
    pub bearing: u32,
}

impl<const N: usize> Default for Corner<N> {
    fn default() -> Self {
        Self {
            room: Cuboid::new([0; N], [0; N]),
            is_far: [false; N],
            size: [0; N],
            steps: [0; N],
            waste_costs: [0.0; N],
            alignments: [0.0; N],
            level_within: 0.0,
            spanning: [0.0; N],
            faces: Vec::new(),
            count: 0,
            groups_underneath: 0,
            neighbours: Vec::new(),
            bearing: u32::MAX,
        }
    }
}

impl<const N: usize> Corner<N> {
    /// Moves to the corner `is_far` of `room`, in a load of this `fullness`. Its faces are not known until it is surveyed.
    pub fn move_to(
        &mut self,
        room: &Cuboid<N>,
        is_far: [bool; N],
        fullness: f32,
        catalog: &Catalog<N>,
        setting: &Setting<N>,
    ) {
        let weights = &setting.scoring.weights;
        (self.room, self.is_far, self.size) = (*room, is_far, room.size());
        self.steps = array::from_fn(|axis| (self.size[axis] as f64 / catalog.waste[axis].step as f64) as u32);
        let faded = (1.0 - weights.waste_fade * fullness).max(0.0);
        self.waste_costs = array::from_fn(|axis| {
            let weight = if axis == N - 1 { weights.waste_above } else { weights.waste };
            faded * weight * catalog.waste[axis].step as f32 * catalog.scale[axis]
        });
        self.spanning = array::from_fn(|axis| self.size[axis] as f32 * catalog.scale[axis] / (1.0 + weights.gap));
        self.faces.clear();
        self.count = 0;
    }

    pub fn is_surveyed(&self) -> bool {
        !self.faces.is_empty()
    }

    /// Collects the faces that a block here could touch.
    pub fn survey(&mut self, placed: &[Cuboid<N>], model: &Model<N>, catalog: &Catalog<N>, setting: &Setting<N>) {
        let (is_real, is_height_exact) = (model.is_real, !model.has_height_errors);
        let weights = &setting.scoring.weights;
        self.alignments = array::from_fn(|axis| match axis {
            _ if axis == N - 1 => weights.level,
            _ if is_real[axis] => weights.flush,
            _ => 0.0,
        });
        self.level_within = setting.level_within as f32 * catalog.scale[N - 1];
        let mut gaps: Point<N> = self.size.map(|side| (side as f32 * weights.gap) as Length + 1);
        gaps[N - 1] = gaps[N - 1].max(setting.level_within + 1);
        let around = Cuboid {
            low: array::from_fn(|axis| self.room.low[axis] - gaps[axis]),
            high: array::from_fn(|axis| self.room.high[axis] + gaps[axis]),
        };
        let mut neighbours = std::mem::take(&mut self.neighbours);
        neighbours.clear();
        for block in placed.iter().filter(|block| block.overlaps(&around)) {
            let apart = (0..N).fold(0u32, |set, axis| set | u32::from(!block.overlaps_on(&self.room, axis)) << axis);
            if apart.is_power_of_two() {
                neighbours.push((*block, apart.trailing_zeros() as usize));
            }
        }

        for axis in (0..N).filter(|&axis| is_real[axis]) {
            for wall in
                [0, setting.room[axis]].into_iter().filter(|&wall| around.low[axis] < wall && wall < around.high[axis])
            {
                let mut face = self.room;
                (face.low[axis], face.high[axis]) = (wall, wall);
                neighbours.push((face, axis));
            }
        }
        let floor = self.room.low[N - 1];
        let needs_support = setting.scoring.footing == Footing::Ledge;
        // Where heights are uncertain, a lower slot may have the higher box.
        let depth = if is_height_exact { setting.level_within } else { Length::MAX };
        let is_underneath = |&&(block, axis): &&(Cuboid<N>, usize)| {
            needs_support && axis == N - 1 && (0..=depth).contains(&(floor - block.high[axis]))
        };
        neighbours.iter().filter(is_underneath).for_each(|(block, axis)| self.add(block, *axis, catalog, setting));
        self.groups_underneath = self.faces.len();
        self.count = LANES * self.faces.len();
        neighbours
            .iter()
            .filter(|it| !is_underneath(it))
            .for_each(|(block, axis)| self.add(block, *axis, catalog, setting));
        if self.faces.is_empty() {
            self.faces.push(Faces::NONE);
        }
        self.neighbours = neighbours;
    }

    /// The least corner of a block of this size in the corner.
    pub fn corner_for(&self, size: &Point<N>) -> Point<N> {
        array::from_fn(|axis| if self.is_far[axis] { self.room.high[axis] - size[axis] } else { self.room.low[axis] })
    }

    /// The cost of the gaps between the block and the far ends of the space.
    #[inline]
    pub fn waste(&self, entry: &Entry<N>, catalog: &Catalog<N>) -> f32 {
        let along = |axis: usize| {
            let wasted = catalog.waste[axis].of(self.steps[axis].saturating_sub(entry.steps[axis]));
            wasted * self.waste_costs[axis] * entry.per_side[axis]
        };
        if entry.is_pattern { along(N - 1) } else { (0..N).map(along).sum() }
    }

    /// The share of the space's height that the block fills or can carry.
    #[inline]
    pub fn borne_share(&self, entry: &Entry<N>) -> f32 {
        let (own, all) = (entry.steps[N - 1], self.steps[N - 1]);
        let carried = entry.bearing.min(self.bearing.saturating_sub(entry.burden));
        (own.saturating_add(carried).min(all) as f32 + 0.5) / (all as f32 + 0.5)
    }

    /// The share of the block's surface that may touch the far ends of the space. It is known without a survey.
    /// A pattern counts as touching if no box fits beside it, so that the fullest ranks first.
    #[inline]
    pub fn spanning_share(&self, entry: &Entry<N>, catalog: &Catalog<N>) -> f32 {
        let spans = |axis: usize| {
            entry.sides[axis] >= self.spanning[axis]
                || entry.is_pattern && self.size[axis] - entry.size[axis] < catalog.least[axis]
        };
        (0..N).map(|axis| if spans(axis) { entry.faces[axis] } else { 0.0 }).sum()
    }

    /// The share of the block's surface that touches something, with each contact weighted. A step of the share
    /// `step` of a side is no alignment.
    #[inline]
    pub fn contact(&self, entry: &Entry<N>, step: f32) -> f32 {
        let per_step = entry.per_side.map(|per_side| per_side / step);
        let weighted = |faces: &Faces<N>| {
            let (mut areas, mut factors) = ([1.0; LANES], [1.0; LANES]);
            for axis in 0..N {
                let allowed = if axis == N - 1 { self.level_within } else { 0.0 };
                for lane in 0..LANES {
                    areas[lane] *= faces.shared(entry, axis, lane);
                    let offset = positive((faces.high[axis][lane] - entry.sides[axis]).abs() - allowed);
                    factors[lane] += self.alignments[axis] * positive(1.0 - offset * per_step[axis]);
                }
            }
            array::from_fn(|lane| areas[lane] * factors[lane])
        };
        total(&self.faces, weighted) / entry.surface
    }

    /// The share of the block's base that touches something.
    pub fn footing(&self, entry: &Entry<N>) -> f32 {
        let areas = |faces: &Faces<N>| {
            array::from_fn(|lane| {
                let area: f32 = (0..N - 1).map(|axis| faces.shared(entry, axis, lane)).product();
                if faces.shared(entry, N - 1, lane) > 0.0 { area } else { 0.0 }
            })
        };
        total(&self.faces[..self.groups_underneath], areas) / (entry.faces[N - 1] * entry.surface)
    }

    fn add(&mut self, block: &Cuboid<N>, across: usize, catalog: &Catalog<N>, setting: &Setting<N>) {
        let (lane, weights) = (self.count % LANES, &setting.scoring.weights);
        if lane == 0 {
            self.faces.push(Faces::NONE);
        }
        let faces = &mut self.faces[self.count / LANES];
        self.count += 1;
        for axis in 0..N {
            let (low, high) = match self.is_far[axis] {
                false => (block.low[axis] - self.room.low[axis], block.high[axis] - self.room.low[axis]),
                true => (self.room.high[axis] - block.high[axis], self.room.high[axis] - block.low[axis]),
            };
            let (low, high) = (low as f32 * catalog.scale[axis], high as f32 * catalog.scale[axis]);
            if axis == across {
                let factor = |applies: bool, factor: f32| if applies { factor } else { 1.0 };
                let weight = factor(block.low[axis] == block.high[axis], weights.wall_contact)
                    * factor(high > 0.0, weights.far_contact)
                    * factor(axis == 0, weights.front_contact);
                let bears = axis == N - 1 && (-self.level_within..=0.0).contains(&high);
                // The gap to a far face is its distance less the block's side.
                let (distance, sides) = if high > 0.0 { (low, 1.0) } else { (if bears { 0.0 } else { -high }, 0.0) };
                faces.gap[axis][lane] = weight * distance / weights.gap;
                faces.low[axis][lane] = -weight * (1.0 + sides / weights.gap);
            } else {
                (faces.low[axis][lane], faces.high[axis][lane]) = (low.max(0.0), high);
            }
        }
    }
}

impl<const N: usize> Faces<N> {
    const NONE: Self = Self { gap: [[0.0; LANES]; N], low: [[0.0; LANES]; N], high: [[0.0; LANES]; N] };

    /// One factor of the area that a face shares with a block.
    #[inline(always)]
    fn shared(&self, entry: &Entry<N>, axis: usize, lane: usize) -> f32 {
        let (high, side) = (self.high[axis][lane], entry.sides[axis]);
        let end = if high < side { high } else { side };
        positive(end - self.low[axis][lane] - self.gap[axis][lane] * entry.per_side[axis])
    }
}

/// A comparison, since `max` pays for handling NaN.
#[inline(always)]
fn positive(number: f32) -> f32 {
    if number > 0.0 { number } else { 0.0 }
}

#[inline(always)]
fn total<const N: usize>(groups: &[Faces<N>], areas: impl Fn(&Faces<N>) -> [f32; LANES]) -> f32 {
    let mut totals = [0.0; LANES];
    for areas in groups.iter().map(areas) {
        (0..LANES).for_each(|lane| totals[lane] += areas[lane]);
    }
    (totals[0] + totals[2]) + (totals[1] + totals[3])
}
