//! A short search from a load that has gained or lost a few pieces. The new ones go into the best holes, and hops under
//! a light pressure make room for them without undoing the rest.

use std::collections::HashMap;

use super::basin_hopping::BasinHopping;
use super::finish::finish_within;
use super::stage::{Conditions, Stage};
use crate::problem::{Load, Placement};
use crate::solve::meter::Meter;

/// The pressure falls from the first of these shares of the usual one to the second, in stages.
const PRESSURES: [f64; 2] = [0.7, 0.15];
const STAGES: usize = 3;
/// How much worse a minimum may typically be and still be taken in the first stage, as a share of one piece's room.
/// Few pieces get the second figure, over their count, on top.
const TEMPERATURE: f64 = 0.06;
const TEMPERATURE_OF_FEW: f64 = 3.0;
/// The search is given up if stages that each gain this share would not take it under its ceiling.
const STAGE_GAIN: f64 = 0.015;
const ITERATIONS: usize = 200;
/// At most one part in so many of the work goes into finishes that miss the target.
const WORK_PER_FINISH: u64 = 4;

pub(super) struct WarmStart {
    /// It may lack some of the problem's pieces.
    pub load: Load,
    pub work: u64,
    /// A layout of a greater value is not worth finishing.
    pub ceiling: f64,
}

/// What a warm start needs to know of a kind of piece.
pub(super) trait Insert: BasinHopping {
    fn item_of(&self, piece: usize) -> usize;

    /// Moves a piece to the best hole that it can find. The `absent` pieces have no place yet.
    fn insert(&mut self, state: &mut Self::State, piece: usize, absent: &[usize], meter: &mut Meter) -> Option<()>;

    /// Looks for a layout of the target's value by other means than hops, if the kind of piece has any.
    fn try_to_fit(&mut self, _state: &Self::State, _target: f64, _work: u64, _meter: &mut Meter) -> Option<()> {
        Some(())
    }
}

/// Ends early if it meets the search's target.
pub(super) fn search<L: Insert>(system: &mut L, start: &WarmStart, meter: &mut Meter) -> Option<()> {
    let (mut lowest, count) = (completed(system, &start.load, meter)?, system.count() as f64);
    let (usual, began_at, mut pressure, mut finish_at) = (system.pressure(meter), meter.spent(), 0.0, 0);
    if let Some(target) = meter.run.control.target {
        system.try_to_fit(&lowest, target, start.work, meter)?;
    }
    let target = meter.run.control.target.map_or(f64::NEG_INFINITY, f64::ln);
    for index in 0..STAGES {
        let way = index as f64 / (STAGES - 1) as f64;
        pressure = usual * PRESSURES[0] * (PRESSURES[1] / PRESSURES[0]).powf(way);
        let warmth = (TEMPERATURE + TEMPERATURE_OF_FEW / count) * (1.0 - way);
        let mut stage = Stage::begin(system, lowest, Conditions { pressure, warmth, iterations: ITERATIONS }, meter)?;
        let mut is_unfinished = true;
        loop {
            if is_unfinished && stage.at_lowest.promise < target && meter.spent() >= finish_at {
                let spent_before = meter.spent();
                finish_within(ITERATIONS, system, stage.lowest.clone(), pressure, meter)?;
                meter.start().then_some(())?;
                (is_unfinished, finish_at) = (false, meter.spent() + WORK_PER_FINISH * (meter.spent() - spent_before));
            }
            if meter.spent() - began_at >= start.work * (index as u64 + 1) / STAGES as u64 {
                break;
            }
            is_unfinished |= stage.hop(system, meter)?;
        }
        let stages_left = (STAGES - 1 - index) as f64;
        (stage.at_lowest.promise < start.ceiling.ln() + stages_left * STAGE_GAIN).then_some(())?;
        lowest = stage.lowest;
    }
    finish_within(ITERATIONS, system, lowest, pressure, meter).map(drop)
}

/// With the pieces that the load lacks, the largest first.
fn completed<L: Insert>(system: &mut L, load: &Load, meter: &mut Meter) -> Option<L::State> {
    let mut placed = HashMap::<usize, usize>::new();
    load.placements.iter().for_each(|placement| *placed.entry(placement.item).or_default() += 1);
    // A load's placements go to the first pieces of each item.
    let mut is_placed = |piece: usize| {
        placed
            .get_mut(&system.item_of(piece))
            .is_some_and(|left| left.checked_sub(1).map(|less| *left = less).is_some())
    };
    let absent: Vec<usize> = (0..system.count()).filter(|&piece| !is_placed(piece)).collect();
    let stand_in = |&piece: &usize| Placement::on_top(meter.run.problem, system.item_of(piece), &Default::default());
    let mut load = load.clone();
    load.placements.extend(absent.iter().map(stand_in));
    let mut state = system.resume(&load);
    for (index, &piece) in absent.iter().enumerate() {
        system.insert(&mut state, piece, &absent[index..], meter)?;
    }
    Some(state)
}
