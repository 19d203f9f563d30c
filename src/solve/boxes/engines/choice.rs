//! Which engines suit a job, and how hard they try.

use rand::seq::IndexedRandom;

use super::blocks::{self, Footing, Scoring};
use super::sequence::{self, Fitting, Genome};
use super::towers;
use crate::problem::Method;
use crate::solve::boxes::model::Model;
use crate::solve::boxes::subproblem::Subproblem;
use crate::solve::boxes::task::{Fill, Task};
use crate::solve::meter::Meter;

/// Laying out what stays takes time in the square of the pieces.
const MAX_RECREATED_PIECES: usize = 20_000;
/// Where towers suit a job at all, they soon outdo the other engines.
const MOST_TOWER_SHARE: f64 = 10.0;
/// Decoding one order of more pieces that need support takes longer than it is worth.
const MAX_TIGHT_SEQUENCE_PIECES: usize = 60;
/// Where the aim is to choose among weak boxes, ruin and recreate gets so much of its share, and the beam the rest.
const STRENGTH_RUIN_FACTOR: f64 = 0.4;
/// A beam that runs once is this share wider than the last, which about doubles its work. One that runs often widens less.
const WIDENING: f64 = 0.4;
/// A wider beam would hold too many partial loads in memory.
const MAX_WIDTH: f64 = 1024.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Engine {
    /// Beam search over blocks from the empty room, wider each time.
    Beam,
    /// Greedy passes with varied scoring weights, from which the other block engines learn those that suit the job.
    Tuning,
    /// A narrow beam that fills a region of the best load anew.
    RuinAndRecreate,
    /// Towers of boxes with like footprints, laid out on the floor.
    Towers,
    /// The papers' search over orders.
    Sequence,
}

pub const ENGINE_COUNT: usize = 5;

impl Engine {
    /// The engines that suit a job, with their shares of the work. The beam is best for most. `must_all_fit` says that the
    /// aim is mostly to fit everything, rather than to choose.
    pub fn shares<const N: usize>(model: &Model<N>, must_all_fit: bool) -> [(Self, f64); ENGINE_COUNT] {
        let (pieces, needs) = (model.piece_count() as f64, &model.rules.needs);
        let is_auto = model.problem.search.method == Method::Auto;
        let share = |most_pieces: usize, share: f64| if is_auto && pieces <= most_pieces as f64 { share } else { 0.0 };
        // Where the boxes that find no support may stay behind, a beam does well enough alone.
        let is_tight = must_all_fit && needs.least_support > 0.0;
        // Where weak boxes may stay behind, greedy passes say too little of what suits a beam.
        let chooses_by_strength = !must_all_fit && needs.strength && !needs.toward_door;
        let has_much_to_learn = needs.order && !chooses_by_strength || is_tight && pieces > 100.0;
        let tuning = if has_much_to_learn { (pieces / 400.0).clamp(0.05, 2.0) } else { 0.0 };
        let ruin = if is_tight {
            1.0
        } else {
            (pieces / 500.0).clamp(0.25, 1.0) * if chooses_by_strength { STRENGTH_RUIN_FACTOR } else { 1.0 }
        };
        let towers = if must_all_fit { towers::promise(model) * MOST_TOWER_SHARE } else { 0.0 };
        let sequence = 0.5 * (20.0 / pieces).min(1.0).powi(if is_tight { 4 } else { 2 });
        let beam = (Self::Beam, share(usize::MAX, 1.0));
        let towers = (Self::Towers, share(towers::MAX_PIECES, towers));
        // The first to go sets the height that the others start from.
        let [first, second] = if towers.1 > beam.1 { [towers, beam] } else { [beam, towers] };
        [
            first,
            second,
            (Self::Tuning, share(usize::MAX, tuning)),
            (Self::RuinAndRecreate, share(MAX_RECREATED_PIECES, ruin)),
            (
                Self::Sequence,
                if is_auto {
                    share(if is_tight { MAX_TIGHT_SEQUENCE_PIECES } else { sequence::MAX_PIECES }, sequence)
                } else {
                    1.0
                },
            ),
        ]
    }
}

/// The width of a series of beams, which grows as the work on them does.
#[derive(Default)]
pub struct Effort {
    width: f64,
    work: u64,
}

impl Effort {
    pub fn width(&self) -> usize {
        self.width as usize
    }

    /// Widens once there has been time for `tries` runs like the last.
    pub fn record(&mut self, work: u64, tries: f64) {
        if self.work as f64 >= work as f64 * tries {
            self.width = (self.width * (1.0 + WIDENING / tries.max(1.0).sqrt())).max(self.width + 1.0).min(MAX_WIDTH);
        }
        self.work += work;
    }
}

/// The decoder that the job's method names. Nodes miss fewer places, which is what `auto` wants of small jobs.
pub fn fitting<const N: usize>(model: &Model<N>) -> Fitting {
    if model.problem.search.method == Method::VirtualObjects { Fitting::VirtualObjects } else { Fitting::Nodes }
}

/// One short try at a part of the job in one container, with the engine that the job's method names. The pieces that it
/// gives are those of the whole model.
pub fn fill_once<const N: usize>(part: &Subproblem<N>, task: &Task<N>, width: usize, meter: &mut Meter) -> Fill<N> {
    let mut fill = if task.model.problem.search.method == Method::Auto {
        let footing = Footing::all_for(task.model).choose(&mut meter.random).copied().unwrap_or(Footing::Ledge);
        let scoring = Scoring::plain(task, footing).varied(task, &mut meter.random);
        blocks::fill_with_arrays(task, &[], &scoring, width, meter)
    } else {
        sequence::fill(task, fitting(task.model), &mut Genome::new(), 50_000 * (width * width) as u64, meter)
    };
    part.to_whole(&mut fill.pieces);
    fill
}
