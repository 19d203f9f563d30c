//! The points of the front, with the pieces that the search goes on from.

use std::sync::Arc;

use super::heights::Heights;
use crate::problem::LoadHeight;
use crate::solve::archive::{insert_point, is_no_worse};
use crate::solve::boxes::cuboid::Length;
use crate::solve::boxes::orientation::Piece;

#[derive(Clone)]
pub struct Point<const N: usize> {
    pub heights: Heights,
    pub pieces: Arc<[Piece<N>]>,
}

/// By rising h. None is dominated.
#[derive(Clone, Default)]
pub struct Points<const N: usize>(pub Vec<Point<N>>);

impl<const N: usize> Points<N> {
    /// Whether a load of these heights would be a new point.
    pub fn wants(&self, heights: Heights) -> bool {
        !self.0.iter().any(|point| is_no_worse(on_grid(point.heights), on_grid(heights)))
    }

    pub fn add(&mut self, heights: Heights, pieces: &[Piece<N>]) {
        if self.wants(heights) {
            insert_point(&mut self.0, Point { heights, pieces: pieces.into() }, |point| on_grid(point.heights));
        }
    }

    /// The least worst-case height.
    pub fn lowest(&self) -> Option<Length> {
        self.0.iter().map(|point| point.heights.max).min()
    }
}

fn on_grid(heights: Heights) -> LoadHeight {
    heights.measured(|length| length as f64)
}
