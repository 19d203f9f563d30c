//! The front of (h, ν_h). The search for the least height gives its first point, and these methods the steadier ones.

mod bound;
mod heights;
mod points;
mod sequences;
mod witness;

use std::ops::{Range, RangeInclusive};

use rand::RngExt;
use rand::seq::IndexedRandom;

pub use self::bound::{has_front, ideal};
pub use self::heights::Heights;
pub use self::points::Points;
use self::sequences::Sequences;
use self::witness::Witness;
use crate::problem::Method;
use crate::solve::boxes::cuboid::Length;
use crate::solve::boxes::engines::filler::Filler;
use crate::solve::boxes::model::Model;
use crate::solve::boxes::orientation::Piece;
use crate::solve::boxes::task::Task;
use crate::solve::meter::{Meter, Random};

/// A start works for this long, and for this share of its method's work so far.
const LEAST_WORK: u64 = 1_000_000;
const WORK_GROWTH: f64 = 0.03;
/// Points higher than this times the lowest are of little use, unless nothing lower is as steady.
const USEFUL_HEIGHT: f64 = 1.15;
/// How often a witness that is steadier than any point may be higher still. It may have to stand boxes on end.
const TALL_CHANCE: f64 = 0.2;
/// A witness aims under the point to beat by about this share. It grows after a success, and shrinks after a failure.
const STEPS: RangeInclusive<f64> = 0.012..=0.03;
/// The beam around a witness is as wide as this over the pieces, up to the limit.
const BEAM_PIECES: usize = 400;
const MAX_WIDTH: usize = 2;

#[derive(Clone, Copy, Debug)]
pub enum FrontMethod {
    /// Stands a steady stack in a corner, and packs the rest under its height.
    Witness,
    /// The papers' search over orders, which finds the whole front of a few boxes.
    Sequences,
}

/// What one thread keeps between its starts.
pub struct FrontSearch<const N: usize> {
    sequences: Sequences<N>,
    step: f64,
    /// What each method has had so far.
    work: [u64; 2],
}

impl FrontMethod {
    /// Their shares of the work, beside about 2 for the least height.
    pub fn shares<const N: usize>(model: &Model<N>) -> [(Self, f64); 2] {
        let pieces = model.piece_count();
        let is_auto = model.problem.search.method == Method::Auto;
        let share = |suits: bool, share: f64| if suits && is_auto { share } else { 0.0 };
        let smallness = (12.0 / pieces as f64).min(1.0).powi(4);
        [
            (Self::Witness, share(true, 1.5)),
            (Self::Sequences, if is_auto { share(smallness > 0.01, 4.0 * smallness) } else { 2.0 }),
        ]
    }
}

impl<const N: usize> Default for FrontSearch<N> {
    fn default() -> Self {
        Self { sequences: Sequences::default(), step: *STEPS.end(), work: [0; 2] }
    }
}

impl<const N: usize> FrontSearch<N> {
    /// One start, in the largest room. Gives the loads that seem to be new points.
    pub fn pull(
        &mut self,
        method: FrontMethod,
        task: &Task<N>,
        known: &Points<N>,
        filler: &mut Filler<N>,
        meter: &mut Meter,
    ) -> Vec<Vec<Piece<N>>> {
        let (spent_before, work) =
            (meter.spent(), LEAST_WORK + (WORK_GROWTH * self.work[method as usize] as f64) as u64);
        let found = match method {
            FrontMethod::Witness => self.around_a_witness(task, known, filler, work, meter).into_iter().collect(),
            FrontMethod::Sequences => {
                let seed = known.0.choose(&mut meter.random).map(|point| &point.pieces[..]);
                self.sequences.search(task, seed, meter)
            }
        };
        self.work[method as usize] += meter.spent() - spent_before;
        // A method that had nothing to go on waits its turn like the others.
        meter.spend((spent_before + LEAST_WORK / 4).saturating_sub(meter.spent()) as usize);
        found
    }

    /// The most spread of a witness, and how high it should be.
    fn draw_aim(&self, known: &Points<N>, random: &mut Random) -> Option<(Length, Range<f64>)> {
        let lowest = known.lowest()? as f64;
        // Mostly a small spread, and a height under that of the lowest point that has it.
        let most_spread = (known.0[0].heights.spread() as f64 * random.random::<f64>().powf(2.5)) as Length;
        let to_beat = match known.0.iter().find(|point| point.heights.spread() <= most_spread) {
            Some(point) => point.heights.max as f64,
            None if random.random_bool(TALL_CHANCE) => {
                return Some((most_spread, lowest..lowest * USEFUL_HEIGHT / random.random_range(0.01..1.0f64).sqrt()));
            }
            None => lowest * USEFUL_HEIGHT,
        };
        let step = self.step * random.random_range(0.3..1.0) * to_beat;
        let height = to_beat - step.max((to_beat - lowest) * random.random_range(0.0..0.5));
        Some((most_spread, height * (1.0 - STEPS.start())..height))
    }

    /// Gives half of `work` to beams around several witnesses, and the rest to improving the best of those loads.
    fn around_a_witness(
        &mut self,
        whole: &Task<N>,
        known: &Points<N>,
        filler: &mut Filler<N>,
        work: u64,
        meter: &mut Meter,
    ) -> Option<Vec<Piece<N>>> {
        let (start, (most_spread, heights)) = (meter.spent(), self.draw_aim(known, &mut meter.random)?);
        let mut task = *whole;
        task.room[N - 1] = (heights.end as Length).min(whole.room[N - 1]);

        let width = (BEAM_PIECES / whole.piece_count()).min(MAX_WIDTH);
        let mut best: Option<(f64, Witness<N>, Vec<Piece<N>>)> = None;
        while meter.spent() < start + work / 2 && !meter.is_exhausted() {
            let is_of_use = |it: &Witness<N>| it.heights.max as f64 >= heights.start && known.wants(it.heights);
            let Some(witness) = witness::draw(&task, most_spread, meter).filter(is_of_use) else { break };
            let pieces = around(&task, &witness, |rest| filler.fill_aside(rest, width, meter));
            let value = task.value_of(&pieces) + task.value_of(&witness.pieces);
            let is_whole = pieces.len() + witness.pieces.len() == task.piece_count();
            if is_whole || best.as_ref().is_none_or(|(most, ..)| value > *most) {
                best = Some((value, witness, pieces));
            }
            if is_whole {
                break;
            }
        }
        let (_, witness, pieces) = best?;
        let mut pieces = around(&task, &witness, |rest| filler.improve_aside(rest, pieces, work / 2, meter));
        pieces.extend(witness.pieces);
        let is_whole = pieces.len() == task.piece_count();
        self.step = (self.step * if is_whole { 1.3 } else { 0.9 }).clamp(*STEPS.start(), *STEPS.end());
        is_whole.then_some(pieces)
    }
}

/// Calls `fill` with the task of packing the other pieces around a witness, and no higher.
fn around<const N: usize, T>(task: &Task<N>, witness: &Witness<N>, fill: impl FnOnce(&Task<N>) -> T) -> T {
    let counts = task.left_after(&witness.pieces);
    let mut rest = Task { counts: &counts, fixed: &witness.pieces, ..*task };
    rest.room[N - 1] = witness.heights.max;
    fill(&rest)
}
