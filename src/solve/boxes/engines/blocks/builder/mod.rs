//! A load under construction, and the step that places its next block.

mod choice;
mod refusals;

use itertools::Itertools;

use self::choice::Wanted;
use super::catalog::Catalog;
use super::corner::Corner;
use super::footing::Footing;
use super::scoring::Scoring;
use super::spaces::{self, Setting, Spaces};
use crate::solve::boxes::cuboid::{Cuboid, Point, volume};
use crate::solve::boxes::loading::Loading;
use crate::solve::boxes::model::Model;
use crate::solve::boxes::orientation::{Column, Piece};
use crate::solve::boxes::stack;
use crate::solve::boxes::task::Task;
use crate::solve::boxes::work;
use crate::solve::meter::Meter;

/// For a load of which not even the start keeps the rules of the whole load.
const INVALID: (f64, usize) = (f64::NEG_INFINITY, 0);

/// Comparing more blocks with spaces would take too long without a look at the clock.
const MAX_TIDIED_PAIRS: usize = 20_000_000;

/// Once the rules have refused the best block so many more times than they allowed it, they are asked while ranking.
const MAX_REFUSED_SURPLUS: i32 = 10;

/// An entry of the catalog at a place.
#[derive(Clone, Copy, Debug)]
pub struct Move<const N: usize> {
    pub entry: usize,
    pub low: Point<N>,
}

#[derive(Default)]
pub struct State<const N: usize> {
    pub moves: Vec<Move<N>>,
    pub value: f64,
    /// Pieces not yet placed.
    pub left: usize,
    /// The value and the number of moves when the load last kept the rules of the whole load.
    pub valid: (f64, usize),
    /// The share of the room that is taken.
    fullness: f32,
    counts: Vec<u32>,
    /// The entries of the catalog that `counts` still allow.
    available: Vec<u64>,
    available_singles: Vec<u64>,
    spaces: Spaces<N>,
    /// The blocks that may still border a free space, and how many that were at the last tidying.
    exposed: Vec<Cuboid<N>>,
    exposed_when_tidied: usize,
    loading: Loading<N>,
}

impl<const N: usize> State<N> {
    /// Like `clone`, but into the buffers that it has.
    pub fn copy_from(&mut self, model: &Model<N>, other: &Self) {
        self.moves.clone_from(&other.moves);
        self.counts.clone_from(&other.counts);
        self.available.clone_from(&other.available);
        self.available_singles.clone_from(&other.available_singles);
        self.exposed.clone_from(&other.exposed);
        self.spaces.copy_from(&other.spaces);
        self.loading.copy_from(model, &other.loading);
        (self.value, self.left, self.valid) = (other.value, other.left, other.valid);
        (self.fullness, self.exposed_when_tidied) = (other.fullness, other.exposed_when_tidied);
    }
}

pub struct Builder<'a, const N: usize> {
    pub task: &'a Task<'a, N>,
    catalog: &'a Catalog<'a, N>,
    setting: Setting<'a, N>,
    /// Whether the footing alone is not enough to keep the rules.
    asks_rules: bool,
    /// How many more times the rules have allowed the block that ranked best than they have refused it.
    allowed_surplus: i32,
    corner: Corner<N>,
    /// The best moves of the last choice with their ranks, best first.
    ranked: Vec<(f32, Move<N>)>,
    columns: Vec<Column<N>>,
    space_scratch: spaces::Scratch<N>,
    stack_scratch: stack::Scratch<N>,
    work: usize,
}

impl<'a, const N: usize> Builder<'a, N> {
    pub fn new(task: &'a Task<'a, N>, catalog: &'a Catalog<'a, N>, scoring: &'a Scoring<N>) -> Self {
        let model = task.model;
        let is_exact = !(model.has_margins || model.has_height_errors);
        let asks_rules = match scoring.footing {
            Footing::Floating => false,
            Footing::Platform => !is_exact || model.rules.needs.order || model.rules.needs.whole_load[N - 1],
            Footing::Ledge => true,
        };
        Self {
            task,
            catalog,
            setting: Setting {
                room: task.room,
                is_real: model.is_real,
                least: catalog.least,
                level_within: model.level_within,
                scoring,
            },
            asks_rules,
            allowed_surplus: 0,
            corner: Corner::default(),
            ranked: Vec::new(),
            columns: Vec::new(),
            space_scratch: spaces::Scratch::default(),
            stack_scratch: stack::Scratch::default(),
            work: 0,
        }
    }

    /// The room with only `fixed` in it, which are listed lowest first and are not among the task's counts.
    pub fn begin(&mut self, fixed: &[Piece<N>], meter: &mut Meter) -> State<N> {
        let model = self.task.model;
        let mut state = State {
            left: self.task.piece_count(),
            counts: self.task.counts.to_vec(),
            available: self.catalog.index.full(),
            available_singles: self.catalog.singles.full(),
            spaces: Spaces::of(self.setting.scoring.region(self.task), &self.setting),
            loading: self.task.empty_loading(),
            ..State::default()
        };
        for obstacle in self.task.container_type.ground.iter().flat_map(|ground| &ground.obstacles) {
            self.take_from_spaces(&mut state, obstacle.body, obstacle.body.size());
        }
        for piece in self.task.fixed.iter().merge_by(fixed, |a, b| a.low[N - 1] <= b.low[N - 1]) {
            let (slot, bears_nothing) = (model.slot(piece), model.bears_nothing(piece.orientation));
            self.columns.clear();
            self.columns.push(piece.as_column());
            state.loading.capacity.add(&model.type_of(piece.orientation).demands, -1.0);
            if !self.occupy(&mut state, slot, slot.size(), bears_nothing) || !meter.spend(self.take_work()) {
                return State { valid: INVALID, ..State::default() };
            }
        }
        if self.miss(&state) > 0.0 {
            state.valid = INVALID;
        }
        state
    }

    /// How far a load is from keeping the rules of the whole load.
    pub fn miss(&self, state: &State<N>) -> f64 {
        state.loading.miss(self.task.model)
    }

    /// The work done since the last call.
    pub fn take_work(&mut self) -> usize {
        std::mem::take(&mut self.work) + std::mem::take(&mut self.stack_scratch.work)
    }

    /// Makes the best move, if there is one.
    ///
    /// Asking the rules takes longer than ranking. So while they mostly allow the best block, they are asked about no
    /// other, and only as it is placed.
    pub fn place_best(&mut self, state: &mut State<N>, meter: &mut Meter) -> bool {
        if self.asks_rules && self.allowed_surplus > -MAX_REFUSED_SURPLUS {
            let best = self.choose_as(state, Wanted { count: 1, asks_rules: false }, meter).next();
            let Some(best) = best else { return false };
            let is_placed = self.try_to_place(state, best);
            self.allowed_surplus += if is_placed { 1 } else { -1 };
            if is_placed {
                return true;
            }
        }
        let Some(best) = self.choose(state, 1, meter).next() else { return false };
        self.place(state, best);
        true
    }

    /// Makes a move that was chosen for this state.
    pub fn place(&mut self, state: &mut State<N>, chosen: Move<N>) {
        let is_admitted = self.try_to_place(state, chosen);
        debug_assert!(is_admitted);
    }

    /// Leaves the state as it was if the rules refuse the move.
    fn try_to_place(&mut self, state: &mut State<N>, chosen: Move<N>) -> bool {
        let (model, block) = (self.task.model, self.catalog.block(chosen.entry));
        if self.asks_rules || model.rules.needs.judge_whole_load() {
            self.list_columns(chosen);
        }
        if !self.occupy(state, Cuboid::new(chosen.low, block.size), block.platform, block.bears_nothing) {
            return false;
        }
        for &(item_type, need) in &block.needs {
            let count = &mut state.counts[item_type as usize];
            self.work += work::beam::BAN
                + work::beam::BLOCK_BANNED
                    * self.catalog.index.ban(&mut state.available, item_type as usize, *count, *count - need);
            self.catalog.singles.ban(&mut state.available_singles, item_type as usize, *count, *count - need);
            *count -= need;
        }
        state.moves.push(chosen);
        state.value += self.catalog.values[chosen.entry];
        state.loading.capacity.add(&block.demands, -1.0);
        state.left -= block.pieces as usize;
        if self.miss(state) == 0.0 {
            state.valid = (state.value, state.moves.len());
        }
        true
    }

    pub fn pieces(&mut self, moves: &[Move<N>]) -> Vec<Piece<N>> {
        let mut pieces = Vec::new();
        for &chosen in moves {
            self.list_columns(chosen);
            pieces.extend(self.columns.iter().flat_map(|column| column.pieces(&self.task.model.orientations)));
        }
        self.work += work::beam::PIECE_LISTED * pieces.len();
        pieces
    }

    fn list_columns(&mut self, chosen: Move<N>) {
        self.columns.clear();
        let block = self.catalog.entries[chosen.entry].block as usize;
        self.catalog.blocks.columns(self.task.model, block, chosen.low, &mut self.columns);
        self.work += work::beam::COLUMN_LISTED * self.columns.len();
    }

    /// Puts the listed columns into `taken`, unless the rules refuse them.
    fn occupy(&mut self, state: &mut State<N>, mut taken: Cuboid<N>, platform: Point<N>, bears_nothing: bool) -> bool {
        let model = self.task.model;
        if self.asks_rules {
            if !state.loading.add(model, &taken, &self.columns, &mut self.stack_scratch) {
                return false;
            }
        } else {
            state.loading.add_unasked(model, &self.columns);
        }
        if bears_nothing {
            taken.high[N - 1] = self.task.room[N - 1];
        }
        self.take_from_spaces(state, taken, platform);
        true
    }

    fn take_from_spaces(&mut self, state: &mut State<N>, taken: Cuboid<N>, platform: Point<N>) {
        state.fullness += (volume(&taken.size()) / volume(&self.task.room)) as f32;
        let region = self.task.region();
        if !taken.touches(&region) {
            return;
        }
        let is_useful = |size: &Point<N>| self.catalog.singles.any_fits(&state.available_singles, size);
        self.work += state.spaces.occupy(&taken, &self.setting, is_useful, &mut self.space_scratch);
        if self.setting.scoring.footing == Footing::Platform {
            let mut above = Cuboid::new(taken.low, platform);
            (above.low[N - 1], above.high[N - 1]) = (taken.high[N - 1], self.task.room[N - 1]);
            state.spaces.add_platform(above.intersection(&region), &self.setting, &mut self.space_scratch);
        }
        state.exposed.push(taken);
        let pairs = state.exposed.len() * state.spaces.len();
        if state.exposed.len() > 2 * state.exposed_when_tidied + 200 && pairs < MAX_TIDIED_PAIRS {
            self.work += work::beam::PAIR_TIDIED * pairs;
            state.exposed.retain(|block| state.spaces.touch(block));
            state.exposed_when_tidied = state.exposed.len();
        }
        self.work += work::beam::PLACEMENT + work::beam::SPACE_UPDATED * state.spaces.len();
    }
}
