//! A witness is a stack that is as high as the whole load may be, of boxes whose heights are nearly certain. The load's
//! error is then no more than the witness's own, whatever is packed around it.

use itertools::Itertools;
use rand::RngExt;

use super::heights::Heights;
use crate::solve::boxes::cuboid::{Cuboid, Length, Point, fits, floor_area, volume};
use crate::solve::boxes::engines::pile::{self, Lowest};
use crate::solve::boxes::loading::Loading;
use crate::solve::boxes::model::Model;
use crate::solve::boxes::orientation::Piece;
use crate::solve::boxes::stack::Scratch;
use crate::solve::boxes::task::Task;
use crate::solve::boxes::work;
use crate::solve::meter::{Meter, Random};

/// Stacks are made of at most so many orientations, the steadiest.
const MAX_CANDIDATES: usize = 200;
/// Stacks are drawn for this long.
const WORK: usize = 300_000;
/// A stack is judged by the height that it loses. Its spread counts for this much of that.
const SPREAD_COST: f64 = 0.5;
/// For the top box, a footprint that differs by this much is as bad as a height that is short by one.
const UNLIKENESS_PER_HEIGHT: Length = 8;

pub struct Witness<const N: usize> {
    /// From the floor up, in the corner of the floor, or of the nearest part of it that is open.
    pub pieces: Vec<Piece<N>>,
    pub heights: Heights,
}

/// The best of some stacks drawn by chance, which end a little under the task's room and spread by at most `most_spread`.
pub fn draw<const N: usize>(task: &Task<N>, most_spread: Length, meter: &mut Meter) -> Option<Witness<N>> {
    let model = task.model;
    let is_of_use = |&it: &usize| spread(model, it) <= most_spread && fits(&model.orientations[it].slot, &task.room);
    let mut candidates: Vec<usize> = (0..model.orientations.len()).filter(is_of_use).collect();
    candidates.sort_by_cached_key(|&it| (spread(model, it) as f64 / height(model, it) as f64).to_bits());
    candidates.truncate(MAX_CANDIDATES);
    meter.spend(work::witness::ORIENTATION * model.orientations.len());
    candidates.first()?;

    let mut stacker =
        Stacker { task, most_spread, candidates, left: task.counts.to_vec(), scratch: Scratch::default() };
    let mut best: Option<(f64, Witness<N>)> = None;
    while stacker.scratch.work < WORK {
        let (mut stack, heights) = stacker.draw(&mut meter.random);
        // What it falls short by is lost over the whole floor, and the room beside its narrow boxes is hard to fill.
        let slots = || stack.iter().map(|&it| model.orientations[it].slot);
        let widest = std::array::from_fn::<_, N, _>(|axis| slots().map(|slot| slot[axis]).max().unwrap_or(0));
        let waste = floor_area(&widest) * heights.max as f64 - slots().map(|slot| volume(&slot)).sum::<f64>();
        let loss = (task.room[N - 1] - heights.max) as f64
            + waste / floor_area(&task.room)
            + SPREAD_COST * heights.spread() as f64;
        if best.as_ref().is_none_or(|(least, _)| loss < *least)
            && let Some(pieces) = stacker.stand(&mut stack)
        {
            best = Some((loss, Witness { pieces, heights }));
        }
    }
    meter.spend(stacker.scratch.work);
    best.map(|(_, witness)| witness)
}

struct Stacker<'a, const N: usize> {
    task: &'a Task<'a, N>,
    most_spread: Length,
    /// The steadiest first.
    candidates: Vec<usize>,
    left: Vec<u32>,
    scratch: Scratch<N>,
}

impl<const N: usize> Stacker<'_, N> {
    /// Orientations with like footprints, until no other fits.
    fn draw(&mut self, random: &mut Random) -> (Vec<usize>, Heights) {
        let (model, room, count) = (self.task.model, self.task.room[N - 1], self.candidates.len());
        let steadiest = &self.candidates[..=random.random_range(0..count).max(random.random_range(0..count))];
        let (mut stack, mut heights) = (Vec::<usize>::new(), Heights { max: 0, min: 0 });
        loop {
            let suits = |&it: &usize| {
                self.left[model.orientations[it].item_type] > 0
                    && heights.max + height(model, it) <= room
                    && heights.spread() + spread(model, it) <= self.most_spread
            };
            let unlikeness = |&it: &usize| {
                let [first, own] = [*stack.first().unwrap_or(&it), it].map(|it| model.orientations[it].slot);
                (0..N - 1).map(|axis| (first[axis] - own[axis]).abs()).sum::<Length>()
            };
            let drawn = [(); 4].map(|()| steadiest[random.random_range(0..steadiest.len())]);
            let likest = drawn.into_iter().filter(suits).min_by_key(unlikeness);
            // Near the top it is the height that counts.
            let next = likest.filter(|&it| room - heights.max > 2 * height(model, it)).or_else(|| {
                self.scratch.work += work::witness::CANDIDATE * count;
                let worth = |it: &usize| height(model, *it) - unlikeness(it) / UNLIKENESS_PER_HEIGHT;
                self.candidates.iter().copied().filter(suits).max_by_key(worth)
            });
            self.scratch.work += work::witness::STOREY;
            let Some(next) = next else { break };
            self.left[model.orientations[next].item_type] -= 1;
            heights.max += height(model, next);
            heights.min += model.orientations[next].core[N - 1];
            stack.push(next);
        }
        stack.iter().for_each(|&it| self.left[model.orientations[it].item_type] += 1);
        (stack, heights)
    }

    /// A place on the floor where a stack is clear of obstacles and edges.
    fn open_corner(&self, stack: &[usize]) -> Option<Point<N>> {
        let Some(ground) = &self.task.container_type.ground else { return Some([0; N]) };
        let floor = ground.floor.intersection(&Cuboid::new([0; N], self.task.room));
        let slots = stack.iter().map(|&it| Cuboid::new([0; N], self.task.model.orientations[it].slot));
        let mut size = slots.reduce(|all, slot| all.hull(&slot))?.high;
        size[N - 1] = self.task.room[N - 1];
        let beside = ground.obstacles.iter().cartesian_product(0..N - 1).map(|(obstacle, axis)| {
            std::array::from_fn(|it| if it == axis { obstacle.body.high[axis] } else { floor.low[it] })
        });
        let is_open = |place: Cuboid<N>| floor.contains(&place) && ground.in_the_way(&place).is_none();
        std::iter::once(floor.low).chain(beside).find(|&corner| is_open(Cuboid::new(corner, size)))
    }

    /// Its pieces in an order that keeps the rules: the wide ones lowest, or else the strong.
    fn stand(&mut self, stack: &mut [usize]) -> Option<Vec<Piece<N>>> {
        let (model, corner) = (self.task.model, self.open_corner(stack)?);
        [Lowest::Wide, Lowest::Strong].into_iter().find_map(|lowest| {
            lowest.sort(model, stack, |&orientation| orientation);
            let pieces: Vec<_> = pile::pieces(model, stack.iter().copied(), |_| corner).collect();
            let columns: Vec<_> = pieces.iter().map(Piece::as_column).collect();
            let mut loading: Loading<N> = self.task.empty_loading().on_open_floor();
            loading.add_to_pile(model, &columns, &mut self.scratch).then_some(pieces)
        })
    }
}

fn height<const N: usize>(model: &Model<N>, orientation: usize) -> Length {
    model.orientations[orientation].slot[N - 1]
}

fn spread<const N: usize>(model: &Model<N>, orientation: usize) -> Length {
    height(model, orientation) - model.orientations[orientation].core[N - 1]
}
