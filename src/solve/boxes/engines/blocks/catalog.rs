//! The blocks of a task in order of best rank, with all that ranking them needs.

use std::array;

use itertools::Itertools;

use super::block::{Block, Blocks};
use super::index::BlockIndex;
use super::scoring::Scoring;
use super::waste::Waste;
use crate::solve::boxes::cuboid::{Length, Point, fits, floor_area};
use crate::solve::boxes::task::Task;
use crate::solve::boxes::work;
use crate::solve::meter::Meter;

/// The resolution of a table of waste.
const WASTE_STEPS: Length = 512;
/// A region is filled too quickly for a fine table to pay.
const REGION_STEPS: Length = 96;

/// What ranking a block needs, in one place.
#[derive(Clone, Copy, Debug)]
pub struct Entry<const N: usize> {
    pub size: Point<N>,
    /// The size in the catalog's scale, in which padding is 1.
    pub sides: [f32; N],
    /// One over each of those.
    pub per_side: [f32; N],
    /// The size in steps of the tables of waste.
    pub steps: [u32; N],
    /// The logarithm of its rank where it wastes nothing and touches on all sides.
    pub best_rank: f32,
    /// For each axis, the share of its surface that one face across it has.
    pub faces: [f32; N],
    pub surface: f32,
    /// How many steps of average cargo it can carry.
    pub bearing: u32,
    /// How many steps of average cargo weigh as much as it does.
    pub burden: u32,
    pub is_pattern: bool,
    pub loading_rank: u32,
    /// Nearer to the far wall, it would be out of reach behind what is still to come.
    pub least_start: Length,
    /// How likely the rules are to refuse it, beside others of its rank: its pressure or its surface. Else zero.
    pub difficulty: f32,
    pub block: u32,
}

pub struct Catalog<'a, const N: usize> {
    pub blocks: &'a Blocks<N>,
    /// By falling best rank.
    pub entries: Vec<Entry<N>>,
    pub index: BlockIndex<N>,
    /// Over the blocks of one box alone. Where none of them fits, nothing does.
    pub singles: BlockIndex<N>,
    /// The entries of those blocks.
    pub single_entries: Vec<usize>,
    pub waste: [Waste; N],
    /// Turns grid lengths into numbers near 1.
    pub scale: [f32; N],
    /// The least side of any block.
    pub least: Point<N>,
    /// The value of each entry.
    pub values: Vec<f64>,
    /// The weight per area of one step of average cargo.
    pub step_pressure: f64,
}

impl<'a, const N: usize> Catalog<'a, N> {
    /// `None` if the meter runs out.
    pub fn new(task: &Task<N>, blocks: &'a Blocks<N>, scoring: &Scoring<N>, meter: &mut Meter) -> Option<Self> {
        let (model, room) = (task.model, task.region().size());
        let priorities = scoring.priorities(task);
        let total = |block: &Block<N>, of: &[f64]| {
            block.needs.iter().map(|&(item_type, count)| of[item_type as usize] * f64::from(count)).sum::<f64>()
        };
        let is_usable = |block: &Block<N>| {
            fits(&block.size, &room)
                && (scoring.uses_layers || !block.is_layered())
                && block.needs.iter().all(|&(item_type, count)| count <= task.counts[item_type as usize])
        };
        let weights = &scoring.weights;
        let has_width = N > 2 && model.is_real[0] && model.is_real[1];
        let best_rank = |block: &Block<N>| {
            let footprint = floor_area(&block.size) / floor_area(&task.room);
            let width = if has_width { block.size[1] as f32 / block.size[0] as f32 } else { 1.0 };
            total(block, &priorities).log2() as f32 - weights.piece_count * (block.pieces as f32).log2()
                + weights.footprint * (footprint as f32).log2()
                + weights.width * width.log2()
                - weights.hollowness * block.hollowness() as f32
        };
        let usable_blocks = blocks.list.iter().zip(0..).filter(|(block, _)| is_usable(block));
        let mut order: Vec<(f32, u32)> =
            usable_blocks.map(|(block, index)| (best_rank(block) + scoring.noise_on(index), index)).collect();
        order.sort_unstable_by(|a, b| b.0.total_cmp(&a.0).then(a.1.cmp(&b.1)));
        meter
            .spend(work::catalog::BLOCK_SIFTED * blocks.list.len() + work::catalog::BLOCK_SORTED * order.len())
            .then_some(())?;

        let waste = waste_tables(task, weights.sides_at_hand, meter)?;
        let typical = order.first().map_or(1, |&(_, block)| blocks.list[block as usize].size[N - 1]);
        let scale = array::from_fn(|axis| 1.0 / if model.is_real[axis] { typical } else { task.room[axis] } as f32);
        let density = if model.rules.needs.strength { task.density().max(f64::MIN_POSITIVE) } else { 1.0 };
        let least_ends = scoring.least_ends(task);
        let entry = |&(best_rank, index): &(f32, u32)| {
            let block = &blocks.list[index as usize];
            let sides: [f32; N] = array::from_fn(|axis| block.size[axis] as f32 * scale[axis]);
            let areas: [f32; N] =
                array::from_fn(
                    |axis| if model.is_real[axis] { sides.iter().product::<f32>() / sides[axis] } else { 0.0 },
                );
            let surface = 2.0 * areas.iter().sum::<f32>();
            let bearing = block.spare_pressure / density / waste[N - 1].step as f64;
            let loading_rank = model.rules.loading_rank(model.item_of(block.first));
            Entry {
                size: block.size,
                sides,
                per_side: sides.map(f32::recip),
                steps: array::from_fn(|axis| (block.size[axis] / waste[axis].step) as u32),
                best_rank,
                faces: areas.map(|area| area / surface),
                surface,
                bearing: bearing as u32,
                burden: (block.pressure / density / waste[N - 1].step as f64) as u32,
                is_pattern: block.is_pattern(),
                loading_rank,
                least_start: least_ends
                    .get(&loading_rank)
                    .map_or(0, |end| model.round_down(end - model.orientations[block.first].slot[0])),
                difficulty: match (model.rules.needs.toward_door, model.rules.needs.strength) {
                    (true, _) => surface,
                    (false, true) => (block.pressure / density) as f32,
                    _ => 0.0,
                },
                block: index,
            }
        };
        let entries = order.iter().map(entry).collect_vec();
        meter.spend(work::catalog::ENTRY * entries.len()).then_some(())?;

        let mut sorted = order.iter().map(|&(_, index)| &blocks.list[index as usize]).collect_vec();
        let values = sorted.iter().map(|block| total(block, task.values)).collect();
        let index = BlockIndex::new(&sorted, &room, task.counts.len());
        meter.spend(work::catalog::INDEX + work::catalog::BLOCK_INDEXED * sorted.len()).then_some(())?;
        let single_entries = sorted.iter().positions(|block| block.pieces == 1).collect();
        sorted.retain(|block| block.pieces == 1);
        let singles = BlockIndex::new(&sorted, &room, task.counts.len());
        let least = array::from_fn(|axis| sorted.iter().map(|block| block.size[axis]).min().unwrap_or(Length::MAX / 2));
        meter.spend(work::catalog::INDEX + work::catalog::SINGLE_INDEXED * sorted.len()).then_some(Self {
            step_pressure: density * waste[N - 1].step as f64,
            blocks,
            entries,
            index,
            singles,
            single_entries,
            waste,
            scale,
            least,
            values,
        })
    }

    pub fn block(&self, entry: usize) -> &'a Block<N> {
        &self.blocks.list[self.entries[entry].block as usize]
    }
}

/// For each axis, from the sides of the pieces that are to be had. `None` if the meter runs out.
fn waste_tables<const N: usize>(task: &Task<N>, sides_at_hand: f32, meter: &mut Meter) -> Option<[Waste; N]> {
    let (room, steps) = (task.region().size(), if task.region.is_some() { REGION_STEPS } else { WASTE_STEPS });
    let orientations = task.counts.iter().positions(|&count| count > 0).flat_map(|it| task.model.orientations_of(it));
    let slots = orientations.map(|it| it.slot).filter(|slot| fits(slot, &room)).collect_vec();
    let tables = array::from_fn(|axis| {
        Waste::new(&slots.iter().map(|slot| slot[axis]).collect_vec(), sides_at_hand, room[axis], steps)
    });
    let terms: usize = tables.iter().map(|it| it.terms).sum();
    let listing = work::catalog::WASTE_TABLE + work::catalog::SIDE_LISTED * slots.len();
    meter.spend(N * listing + work::catalog::WASTE_TERM * terms + task.counts.len()).then_some(tables)
}
