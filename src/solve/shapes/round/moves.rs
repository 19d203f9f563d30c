//! Ways out of a basin.

use rand::RngExt;

use super::model::Model;
use crate::problem::Point;
use crate::solve::meter::{Meter, Random};
use crate::solve::shapes::domain::random_offset;
use crate::solve::shapes::shelves::Arrangement;
use crate::solve::shapes::work;

/// Above 1, a swap more often picks a large piece, which is more likely to hold the walls apart.
const LARGE_FIRST: f64 = 1.3;
/// The chance that a swap reaches one item further by size.
const FURTHER: f64 = 0.3;
/// Places tried in the search for a hole, and the share of them that refine the best one so far.
const HOLE_SAMPLES: usize = 60;
const REFINING: f64 = 0.3;
/// A shake moves each centre by up to such a share of its reach.
const SHAKES: std::ops::Range<f64> = 0.2..0.9;
/// A stir upsets the pieces that come within so many reaches of one piece's centre.
const STIR_RANGE: f64 = 2.0;

/// Exchanges two pieces of different items, mostly of near size.
pub(super) fn swap(model: &Model, state: &mut Arrangement, random: &mut Random) {
    let (balls, count) = (&model.balls, model.balls.len());
    let one = (count as f64 * random.random::<f64>().powf(LARGE_FIRST)) as usize;
    let is_twin = |piece: &usize| balls[*piece].item == balls[one].item;
    let first = (0..one).rfind(|piece| !is_twin(piece)).map_or(0, |piece| piece + 1);
    let end = (one..count).find(|piece| !is_twin(piece)).unwrap_or(count);
    let goes_up = first > 0 && (end == count || random.random_bool(0.5));
    // The next item by size, or one a few further.
    let mut neighbour = if goes_up { first - 1 } else { end };
    let others = if goes_up { 0..first } else { end..count };
    while random.random_bool(FURTHER) {
        let is_next = |piece: &usize| balls[*piece].item != balls[neighbour].item;
        let next = if goes_up { (0..neighbour).rfind(is_next) } else { (neighbour..others.end).find(is_next) };
        neighbour = next.unwrap_or(neighbour);
    }
    let quantity = model.problem.items[balls[neighbour].item].quantity as usize;
    let within = random.random_range(0..quantity);
    state.centres.swap(one, if goes_up { neighbour - within } else { neighbour + within });
}

/// Moves a piece, more often a small one, into the widest hole that a few samples find.
pub(super) fn fill_hole(model: &Model, state: &mut Arrangement, meter: &mut Meter) -> Option<()> {
    let count = model.balls.len();
    let piece = meter.random.random_range(0..count).max(meter.random.random_range(0..count));
    move_to_hole(model, state, piece, meter)
}

pub(super) fn move_to_hole(model: &Model, state: &mut Arrangement, piece: usize, meter: &mut Meter) -> Option<()> {
    let (ball, count) = (&model.balls[piece], model.balls.len());
    let room_at = |point: Point| {
        let gaps = state.centres.iter().zip(&model.balls).map(|(centre, other)| (centre - point).norm() - other.reach);
        gaps.fold(state.domain.depth(point) - ball.margin + ball.reach, f64::min)
    };
    let (mut hole, mut widest) = (state.centres[piece], f64::NEG_INFINITY);
    for sample in 0..HOLE_SAMPLES {
        meter.spend(work::spheres::DISTANCE_TO_HOLE * count).then_some(())?;
        let point = if (sample as f64) < (1.0 - REFINING) * HOLE_SAMPLES as f64 {
            state.domain.random_point(ball.margin / 2.0, &mut meter.random)
        } else {
            hole + REFINING * ball.reach * random_offset(&mut meter.random)
        };
        let room = room_at(point);
        if room > widest {
            (hole, widest) = (point, room);
        }
    }
    state.centres[piece] = hole;
    Some(())
}

pub(super) fn shake(model: &Model, state: &mut Arrangement, random: &mut Random) {
    let strength = random.random_range(SHAKES);
    for (centre, ball) in state.centres.iter_mut().zip(&model.balls) {
        *centre += strength * ball.reach * random_offset(random);
    }
}

/// Shakes one piece and its neighbours hard.
pub(super) fn stir(model: &Model, state: &mut Arrangement, random: &mut Random) {
    let piece = random.random_range(0..model.balls.len());
    let (eye, range) = (state.centres[piece], STIR_RANGE * model.balls[piece].reach);
    for (centre, ball) in state.centres.iter_mut().zip(&model.balls) {
        if (*centre - eye).norm() < range + ball.reach {
            *centre += ball.reach * random_offset(random);
        }
    }
}
