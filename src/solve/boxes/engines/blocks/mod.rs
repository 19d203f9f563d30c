//! The block engine: fills a room with blocks of boxes, by beam search over maximal free spaces.

mod beam;
mod block;
mod builder;
mod catalog;
mod corner;
mod footing;
mod index;
mod scoring;
mod spaces;
mod tuning;
mod waste;
mod weights;

pub use block::Blocks;
pub use footing::Footing;
pub use scoring::Scoring;
pub use tuning::Tuning;

use self::beam::Beam;
use self::builder::Builder;
use self::catalog::Catalog;
use super::rebalance::rebalanced;
use crate::solve::boxes::orientation::Piece;
use crate::solve::boxes::task::{Fill, Task};
use crate::solve::meter::Meter;

/// What a beam found, and whether a wider one would see anything more.
pub struct Found<const N: usize> {
    pub fill: Fill<N>,
    pub could_widen: bool,
}

/// Like [`fill`], with no joined blocks, which take longer to make than a short search runs.
pub fn fill_with_arrays<const N: usize>(
    task: &Task<N>,
    fixed: &[Piece<N>],
    scoring: &Scoring<N>,
    width: usize,
    meter: &mut Meter,
) -> Fill<N> {
    fill(task, fixed, &Blocks::new(task, None, meter), scoring, width, meter).fill
}

/// Runs one beam around `fixed`, which are listed lowest first. They are neither among the task's counts nor in the
/// answer, whose value is −∞ if no load keeps the rules of the whole load.
pub fn fill<const N: usize>(
    task: &Task<N>,
    fixed: &[Piece<N>],
    blocks: &Blocks<N>,
    scoring: &Scoring<N>,
    width: usize,
    meter: &mut Meter,
) -> Found<N> {
    let Some(catalog) = Catalog::new(task, blocks, scoring, meter) else {
        return Found { fill: Fill { pieces: Vec::new(), value: f64::NEG_INFINITY }, could_widen: true };
    };
    let mut builder = Builder::new(task, &catalog, scoring);
    let root = builder.begin(fixed, meter);
    let mut beam = Beam::new(&mut builder);
    beam.search(root, width, meter);
    let unbalanced = beam.unbalanced_fill().filter(|_| fixed.is_empty() && task.fixed.is_empty());
    let mended = unbalanced.and_then(|fill| Some(Fill { pieces: rebalanced(task, &fill.pieces, meter)?, ..fill }));
    Found { could_widen: beam.was_cut, fill: mended.unwrap_or_else(|| beam.fill()) }
}
