//! Blocks: arrays of one orientation, and joins of two blocks that leave next to no gap.

mod drums;
mod layers;

use std::array;
use std::collections::HashSet;
use std::sync::Arc;

use itertools::Itertools;
use smallvec::{SmallVec, smallvec};

use crate::problem::PRECISION;
use crate::solve::boxes::amounts::Amounts;
use crate::solve::boxes::cuboid::{Length, Point, fits, floor_area, volume};
use crate::solve::boxes::drum_patterns::Pattern;
use crate::solve::boxes::layers::Layer;
use crate::solve::boxes::model::Model;
use crate::solve::boxes::orientation::Column;
use crate::solve::boxes::task::Task;
use crate::solve::boxes::work;
use crate::solve::meter::Meter;

/// Arrays beyond single boxes. More make each choice slower without making it better.
const MAX_ARRAYS: usize = 8000;
/// A job with more orientations than this keeps only some of each item type's.
const MAX_SINGLES: usize = 240_000;

#[derive(Clone, Debug)]
pub struct Block<const N: usize> {
    pub size: Point<N>,
    /// The part of its top that is solid, measured from its least corner.
    pub platform: Point<N>,
    /// Pairs of item type and count, by item type.
    pub needs: SmallVec<[(u32, u32); 2]>,
    pub pieces: u32,
    pub demands: Amounts,
    /// Its weight per area of its base, where that is greatest, and how much more its top can take everywhere.
    pub pressure: f64,
    pub spare_pressure: f64,
    pub bears_nothing: bool,
    /// The orientation of its first piece.
    pub first: usize,
    /// The volume of its slots.
    filled: f64,
    build: Build<N>,
}

#[derive(Clone, Copy, Debug)]
enum Build<const N: usize> {
    Array {
        orientation: usize,
        counts: [u32; N],
    },
    Join {
        near: usize,
        far: usize,
        axis: usize,
    },
    /// One of the [`Blocks::layers`] over and over, for as long as the block has pieces.
    Layers {
        layer: usize,
        orientations: [usize; 2],
    },
    /// Columns of drums in one of the [`Blocks::patterns`], for as long as the block has pieces.
    Drums {
        pattern: usize,
        layers: u32,
    },
}

/// Which joins to make.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Joining {
    /// Stop at this many blocks in all.
    pub limit: usize,
    pub min_fill: f64,
    /// Every box of a join rests fully on others, and its top is level.
    pub is_supported: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Blocks<const N: usize> {
    pub list: Vec<Block<N>>,
    patterns: Vec<Pattern>,
    layers: Vec<Arc<Layer>>,
}

impl<const N: usize> Block<N> {
    /// Layers and drums come in the fullest patterns for a floor, so the gaps in and beside them are not their fault.
    pub fn is_pattern(&self) -> bool {
        matches!(self.build, Build::Layers { .. } | Build::Drums { .. })
    }

    /// The share of it that its slots leave empty without need.
    pub fn hollowness(&self) -> f64 {
        if self.is_pattern() { 0.0 } else { 1.0 - self.filled / volume(&self.size) }
    }

    fn array(model: &Model<N>, orientation: usize, counts: [u32; N]) -> Self {
        let (item_type, slot) = (model.type_of(orientation), model.orientations[orientation].slot);
        let (size, pieces) = (array::from_fn(|axis| slot[axis] * Length::from(counts[axis])), counts.iter().product());
        let column_weight = item_type.weight * f64::from(counts[N - 1]);
        Self {
            size,
            platform: size,
            needs: smallvec![(model.orientations[orientation].item_type as u32, pieces)],
            pieces,
            demands: Amounts::sum([(&item_type.demands, f64::from(pieces))]),
            pressure: column_weight / floor_area(&slot),
            spare_pressure: (model.strength(orientation) + item_type.weight - column_weight).max(0.0)
                / floor_area(&slot),
            bears_nothing: model.bears_nothing(orientation),
            first: orientation,
            filled: volume(&size),
            build: Build::Array { orientation, counts },
        }
    }
}

impl<const N: usize> Blocks<N> {
    /// The blocks that fit the task's room. Incomplete if the meter runs out.
    pub fn new(task: &Task<N>, joining: Option<Joining>, meter: &mut Meter) -> Self {
        let mut blocks = Self::default();
        blocks.add_arrays(task, meter);
        if task.model.has_discs {
            blocks.add_drums(task, meter);
        }
        if let Some(joining) = joining {
            blocks.add_joins(task, joining, meter);
        }
        if task.model.layers.gains() > 0 {
            blocks.add_layers(task, meter);
        }
        blocks
    }

    /// Appends the columns of a block that stands at `low`. Each comes after those that it rests on.
    pub fn columns(&self, model: &Model<N>, block: usize, low: Point<N>, columns: &mut Vec<Column<N>>) {
        match self.list[block].build {
            Build::Join { near, far, axis } => {
                self.columns(model, near, low, columns);
                let mut beyond = low;
                beyond[axis] += self.list[near].size[axis];
                self.columns(model, far, beyond, columns);
            }
            Build::Drums { pattern, layers } => {
                let Block { first: orientation, pieces, .. } = self.list[block];
                for ([x, y], placed) in self.patterns[pattern].corners().zip((0..pieces).step_by(layers as usize)) {
                    let mut column = Column { orientation, low, count: layers.min(pieces - placed) };
                    (column.low[0], column.low[1]) = (low[0] + x, low[1] + y);
                    columns.push(column);
                }
            }
            Build::Layers { layer, orientations } => {
                layers::columns(model, (&self.layers[layer], orientations), self.list[block].pieces, low, columns);
            }
            Build::Array { orientation, counts } => {
                let slot = model.orientations[orientation].slot;
                for mut number in 0..counts[..N - 1].iter().product() {
                    let mut column = Column { orientation, low, count: counts[N - 1] };
                    for axis in (0..N - 1).rev() {
                        column.low[axis] += slot[axis] * Length::from(number % counts[axis]);
                        number /= counts[axis];
                    }
                    columns.push(column);
                }
            }
        }
    }

    fn add_arrays(&mut self, task: &Task<N>, meter: &mut Meter) {
        let (model, room) = (task.model, task.region().size());
        let item_types = task.counts.iter().positions(|&count| count > 0).collect_vec();
        let per_type = (MAX_SINGLES / item_types.len().max(1)).max(1);
        let fitting = |&item_type: &usize| {
            model.item_types[item_type]
                .orientations
                .clone()
                .filter(|&it| fits(&model.orientations[it].slot, &room))
                .take(per_type)
        };
        let orientations = item_types.iter().flat_map(fitting).collect_vec();
        let allowance = MAX_ARRAYS
            / orientations.iter().filter(|&&it| task.counts[model.orientations[it].item_type] > 1).count().max(1)
            + 2;
        let mut shapes = Vec::new();
        for orientation in orientations {
            let (most, limits) = array_limits(task, orientation);
            // Ever fewer counts along each axis, until few enough arrays remain.
            for growth in [1.0, 1.1, 1.25, 1.5, 2.0, 4.0, 16.0, f64::INFINITY] {
                shapes.clear();
                let limit = if growth.is_finite() { allowance } else { usize::MAX };
                if array_shapes(&limits, most, growth, 0, &mut [1; N], &mut shapes, limit) {
                    break;
                }
            }
            for &counts in &shapes {
                self.list.push(Block::array(model, orientation, counts));
            }
            if !meter.spend(work::blocks::ORIENTATION + work::blocks::BLOCK * shapes.len()) {
                return;
            }
        }
    }

    /// Joins each new block with all others, round by round.
    fn add_joins(&mut self, task: &Task<N>, joining: Joining, meter: &mut Meter) {
        if self.list.len() >= joining.limit {
            return;
        }
        let mut known: HashSet<_> = self.list.iter().map(|block| (block.size, block.needs.clone())).collect();
        let mut fresh = 0..self.list.len();
        while !fresh.is_empty() {
            let searches =
                task.model.real_axes().map(|axis| self.partner_search(axis, fresh.end, joining)).collect_vec();
            for one in fresh.clone() {
                let (mut work, mut tried) = (0, 0);
                for search in &searches {
                    for other in search.partners(&self.list[one], &task.room, &mut work).filter(|&other| other <= one) {
                        tried += 1;
                        let join = self.join(task, joining, [one, other], search.axis);
                        self.list.extend(join.filter(|join| known.insert((join.size, join.needs.clone()))));
                    }
                }
                if self.list.len() >= joining.limit
                    || !meter.spend(work::blocks::JOINING + work + work::blocks::BLOCK * tried)
                {
                    return;
                }
            }
            fresh = fresh.end..self.list.len();
        }
    }

    fn partner_search(&self, axis: usize, blocks: usize, joining: Joining) -> PartnerSearch<N> {
        let key_axis = if axis == N - 1 { 0 } else { N - 1 };
        let mut sorted = self.list[..blocks].iter().map(|block| block.size).zip(0..).collect_vec();
        sorted.sort_by_key(|(size, _)| size[key_axis]);
        // Twice the allowed gap, which a block as long as its partner may differ by.
        PartnerSearch { axis, key_axis, sorted, spread: 2.0 * (1.0 - joining.min_fill) }
    }

    fn join(&self, task: &Task<N>, joining: Joining, mut pair: [usize; 2], axis: usize) -> Option<Block<N>> {
        // The larger face goes first, which vertically puts it underneath.
        pair.sort_by_key(|&block| {
            std::cmp::Reverse(array::from_fn::<_, N, _>(|it| if it == axis { 0 } else { self.list[block].size[it] }))
        });
        let [near, far] = pair.map(|block| &self.list[block]);
        let size =
            array::from_fn(
                |it| if it == axis { near.size[it] + far.size[it] } else { near.size[it].max(far.size[it]) },
            );
        let (model, filled) = (task.model, near.filled + far.filled);
        if filled < (joining.min_fill - PRECISION) * volume(&size)
            || !model.rules.may_join(model.item_of(near.first), model.item_of(far.first))
        {
            return None;
        }
        let platform = if joining.is_supported { joined_platform(near, far, axis)? } else { size };
        let merged = near.needs.iter().merge(&far.needs).copied();
        let needs: SmallVec<_> =
            merged.coalesce(|a, b| if a.0 == b.0 { Ok((a.0, a.1 + b.1)) } else { Err((a, b)) }).collect();
        let build = Build::Join { near: pair[0], far: pair[1], axis };
        let is_in_stock = needs.iter().all(|&(item_type, count)| count <= task.counts[item_type as usize]);
        let demands = Amounts::sum([(&near.demands, 1.0), (&far.demands, 1.0)]);
        let (pressure, spare_pressure) = match axis == N - 1 {
            true => (near.pressure + far.pressure, far.spare_pressure.min(near.spare_pressure - far.pressure)),
            false => (near.pressure.max(far.pressure), near.spare_pressure.min(far.spare_pressure)),
        };
        (is_in_stock && spare_pressure >= 0.0 && task.capacity().covers(&demands)).then_some(Block {
            size,
            platform,
            needs,
            pieces: near.pieces + far.pieces,
            demands,
            pressure,
            spare_pressure,
            bears_nothing: near.bears_nothing || far.bears_nothing,
            first: near.first,
            filled,
            build,
        })
    }
}

/// Finds the blocks whose face across `axis` is about that of a given one.
struct PartnerSearch<const N: usize> {
    axis: usize,
    key_axis: usize,
    sorted: Vec<(Point<N>, usize)>,
    spread: f64,
}

impl<const N: usize> PartnerSearch<N> {
    fn partners(
        &self,
        block: &Block<N>,
        room: &Point<N>,
        work: &mut usize,
    ) -> impl Iterator<Item = usize> + use<'_, N> {
        let mut least = block.size.map(|side| (side as f64 * (1.0 - self.spread)) as Length);
        let mut most = block.size.map(|side| (side as f64 / (1.0 - self.spread)) as Length + 1);
        (least[self.axis], most[self.axis]) = (0, room[self.axis] - block.size[self.axis]);
        let first = self.sorted.partition_point(|(size, _)| size[self.key_axis] < least[self.key_axis]);
        let end = self.sorted.partition_point(|(size, _)| size[self.key_axis] <= most[self.key_axis]);
        *work += work::blocks::PARTNER * (end - first);
        self.sorted[first..end]
            .iter()
            .filter(move |(size, _)| fits(&least, size) && fits(size, &most))
            .map(|&(_, block)| block)
    }
}

fn joined_platform<const N: usize>(near: &Block<N>, far: &Block<N>, axis: usize) -> Option<Point<N>> {
    if axis == N - 1 {
        return (0..N - 1).all(|it| far.size[it] <= near.platform[it]).then_some(far.platform);
    }
    let is_level = near.size[N - 1] == far.size[N - 1] && near.platform[axis] == near.size[axis];
    let side = |it: usize| {
        if it == axis { near.platform[it] + far.platform[it] } else { near.platform[it].min(far.platform[it]) }
    };
    is_level.then(|| array::from_fn(side))
}

/// The most pieces that an array of an orientation may have, in all and along each axis.
fn array_limits<const N: usize>(task: &Task<N>, orientation: usize) -> (u32, [u32; N]) {
    let column_limit = task.model.column_limit(orientation);
    let (item_type, orientation) = (task.model.type_of(orientation), &task.model.orientations[orientation]);
    let most = task.counts[orientation.item_type].min(task.capacity().pieces_of(&item_type.demands));
    let mut limits =
        array::from_fn(|axis| (task.region().size()[axis] / orientation.slot[axis]).min(most.into()) as u32);
    limits[N - 1] = limits[N - 1].min(column_limit);
    (most, limits)
}

/// Appends the counts of arrays of up to `most` pieces, from `axis` on. Along an axis they rise by the factor `growth`,
/// and end with the largest. False if there are more than `limit`.
fn array_shapes<const N: usize>(
    limits: &[u32; N],
    most: u32,
    growth: f64,
    axis: usize,
    counts: &mut [u32; N],
    shapes: &mut Vec<[u32; N]>,
    limit: usize,
) -> bool {
    if axis == N {
        shapes.push(*counts);
        return shapes.len() <= limit;
    }
    let largest = limits[axis].min(most);
    let next = |&count: &u32| (count < largest).then(|| ((f64::from(count) * growth) as u32).clamp(count + 1, largest));
    std::iter::successors((largest > 0).then_some(1), next).all(|count| {
        counts[axis] = count;
        array_shapes(limits, most / count, growth, axis + 1, counts, shapes, limit)
    })
}
