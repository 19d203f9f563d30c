//! Axis-aligned boxes on the grid. The hottest tests combine the signs of differences, which compiles without branches.

use std::array;

/// A length or a coordinate in units of the model's grid.
pub type Length = i64;
pub type Point<const N: usize> = [Length; N];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cuboid<const N: usize> {
    pub low: Point<N>,
    pub high: Point<N>,
}

impl<const N: usize> Cuboid<N> {
    pub fn new(low: Point<N>, size: Point<N>) -> Self {
        Self { low, high: array::from_fn(|axis| low[axis] + size[axis]) }
    }

    pub fn size(&self) -> Point<N> {
        array::from_fn(|axis| self.high[axis] - self.low[axis])
    }

    /// Negative where there is a gap.
    #[inline]
    pub fn shared_length(&self, other: &Self, axis: usize) -> Length {
        self.high[axis].min(other.high[axis]) - self.low[axis].max(other.low[axis])
    }

    #[inline]
    pub fn overlaps_on(&self, other: &Self, axis: usize) -> bool {
        (self.low[axis] < other.high[axis]) & (other.low[axis] < self.high[axis])
    }

    #[inline]
    pub fn overlaps(&self, other: &Self) -> bool {
        let signs = |axis: usize| (self.low[axis] - other.high[axis]) & (other.low[axis] - self.high[axis]);
        (0..N).fold(-1, |all, axis| all & signs(axis)) < 0
    }

    /// Whether they overlap or meet, if only at a corner.
    #[inline]
    pub fn touches(&self, other: &Self) -> bool {
        let signs = |axis: usize| (other.high[axis] - self.low[axis]) | (self.high[axis] - other.low[axis]);
        (0..N).fold(0, |all, axis| all | signs(axis)) >= 0
    }

    /// Whether they overlap when seen along `axis`.
    #[inline]
    pub fn faces(&self, other: &Self, axis: usize) -> bool {
        (0..N).fold(true, |all, across| all & ((across == axis) | self.overlaps_on(other, across)))
    }

    /// The area that they share when seen from above.
    pub fn shared_floor(&self, other: &Self) -> f64 {
        (0..N - 1).map(|axis| self.shared_length(other, axis).max(0) as f64).product()
    }

    #[inline]
    pub fn contains(&self, other: &Self) -> bool {
        let signs = |axis: usize| (other.low[axis] - self.low[axis]) | (self.high[axis] - other.high[axis]);
        (0..N).fold(0, |all, axis| all | signs(axis)) >= 0
    }

    /// A cuboid of another size with the same centre.
    pub fn centred(&self, size: &Point<N>) -> Self {
        Self::new(array::from_fn(|axis| (self.low[axis] + self.high[axis] - size[axis]) / 2), *size)
    }

    pub fn hull(&self, other: &Self) -> Self {
        Self {
            low: array::from_fn(|axis| self.low[axis].min(other.low[axis])),
            high: array::from_fn(|axis| self.high[axis].max(other.high[axis])),
        }
    }

    pub fn intersection(&self, other: &Self) -> Self {
        Self {
            low: array::from_fn(|axis| self.low[axis].max(other.low[axis])),
            high: array::from_fn(|axis| self.high[axis].min(other.high[axis])),
        }
    }
}

#[inline]
pub fn fits<const N: usize>(size: &Point<N>, room: &Point<N>) -> bool {
    (0..N).fold(0, |all, axis| all | (room[axis] - size[axis])) >= 0
}

pub fn volume<const N: usize>(size: &Point<N>) -> f64 {
    size.iter().map(|&side| side as f64).product()
}

pub fn floor_area<const N: usize>(size: &Point<N>) -> f64 {
    size[..N - 1].iter().map(|&side| side as f64).product()
}

/// Euclid's greatest common divisor.
pub fn common_factor(mut one: Length, mut other: Length) -> Length {
    while other != 0 {
        (one, other) = (other, one % other);
    }
    one
}
