//! One thread's long effort to fill one room, with each engine in turn. The room may change between turns.

use rand::RngExt;
use rand::seq::IndexedRandom;

use super::blocks::{self, Blocks, Footing, Scoring, Tuning};
use super::choice::{ENGINE_COUNT, Effort, Engine, fitting};
use super::ruin_and_recreate::{Walk, within_room};
use super::sequence::{self, Genome};
use super::towers::Towers;
use crate::solve::boxes::cuboid::{Point, fits};
use crate::solve::boxes::model::Model;
use crate::solve::boxes::orientation::Piece;
use crate::solve::boxes::task::Task;
use crate::solve::boxes::work;
use crate::solve::meter::Meter;

/// Arrays are enough for a job with at least this many pieces of each item type, on average.
const PIECES_PER_TYPE_WITHOUT_JOINS: usize = 6;
/// The share by which an item type's value rises when a beam, or a pass of the tuning, leaves it out.
const BEAM_CORRECTION: f64 = 0.1;
const TUNING_CORRECTION: f64 = 0.25;
/// Each beam or pass raises every correction to this power, so that old failures fade.
const CORRECTION_MEMORY: f64 = 0.98;
/// How many beams of one width a load that must be whole gets.
const TRIES_PER_WIDTH: f64 = 8.0;
const PASSES_PER_GENERATION: usize = 8;
/// After this much work for each piece without a gain, ruin and recreate starts anew, mostly from the runner-up.
const PATIENCE_PER_PIECE: u64 = 300_000;
const RUNNER_UP_CHANCE: f64 = 0.8;

pub struct Filler<const N: usize> {
    room: Point<N>,
    best: Vec<Piece<N>>,
    /// Whether each piece of `best` was set down on the ones before it. The runner-up and the walk have the same.
    best_footing: Footing,
    /// The best load that ruin and recreate has not yet worked on.
    runner_up: Vec<Piece<N>>,
    walk: Option<Walk<N>>,
    /// Multiplies the value of each item type. It grows for those that keep being left out.
    corrections: Vec<f64>,
    blocks: Vec<(Footing, Point<N>, Blocks<N>)>,
    /// Tells whether drum patterns have been found since those were made.
    drums_in_patterns: usize,
    /// The same for layers of boxes.
    layer_gains: usize,
    effort: Effort,
    tuning: Tuning,
    towers: Towers<N>,
    genome: Genome<N>,
    /// What each engine has had so far.
    work: [u64; ENGINE_COUNT],
}

impl<const N: usize> Filler<N> {
    pub fn new(model: &Model<N>) -> Self {
        Self {
            room: [0; N],
            best: Vec::new(),
            best_footing: Footing::Floating,
            runner_up: Vec::new(),
            walk: None,
            corrections: vec![1.0; model.item_types.len()],
            blocks: Vec::new(),
            drums_in_patterns: 0,
            layer_gains: 0,
            effort: Effort::default(),
            tuning: Tuning::default(),
            towers: Towers::default(),
            genome: Genome::new(),
            work: [0; ENGINE_COUNT],
        }
    }

    /// The best load of the last room.
    pub fn best(&self) -> &[Piece<N>] {
        &self.best
    }

    /// Goes on from a load that keeps the rules and was found elsewhere.
    pub fn adopt(&mut self, model: &Model<N>, pieces: &[Piece<N>]) {
        (self.room, self.best, self.best_footing) = ([0; N], pieces.to_vec(), Footing::loosest_for(model));
        (self.runner_up, self.walk) = (Vec::new(), None);
    }

    /// One start of an engine. Its pieces, whose value may be below the best so far.
    pub fn pull(&mut self, engine: Engine, task: &Task<N>, meter: &mut Meter) -> Vec<Piece<N>> {
        let spent_before = meter.spent();
        if std::mem::replace(&mut self.room, task.room) != task.room {
            let is_grounded = self.best_footing != Footing::Floating;
            self.best = within_room(task, &self.best, is_grounded, meter);
            self.runner_up = within_room(task, &self.runner_up, is_grounded, meter);
            self.walk.iter_mut().for_each(|walk| walk.move_to(task, is_grounded, meter));
        }
        // Each start is a share of the engine's work so far, so starts lengthen as the search goes on.
        let slice = 100_000 + self.work[engine as usize] / 8;
        let loosest = Footing::loosest_for(task.model);
        let (pieces, footing) = match engine {
            Engine::Beam => self.beam(task, meter),
            Engine::Tuning => self.tune(task, meter),
            Engine::RuinAndRecreate => self.ruin_and_recreate(task, slice.min(5_000_000), meter),
            Engine::Towers => (self.towers.build(task, meter), loosest),
            Engine::Sequence => (self.sequence(task, slice.min(20_000_000), meter), Footing::Ledge),
        };
        if loosest == Footing::Floating || Footing::all_for(task.model).contains(&footing) {
            self.note(task, &pieces, footing, engine != Engine::RuinAndRecreate);
        }
        meter.spend(work::filler::ENTRY_NOTED * (task.counts.len() + pieces.len()));
        self.work[engine as usize] += meter.spent() - spent_before;
        pieces
    }

    /// One beam in a room of the caller's own, with what has been learnt of the job.
    pub fn fill_aside(&mut self, task: &Task<N>, width: usize, meter: &mut Meter) -> Vec<Piece<N>> {
        let (values, scoring) = (self.corrected_values(task), self.scoring_aside(task).varied(task, &mut meter.random));
        let pieces = blocks::fill_with_arrays(&Task { values: &values, ..*task }, &[], &scoring, width, meter).pieces;
        self.correct(task, &pieces, BEAM_CORRECTION, meter);
        pieces
    }

    /// Ruins and recreates a load of [`Self::fill_aside`] for about `work`.
    pub fn improve_aside(&self, task: &Task<N>, pieces: Vec<Piece<N>>, work: u64, meter: &mut Meter) -> Vec<Piece<N>> {
        Walk::from(task, pieces).advance(task, &self.scoring_aside(task), work, meter)
    }

    fn scoring_aside(&self, task: &Task<N>) -> Scoring<N> {
        self.tuning.apply(Scoring::plain(task, Footing::loosest_for(task.model)))
    }

    fn note(&mut self, task: &Task<N>, pieces: &[Piece<N>], footing: Footing, is_fresh: bool) {
        let value = task.value_of(pieces);
        if value > task.value_of(&self.best) {
            if footing != self.best_footing {
                self.runner_up.clear();
            }
            self.walk.take_if(|_| is_fresh);
            (self.best, self.best_footing) = (pieces.to_vec(), footing);
        } else if is_fresh && footing == self.best_footing && value > task.value_of(&self.runner_up) {
            self.runner_up = pieces.to_vec();
        }
    }

    fn beam(&mut self, given: &Task<N>, meter: &mut Meter) -> (Vec<Piece<N>>, Footing) {
        let (spent_before, values) = (meter.spent(), self.corrected_values(given));
        let task = &Task { values: &values, ..*given };
        let footing = self.footing(task, meter);
        let scoring = self.tuning.apply(Scoring::plain(task, footing));
        let scoring =
            if self.work[Engine::Beam as usize] == 0 { scoring } else { scoring.varied(task, &mut meter.random) };
        let width = self.effort.width();
        let found = if width == 0 {
            blocks::fill(task, &[], &Blocks::new(task, None, meter), &scoring, 0, meter)
        } else {
            blocks::fill(task, &[], self.blocks(task, footing, meter), &scoring, width, meter)
        };
        // A load that must be whole gains from many tries with changing values. One that need not gains from width.
        if found.could_widen {
            self.effort.record(meter.spent() - spent_before, if task.is_selective { 0.0 } else { TRIES_PER_WIDTH });
        }
        self.correct(task, &found.fill.pieces, BEAM_CORRECTION, meter);
        (found.fill.pieces, footing)
    }

    /// The corrections change from pass to pass, so the passes are compared by the task's own values.
    fn tune(&mut self, task: &Task<N>, meter: &mut Meter) -> (Vec<Piece<N>>, Footing) {
        let (footing, blocks) = (self.footing(task, meter), Blocks::new(task, None, meter));
        let (mut best, mut trials) = (Vec::new(), Vec::new());
        while trials.len() < PASSES_PER_GENERATION && best.len() < task.piece_count() && !meter.is_exhausted() {
            let (values, trial) = (self.corrected_values(task), self.tuning.trial(&mut meter.random));
            let scoring = trial.apply(Scoring::plain(task, footing));
            let pieces = blocks::fill(&Task { values: &values, ..*task }, &[], &blocks, &scoring, 0, meter).fill.pieces;
            self.correct(task, &pieces, TUNING_CORRECTION, meter);
            trials.push((trial, task.value_of(&pieces)));
            if task.value_of(&pieces) > task.value_of(&best) {
                best = pieces;
            }
        }
        self.tuning.learn(trials);
        (best, footing)
    }

    /// Mostly the footing of the best load.
    fn footing(&self, task: &Task<N>, meter: &mut Meter) -> Footing {
        let footings = Footing::all_for(task.model);
        let other = footings.choose(&mut meter.random).copied().unwrap_or(Footing::Ledge);
        if footings.contains(&self.best_footing) && meter.random.random_bool(0.6) { self.best_footing } else { other }
    }

    /// Blocks made for a room serve as well for one a little smaller.
    fn blocks(&mut self, task: &Task<N>, footing: Footing, meter: &mut Meter) -> &Blocks<N> {
        let drums_in_patterns = if task.model.has_discs { task.model.drum_patterns.total_count() } else { 0 };
        if std::mem::replace(&mut self.drums_in_patterns, drums_in_patterns) != drums_in_patterns {
            self.blocks.clear();
        }
        let layer_gains = task.model.layers.gains();
        if std::mem::replace(&mut self.layer_gains, layer_gains) != layer_gains {
            self.blocks.clear();
        }
        self.blocks.retain(|(_, room, _)| fits(&task.room, room) && fits(room, &task.room.map(|side| side + side / 4)));
        let known = self.blocks.iter().position(|(made_for, ..)| *made_for == footing).unwrap_or_else(|| {
            let wants_joins = task.piece_count() < PIECES_PER_TYPE_WITHOUT_JOINS * task.counts.len();
            let joining = wants_joins.then(|| Scoring::joining(task, footing));
            self.blocks.push((footing, task.room, Blocks::new(task, joining, meter)));
            self.blocks.len() - 1
        });
        &self.blocks[known].2
    }

    fn ruin_and_recreate(&mut self, task: &Task<N>, work: u64, meter: &mut Meter) -> (Vec<Piece<N>>, Footing) {
        let footings = Footing::all_for(task.model);
        let footing = if footings.contains(&self.best_footing) { self.best_footing } else { footings[0] };
        let patience = PATIENCE_PER_PIECE * task.piece_count() as u64;
        let has_stalled = self.walk.take_if(|walk| walk.work_without_gain > patience).is_some();
        let walk = self.walk.get_or_insert_with(|| {
            let takes_runner_up =
                has_stalled && !self.runner_up.is_empty() && meter.random.random_bool(RUNNER_UP_CHANCE);
            Walk::from(task, if takes_runner_up { std::mem::take(&mut self.runner_up) } else { self.best.clone() })
        });
        (walk.advance(task, &self.tuning.apply(Scoring::plain(task, footing)), work, meter), footing)
    }

    fn sequence(&mut self, task: &Task<N>, work: u64, meter: &mut Meter) -> Vec<Piece<N>> {
        if meter.random.random_bool(0.1) {
            self.genome.clear();
        }
        let values = self.corrected_values(task);
        sequence::fill(&Task { values: &values, ..*task }, fitting(task.model), &mut self.genome, work, meter).pieces
    }

    fn corrected_values(&self, task: &Task<N>) -> Vec<f64> {
        task.values.iter().zip(&self.corrections).map(|(value, correction)| value * correction).collect()
    }

    /// Where all must fit, raises the value of what was left out, so that the next try places it sooner.
    fn correct(&mut self, task: &Task<N>, pieces: &[Piece<N>], rate: f64, meter: &mut Meter) {
        if task.is_selective {
            return;
        }
        for (correction, left) in self.corrections.iter_mut().zip(task.left_after(pieces)) {
            *correction = correction.powf(CORRECTION_MEMORY)
                * if left > 0 { 1.0 + rate * meter.random.random_range(0.5..1.5) } else { 1.0 };
        }
    }
}
