//! The pairs of pieces that might share a part.

use itertools::Itertools;

use super::sketch::Sketch;
use crate::geometry::pace::{Pace, Stopped};
use crate::geometry::work;
use crate::geometry::{Bounds, Vector};

/// Pieces whose boxes come this close, as a share of their size, touch.
const NEAR: f64 = 0.02;
/// A piece is paired with so many of those, the nearest to its middle.
const TOUCHING: usize = 8;
/// Pieces that lie apart are paired if others hold these points of the line between their middles, as where bars cross.
const BRIDGE: [f64; 5] = [0.5, 0.35, 0.65, 0.2, 0.8];
/// A piece looks for bridges among so many of the nearest that it does not touch, and takes the first few.
const BRIDGES_TRIED: usize = 32;
const BRIDGES: usize = 3;

/// Each pair once, the lesser index first. `axes` are those of the solid's own box.
pub(super) fn neighbors(sketches: &[Sketch], axes: &[Vector; 3], pace: &mut Pace) -> Result<Vec<[usize; 2]>, Stopped> {
    let bounds = sketches.iter().map(|sketch| sketch.bounds_along(axes)).collect_vec();
    let grown = bounds.iter().map(|bounds| bounds.grown(NEAR * bounds.diagonal())).collect_vec();
    let middles = sketches.iter().map(Sketch::middle).collect_vec();
    let is_held = |point: Vector| {
        let spot = Bounds::of([&Vector::from(axes.map(|axis| axis.dot(&point)))]);
        bounds.iter().zip(sketches).any(|(bounds, sketch)| bounds.overlaps(&spot) && sketch.height(&point) <= 0.0)
    };
    let mut pairs = Vec::new();
    for piece in 0..sketches.len() {
        pace.spend(work::cut::BRIDGE * BRIDGES_TRIED * sketches.len())?;
        let others = (0..sketches.len()).filter(|&other| other != piece);
        let (near, apart): (Vec<usize>, Vec<usize>) = others.partition(|&other| grown[piece].overlaps(&grown[other]));
        let distance = |other: &usize| (middles[*other] - middles[piece]).norm_squared().to_bits();
        let is_bridged =
            |other: &usize| BRIDGE.iter().all(|&share| is_held(middles[piece].lerp(&middles[*other], share)));
        let bridged = apart.into_iter().k_smallest_by_key(BRIDGES_TRIED, distance).filter(is_bridged).take(BRIDGES);
        let gap = |other: &usize| sketches[*other].height(&middles[piece]).max(0.0).to_bits();
        let near = near.into_iter().sorted_by_cached_key(gap).take(TOUCHING);
        pairs.extend(near.chain(bridged).map(|other| [piece.min(other), piece.max(other)]));
    }
    Ok(pairs.into_iter().sorted_unstable().dedup().collect())
}
