//! The near pairs of spheres, and the squares of their overlaps.

use multiversion::multiversion;

use super::model::Model;
use crate::problem::Point;
use crate::solve::meter::Meter;
use crate::solve::shapes::domain::Penalty;
use crate::solve::shapes::near::{Anchors, Neighbours};
use crate::solve::shapes::threads::Threads;
use crate::solve::shapes::work;

/// How far a piece may move before the pairs are found anew, as a share of the median reach. A longer leash lists
/// more pairs that never touch.
const LEASH: f64 = 0.3;
/// Pairs are worked on in blocks of this many, one to a lane of the vector registers.
const LANES: usize = 8;
/// While it lists pairs, a thread looks at the limits after this much work.
const WORK_PER_LOOK: usize = 1_000_000;

#[derive(Clone, Copy, Default)]
struct Block {
    pieces: [[u32; 2]; LANES],
    /// The least between their centres.
    distances: [f64; LANES],
}

/// The pairs of one thread, and what it adds up.
#[derive(Clone, Default)]
struct Share {
    blocks: Vec<Block>,
    pairs: usize,
    /// `None` if the search ended before all pairs were listed.
    listing_work: Option<usize>,
    gradient: Vec<Point>,
    penalty: Penalty,
}

impl Share {
    fn clear(&mut self) {
        self.blocks.clear();
        self.pairs = 0;
    }

    #[inline]
    fn push(&mut self, one: usize, other: usize, distance: f64) {
        let lane = self.pairs % LANES;
        if lane == 0 {
            // The spare lanes of the last block can never overlap.
            self.blocks.push(Block { distances: [f64::NEG_INFINITY; LANES], ..Block::default() });
        }
        let block = &mut self.blocks[self.pairs / LANES];
        (block.pieces[lane], block.distances[lane]) = ([one as u32, other as u32], distance);
        self.pairs += 1;
    }
}

pub(super) struct Contacts {
    threads: Threads,
    leash: f64,
    /// Each piece's reach and leash.
    ranges: Vec<f64>,
    anchors: Anchors,
    /// The domain's, when the anchors were dropped.
    half: Point,
    /// Pairs name pieces by their ranks in this order, which keeps a large job's neighbours in the processor's cache.
    order: Vec<usize>,
    sorted: Vec<Point>,
    shares: Vec<Share>,
}

impl Contacts {
    pub fn new(model: &Model, threads: Threads) -> Self {
        let leash = LEASH * model.balls[model.balls.len() / 2].reach;
        let share = Share { gradient: vec![Point::zeros(); model.balls.len()], ..Share::default() };
        Self {
            threads,
            leash,
            ranges: model.balls.iter().map(|ball| ball.reach + leash).collect(),
            anchors: Anchors::default(),
            half: Point::repeat(1.0),
            order: Vec::new(),
            sorted: Vec::new(),
            shares: vec![share; threads.size],
        }
    }

    /// Lists the pairs anew if a piece has moved too far.
    pub fn follow(&mut self, model: &Model, centres: &[Point], half: Point, meter: &mut Meter) -> Option<()> {
        // A stretch of the whole bed moves its ends far, but brings neighbours only a little closer.
        let stretch = half.component_div(&self.half);
        let leash = self.leash - (1.0 - stretch.min()).max(0.0) * self.ranges[0];
        if self.anchors.hold(centres, stretch, leash) {
            return Some(());
        }
        let (neighbours, size, run) = (Neighbours::new(centres, &self.ranges), self.threads.size, meter.run);
        self.order = neighbours.order().collect();
        let pieces: Vec<_> = self.order.iter().map(|&piece| (model.balls[piece], centres[piece])).collect();
        let slack = 2.0 * self.leash;
        self.threads.share(&mut self.shares, |index, share| {
            let (mut work, mut looked_at) = (0, 0);
            let go_on = |done| {
                work += done;
                work - looked_at < WORK_PER_LOOK || {
                    looked_at = work;
                    !run.is_over()
                }
            };
            share.clear();
            let listed = neighbours.for_each_pair(index, size, go_on, |one, other| {
                if let Some(distance) = model.distance_if_near(&pieces[one], &pieces[other], slack) {
                    share.push(one, other, distance);
                }
            });
            share.listing_work = listed.map(|()| work);
        });
        meter.spend(self.shares.iter().map(|share| share.listing_work).sum::<Option<_>>()?).then_some(())?;
        self.anchors.drop_at(centres);
        self.half = half;
        Some(())
    }

    /// The overlaps when each distance is `swell` times its own, plus `padding`, and the gradient by the centres.
    pub fn press(&mut self, centres: &[Point], swell: f64, padding: f64) -> (Penalty, &mut [Point]) {
        self.sorted.clear();
        self.sorted.extend(self.order.iter().map(|&piece| centres[piece]));
        self.threads.share(&mut self.shares, |_, share| {
            share.gradient.fill(Point::zeros());
            share.penalty = press_blocks(&share.blocks, &self.sorted, swell, padding, &mut share.gradient);
        });
        let (total, others) = self.shares.split_at_mut(1);
        let total = &mut total[0];
        for share in others {
            total.penalty.add(&share.penalty);
            total.gradient.iter_mut().zip(&share.gradient).for_each(|(total, part)| *total += part);
        }
        // The centres' buffer is free again.
        self.order.iter().zip(&total.gradient).for_each(|(&piece, &slope)| self.sorted[piece] = slope);
        (total.penalty, &mut self.sorted)
    }

    /// Of one `press`.
    pub fn work(&self) -> usize {
        work::spheres::PAIR * self.shares.iter().map(|share| share.pairs).sum::<usize>()
    }
}

#[multiversion(targets = "simd")]
fn press_blocks(blocks: &[Block], centres: &[Point], swell: f64, padding: f64, gradient: &mut [Point]) -> Penalty {
    let (mut energies, mut worst) = ([0.0; LANES], [0.0; LANES]);
    let (mut apart, mut squares, mut slopes) = ([Point::zeros(); LANES], [0.0; LANES], [0.0; LANES]);
    for block in blocks {
        for (lane, [one, other]) in block.pieces.into_iter().enumerate() {
            apart[lane] = centres[one as usize] - centres[other as usize];
            squares[lane] = apart[lane].norm_squared();
        }
        for lane in 0..LANES {
            let distance = (squares[lane] + f64::MIN_POSITIVE).sqrt();
            let overlap = (swell * block.distances[lane] + padding - distance).max(0.0);
            energies[lane] += overlap * overlap;
            worst[lane] = if overlap > worst[lane] { overlap } else { worst[lane] };
            slopes[lane] = -2.0 * overlap / distance;
        }
        for (lane, [one, other]) in block.pieces.into_iter().enumerate() {
            gradient[one as usize] += slopes[lane] * apart[lane];
            gradient[other as usize] -= slopes[lane] * apart[lane];
        }
    }
    Penalty { energy: energies.iter().sum(), worst: worst.into_iter().fold(0.0, f64::max), by_half: Point::zeros() }
}
