//! The free room, as a list of maximal cuboids that may overlap each other.

use multiversion::multiversion;

use super::footing::Footing;
use super::scoring::Scoring;
use crate::solve::boxes::cuboid::{Cuboid, Length, Point, fits, volume};

/// In many dimensions each block multiplies the spaces. These two bound the memory, and the time of one split, during
/// which nothing looks at the clock: the most spaces in all, and the most that are cut or touched at once.
const MAX_SPACES: usize = 20_000;
const MAX_SPLIT: usize = 250;
/// The fixed work of a placement pays for comparing so many pairs of spaces.
const USUAL_COMPARISONS: usize = 1000;

#[derive(Clone, Copy, Debug)]
struct Space<const N: usize> {
    room: Cuboid<N>,
    /// The space with the least is filled next.
    rank: f64,
}

/// What is fixed about the spaces of one search.
pub struct Setting<'a, const N: usize> {
    pub room: Point<N>,
    pub is_real: [bool; N],
    /// A space that is smaller on any axis is of no use.
    pub least: Point<N>,
    /// A top that is at most this far below a block may bear it.
    pub level_within: Length,
    pub scoring: &'a Scoring<N>,
}

#[derive(Clone, Debug, Default)]
pub struct Spaces<const N: usize> {
    list: Vec<Space<N>>,
    /// Floors on which nothing fitted. One may still join a neighbour of the same height.
    idle: Vec<Cuboid<N>>,
}

/// Buffers that outlive one update.
#[derive(Default)]
pub struct Scratch<const N: usize> {
    cut: Vec<Cuboid<N>>,
    touching: Vec<Cuboid<N>>,
    parts: Vec<Cuboid<N>>,
}

impl<const N: usize> Setting<'_, N> {
    /// Whether a block goes to the far end of `space` along `axis`.
    #[inline]
    pub fn anchors_far(&self, space: &Cuboid<N>, axis: usize) -> bool {
        self.scoring.is_two_sided[axis] && self.room[axis] - space.high[axis] < space.low[axis]
    }

    fn space(&self, room: Cuboid<N>) -> Space<N> {
        let (mut distance, mut nearest_wall, mut narrowest) = (0.0, Length::MAX, Length::MAX);
        for axis in 0..N {
            let to_wall =
                if self.anchors_far(&room, axis) { self.room[axis] - room.high[axis] } else { room.low[axis] };
            distance += to_wall as f64 * self.scoring.axis_weights[axis];
            if self.is_real[axis] {
                nearest_wall = nearest_wall.min(to_wall);
                narrowest = narrowest.min(room.high[axis] - room.low[axis]);
            }
        }
        let weights = &self.scoring.weights;
        distance += f64::from(weights.wall_distance * nearest_wall as f32 - weights.roominess * narrowest as f32);
        // Of spaces that are equal so far, the largest goes first.
        Space { room, rank: distance - room.size().iter().sum::<Length>() as f64 * 1e-4 }
    }
}

impl<const N: usize> Spaces<N> {
    pub fn of(region: Cuboid<N>, setting: &Setting<N>) -> Self {
        Self { list: vec![setting.space(region)], idle: Vec::new() }
    }

    pub fn copy_from(&mut self, other: &Self) {
        self.list.clone_from(&other.list);
        self.idle.clone_from(&other.idle);
    }

    pub fn len(&self) -> usize {
        self.list.len()
    }

    /// The space to fill next, and its index.
    pub fn next(&self) -> Option<(usize, Cuboid<N>)> {
        let mut best = (0, self.list.first()?.rank);
        for (index, space) in self.list.iter().enumerate() {
            if space.rank < best.1 {
                best = (index, space.rank);
            }
        }
        Some((best.0, self.list[best.0].room))
    }

    /// Gives up a space in which nothing fits.
    pub fn discard(&mut self, index: usize, setting: &Setting<N>) {
        let space = self.list.swap_remove(index);
        if setting.scoring.footing == Footing::Platform {
            self.idle.push(space.room);
        }
    }

    /// Gives up the part of a space that lies before `start` on the first axis.
    pub fn shorten(&mut self, index: usize, start: Length, setting: &Setting<N>) {
        let mut room = self.list[index].room;
        room.low[0] = start;
        if fits(&setting.least, &room.size()) {
            self.list[index] = setting.space(room)
        } else {
            self.discard(index, setting)
        }
    }

    pub fn touch(&self, block: &Cuboid<N>) -> bool {
        self.list.iter().any(|space| space.room.touches(block))
    }

    /// Takes `taken` out of the free room, and gives the work done beyond the usual.
    pub fn occupy(
        &mut self,
        taken: &Cuboid<N>,
        setting: &Setting<N>,
        is_useful: impl Fn(&Point<N>) -> bool,
        scratch: &mut Scratch<N>,
    ) -> usize {
        self.idle.retain(|room| !room.overlaps(taken));
        let compared = split_around(&mut self.list, taken, setting, is_useful, scratch);
        if self.list.len() > MAX_SPACES {
            keep_largest(&mut self.list, MAX_SPACES / 2, |space| &space.room);
        }
        N * compared.saturating_sub(USUAL_COMPARISONS)
    }

    /// Adds the room above a solid top, and what that makes together with floors beside it at the same height.
    pub fn add_platform(&mut self, above: Cuboid<N>, setting: &Setting<N>, scratch: &mut Scratch<N>) {
        let floor: Length = above.low[N - 1];
        if above.high[N - 1] - floor < setting.least[N - 1] {
            return;
        }
        let (level, fresh) = (&mut scratch.touching, &mut scratch.parts);
        level.clear();
        level.extend(
            self.list.iter().map(|space| &space.room).chain(&self.idle).filter(|room| room.low[N - 1] == floor),
        );
        fresh.clear();
        fresh.push(above);
        let mut next = 0;
        while let Some(&one) = fresh.get(next).filter(|_| next < MAX_MERGES) {
            for merged in level.iter().flat_map(|other| (0..N - 1).filter_map(|axis| merge(&one, other, axis))) {
                if fits(&setting.least, &merged.size()) && !fresh.iter().any(|known| known.contains(&merged)) {
                    fresh.push(merged);
                }
            }
            next += 1;
        }
        for (index, room) in fresh.iter().enumerate() {
            if fresh[index + 1..].iter().chain(&*level).any(|holder| holder.contains(room)) {
                continue;
            }
            if !level.is_empty() {
                self.list.retain(|space| !room.contains(&space.room));
                self.idle.retain(|idle| !room.contains(idle));
            }
            if fits(&setting.least, &room.size()) {
                self.list.push(setting.space(*room))
            } else {
                self.idle.push(*room)
            }
        }
    }
}

/// Giving up a space only loses the room that no other one has.
#[cold]
fn keep_largest<T, const N: usize>(list: &mut Vec<T>, count: usize, room: impl Fn(&T) -> &Cuboid<N>) {
    list.select_nth_unstable_by(count, |a, b| volume(&room(b).size()).total_cmp(&volume(&room(a).size())));
    list.truncate(count);
}

/// Replaces the spaces that `taken` cuts by their parts on each side of it. Gives how many pairs it compared.
#[multiversion(targets = "simd")]
fn split_around<const N: usize>(
    spaces: &mut Vec<Space<N>>,
    taken: &Cuboid<N>,
    setting: &Setting<N>,
    is_useful: impl Fn(&Point<N>) -> bool,
    scratch: &mut Scratch<N>,
) -> usize {
    scratch.take_out(spaces, taken);
    let mut compared = 0;
    let axes = if setting.scoring.footing == Footing::Platform { N - 1 } else { N };
    for axis in 0..axes {
        for is_far in [false, true] {
            let (part_count, mut holder_count) = scratch.list_side(taken, axis, is_far, setting.least[axis]);
            compared += part_count * holder_count;
            for index in (0..part_count).rev() {
                let part = scratch.parts[index];
                let holders = scratch.parts[..holder_count].iter().filter(|holder| holder.contains(&part));
                // A maximal part is held by itself alone.
                if holders.count() == 1 && is_useful(&part.size()) {
                    spaces.push(setting.space(part));
                } else {
                    holder_count -= 1;
                    scratch.parts[index] = scratch.parts[holder_count];
                }
            }
        }
    }
    compared
}

impl<const N: usize> Scratch<N> {
    /// Moves the spaces that `taken` overlaps to `cut`, and notes those that it touches.
    #[inline(always)]
    fn take_out(&mut self, spaces: &mut Vec<Space<N>>, taken: &Cuboid<N>) {
        self.cut.clear();
        self.touching.clear();
        let mut index = 0;
        while let Some(space) = spaces.get(index) {
            if space.room.overlaps(taken) {
                self.cut.push(spaces.swap_remove(index).room);
                continue;
            }
            if space.room.touches(taken) {
                self.touching.push(space.room);
            }
            index += 1;
        }
        for list in [&mut self.cut, &mut self.touching].into_iter().filter(|list| list.len() > MAX_SPLIT) {
            keep_largest(list, MAX_SPLIT, |room| room);
        }
        self.parts.resize(self.cut.len() + self.touching.len(), *taken);
    }

    /// Lists in `parts` what the cut spaces leave on one side of `taken`, and then the whole spaces that touch that
    /// side: nothing else can hold such a part. Gives the count of the former, and of all.
    ///
    /// Each is written and then counted or not, because a branch here is too often mispredicted.
    #[inline(always)]
    fn list_side(&mut self, taken: &Cuboid<N>, axis: usize, is_far: bool, least: Length) -> (usize, usize) {
        let face = if is_far { taken.high[axis] } else { taken.low[axis] };
        let mut count = 0;
        for space in &self.cut {
            let part = &mut self.parts[count];
            *part = *space;
            (if is_far { &mut part.low } else { &mut part.high })[axis] = face;
            count += usize::from(part.high[axis] - part.low[axis] >= least);
        }
        let part_count = count;
        if part_count > 0 {
            for space in &self.touching {
                self.parts[count] = *space;
                count += usize::from(face == if is_far { space.low[axis] } else { space.high[axis] });
            }
        }
        (part_count, count)
    }
}

/// Bounds the work on a wide floor of many tops at one height.
const MAX_MERGES: usize = 16;

/// The cuboid that runs through both along `axis`, if they meet.
fn merge<const N: usize>(one: &Cuboid<N>, other: &Cuboid<N>, axis: usize) -> Option<Cuboid<N>> {
    (one.shared_length(other, axis) >= 0 && one.faces(other, axis)).then(|| {
        let (mut merged, hull) = (one.intersection(other), one.hull(other));
        (merged.low[axis], merged.high[axis]) = (hull.low[axis], hull.high[axis]);
        merged
    })
}
