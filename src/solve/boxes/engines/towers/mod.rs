//! The tower engine, after Gehring and Bortfeldt: builds towers of boxes with like footprints, and then lays the
//! towers out on the floor. It suits many different boxes that need much support, or that can carry little.

mod partition;

use std::array;
use std::ops::RangeInclusive;

use rand::RngExt;

use self::partition::{Partition, centred, stacked};
use super::blocks::{self, Footing, Scoring};
use crate::solve::boxes::amounts::Amounts;
use crate::solve::boxes::cuboid::{Point, floor_area, volume};
use crate::solve::boxes::model::{ItemType, Model};
use crate::solve::boxes::orientation::{Orientation, Piece};
use crate::solve::boxes::task::Task;
use crate::solve::boxes::work;
use crate::solve::meter::Meter;

/// Finding each piece's neighbours takes time in the square of the pieces.
pub const MAX_PIECES: usize = 5000;

/// With more orientations than this, the block search finds a box for most ledges, and soon outdoes towers.
const AMPLE_ORIENTATIONS: f64 = 600.0;
/// A start works for so long for each piece. Each is longer than the last by the factor, up to the limit.
const WORK_PER_PIECE: RangeInclusive<f64> = 30_000.0..=600_000.0;
const WORK_GROWTH: f64 = 1.2;
/// What a tower pays at first for being too high, and the limits between which that is adapted.
const FIRST_EXCESS_COST: f64 = 4.0;
const EXCESS_COSTS: RangeInclusive<f64> = 1.5..=8.0;
/// Laying the towers out gets this share of the time that building them does.
const FLOOR_SHARE: f64 = 0.7;

/// One thread's towers, which each start improves.
pub struct Towers<const N: usize> {
    partition: Option<Partition<N>>,
    /// It falls while there are more towers than the floor takes, and rises while they all find room.
    excess_cost: f64,
    work_per_piece: f64,
}

/// How well towers suit a job, from 0 to 1. They need a wide and open floor, and pay where arrays and overhangs cannot help.
pub fn promise<const N: usize>(model: &Model<N>) -> f64 {
    let (needs, pieces) = (&model.rules.needs, model.piece_count() as f64);
    let of_type =
        |(index, it): (usize, &ItemType)| f64::from(it.count) * floor_area(&model.orientations_of(index)[0].slot);
    let footprint = model.item_types.iter().enumerate().map(of_type).sum::<f64>() / pieces;
    let floor = model.container_types.iter().map(|it| floor_area(&it.room)).fold(0.0, f64::max);
    let width = ((floor / footprint).min(pieces.powf(0.8)) / 10.0 - 1.5).clamp(0.0, 1.0);
    let variety = (2.0 * model.item_types.len() as f64 / pieces).min(1.0).powi(2);
    let strictness = if needs.strength { 1.0 } else { (needs.least_support / 0.7).min(1.0).powi(3) };
    let is_free_to_jut = !needs.order && Footing::all_for(model) == [Footing::Ledge];
    let scarcity =
        if is_free_to_jut { (AMPLE_ORIENTATIONS / model.orientations.len() as f64).min(1.0).powi(3) } else { 1.0 };
    Some(width * variety * strictness * scarcity)
        .filter(|&promise| promise > 0.02 && model.is_of_cuboids())
        .unwrap_or(0.0)
}

impl<const N: usize> Default for Towers<N> {
    fn default() -> Self {
        Self { partition: None, excess_cost: FIRST_EXCESS_COST, work_per_piece: *WORK_PER_PIECE.start() }
    }
}

impl<const N: usize> Towers<N> {
    /// One start. The block engine puts what the towers leave out into the gaps between them and on their tops.
    pub fn build(&mut self, task: &Task<N>, meter: &mut Meter) -> Vec<Piece<N>> {
        let work = self.work_per_piece * task.piece_count() as f64;
        self.work_per_piece = WORK_PER_PIECE.end().min(self.work_per_piece * WORK_GROWTH);
        let heat = meter.random.random_range(0.5..1.0) * (self.excess_cost / FIRST_EXCESS_COST).min(1.0);
        let partition = self.partition.get_or_insert_with(|| Partition::new(task, meter));
        partition.anneal(task, work as u64, heat, self.excess_cost, meter);
        let towers = partition.towers(task.model);
        let (mut pieces, towers_left) = lay_out(task, &towers, work * FLOOR_SHARE, meter);
        // Annealing seldom gets rid of a tower, and new ones are built for the room as it then is.
        self.partition.take_if(|_| towers_left > 1);
        let change = match towers_left {
            0 => 1.3,
            1 => 1.0,
            _ => 0.75,
        };
        self.excess_cost = (self.excess_cost * change).clamp(*EXCESS_COSTS.start(), *EXCESS_COSTS.end());

        let (left, scoring) = (task.left_after(&pieces), Scoring::plain(task, Footing::loosest_for(task.model)));
        let found = blocks::fill_with_arrays(&Task { counts: &left, ..*task }, &pieces, &scoring, 0, meter);
        pieces.extend(found.pieces);
        if found.value.is_finite() { pieces } else { Vec::new() }
    }
}

/// Sets towers on the floor, for about `work`. Gives their pieces, lowest first, and how many towers found no room.
fn lay_out<const N: usize>(
    task: &Task<N>,
    towers: &[Vec<usize>],
    work: f64,
    meter: &mut Meter,
) -> (Vec<Piece<N>>, usize) {
    if towers.is_empty() {
        return (Vec::new(), 0);
    }
    let (floor_model, storeys) = as_items(task, towers);
    let counts = floor_model.counts();
    let values: Vec<f64> = towers.iter().map(|tower| tower.iter().map(|&it| task.value_of_one(it)).sum()).collect();
    let floor = Task { model: &floor_model, counts: &counts, values: &values, ..*task };
    let scoring = Scoring::plain(&floor, Footing::Platform).varied(&floor, &mut meter.random);
    let width = (work / work::towers::FLOOR_BEAM as f64).sqrt() as usize / towers.len();
    let placed = blocks::fill_with_arrays(&floor, &[], &scoring, width, meter).pieces;
    let unpack = |tower: &Piece<N>| {
        centred(task.model, storeys[tower.orientation].iter().copied(), floor_model.slot(tower).centred(&[0; N]).low)
    };
    let mut pieces: Vec<_> = placed.iter().flat_map(unpack).collect();
    pieces.sort_by_key(|piece| piece.low[N - 1]);
    (pieces, towers.len() - placed.len())
}

/// A model in which each tower is an item as high as the room, and the storeys of each of its orientations.
fn as_items<'a, const N: usize>(task: &Task<'a, N>, towers: &[Vec<usize>]) -> (Model<'a, N>, Vec<Vec<usize>>) {
    let (model, mut floor, mut storeys) = (task.model, task.model.without_items(), Vec::new());
    for tower in towers {
        let (first, item_types) = (floor.orientations.len(), || tower.iter().map(|&it| model.type_of(it)));
        let turned = tower.iter().map(|&it| turned(model, it)).collect::<Option<Vec<_>>>().filter(|it| it != tower);
        for way in std::iter::once(tower.clone()).chain(turned) {
            let mut slot = way.iter().fold([0; N], |size, &it| stacked(&size, &model.orientations[it].slot));
            slot[N - 1] = task.room[N - 1];
            let item_type = floor.item_types.len();
            floor.orientations.push(Orientation {
                slot,
                size: slot,
                core: slot,
                item_type,
                ..model.orientations[way[0]]
            });
            storeys.push(way);
        }
        floor.item_types.push(ItemType {
            count: 1,
            orientations: first..floor.orientations.len(),
            weight: item_types().map(|it| it.weight).sum(),
            volume: volume(&floor.orientations[first].slot),
            demands: Amounts::sum(item_types().map(|it| (&it.demands, 1.0))),
            ..model.type_of(tower[0]).clone()
        });
    }
    (floor, storeys)
}

/// The same piece, turned by a right angle about the vertical.
fn turned<const N: usize>(model: &Model<N>, orientation: usize) -> Option<usize> {
    let swapped =
        |sides: &Point<N>| -> Point<N> { array::from_fn(|axis| sides[if axis < 2 { 1 - axis } else { axis }]) };
    let own = &model.orientations[orientation];
    let is_turned = |&other: &usize| {
        let other = &model.orientations[other];
        [other.slot, other.size, other.core] == [own.slot, own.size, own.core].map(|sides| swapped(&sides))
    };
    model.type_of(orientation).orientations.clone().find(is_turned)
}
