//! The rooms that a container with free measures can have, and what each is worth.

use std::array;

use rand::RngExt;

use crate::problem::{Container, Objective, PRECISION};
use crate::solve::boxes::bounds;
use crate::solve::boxes::cuboid::{Length, Point, volume};
use crate::solve::boxes::model::{ContainerType, Model, slot_room, wall_allowance};
use crate::solve::boxes::sums::{self, Sums};
use crate::solve::meter::Meter;

pub struct Rooms<'a, const N: usize> {
    model: &'a Model<'a, N>,
    container_type: &'a ContainerType<N>,
    container: &'a Container,
    counts: Vec<u32>,
    /// The axis whose length follows from a value. `None` for a scalable container.
    pub open_axis: Option<usize>,
    /// The other free axes, whose lengths must be chosen.
    pub base_axes: Vec<usize>,
    /// A room that every layout worth having fits into.
    pub largest: Point<N>,
    /// Per axis, the least length that takes each item type.
    shortest: Point<N>,
    slot_volume: f64,
}

impl<'a, const N: usize> Rooms<'a, N> {
    pub fn new(model: &'a Model<'a, N>) -> Self {
        let container_type = &model.container_types[0];
        let container = &model.problem.containers[container_type.index];
        let mut base_axes: Vec<usize> =
            (0..N).filter(|&axis| container_type.is_free(axis) && !container.scalable).collect();
        let open_axis = if model.problem.objective == Objective::MinHeight {
            base_axes.pop().or(Some(N - 1))
        } else {
            base_axes.pop()
        };
        let lengths = |axis: usize, item_type: usize| {
            model.orientations_of(item_type).iter().map(move |orientation| orientation.slot[axis])
        };
        let in_a_row = |axis: usize| {
            let row = model
                .item_types
                .iter()
                .enumerate()
                .map(|(index, item_type)| lengths(axis, index).max().unwrap_or(0) * Length::from(item_type.count));
            row.sum::<Length>()
        };
        // A rule of the whole load can ask for empty room beside the load.
        let spare = if model.rules.needs.judge_whole_load() { 2 } else { 1 };
        let furthest_axle = container.axles.iter().flatten().map(|axle| axle.at).fold(0.0, f64::max);
        let axles_end =
            |axis: usize| if axis == 0 { model.grid.measure(furthest_axle).min(1e17) as Length / 2 * 2 } else { 0 };
        let obstacles = container_type.ground.iter().flat_map(|ground| &ground.obstacles);
        let highest_obstacle = obstacles.map(|it| it.body.high[N - 1]).max().unwrap_or(0);
        Self {
            model,
            container_type,
            container,
            counts: model.counts(),
            open_axis,
            base_axes,
            largest: array::from_fn(|axis| {
                if container_type.is_free(axis) {
                    spare * in_a_row(axis) + highest_obstacle + axles_end(axis)
                } else {
                    container_type.room[axis]
                }
            }),
            shortest: array::from_fn(|axis| {
                (0..model.item_types.len()).filter_map(|item_type| lengths(axis, item_type).min()).max().unwrap_or(0)
            }),
            slot_volume: model.item_types.iter().map(|item_type| item_type.volume * f64::from(item_type.count)).sum(),
        }
    }

    /// The objective's value for the least container with this room.
    pub fn value(&self, room: &Point<N>) -> f64 {
        let sides = self.model.real_axes().map(|axis| (axis, self.side(axis, room[axis])));
        match self.open_axis {
            _ if self.model.problem.objective == Objective::MinHeight => self.model.grid.real(room[N - 1]),
            Some(_) => sides.map(|(_, side)| side).product(),
            None => {
                let scale = sides.map(|(axis, side)| side / self.given(axis)).fold(0.0, f64::max);
                self.container_type.volume * scale.powi(self.container.size.len() as i32)
            }
        }
    }

    /// The largest room of less than this value that has the base axes of `base`.
    pub fn below(&self, value: f64, base: &Point<N>) -> Point<N> {
        let (problem, grid, value) = (self.model.problem, self.model.grid, value * (1.0 - 2.0 * PRECISION));
        let length = |axis: usize, side: f64| {
            let room = self.container_type.frame[axis].map_or(0.0, |own| slot_room(problem, self.container, own, side));
            (grid.measure(room) as Length).clamp(0, self.largest[axis].max(base[axis]))
        };
        let mut room = *base;
        match self.open_axis {
            _ if problem.objective == Objective::MinHeight => {
                room[N - 1] = (grid.measure(value) as Length).min(self.largest[N - 1])
            }
            Some(open) => {
                let across: f64 = self
                    .model
                    .real_axes()
                    .filter(|&axis| axis != open)
                    .map(|axis| self.side(axis, base[axis]))
                    .product();
                room[open] = length(open, value / across);
            }
            None => {
                let scale = (value / self.container_type.volume).powf(1.0 / self.container.size.len() as f64);
                self.model.real_axes().for_each(|axis| room[axis] = length(axis, scale * self.given(axis)));
            }
        }
        room
    }

    /// A base for a room of about `volume` times the slots' own: near `near`, or else around a cube's.
    pub fn draw_base(&self, near: Option<&Point<N>>, spread: f64, meter: &mut Meter) -> Point<N> {
        let mut base = self.largest;
        if self.base_axes.is_empty() {
            return base;
        }
        let fixed: Point<N> = array::from_fn(|axis| if self.container_type.is_free(axis) { 1 } else { base[axis] });
        let cube_side = (self.slot_volume / volume(&fixed)).powf(1.0 / (self.base_axes.len() + 1) as f64);
        for &axis in &self.base_axes {
            let middle = near.map_or(cube_side.max(self.shortest[axis] as f64) * 1.1, |near| near[axis] as f64);
            let drawn = middle * (spread * meter.random.random_range(-1.0..=1.0)).exp();
            base[axis] = (drawn.round() as Length).clamp(self.shortest[axis], self.largest[axis]);
        }
        // Drums that nest, or a load that must slide, can use any length.
        let is_of_sums = !self.model.has_discs && self.container.axles.is_none();
        let shrunk = if is_of_sums { sums::shrunk(self.model, &self.counts, &base) } else { base };
        self.base_axes.iter().for_each(|&axis| base[axis] = shrunk[axis]);
        base
    }

    /// The room with its free sides doubled, as far as that is of use.
    pub fn widened(&self, room: &Point<N>) -> Point<N> {
        array::from_fn(|axis| (2 * room[axis]).min(self.largest[axis]).max(room[axis]))
    }

    /// The value if the slots filled the container without a gap. It is a guide, not a bound.
    pub fn gapless_value(&self) -> f64 {
        let dimensions = self.container.size.len() as i32;
        let padding: f64 =
            (0..N).filter(|&axis| !self.model.is_real[axis]).map(|axis| self.largest[axis] as f64).product();
        match self.open_axis {
            Some(open) if self.base_axes.is_empty() => {
                let mut room = self.largest;
                room[open] = 1;
                room[open] = ((self.slot_volume / volume(&room)) as Length).max(self.shortest[open]);
                self.value(&room)
            }
            _ => self.slot_volume / padding / self.model.grid.measure(1.0).powi(dimensions),
        }
    }

    /// A proven bound on the value. Infinite if the pieces cannot fit under the cap.
    pub fn bound(&self, meter: &mut Meter) -> f64 {
        let (model, is_complete) = (self.model, self.model.is_complete);
        let Some(open) = self.open_axis.filter(|_| self.base_axes.is_empty()) else {
            let items: f64 = model.problem.items.iter().map(|item| item.volume() * f64::from(item.quantity)).sum();
            let under_load = |axis: usize| {
                let side = self.container.fixed_extent(axis);
                side.map_or(1.0, |side| side / (side + 2.0 * self.container.overhang_along(axis)))
            };
            let items = items * (0..self.container.size.len()).map(under_load).product::<f64>();
            return if is_complete { items.max(self.value(&self.shortest)) } else { items };
        };
        let mut room = self.largest;
        room[open] = bounds::need(model, &self.counts, &room, Some(open), meter).ceil() as Length;
        if is_complete && (open == N - 1 || !model.has_discs) {
            // No sum is missed up to here, and the bound is never further than one slot from the next.
            let longest = model.orientations.iter().map(|orientation| orientation.slot[open]).max().unwrap_or(0);
            let least = room[open].max(self.shortest[open]);
            room[open] = least + longest;
            room[open] = Sums::exact(model, &self.counts, &room, open).at_least(least);
        }
        if room[open] > self.container_type.room[open] { f64::INFINITY } else { self.value(&room) }
    }

    /// The container's side that gives this length of room.
    fn side(&self, axis: usize, length: Length) -> f64 {
        let Some(own) = self.container_type.frame[axis].filter(|_| self.container_type.is_free(axis)) else {
            return self.given(axis);
        };
        self.container.side_with_usable(own, self.model.grid.real(length) + wall_allowance(self.model.problem, own))
    }

    fn given(&self, axis: usize) -> f64 {
        self.container_type.frame[axis].and_then(|own| self.container.size[own]).unwrap_or(1.0)
    }
}
