//! `min_cost` and `max_load`: which containers to use, and what goes into each.

mod admission;
mod aim;
mod cargo;
mod cover;
mod ejection_pool;
mod first_plan;
mod insertion;
mod open_load;
mod plan;
mod proof;
mod relaxation;
mod seen_loads;
mod simplex;
mod value_correction;

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use rand::RngExt;
use rand::seq::IndexedRandom;

use self::admission::might_hold;
use self::aim::{Pursuit, Pursuits};
use self::cargo::Cargo;
use self::cover::Cover;
use self::ejection_pool::EjectionPool;
use self::insertion::Insertion;
use self::plan::Plan;
use self::proof::CheaperSet;
pub use self::proof::least_cost;
use self::value_correction::ValueCorrection;
use crate::problem::{Method, Objective};
use crate::solve::boxes::engines::choice::Engine;
use crate::solve::boxes::engines::drum_search::DrumSearch;
use crate::solve::boxes::engines::exact::{self, Decision};
use crate::solve::boxes::engines::filler::Filler;
use crate::solve::boxes::engines::layer_search::LayerSearch;
use crate::solve::boxes::finish::{packings_of, settle};
use crate::solve::boxes::model::{Model, Packing};
use crate::solve::boxes::orientation::Piece;
use crate::solve::boxes::subproblem::Subproblem;
use crate::solve::boxes::task::Task;
use crate::solve::boxes::work;
use crate::solve::meter::Meter;
use crate::solve::portfolio::{self, Pull};
use crate::solve::run::{Offer, Run};

/// Loads fuller than this are rare, so with more cargo for its containers a job must choose what to leave.
const LIKELY_FILL: f64 = 0.92;
/// The share of passes beside the ejection pool. Passes do best with one container type in good supply, and the ejection pool finds
/// the better mix, or the better choice.
const PASS_SHARE: f64 = 0.85;
const MIXED_PASS_SHARE: f64 = 0.4;

#[derive(Clone, Copy, Debug)]
enum Arm {
    Pass,
    EjectionPool,
    /// Like the ejection pool, piece by piece.
    Insertion,
    /// Chooses among the loads seen by a linear program.
    Cover,
    /// An engine's long effort on one container: the only one there is, or one that might take everything.
    Fill(Engine),
    /// Exhaustive search in one container that might take everything.
    Proof,
    /// Looks for a denser pattern of drums, and makes a pass with it.
    Drums,
    /// The same for a layer of boxes.
    Layers,
}

/// What all threads share.
struct Fleet<'a, const N: usize> {
    cargo: Cargo<'a, N>,
    run: &'a Run<'a>,
    counts: Vec<u32>,
    /// The stock is one container in all.
    is_lone: bool,
    best: Mutex<Best<N>>,
}

#[derive(Default)]
struct Best<const N: usize> {
    plan: Option<Arc<Plan<N>>>,
    /// Known once the plan leaves nothing out.
    cheaper_sets: Vec<CheaperSet>,
    /// Whether `cheaper_sets` has every set of containers that might do better.
    are_all_listed: bool,
}

/// What each thread has for itself.
struct Worker<const N: usize> {
    correction: ValueCorrection,
    cover: Cover<N>,
    drums: DrumSearch,
    ejection_pool: Pursuits<EjectionPool<N>, N>,
    insertion: Pursuits<Insertion<N>, N>,
    fillers: BTreeMap<usize, Filler<N>>,
    proof_work: BTreeMap<usize, usize>,
}

impl<const N: usize> Worker<N> {
    fn new(model: &Model<N>) -> Self {
        Self {
            correction: ValueCorrection::new(model.item_types.len()),
            cover: Cover::default(),
            drums: DrumSearch::new(model),
            ejection_pool: Pursuits::new(),
            insertion: Pursuits::new(),
            fillers: BTreeMap::new(),
            proof_work: BTreeMap::new(),
        }
    }
}

pub fn search<const N: usize>(model: &Model<N>, run: &Run) {
    let is_lone = matches!(&model.container_types[..], [container_type] if container_type.stock == 1);
    let fleet = Fleet { cargo: Cargo::new(model), run, counts: model.counts(), is_lone, best: Mutex::default() };
    let mut meter = Meter::for_first_layout(run);
    let layers = LayerSearch::begin(model, &mut meter);
    let resumed = fleet.resume(&mut meter);
    // Also after a resumed layout, whose search may have been cut short and have left out what had room.
    let plan = first_plan::make(&fleet.cargo, fleet.is_selective(&mut meter), &mut meter);
    if !meter.is_exhausted() {
        fleet.offer(plan, &mut meter);
    }
    // Piles can break a rule that holds between them.
    if fleet.plan().is_none() {
        fleet.pass(&mut Worker::new(model), &mut meter);
    }
    if model.item_types.is_empty() {
        run.prove(0.0);
        return run.conclude();
    }
    run.prove(match model.problem.objective {
        Objective::MaxLoad => proof::most_value(model, &mut meter),
        _ => proof::least_cost(model, &fleet.counts),
    });
    fleet.conclude_if_proven();
    let mut arms = fleet.arms();
    arms.push((Arm::Layers, layers.share()));
    run.on_every_thread(|mut meter| {
        let mut layers = layers.clone();
        let mut worker = Worker::new(model);
        if let Some(load) = resumed.as_ref().and_then(|plan| plan.loads.first()).filter(|_| is_lone) {
            worker.fillers.entry(0).or_insert_with(|| Filler::new(model)).adopt(model, &load.pieces);
        }
        portfolio::run(&arms, &mut meter, |arm, meter| {
            let pull = match arm {
                Arm::Pass => fleet.pass(&mut worker, meter),
                Arm::EjectionPool => fleet.pursue(&mut worker.ejection_pool, meter),
                Arm::Insertion => fleet.pursue(&mut worker.insertion, meter),
                Arm::Cover => fleet.cover(&mut worker.cover, meter),
                Arm::Fill(engine) => fleet.fill(engine, &mut worker, meter),
                Arm::Proof => fleet.prove(&mut worker, meter),
                Arm::Layers => match layers.pull(model, meter) {
                    Pull::Gained => fleet.pass(&mut worker, meter),
                    pull => pull,
                },
                Arm::Drums => match worker.drums.pull(model, meter) {
                    Pull::Gained => fleet.pass(&mut worker, meter),
                    pull => pull,
                },
            };
            fleet.conclude_if_proven();
            pull
        });
    });
}

impl<const N: usize> Fleet<'_, N> {
    fn arms(&self) -> Vec<(Arm, f64)> {
        let model = self.cargo.model;
        let is_auto = model.problem.search.method == Method::Auto;
        let pieces = model.piece_count();
        let proof = if !is_auto || pieces > 4 * exact::MAX_PIECES {
            0.0
        } else if pieces <= exact::MAX_PIECES {
            1.0
        } else {
            0.1
        };
        let pass = if model.container_types.len() == 1 && self.cargo.pressure < LIKELY_FILL {
            PASS_SHARE
        } else {
            MIXED_PASS_SHARE
        };
        let several = if self.is_lone && !model.rules.needs.admission { 0.0 } else { 1.0 };
        let engines =
            Engine::shares(model, self.cargo.pressure <= LIKELY_FILL).map(|(engine, share)| (Arm::Fill(engine), share));
        let [insertion, cover] =
            [insertion::share, cover::share].map(|share| self.plan().map_or(0.0, |plan| share(model, &plan)));
        let others = [
            (Arm::Pass, several * pass),
            (Arm::EjectionPool, several * (1.0 - pass)),
            (Arm::Insertion, insertion),
            (Arm::Cover, cover),
        ];
        [(Arm::Proof, proof)]
            .into_iter()
            .chain(engines)
            .chain(others)
            .chain([(Arm::Drums, DrumSearch::new(model).share())])
            .collect()
    }

    fn best(&self) -> MutexGuard<'_, Best<N>> {
        self.best.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn plan(&self) -> Option<Arc<Plan<N>>> {
        self.best().plan.clone()
    }

    /// Takes up the layout that the search began with.
    fn resume(&self, meter: &mut Meter) -> Option<Arc<Plan<N>>> {
        let model = self.cargo.model;
        let (loads, mut left) = (packings_of(model, &self.run.best()?.layout)?, plan::everything(model));
        loads.iter().for_each(|load| plan::take(&mut left, &plan::stock_of(model, &load.pieces), 1));
        self.offer(Plan { loads: loads.into_iter().map(Arc::new).collect(), left }, meter);
        self.plan()
    }

    fn conclude_if_proven(&self) {
        let model = self.cargo.model;
        let best = self.best();
        let Some(plan) = best.plan.as_ref() else { return };
        if model.problem.objective == Objective::MaxLoad {
            let has_worthless = || plan.left.keys().any(|&item_type| model.item_types[item_type].value == 0.0);
            if self.run.is_value_proven() && !has_worthless() {
                self.run.conclude();
            }
        } else if best.are_all_listed {
            self.run.prove(best.cheaper_sets.iter().map(|set| set.price.cost).fold(plan.price(model).cost, f64::min));
            if best.cheaper_sets.is_empty() {
                self.run.conclude();
            }
        }
    }

    fn offer(&self, mut plan: Plan<N>, meter: &mut Meter) -> bool {
        let (model, worths) = (self.cargo.model, &self.cargo.worths);
        plan.take_cheapest_variants(model);
        let is_gain = |best: &Best<N>| best.plan.as_ref().is_none_or(|best| plan.is_better_than(best, model, worths));
        meter.spend(work::fleet::LOAD_COMPARED * (plan.loads.len() + plan.left.len()));
        if !is_gain(&self.best()) {
            return false;
        }
        meter.spend(
            work::offer::LOAD * plan.loads.len()
                + work::offer::PIECE * plan.loads.iter().map(|load| load.pieces.len()).sum::<usize>(),
        );
        let Some(layout) = settle(model, plan.loads.iter().map(Arc::as_ref), &|| self.run.is_too_late()) else {
            return false;
        };
        let mut placed = self.counts.clone();
        plan.left.iter().for_each(|(&item_type, count)| placed[item_type] -= count);
        // A layout that an earlier attempt's beats is still this search's best to go on from.
        if !matches!(self.run.offer_with_bound(layout, proof::least_cost(model, &placed)), Offer::Kept | Offer::Passed)
        {
            return false;
        }
        let mut best = self.best();
        if !is_gain(&best) {
            return false;
        }
        let price = plan.price(model);
        best.cheaper_sets.retain(|set| set.price.is_below(price));
        if plan.left.is_empty() && !best.are_all_listed && model.problem.objective == Objective::MinCost {
            let all = proof::cheaper_sets(model, price, meter);
            best.are_all_listed = all.is_some();
            best.cheaper_sets = all.unwrap_or_else(|| proof::cheaper_singles(model, price));
        }
        best.plan = Some(Arc::new(plan));
        true
    }

    /// Whether to go for the most value, rather than for fitting everything.
    fn is_selective(&self, meter: &mut Meter) -> bool {
        let leaves_some = self.plan().is_some_and(|plan| !plan.left.is_empty());
        self.cargo.pressure > LIKELY_FILL || leaves_some && meter.random.random_bool(0.5)
    }

    fn pass(&self, worker: &mut Worker<N>, meter: &mut Meter) -> Pull {
        let plan = worker.correction.next(&self.cargo, self.is_selective(meter), meter);
        if cover::share(self.cargo.model, &plan) > 0.0 {
            worker.cover.seen.add_plan(self.cargo.model, &plan, meter);
        }
        // A pass that was cut short leaves pieces out that had room.
        Pull::gained_if(!meter.is_exhausted() && self.offer(plan, meter))
    }

    fn cover(&self, cover: &mut Cover<N>, meter: &mut Meter) -> Pull {
        let Some(best) = self.plan() else { return Pull::Spent };
        Pull::gained_if(cover.advance(&self.cargo, &best, meter).is_some_and(|plan| self.offer(plan, meter)))
    }

    fn pursue(&self, pursuits: &mut Pursuits<impl Pursuit<N>, N>, meter: &mut Meter) -> Pull {
        let Some(best) = self.plan().filter(|plan| !plan.loads.is_empty()) else { return Pull::Spent };
        let plan = pursuits.advance(&self.cargo, &best, |meter| self.is_selective(meter), meter);
        Pull::gained_if(plan.is_some_and(|plan| self.offer(plan, meter)))
    }

    /// The only container there is, or else one that might take everything, the roomier of two.
    fn draw_single(&self, meter: &mut Meter) -> Option<usize> {
        let singles: Vec<usize> = self.best().cheaper_sets.iter().filter_map(CheaperSet::single).collect();
        let drawn = [(); 2].map(|()| singles.choose(&mut meter.random).copied());
        let model = self.cargo.model;
        let is_open_to_all = || !model.rules.needs.admission || might_hold(model, &model.container_types[0]);
        drawn.into_iter().flatten().max().or((self.is_lone && is_open_to_all()).then_some(0))
    }

    fn offer_single(&self, container_type: usize, pieces: Vec<Piece<N>>, meter: &mut Meter) -> bool {
        let mut left = plan::everything(self.cargo.model);
        plan::take(&mut left, &plan::stock_of(self.cargo.model, &pieces), 1);
        !pieces.is_empty()
            && admission::splits_no_group(self.cargo.model, &pieces)
            && self.offer(Plan { loads: vec![Arc::new(Packing { container_type, pieces })], left }, meter)
    }

    /// For a container that takes each item type, so that only orientations go missing.
    fn part_for(&self, container_type: usize) -> Option<Subproblem<'_, N>> {
        let (model, stock) = (self.cargo.model, self.counts.iter().copied().enumerate());
        let is_needed = model.rules.needs.standing && !self.is_lone;
        is_needed.then(|| Subproblem::for_container(model, &model.container_types[container_type], stock))
    }

    fn fill(&self, engine: Engine, worker: &mut Worker<N>, meter: &mut Meter) -> Pull {
        let Some(index) = self.draw_single(meter) else { return Pull::Spent };
        let (part, container_type) = (self.part_for(index), &self.cargo.model.container_types[index]);
        let model = part.as_ref().map_or(self.cargo.model, |part| &part.model);
        let is_selective = self.is_lone && self.cargo.pressure > LIKELY_FILL;
        let hard_first = || self.cargo.bulks.iter().map(|bulk| bulk.powf(1.4)).collect();
        let values: Vec<f64> = if self.is_lone { self.cargo.worths.clone() } else { hard_first() };
        let task =
            Task { is_selective, ..Task::new(model, container_type, container_type.room, &self.counts, &values) };
        meter.spend(work::filler::TASK + work::filler::ORIENTATION * model.orientations.len());
        let mut pieces = worker.fillers.entry(index).or_insert_with(|| Filler::new(model)).pull(engine, &task, meter);
        part.iter().for_each(|part| part.to_whole(&mut pieces));
        Pull::gained_if(self.offer_single(index, pieces, meter))
    }

    fn prove(&self, worker: &mut Worker<N>, meter: &mut Meter) -> Pull {
        let model = self.cargo.model;
        let singles: Vec<usize> = self.best().cheaper_sets.iter().filter_map(CheaperSet::single).collect();
        let lone = (self.is_lone && might_hold(model, &model.container_types[0])).then_some(0);
        let next = singles
            .into_iter()
            .chain(lone)
            .map(|container_type| (worker.proof_work.get(&container_type).copied().unwrap_or(50_000), container_type))
            .min();
        let Some((work, container_type)) = next.filter(|&(work, _)| work < usize::MAX) else { return Pull::Spent };
        let (part, container) = (self.part_for(container_type), &model.container_types[container_type]);
        let task = Task::new(
            part.as_ref().map_or(model, |part| &part.model),
            container,
            container.room,
            &self.counts,
            &self.cargo.worths,
        );
        let decision = exact::decide(&task, work, meter);
        worker.proof_work.insert(
            container_type,
            if matches!(decision, Decision::Unknown) { work.saturating_mul(2) } else { usize::MAX },
        );
        match decision {
            Decision::Fits(mut pieces) => {
                part.iter().for_each(|part| part.to_whole(&mut pieces));
                return Pull::gained_if(self.offer_single(container_type, pieces, meter));
            }
            Decision::Never if self.is_lone && model.problem.objective == Objective::MaxLoad => {
                let values = || model.item_types.iter().map(|item_type| (item_type.value, f64::from(item_type.count)));
                self.run.prove(
                    values().map(|(value, count)| value * count).sum::<f64>()
                        - values().map(|(value, _)| value).fold(f64::INFINITY, f64::min),
                );
            }
            Decision::Never => self.best().cheaper_sets.retain(|set| set.single() != Some(container_type)),
            Decision::BreaksRules | Decision::Unknown => {}
        }
        Pull::Missed
    }
}
