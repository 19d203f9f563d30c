//! A kind of container, and the room that it offers.

use std::sync::Arc;

use super::{
    Amount, Axle, ContainerShape, FIT_ROUNDING, Item, ItemShape, KnownFits, Obstacle, PRECISION, Packaging, PerAxis,
    Point, Rates, Rules,
};

#[derive(Clone, Debug)]
pub struct Container {
    pub id: Arc<str>,
    /// What people know it by: its id, or its preset if the job gives it no id.
    pub name: Arc<str>,
    /// Only if the job names a known unit of length.
    pub metres_per_unit: Option<f64>,
    pub shape: ContainerShape,
    /// The measures of its shape, of which `None` is free. Under `min_height` a last side that is given is a cap.
    pub size: PerAxis<Option<f64>>,
    /// The points of a polyhedron as the job gave them, which a result repeats.
    pub vertices: Vec<Point>,
    pub tolerance: PerAxis<Amount>,
    /// The sides are proportions, and one scale factor is free.
    pub scalable: bool,
    pub cost: f64,
    pub max_weight: Option<f64>,
    /// `None` is an unlimited stock.
    pub count: Option<u32>,
    pub max_pieces: Option<u32>,
    /// Its width and its height.
    pub door: Option<[f64; 2]>,
    /// Only of an inner container.
    pub packaging: Packaging,
    /// Its own weight.
    pub tare: f64,
    pub outer_size: Option<PerAxis<f64>>,
    pub rates: Option<Arc<Rates>>,
    pub obstacles: Arc<[Obstacle]>,
    /// How far slots may pass each edge of the floor, along the first two axes.
    pub overhang: [f64; 2],
    pub axles: Option<[Axle; 2]>,
    pub known_fits: KnownFits,
}

impl Container {
    /// Of a container that has none free.
    pub fn measures(&self) -> PerAxis<f64> {
        self.size.iter().flatten().copied().collect()
    }

    /// With the same cost, stock and rules.
    pub fn as_box(&self, sides: &[f64]) -> Self {
        let (size, tolerance) = sides.iter().map(|&side| (Some(side), Amount::Length(0.0))).unzip();
        Self { shape: ContainerShape::Box, size, tolerance, vertices: Vec::new(), ..self.clone() }
    }

    /// What is sure to be there of a side whose nominal length is `side`.
    pub fn usable(&self, axis: usize, side: f64) -> f64 {
        if self.size[axis].is_some() { side - self.tolerance[axis].of(side) } else { side }
    }

    /// The nominal side of which `usable` is sure to be there.
    pub fn side_with_usable(&self, axis: usize, usable: f64) -> f64 {
        match self.tolerance[axis] {
            _ if self.size[axis].is_none() => usable,
            Amount::Length(length) => usable + length,
            Amount::Percent(percent) => usable / (1.0 - percent / 100.0),
        }
    }

    /// The longest slot that each axis takes, which is infinite where the container can grow.
    pub fn room(&self, rules: &Rules) -> PerAxis<f64> {
        let vertical = self.size.len() - 1;
        let along = |(axis, side): (usize, &Option<f64>)| match *side {
            Some(side) if !self.scalable => {
                let walls = if axis < vertical { 2.0 * rules.wall_clearance } else { 0.0 };
                self.usable(axis, side) + 2.0 * self.overhang_along(axis) - walls + FIT_ROUNDING * side
            }
            _ => f64::INFINITY,
        };
        self.size.iter().enumerate().map(along).collect()
    }

    pub fn overhang_along(&self, axis: usize) -> f64 {
        self.overhang.get(axis).copied().unwrap_or(0.0)
    }

    pub fn has_overhang(&self) -> bool {
        self.overhang != [0.0; 2]
    }

    /// Whether a load may lie anywhere between its walls.
    pub fn is_plain_room(&self) -> bool {
        self.obstacles.is_empty() && !self.has_overhang()
    }

    /// What its obstacles weigh. That is part of every load in it.
    pub fn weight_aboard(&self) -> f64 {
        self.obstacles.iter().fold(0.0, |weight, obstacle| weight + obstacle.weight)
    }

    /// The side of its bounding box along an axis, unless that can grow without end. A lens is at most that wide.
    pub fn fixed_extent(&self, axis: usize) -> Option<f64> {
        let (measure, multiple) = self.shape.measure_along(axis);
        self.size[measure].filter(|_| !self.scalable).map(|length| multiple * length)
    }

    /// Whether a piece passes the door with its own axis `up` pointing up, at its largest and with its narrow side ahead.
    pub fn lets_through(&self, item: &Item, up: u8) -> bool {
        let own = |turn: u8| usize::from((up + turn) % 3);
        let largest = |turn: u8| (item.size[own(turn)] + item.tolerance[own(turn)]) * (1.0 - FIT_ROUNDING);
        self.door.is_none_or(|[width, height]| largest(0) <= height && largest(1).min(largest(2)) <= width)
    }

    /// Whether a piece passes the door and fits inside.
    pub fn has_room_for(&self, item: &Item, rules: &Rules) -> bool {
        if !matches!(item.shape, ItemShape::Box | ItemShape::Drum) {
            return self.pose_for(item, rules).is_some();
        }
        let ways = item.orientations(&self.room(rules), if self.door.is_some() { usize::MAX } else { 1 });
        ways.iter().any(|axes| self.lets_through(item, axes[axes.len() - 1]))
    }

    /// Whether pieces of this weight keep the payload and what both axles take together, and have a price.
    pub fn carries(&self, pieces_weight: f64) -> bool {
        let weight = self.weight_aboard() + pieces_weight;
        self.is_within_payload(weight) && self.is_within_axles(weight) && self.cost_with(weight).is_some()
    }

    pub fn is_within_axles(&self, weight: f64) -> bool {
        self.axles.is_none_or(|[one, other]| weight <= (one.max_load + other.max_load) * (1.0 + PRECISION))
    }

    /// Whether a box is rather a truck or a freight container than a carton or a pallet. Without a door or axles its
    /// length decides. Where the unit is not known, that is one which no carton has in millimetres, or its proportions.
    pub fn is_vehicle(&self) -> bool {
        /// No parcel is longer, and any van is.
        const LONGEST_CARTON_IN_METRES: f64 = 1.8;
        const LEAST_LENGTH: f64 = 2000.0;
        const LEAST_ELONGATION: f64 = 2.1;
        let is_elongated = |length: f64| {
            self.outer_size.is_none() && self.size[1..].iter().flatten().all(|side| length >= LEAST_ELONGATION * side)
        };
        let is_long = match self.metres_per_unit {
            Some(metres) => self.size.iter().take(2).flatten().any(|side| side * metres > LONGEST_CARTON_IN_METRES),
            None => self.size[0].is_some_and(|length| length >= LEAST_LENGTH || is_elongated(length)),
        };
        self.door.is_some() || self.axles.is_some() || is_long
    }

    /// How much it matters where a load of this weight lies, from 0 to 1. It matters less below a fifth of the payload,
    /// and in what is no vehicle.
    pub fn need_for_balance(&self, weight: f64) -> f64 {
        const HEAVY_SHARE: f64 = 0.2;
        const PARCEL_NEED: f64 = 0.4;
        let heavy = self.max_weight.map_or(0.0, |payload| HEAVY_SHARE * payload);
        let most = if self.is_vehicle() { 1.0 } else { PARCEL_NEED };
        if weight > 0.0 { most * weight / weight.max(heavy) } else { 0.0 }
    }

    /// `share` is how far the centre of mass is from the middle, as a share of the side.
    pub fn is_far_off_centre(&self, weight: f64, share: f64) -> bool {
        const FAR_OFF: f64 = 0.1;
        self.need_for_balance(weight) * share.abs() > FAR_OFF
    }

    pub fn is_within_payload(&self, weight: f64) -> bool {
        self.max_weight.is_none_or(|payload| weight <= payload * (1.0 + PRECISION))
    }

    /// What it costs with a load of this weight. `None` past the last step of its rates.
    pub fn cost_with(&self, weight: f64) -> Option<f64> {
        let Some(rates) = &self.rates else { return Some(self.cost) };
        rates.steps_from(self.tare + weight).first().map(|step| self.cost + step.price)
    }
}
