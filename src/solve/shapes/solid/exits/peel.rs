//! Takes the pieces out one by one, as nearly as it can in the way in which they came out before.
//!
//! Taking a piece out never blocks another, so any piece that has an exit may go next. A try that fails waits until one
//! of the pieces in its way is gone. A piece that runs out of tries takes its old exit all the same. All that remain
//! then came after it before, so they cannot be deep in its way.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use itertools::Itertools;

use super::direction::{STARTS, find_exit, start};
use super::disassembly::{Disassembly, Way};
use super::sweep::Sweep;
use crate::problem::Point;
use crate::solve::meter::Meter;
use crate::solve::shapes::work;

/// A piece's tries: its old exit or else straight up, a cone around that, and then a cone around each start.
const OLD_EXIT: usize = 0;
const AROUND_OLD_EXIT: usize = 1;
const TRIES: usize = 2 + STARTS;
/// The tries of a piece that has an old exit to fall back on, in a quick review.
const QUICK_TRIES: usize = 4;
/// Each further try of a piece waits for the first tries of this share of a layer of pieces.
const DELAY: f64 = 0.25;
/// A contact is dropped once its parts would pass each other at this distance.
const KEPT_DISTANCE: f64 = 0.05;

/// What a peeling is for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Review {
    /// Only the pieces without an exit have moved. It fails if that takes a new contact.
    Insertion,
    /// All have moved.
    Quick,
    /// Pieces also look for an exit that needs none of their contacts.
    Thorough,
    /// The state is valid. Pieces try all that they can, and it fails if that takes a new contact.
    Final,
}

pub(super) struct Peeled {
    pub disassembly: Disassembly,
    pub has_new_contacts: bool,
}

struct Peeling<'s> {
    sweep: &'s Sweep<'s>,
    old: &'s [Way],
    review: Review,
    /// By rising rank.
    remaining: Vec<usize>,
    states: Vec<State>,
    /// Tries, each as its turn, its piece and its number.
    queue: BinaryHeap<Reverse<(usize, usize, usize)>>,
    delay: usize,
    peeled: Peeled,
}

#[derive(Clone, Default)]
struct State {
    /// Its place in the old order, in which the pieces without an exit are put first.
    rank: usize,
    is_out: bool,
    /// How many of its tries have been queued at all, and which are queued now. The one after its last is to go anyway.
    begun: usize,
    is_queued: [bool; TRIES + 1],
    /// The tries of others that it has blocked.
    blocked: Vec<(usize, usize)>,
}

/// `None` if the review fails, or the search has ended.
pub(super) fn peel(sweep: &Sweep, old: &Disassembly, review: Review, meter: &mut Meter) -> Option<Peeled> {
    let mut peeling = Peeling::new(sweep, old, review);
    while let Some(&first) = peeling.remaining.first() {
        meter.spend(work::exits::TRY).then_some(())?;
        let (piece, number) = peeling.next_try().unwrap_or((first, TRIES));
        if number >= peeling.tries_of(piece) {
            peeling.force_out(piece, meter)?;
            continue;
        }
        match peeling.attempt(piece, number, meter) {
            Ok(way) => peeling.take_out(piece, way),
            Err(blockers) => peeling.wait(piece, number, &blockers),
        }
    }
    Some(peeling.peeled)
}

impl<'s> Peeling<'s> {
    fn new(sweep: &'s Sweep, old: &'s Disassembly, review: Review) -> Self {
        let (count, old_order, old) = (old.order.len(), &old.order, &old.ways[..]);
        let remaining = old_order.iter().copied().sorted_by_key(|&piece| old[piece].exit.is_some()).collect_vec();
        let mut states = vec![State::default(); count];
        remaining.iter().enumerate().for_each(|(rank, &piece)| states[piece].rank = rank);
        let disassembly = Disassembly { order: Vec::with_capacity(count), ways: vec![Way::default(); count] };
        let mut peeling = Self {
            sweep,
            old,
            review,
            remaining,
            states,
            queue: BinaryHeap::new(),
            delay: (DELAY * (count as f64).powf(2.0 / 3.0)).ceil() as usize,
            peeled: Peeled { disassembly, has_new_contacts: false },
        };
        (0..count).for_each(|piece| peeling.enqueue(piece, OLD_EXIT));
        peeling
    }

    fn tries_of(&self, piece: usize) -> usize {
        let is_quick = matches!(self.review, Review::Insertion | Review::Quick) && self.old[piece].exit.is_some();
        if is_quick { QUICK_TRIES } else { TRIES }
    }

    fn enqueue(&mut self, piece: usize, number: usize) {
        let state = &mut self.states[piece];
        if !std::mem::replace(&mut state.is_queued[number], true) {
            state.begun = state.begun.max(number + 1);
            self.queue.push(Reverse((state.rank + number * self.delay, piece, number)));
        }
    }

    fn next_try(&mut self) -> Option<(usize, usize)> {
        let mut tries = std::iter::from_fn(|| self.queue.pop());
        let Reverse((_, piece, number)) = tries.find(|&Reverse((_, piece, _))| !self.states[piece].is_out)?;
        self.states[piece].is_queued[number] = false;
        Some((piece, number))
    }

    fn place_of(&self, piece: usize) -> usize {
        self.remaining.partition_point(|&other| self.states[other].rank < self.states[piece].rank)
    }

    fn old_exit(&self, piece: usize) -> Point {
        self.old[piece].exit.unwrap_or(Point::z())
    }

    fn attempt(&self, piece: usize, number: usize, meter: &mut Meter) -> Result<Way, Vec<usize>> {
        let start = match number {
            OLD_EXIT if self.review == Review::Final && self.can_rise(piece, meter) => {
                return Ok(Way { exit: Some(Point::z()), contacts: Vec::new() });
            }
            OLD_EXIT => return self.attempt_old_exit(piece, meter),
            AROUND_OLD_EXIT => self.old_exit(piece),
            _ => start(number - AROUND_OLD_EXIT - 1, &self.sweep.scene.poses[piece]),
        };
        let exit = find_exit(self.sweep, piece, &self.remaining, start, meter)?;
        Ok(Way { exit: Some(exit), contacts: Vec::new() })
    }

    /// Whether a piece that has another exit can go straight up too, which is the easiest for whoever takes it out.
    fn can_rise(&self, piece: usize, meter: &mut Meter) -> bool {
        self.old_exit(piece) != Point::z()
            && self.sweep.collisions(piece, &self.remaining, Point::z(), &[], meter).next().is_none()
    }

    fn attempt_old_exit(&self, piece: usize, meter: &mut Meter) -> Result<Way, Vec<usize>> {
        let (exit, contacts) = (self.old_exit(piece), self.kept_contacts(piece, meter));
        let is_unmoved = self.review == Review::Insertion && self.old[piece].exit.is_some();
        let others = if is_unmoved { &self.remaining[..self.place_of(piece)] } else { &self.remaining };
        let ignored = if self.review == Review::Thorough { &[] } else { &contacts[..] };
        let collision = self.sweep.collisions(piece, others, exit, ignored, meter).next();
        match collision {
            Some(collision) => Err(vec![self.sweep.scene.parts[collision.parts[1]].piece]),
            None => Ok(Way { exit: Some(exit), contacts }),
        }
    }

    /// Those of its old contacts that still matter.
    fn kept_contacts(&self, piece: usize, meter: &mut Meter) -> Vec<[usize; 2]> {
        let matters = |&parts: &[usize; 2]| {
            let other = self.sweep.scene.parts[parts[1]].piece;
            !self.states[other].is_out
                && self.old[other].exit.is_some()
                && self.sweep.pair(parts).shadows_overlap(&self.old_exit(piece), -KEPT_DISTANCE, meter)
        };
        self.old[piece].contacts.iter().copied().filter(matters).collect()
    }

    fn wait(&mut self, piece: usize, number: usize, blockers: &[usize]) {
        blockers.iter().for_each(|&blocker| self.states[blocker].blocked.push((piece, number)));
        // A piece with no exit to fall back on goes anyway only when nothing else is left to try.
        let has_next = number + 1 < TRIES || self.old[piece].exit.is_some() && self.review != Review::Final;
        if has_next && number + 1 == self.states[piece].begun {
            self.enqueue(piece, number + 1);
        }
    }

    /// Takes it out by its old exit, with a contact for all that is in the way.
    fn force_out(&mut self, piece: usize, meter: &mut Meter) -> Option<()> {
        (!matches!(self.review, Review::Insertion | Review::Final)).then_some(())?;
        let (exit, kept) = (self.old_exit(piece), self.kept_contacts(piece, meter));
        let collisions = self.sweep.collisions(piece, &self.remaining, exit, &kept, meter);
        let contacts = collisions.map(|collision| collision.parts).chain(kept.iter().copied()).collect_vec();
        self.peeled.has_new_contacts |= contacts.len() > kept.len();
        self.take_out(piece, Way { exit: Some(exit), contacts });
        Some(())
    }

    fn take_out(&mut self, piece: usize, way: Way) {
        self.remaining.remove(self.place_of(piece));
        self.states[piece].is_out = true;
        self.peeled.disassembly.order.push(piece);
        self.peeled.disassembly.ways[piece] = way;
        for (waiting, number) in std::mem::take(&mut self.states[piece].blocked) {
            self.enqueue(waiting, number);
        }
    }
}
