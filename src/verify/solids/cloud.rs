//! Points in a hierarchy of balls, so that a fine mesh's extremes are found without visiting every vertex.

use std::ops::Range;

use crate::geometry::Vector;
use crate::verify::bounds::Bounds;

/// Up to this many points are simply all visited.
const LEAF: usize = 32;

pub(super) struct Cloud {
    /// Ordered so that every ball holds a range.
    points: Vec<Vector>,
    /// The root is last.
    balls: Vec<Ball>,
}

struct Ball {
    center: Vector,
    radius: f64,
    points: Range<usize>,
    children: Option<[usize; 2]>,
}

impl Cloud {
    pub fn new(points: Vec<Vector>) -> Self {
        let mut cloud = Self { points, balls: Vec::new() };
        cloud.split(0..cloud.points.len());
        cloud
    }

    /// About how many points one search visits.
    pub fn effort(&self) -> usize {
        self.points.len().min(LEAF * self.points.len().isqrt())
    }

    /// The least value of a function under `limit`, and its point. The function changes no faster than distance does.
    pub fn least(&self, limit: f64, function: &impl Fn(&Vector) -> f64) -> Option<(f64, Vector)> {
        let mut best = (limit, Vector::zeros());
        self.search(self.balls.len() - 1, function, &mut best);
        (best.0 < limit).then_some(best)
    }

    /// The point that lies lowest along a unit vector.
    pub fn lowest(&self, axis: &Vector) -> Vector {
        self.least(f64::INFINITY, &|point| axis.dot(point)).unwrap_or_default().1
    }

    fn search(&self, ball: usize, function: &impl Fn(&Vector) -> f64, best: &mut (f64, Vector)) {
        let Some(children) = self.balls[ball].children else {
            for point in &self.points[self.balls[ball].points.clone()] {
                let value = function(point);
                if value < best.0 {
                    *best = (value, *point);
                }
            }
            return;
        };
        let [one, other] =
            children.map(|child| (function(&self.balls[child].center) - self.balls[child].radius, child));
        for (bound, child) in if one.0 <= other.0 { [one, other] } else { [other, one] } {
            if bound < best.0 {
                self.search(child, function, best);
            }
        }
    }

    fn split(&mut self, range: Range<usize>) -> usize {
        let points = &mut self.points[range.clone()];
        let bounds = Bounds::of(points.iter().copied());
        let center = bounds.center();
        let radius = points.iter().map(|point| (point - center).norm_squared()).fold(0.0, f64::max).sqrt();
        let mut children = None;
        if points.len() > LEAF {
            let (axis, half) = (bounds.sides().imax(), points.len() / 2);
            points.select_nth_unstable_by(half, |one, other| one[axis].total_cmp(&other[axis]));
            children = Some([self.split(range.start..range.start + half), self.split(range.start + half..range.end)]);
        }
        self.balls.push(Ball { center, radius, points: range, children });
        self.balls.len() - 1
    }
}
