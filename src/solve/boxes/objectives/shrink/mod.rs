//! `min_height` and `min_volume`: take a room a little smaller than the best so far, and try to fit everything in.

mod rooms;

use std::ops::RangeInclusive;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use rand::RngExt;

use self::rooms::Rooms;
use super::front::{self, FrontMethod, FrontSearch, Heights, Points};
use crate::problem::{LoadHeight, Method, Objective};
use crate::solve::boxes::bounds;
use crate::solve::boxes::cuboid::Point;
use crate::solve::boxes::engines::choice::Engine;
use crate::solve::boxes::engines::drum_search::DrumSearch;
use crate::solve::boxes::engines::exact::{self, Decision};
use crate::solve::boxes::engines::filler::Filler;
use crate::solve::boxes::engines::first_layout::{Cursor, Piles};
use crate::solve::boxes::engines::layer_search::LayerSearch;
use crate::solve::boxes::finish::{packings_of, push_together, settle};
use crate::solve::boxes::model::{Model, Packing};
use crate::solve::boxes::orientation::Piece;
use crate::solve::boxes::task::Task;
use crate::solve::boxes::work;
use crate::solve::meter::Meter;
use crate::solve::portfolio::{self, Pull};
use crate::solve::run::Run;

/// A piece is worth its volume to this power, so that the small ones are left for the last gaps.
const VALUE_POWER: f64 = 1.7;
/// Large boxes are harder still to place where they need support.
const SUPPORTED_VALUE_POWER: f64 = 2.2;
/// The first room is this much larger than the slots, which a greedy pass often manages.
const FIRST_TARGET: f64 = 1.12;
/// A success lengthens the step by this factor, and a failure shortens it by the next.
const STEP_GROWTH: f64 = 1.3;
const STEP_DECAY: f64 = 0.7;
/// The step after a success, as a share of the best value.
const STEPS: RangeInclusive<f64> = 0.002..=0.03;
/// From a loose layout, the step is at least this share of the way to the first aim.
const LEAST_STEP_SHARE: f64 = 0.25;

#[derive(Clone, Copy, Debug)]
enum Arm {
    Fill(Engine),
    /// Exhaustive search, which finds a better layout or proves that there is none.
    Proof,
    Front(FrontMethod),
    /// Looks for a denser pattern of drums, for the engines to use.
    Drums,
    /// The same for a layer of boxes.
    Layers,
}

/// What all threads share.
struct Shrink<'a, const N: usize> {
    model: &'a Model<'a, N>,
    run: &'a Run<'a>,
    rooms: Rooms<'a, N>,
    counts: Vec<u32>,
    values: Vec<f64>,
    has_front: bool,
    /// The pieces of the best layout.
    best: Mutex<Option<Arc<Packing<N>>>>,
    points: Mutex<Points<N>>,
}

/// What each thread has for itself.
struct Worker<const N: usize> {
    filler: Filler<N>,
    front: FrontSearch<N>,
    drums: DrumSearch,
    /// The value to aim at, while that is further than a step below the best.
    target: f64,
    /// By what share the aim is below the best.
    step: f64,
    base: Point<N>,
    proof_work: usize,
    /// The value of the best layout that its filler has seen.
    known_best: f64,
}

pub fn search<const N: usize>(model: &Model<N>, run: &Run) {
    let largest = model.item_types[0].volume;
    let power = if model.rules.needs.least_support > 0.0 { SUPPORTED_VALUE_POWER } else { VALUE_POWER };
    let shrink = Shrink {
        model,
        run,
        rooms: Rooms::new(model),
        counts: model.counts(),
        values: model.item_types.iter().map(|it| (it.volume / largest).powf(power)).collect(),
        has_front: model.problem.objective == Objective::MinHeight && front::has_front(model),
        best: Mutex::new(None),
        points: Mutex::default(),
    };
    let mut meter = Meter::for_first_layout(run);
    let base = shrink.rooms.draw_base(None, 0.0, &mut meter);
    shrink.resume();
    shrink.pile(&base, &mut meter);
    if run.is_over() && run.has_layout() && model.orientations.len() > 10_000 {
        return;
    }
    match shrink.rooms.bound(&mut meter) {
        f64::INFINITY => return run.conclude(),
        bound => shrink.record_bound(bound),
    }
    shrink.conclude_if_proven();
    let (mut arms, layers) = (shrink.arms(), LayerSearch::begin(model, &mut meter));
    arms.push((Arm::Layers, layers.share()));
    run.on_every_thread(|mut meter| {
        let mut layers = layers.clone();
        let target = shrink.rooms.gapless_value() * FIRST_TARGET;
        let mut worker = Worker {
            filler: Filler::new(model),
            front: FrontSearch::default(),
            drums: DrumSearch::new(model),
            target,
            step: *STEPS.end(),
            base,
            proof_work: 200_000,
            known_best: f64::INFINITY,
        };
        portfolio::run(&arms, &mut meter, |arm, meter| {
            let pull = match arm {
                Arm::Front(method) => shrink.widen_front(method, &mut worker, meter),
                _ if run.is_value_proven() => Pull::Spent,
                Arm::Fill(engine) => shrink.fill(engine, &mut worker, meter),

                Arm::Layers => layers.pull(model, meter),
                Arm::Drums => worker.drums.pull(model, meter),
                Arm::Proof => shrink.prove(&mut worker, meter),
            };
            shrink.conclude_if_proven();
            pull
        });
    });
}

impl<const N: usize> Shrink<'_, N> {
    fn arms(&self) -> Vec<(Arm, f64)> {
        let pieces = self.model.piece_count();
        let is_auto = self.model.problem.search.method == Method::Auto;
        let can_prove = is_auto && self.rooms.base_axes.is_empty() && pieces <= 4 * exact::MAX_PIECES;
        let proof = if !can_prove {
            0.0
        } else if pieces <= exact::MAX_PIECES {
            1.0
        } else {
            0.02
        };
        let engines = Engine::shares(self.model, true).map(|(engine, share)| (Arm::Fill(engine), share));
        let front = FrontMethod::shares(self.model).map(|(method, share)| (Arm::Front(method), share));
        engines
            .into_iter()
            .chain([(Arm::Proof, proof), (Arm::Drums, DrumSearch::new(self.model).share())])
            .chain(front.into_iter().filter(|_| self.has_front))
            .collect()
    }

    /// Records a bound on the value, and what follows from it for the front.
    fn record_bound(&self, bound: f64) {
        self.run.prove(bound);
        if self.model.problem.objective == Objective::MinHeight && self.model.has_height_errors {
            let ideal = front::ideal(self.model, bound);
            self.run.prove_front(ideal.h, ideal.nu_h);
        }
    }

    fn conclude_if_proven(&self) {
        if self.run.is_value_proven() && (!self.has_front || self.run.is_front_proven()) {
            self.run.conclude();
        }
    }

    /// Takes up the layouts that the search began with.
    fn resume(&self) {
        let best = self.run.best();
        for solution in self.run.kept() {
            let Some(packing) = packings_of(self.model, &solution.layout).and_then(|mut it| it.pop()) else { continue };
            self.remember(packing, solution.height(), best.as_ref().is_some_and(|best| Arc::ptr_eq(best, &solution)));
        }
    }

    fn remember(&self, packing: Packing<N>, height: LoadHeight, is_best: bool) {
        if self.has_front {
            let [max, min] = [height.max, height.min].map(|it| self.model.grid.at_least(it));
            self.points().add(Heights { max, min }, &packing.pieces);
        }
        if is_best {
            *self.best.lock().unwrap_or_else(PoisonError::into_inner) = Some(Arc::new(packing));
        }
    }

    fn points(&self) -> MutexGuard<'_, Points<N>> {
        self.points.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn best_value(&self) -> f64 {
        self.run.best().map_or(f64::INFINITY, |best| best.measures.value)
    }

    fn best_packing(&self) -> Option<Arc<Packing<N>>> {
        self.best.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }

    /// The first layout.
    fn pile(&self, base: &Point<N>, meter: &mut Meter) {
        let mut room = match self.rooms.open_axis {
            Some(_) => *base,
            None => {
                let mut room = self.rooms.below(self.rooms.gapless_value() * 1.5, base).map(|side| side.max(1));
                (0..N).for_each(|axis| {
                    room[axis] = self.model.orientations.iter().map(|it| it.slot[axis]).fold(room[axis], i64::max)
                });
                room[N - 1] = base[N - 1];
                room
            }
        };
        let is_cancelled = || self.run.is_cancelled();
        let pieces = loop {
            let mut piles = Piles::new(self.model, &self.model.container_types[0], &self.counts, &room, &is_cancelled);
            let pieces = match self.rooms.open_axis {
                Some(axis) if axis < N - 1 => Some(piles.fill(&mut Cursor::default(), &room, axis)),
                _ => piles.lowest(&room),
            };
            // Piles that a rule keeps low need more floor.
            let wider = self.rooms.widened(&room);
            if pieces.is_some() || wider == room || is_cancelled() {
                break pieces;
            }
            room = wider;
        };
        self.offer(pieces.unwrap_or_default(), meter);
    }

    /// Whether the pieces are all there, and make a layout that is kept.
    fn offer(&self, mut pieces: Vec<Piece<N>>, meter: &mut Meter) -> bool {
        if pieces.len() < self.model.piece_count() {
            return false;
        }
        meter.spend(work::offer::LONE_LOAD + work::offer::PIECE * pieces.len());
        if self.model.problem.objective == Objective::MinVolume {
            push_together(self.model, &mut pieces);
        }
        let (packing, value_before) = (Packing { container_type: 0, pieces }, self.best_value());
        let Some(layout) = settle(self.model, [&packing], &|| self.run.is_too_late()) else { return false };
        let Some(solution) = self.run.keep(layout) else { return false };
        self.remember(packing, solution.height(), self.best_value() < value_before);
        true
    }

    fn task(&self, room: Point<N>) -> Task<'_, N> {
        Task {
            open_axis: self.rooms.open_axis,
            ..Task::new(self.model, &self.model.container_types[0], room, &self.counts, &self.values)
        }
    }

    fn fill(&self, engine: Engine, worker: &mut Worker<N>, meter: &mut Meter) -> Pull {
        let best = self.best_value();
        // A lower layout from another thread, the front or an earlier search is the best start for the next try.
        if let Some(packing) =
            self.best_packing().filter(|_| best < worker.known_best && best < worker.target * (1.0 + STEPS.end()))
        {
            worker.filler.adopt(self.model, &packing.pieces);
        }
        if !self.rooms.base_axes.is_empty() {
            worker.base = self.next_base(worker, meter);
        }
        let task = self.task(self.rooms.below(best.min(worker.target), &worker.base));
        meter.spend(work::filler::TASK + work::filler::ORIENTATION * self.model.orientations.len());
        if self.model.item_types.iter().enumerate().any(|(item_type, _)| !self.model.fits(item_type, &task.room)) {
            worker.target *= 1.2;
            return Pull::Missed;
        }
        let pieces = worker.filler.pull(engine, &task, meter);
        let placed = if best.is_finite() { &pieces } else { worker.filler.best() }
            .iter()
            .map(|piece| self.model.type_of(piece.orientation).volume)
            .sum::<f64>();

        let has_gained = self.offer(pieces, meter);

        worker.known_best = if has_gained { self.best_value() } else { best };
        let all: f64 =
            self.model.item_types.iter().map(|item_type| item_type.volume * f64::from(item_type.count)).sum();
        if has_gained {
            let looseness = 1.0 - self.rooms.gapless_value() * FIRST_TARGET / self.best_value();
            worker.step =
                (worker.step * STEP_GROWTH).clamp(*STEPS.start(), *STEPS.end()).max(LEAST_STEP_SHARE * looseness);
            worker.target = self.best_value() * (1.0 - worker.step);
        } else if matches!(engine, Engine::Beam | Engine::Tuning | Engine::Towers)
            || engine == Engine::Sequence && self.model.problem.search.method != Method::Auto
        {
            worker.step *= STEP_DECAY;
            // Far from the best so far, as much room more as was missing.
            let relaxed = worker.target * (all / placed).clamp(1.0, 1.5) * if best.is_finite() { 1.005 } else { 1.02 };
            worker.target = relaxed.min(best * (1.0 - worker.step));
        }
        Pull::gained_if(has_gained)
    }

    /// With several free sides: the base of the last start again, the best layout's or one near it, or a new one.
    fn next_base(&self, worker: &Worker<N>, meter: &mut Meter) -> Point<N> {
        let best = self.best_packing().map(|packing| self.model.reach(&packing.pieces));
        match meter.random.random_range(0..10) {
            0..2 => worker.base,
            2..4 => self.rooms.draw_base(best.as_ref(), 0.0, meter),
            4..6 => self.rooms.draw_base(best.as_ref(), 0.2, meter),
            _ => self.rooms.draw_base(None, 1.0, meter),
        }
    }

    fn prove(&self, worker: &mut Worker<N>, meter: &mut Meter) -> Pull {
        let best = self.best_value();
        let room = self.rooms.below(best, &worker.base);
        let decision = match bounds::need(self.model, &self.counts, &room, None, meter) > 1.0 {
            true => Decision::Never,
            false => exact::decide(&self.task(room), worker.proof_work, meter),
        };
        match decision {
            Decision::Never if best.is_finite() => self.record_bound(best),
            Decision::Never => self.run.conclude(),

            Decision::Fits(pieces) => {
                return if self.offer(pieces, meter) || self.best_value() < best { Pull::Gained } else { Pull::Spent };
            }
            Decision::BreaksRules => return Pull::Spent,
            Decision::Unknown => worker.proof_work = worker.proof_work.saturating_mul(2),
        }
        Pull::Missed
    }

    fn widen_front(&self, method: FrontMethod, worker: &mut Worker<N>, meter: &mut Meter) -> Pull {
        let (task, known) = (self.task(self.rooms.largest), self.points().clone());
        meter.spend(work::filler::TASK + work::filler::ORIENTATION * self.model.orientations.len());
        let found = worker.front.pull(method, &task, &known, &mut worker.filler, meter);
        Pull::gained_if(found.into_iter().fold(false, |has_gained, pieces| self.offer(pieces, meter) | has_gained))
    }
}
