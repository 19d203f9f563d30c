//! One thread's long effort to fill one room, with each engine in turn. The room may change between turns.

use rand::RngExt;
use rand::seq::IndexedRandom;

use super::blocks::{self, Blocks, Footing, Leaning, Style};
use super::cuboid::{Point, fits};
use super::engine::{Effort, Engine, fitting};
use super::model::{Model, Piece};
use super::ruin::ruin;
use super::sequence::{self, Genome};
use super::task::Task;
use crate::solve::meter::Meter;

/// Arrays are enough for a job with at least this many pieces of each kind, on average.
const PIECES_PER_KIND_WITHOUT_JOINS: usize = 6;
/// A rebuild takes out at most this many pieces, which a narrow beam can still put back well.
const MAX_RUINED_PIECES: usize = 60;
/// The share by which a kind's value rises when a beam, a lesson's pass or a rebuild leaves it out.
const BEAM_URGE: f64 = 0.1;
const LESSON_URGE: f64 = 0.25;
const REBUILD_URGE: f64 = 0.02;
/// Many narrow rebuilds gain more than a few wide ones.
const MAX_REBUILD_WIDTH: usize = 3;
/// How many beams of one width a load that must be whole gets.
const TRIES_PER_WIDTH: f64 = 8.0;
const PASSES_PER_LESSON: usize = 8;
/// Each beam or pass raises every urgency to this power, so that old failures fade.
const URGE_MEMORY: f64 = 0.98;

pub struct Filler<const N: usize> {
    room: Point<N>,
    /// The best load of the room, which rebuilding works on.
    best: Vec<Piece<N>>,
    /// Whether each piece of `best` was set down on the ones before it.
    best_footing: Footing,
    /// Multiplies the value of each kind. It grows for those that keep being left out.
    urgencies: Vec<f64>,
    blocks: Vec<(Footing, Point<N>, Blocks<N>)>,
    effort: Effort,
    leaning: Leaning,
    /// What each engine has had so far.
    work: [u64; 4],
    genome: Genome<N>,
}

impl<const N: usize> Filler<N> {
    pub fn new(model: &Model<N>) -> Self {
        Self {
            room: [0; N],
            best: Vec::new(),
            best_footing: Footing::Floating,
            urgencies: vec![1.0; model.kinds.len()],
            blocks: Vec::new(),
            effort: Effort::default(),
            leaning: Leaning::default(),
            work: [0; 4],
            genome: Genome::new(),
        }
    }

    /// One start of an engine. Its pieces, whose value may be below the best so far.
    pub fn pull(&mut self, engine: Engine, given: &Task<N>, meter: &mut Meter) -> Vec<Piece<N>> {
        let spent_before = meter.spent();
        let values = self.urged_values(given);
        let task = &Task { values: &values, ..*given };
        if std::mem::replace(&mut self.room, task.room) != task.room {
            self.best = ruin(task, &self.best, 0, self.best_footing != Footing::Floating, meter);
        }
        // Each start is a share of the engine's work so far, so starts lengthen as the search goes on.
        let slice = 100_000 + self.work[engine as usize] / 8;
        let (pieces, footing) = match engine {
            Engine::Beam => self.beam(task, meter),
            Engine::Lesson => self.lesson(given, meter),
            Engine::Rebuild => self.rebuild(task, slice.min(5_000_000), meter),
            Engine::Sequence => (self.sequence(task, slice.min(20_000_000), meter), Footing::Ledge),
        };
        if engine == Engine::Beam {
            self.urge(task, &pieces, BEAM_URGE, meter);
        }
        let is_sound = Style::footings(task).contains(&footing) || Style::footings(task) == [Footing::Floating];
        if is_sound && task.value_of(&pieces) >= task.value_of(&self.best) {
            (self.best, self.best_footing) = (pieces.clone(), footing);
        }
        meter.spend(20 * (values.len() + pieces.len()));
        self.work[engine as usize] += meter.spent() - spent_before;
        pieces
    }

    fn beam(&mut self, task: &Task<N>, meter: &mut Meter) -> (Vec<Piece<N>>, Footing) {
        let spent_before = meter.spent();
        let footing = self.footing(task, meter);
        let style = self.leaning.apply(Style::plain(task, footing));
        let style = if self.work[Engine::Beam as usize] == 0 { style } else { style.varied(task, &mut meter.random) };
        let width = self.effort.width();
        let found = if width == 0 {
            blocks::fill(task, &[], &Blocks::new(task, None, meter), &style, 0, meter)
        } else {
            blocks::fill(task, &[], self.blocks(task, footing, meter), &style, width, meter)
        };
        // A load that must be whole gains from many tries with changing values. One that need not gains from width.
        if found.could_widen {
            self.effort.record(meter.spent() - spent_before, if task.is_selective { 0.0 } else { TRIES_PER_WIDTH });
        }
        (found.fill.pieces, footing)
    }

    /// The urgencies change from pass to pass, so the passes are compared by the task's own values.
    fn lesson(&mut self, task: &Task<N>, meter: &mut Meter) -> (Vec<Piece<N>>, Footing) {
        let (footing, blocks) = (self.footing(task, meter), Blocks::new(task, None, meter));
        let (mut best, mut trials) = (Vec::new(), Vec::new());
        while trials.len() < PASSES_PER_LESSON && best.len() < task.piece_count() && !meter.is_exhausted() {
            let (values, trial) = (self.urged_values(task), self.leaning.trial(&mut meter.random));
            let style = trial.apply(Style::plain(task, footing));
            let pieces = blocks::fill(&Task { values: &values, ..*task }, &[], &blocks, &style, 0, meter).fill.pieces;
            self.urge(task, &pieces, LESSON_URGE, meter);
            trials.push((trial, task.value_of(&pieces)));
            if task.value_of(&pieces) > task.value_of(&best) {
                best = pieces;
            }
        }
        self.leaning.learn(trials);
        (best, footing)
    }

    /// Mostly the footing of the best load.
    fn footing(&self, task: &Task<N>, meter: &mut Meter) -> Footing {
        let footings = Style::footings(task);
        let other = footings.choose(&mut meter.random).copied().unwrap_or(Footing::Ledge);
        if footings.contains(&self.best_footing) && meter.random.random_bool(0.6) { self.best_footing } else { other }
    }

    /// Blocks made for a room serve as well for one a little smaller.
    fn blocks(&mut self, task: &Task<N>, footing: Footing, meter: &mut Meter) -> &Blocks<N> {
        self.blocks.retain(|(_, room, _)| fits(&task.room, room) && fits(room, &task.room.map(|side| side + side / 4)));
        let known = self.blocks.iter().position(|(made_for, ..)| *made_for == footing).unwrap_or_else(|| {
            let wants_joins = task.piece_count() < PIECES_PER_KIND_WITHOUT_JOINS * task.counts.len();
            let joining = wants_joins.then(|| Style::joining(task, footing));
            self.blocks.push((footing, task.room, Blocks::new(task, joining, meter)));
            self.blocks.len() - 1
        });
        &self.blocks[known].2
    }

    fn rebuild(&mut self, task: &Task<N>, work: u64, meter: &mut Meter) -> (Vec<Piece<N>>, Footing) {
        let footings = Style::footings(task);
        let footing = if footings.contains(&self.best_footing) { self.best_footing } else { footings[0] };
        let (end, wanted) = (meter.spent() + work, task.piece_count());
        let mut values = task.values.to_vec();
        while meter.spent() < end && !meter.is_exhausted() && self.best.len() < wanted {
            let task = &Task { values: &values, ..*task };
            let most = (self.best.len() / 2).clamp(3, MAX_RUINED_PIECES);
            let count = meter.random.random_range(most / 4..=most);
            let mut kept = ruin(task, &self.best, count, footing != Footing::Floating, meter);
            let left = task.left_after(&kept);
            let rest = Task { counts: &left, ..*task };
            let style = self.leaning.apply(Style::plain(task, footing)).varied(task, &mut meter.random);
            let width = meter.random.random_range(1..=MAX_REBUILD_WIDTH);
            let found = blocks::fill(&rest, &kept, &Blocks::new(&rest, None, meter), &style, width, meter).fill;
            kept.extend(found.pieces);
            if found.value.is_finite() && task.value_of(&kept) >= task.value_of(&self.best) * (1.0 - 1e-12) {
                self.best = kept;
            }
            if !task.is_selective {
                task.left_after(&self.best)
                    .iter()
                    .zip(&mut values)
                    .filter(|(left, _)| **left > 0)
                    .for_each(|(_, value)| *value *= 1.0 + REBUILD_URGE);
            }
        }
        (self.best.clone(), footing)
    }

    fn sequence(&mut self, task: &Task<N>, work: u64, meter: &mut Meter) -> Vec<Piece<N>> {
        if meter.random.random_bool(0.1) {
            self.genome.clear();
        }
        sequence::fill(task, fitting(task.model), &mut self.genome, work, meter).pieces
    }

    fn urged_values(&self, task: &Task<N>) -> Vec<f64> {
        task.values.iter().zip(&self.urgencies).map(|(value, urgency)| value * urgency).collect()
    }

    /// Where all must fit, raises the value of what was left out, so that the next try places it sooner.
    fn urge(&mut self, task: &Task<N>, pieces: &[Piece<N>], urge: f64, meter: &mut Meter) {
        if task.is_selective {
            return;
        }
        for (urgency, left) in self.urgencies.iter_mut().zip(task.left_after(pieces)) {
            *urgency = urgency.powf(URGE_MEMORY)
                * if left > 0 { 1.0 + urge * meter.random.random_range(0.5..1.5) } else { 1.0 };
        }
    }
}
