//! Which block goes next, and where: by its value, the room that it wastes and the faces that it touches.

use std::array;

use super::refusals::Refusals;
use super::{Builder, Move, State};
use crate::solve::boxes::cuboid::{Cuboid, Length, Point, fits};
use crate::solve::boxes::engines::blocks::catalog::Entry;
use crate::solve::boxes::engines::blocks::footing::Footing;
use crate::solve::boxes::loading::Loading;
use crate::solve::boxes::work;
use crate::solve::meter::Meter;

/// A choice looks at no more blocks than this once it has found one, however many item types there are.
const MAX_RANKED: usize = 4000;
/// How many of the tops under a space are tried as a corner to build from.
const MAX_LEDGES: usize = 3;
/// A choice gives up after the rules have refused this many blocks.
const MAX_REFUSALS: usize = 200;

/// What a choice is to give.
#[derive(Clone, Copy)]
pub(super) struct Wanted {
    /// The most moves.
    pub count: usize,
    /// Only moves that the rules allow.
    pub asks_rules: bool,
}

impl<const N: usize> Builder<'_, N> {
    /// The best moves, at most `count`, in the first space that takes any block. None if the load is finished, or
    /// the meter runs out.
    pub fn choose(
        &mut self,
        state: &mut State<N>,
        count: usize,
        meter: &mut Meter,
    ) -> impl Iterator<Item = Move<N>> + use<'_, N> {
        self.choose_as(state, Wanted { count, asks_rules: self.asks_rules }, meter)
    }

    pub(super) fn choose_as(
        &mut self,
        state: &mut State<N>,
        wanted: Wanted,
        meter: &mut Meter,
    ) -> impl Iterator<Item = Move<N>> + use<'_, N> {
        self.ranked.clear();
        while let Some((index, space)) = state.spaces.next().filter(|_| state.left > 0) {
            if !meter.spend(self.take_work() + work::beam::SPACE_CHOSEN + state.spaces.len()) {
                break;
            }
            let is_far = array::from_fn(|axis| self.setting.anchors_far(&space, axis));
            if !self.catalog.singles.any_fits(&state.available_singles, &space.size()) {
                state.spaces.discard(index, &self.setting);
                continue;
            }
            if self.setting.scoring.footing == Footing::Ledge && space.low[N - 1] > 0 {
                self.rank_on_ledges(state, &space, is_far, wanted);
            } else {
                self.rank(state, &space, is_far, None, wanted);
            }
            let ground =
                self.task.container_type.ground.as_ref().filter(|_| self.ranked.is_empty() && space.low[N - 1] == 0);
            if let Some(on_floor) =
                ground.map(|it| it.floor.intersection(&space)).filter(|it| *it != space && it.overlaps(it))
            {
                self.rank(state, &on_floor, is_far, None, wanted);
            }
            if !self.ranked.is_empty() {
                break;
            }
            match self.start_within_reach(state, &space) {
                Some(start) => state.spaces.shorten(index, start, &self.setting),
                None => state.spaces.discard(index, &self.setting),
            }
        }
        self.ranked.iter().map(|&(_, chosen)| chosen)
    }

    /// For a space whose corner takes nothing: the next place toward the door at which some piece is within reach.
    fn start_within_reach(&mut self, state: &State<N>, space: &Cuboid<N>) -> Option<Length> {
        let model = self.task.model;
        model.rules.needs.reach?;
        let (mut ends, mut nearest) = (smallvec::SmallVec::<[(u32, Length); 8]>::new(), None::<Length>);
        for &index in &self.catalog.single_entries {
            let (entry, block) = (&self.catalog.entries[index], self.catalog.block(index));
            if !fits(&entry.size, &space.size()) || state.counts[block.needs[0].0 as usize] == 0 {
                continue;
            }
            let end =
                ends.iter().find(|(rank, _)| *rank == entry.loading_rank).map(|&(_, end)| end).unwrap_or_else(|| {
                    let end = state.loading.least_end(model, block.first, space, &mut self.stack_scratch);
                    ends.push((entry.loading_rank, end));
                    end
                });
            let start = entry.least_start.max(end - entry.size[0]);
            if start > space.low[0] && start + entry.size[0] <= space.high[0] {
                nearest = Some(nearest.map_or(start, |nearest| nearest.min(start)));
            }
        }
        self.work += work::beam::REACH_TRIED * self.catalog.single_entries.len();
        // Small steps would try the same space over and over.
        nearest.map(|start| start.max(space.low[0] + self.catalog.least[0]))
    }

    /// Ranks blocks in the space's own corner, and in the corners of the tops under it that are nearest to that.
    fn rank_on_ledges(&mut self, state: &mut State<N>, space: &Cuboid<N>, is_far: [bool; N], wanted: Wanted) {
        let under =
            state.exposed.iter().filter(|block| block.high[N - 1] == space.low[N - 1] && block.faces(space, N - 1));
        let from_corner = |ledge: &Cuboid<N>| {
            let mut room = *space;
            for axis in 0..N - 1 {
                if is_far[axis] { room.high[axis] = ledge.high[axis] } else { room.low[axis] = ledge.low[axis] }
            }
            (room, *ledge)
        };
        let mut corners: smallvec::SmallVec<[_; 4]> =
            under.map(|block| from_corner(&block.intersection(space))).collect();
        self.work += work::beam::LEDGE_TRIED * state.exposed.len();
        corners.sort_by_key(|(room, _)| std::cmp::Reverse(room.size().iter().sum::<i64>()));
        corners.truncate(MAX_LEDGES);
        if let Some(&(nearest, ledge)) = corners.first().filter(|(nearest, _)| nearest != space) {
            let reach = |axis: usize| space.size()[axis] - nearest.size()[axis] < ledge.size()[axis];
            if (0..N - 1).all(reach) && self.task.model.rules.needs.least_support < 1.0 {
                self.rank(state, space, is_far, None, wanted);
            }
        }
        for (room, ledge) in corners {
            self.rank(state, &room, is_far, Some((&ledge, space)), wanted);
        }
    }

    /// Merges the best blocks for a corner of `room` into `ranked`. `ledge` is a top under it, and the whole space.
    fn rank(
        &mut self,
        state: &mut State<N>,
        room: &Cuboid<N>,
        is_far: [bool; N],
        ledge: Option<(&Cuboid<N>, &Cuboid<N>)>,
        Wanted { count, asks_rules }: Wanted,
    ) {
        let (catalog, scoring, model) = (self.catalog, self.setting.scoring, self.task.model);
        let (size, weights, fullness) = (room.size(), &scoring.weights, state.fullness);
        let contact_weight = weights.contact * (1.0 - weights.contact_fade * fullness).max(0.0);
        let State { available, exposed, loading, .. } = state;
        let fitting = catalog.index.fitting(available, &size);
        let mut to_beat = self.ranked.get(count - 1).map_or(f32::NEG_INFINITY, |&(rank, _)| rank);
        // Slots are wider than boxes and joins have gaps, so the rules have the last word.
        let least_footing = 0.95 * model.rules.needs.least_support as f32;

        let (mut looked_at, mut refusals) = (0, Refusals::default());
        for word in 0..available.len() {
            let mut bits = fitting(word);
            while bits != 0 {
                let index = 64 * word + bits.trailing_zeros() as usize;
                bits &= bits - 1;
                let entry = &catalog.entries[index];
                if entry.best_rank <= to_beat
                    || refusals.count > MAX_REFUSALS
                    || (looked_at > MAX_RANKED && !self.ranked.is_empty())
                {
                    self.work += work::beam::INDEX_WORD * word + work::beam::BLOCK_LOOKED_AT * looked_at;
                    return;
                }
                if !fits(&entry.size, &size) || entry.least_start > room.low[0] || refusals.rule_out(entry) {
                    continue;
                }
                if looked_at == 0 {
                    self.corner.move_to(room, is_far, fullness, catalog, &self.setting);
                    if model.rules.needs.strength {
                        let probe = Cuboid::new(self.corner.corner_for(&catalog.least), catalog.least);
                        let spare = loading.spare_pressure_under(model, &probe, &mut self.stack_scratch);
                        self.corner.bearing = (spare / catalog.step_pressure) as u32;
                    }
                }
                looked_at += 1;
                let most_contact = (weights.corner_contact + self.corner.spanning_share(entry, catalog)).min(1.0);
                let mut at_best = entry.best_rank - contact_weight * (1.0 - most_contact);
                if at_best <= to_beat {
                    continue;
                }
                at_best -= self.corner.waste(entry, catalog);
                if model.rules.needs.strength {
                    at_best += weights.bearing * log2(self.corner.borne_share(entry));
                }
                if let Some((ledge, _)) = ledge {
                    let (covered, of_use) = ledge_shares(entry, &ledge.size(), &catalog.least);
                    at_best += weights.ledge_cover * log2(covered) + weights.ledge_use * log2(of_use);
                }
                if at_best <= to_beat
                    || (!loading.capacity.0.is_empty() && !loading.capacity.covers(&catalog.block(index).demands))
                {
                    continue;
                }
                if !self.corner.is_surveyed() {
                    self.corner.survey(exposed, model, catalog, &self.setting);
                    self.work += work::beam::SURVEY + work::beam::BLOCK_SURVEYED * exposed.len();
                }
                self.work += work::beam::CONTACT;

                let contact = if entry.is_pattern { most_contact } else { self.corner.contact(entry, weights.step) };
                let mut rank = at_best - contact_weight * (most_contact - contact).max(0.0);
                if rank > to_beat && scoring.footing == Footing::Ledge {
                    let footing = self.corner.footing(entry).min(1.0);
                    rank = if footing < least_footing { to_beat } else { rank - weights.overhang * (1.0 - footing) };
                }
                if rank <= to_beat {
                    continue;
                }
                let chosen = Move { entry: index, low: self.corner.corner_for(&entry.size) };
                let admitted = if asks_rules { self.admitted(loading, chosen, ledge) } else { Some(chosen) };
                let Some(chosen) = admitted else {
                    refusals.add(entry);
                    continue;
                };
                self.ranked.truncate(count - 1);
                self.ranked.insert(self.ranked.partition_point(|&(other, _)| other >= rank), (rank, chosen));
                to_beat = self.ranked.get(count - 1).map_or(to_beat, |&(rank, _)| rank);
            }
        }
        self.work += work::beam::INDEX_WORD * available.len() + work::beam::BLOCK_LOOKED_AT * looked_at;
    }

    /// The move if the rules allow it. Margins can spoil a corner, so the middle of the ledge is tried too.
    fn admitted(
        &mut self,
        loading: &mut Loading<N>,
        chosen: Move<N>,
        ledge: Option<(&Cuboid<N>, &Cuboid<N>)>,
    ) -> Option<Move<N>> {
        let (model, size) = (self.task.model, self.catalog.entries[chosen.entry].size);
        let in_the_middle =
            ledge.filter(|_| model.has_margins && model.rules.needs.least_support > 0.0).map(|(ledge, space)| {
                let middle = ledge.centred(&size).low;
                let low = |axis: usize| {
                    if axis < N - 1 {
                        middle[axis].clamp(space.low[axis], space.high[axis] - size[axis])
                    } else {
                        chosen.low[axis]
                    }
                };
                Move { low: array::from_fn(low), ..chosen }
            });
        std::iter::once(chosen).chain(in_the_middle).find(|&chosen| {
            self.list_columns(chosen);
            loading.admits(model, &Cuboid::new(chosen.low, size), &self.columns, &mut self.stack_scratch)
        })
    }
}

/// The share of a ledge of this size that a block in its corner covers, and the same with what it leaves wide enough for
/// another box.
#[inline]
fn ledge_shares<const N: usize>(entry: &Entry<N>, ledge: &Point<N>, narrowest: &Point<N>) -> (f32, f32) {
    (0..N - 1).fold((1.0, 1.0), |(covered, of_use), axis| {
        let share = entry.size[axis].min(ledge[axis]) as f32 / ledge[axis] as f32;
        (covered * share, if ledge[axis] - entry.size[axis] < narrowest[axis] { of_use * share } else { of_use })
    })
}

/// Within 0.005, which is plenty for a rank, and several times faster than the library's.
#[inline]
fn log2(number: f32) -> f32 {
    let bits = number.to_bits();
    let fraction = f32::from_bits(bits & 0x007f_ffff | 0x3f80_0000) - 1.0;
    ((bits >> 23) as i32 - 127) as f32 + fraction * (1.3466 - 0.3466 * fraction)
}
