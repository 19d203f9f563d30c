//! The front by the interval paper's search over orders.
//!
//! Each start minimises ν_h under a cap on h, which halves a rectangle between known points.

use rand::RngExt;
use rand::seq::IndexedRandom;

use super::heights::Heights;
use crate::problem::LoadHeight;
use crate::solve::archive::{insert_point, is_no_worse};
use crate::solve::boxes::engines::choice::fitting;
use crate::solve::boxes::engines::sequence::{self, Decoder, Genome};
use crate::solve::boxes::orientation::Piece;
use crate::solve::boxes::task::Task;
use crate::solve::meter::Meter;

/// Each start decodes about this many genomes.
const SAMPLES: u64 = 300;

/// One thread's genomes for points of the front.
#[derive(Default)]
pub struct Sequences<const N: usize> {
    points: Vec<(LoadHeight, Genome<N>)>,
    work_per_sample: u64,
}

impl<const N: usize> Sequences<N> {
    /// One start. `seed` is a layout from another engine. Gives the loads that seem to be new points.
    pub fn search(&mut self, task: &Task<N>, seed: Option<&[Piece<N>]>, meter: &mut Meter) -> Vec<Vec<Piece<N>>> {
        let mut known = meter.run.front();
        let cap = draw_cap(&known, meter);
        let mut seeds = vec![sequence::sorted(task, &mut meter.random)];
        // Now and then a start is on its own, which gets it out of the rut of the known points.
        if meter.random.random_bool(0.8) {
            let place = self.points.partition_point(|(height, _)| height.h <= cap);
            let neighbours = &self.points[place.saturating_sub(1)..self.points.len().min(place + 1)];
            seeds.extend(neighbours.iter().map(|(_, genome)| genome.clone()).chain(seed.map(sequence::pinned)));
        }
        let mut decoder = Decoder::new(task, fitting(task.model));
        let (wanted, mut found) = (task.piece_count(), Vec::new());
        let work = (SAMPLES * self.work_per_sample).clamp(500_000, 200_000_000);
        sequence::narrow(task.model, seeds, work, meter, |genome, meter| {
            let spent_before = meter.spent();
            decoder.decode(genome, meter);
            let height = Heights::of(task.model, &decoder.pieces, meter).measured(|it| task.model.grid.real(it));
            self.work_per_sample = meter.spent() - spent_before;
            let faults = (wanted - decoder.pieces.len()) as f64 + decoder.miss();
            if faults == 0.0 && self.note(height, genome) && !known.iter().any(|&point| is_no_worse(point, height)) {
                found.retain(|(other, _)| !is_no_worse(height, *other));
                found.push((height, decoder.pieces.clone()));
                known.push(height);
            }
            Some([faults + (height.h / cap - 1.0).max(0.0), height.nu_h, height.h])
        });
        found.into_iter().map(|(_, pieces)| pieces).collect()
    }

    /// Keeps the genome unless a known one beats it. A tie replaces the older genome.
    fn note(&mut self, height: LoadHeight, genome: &Genome<N>) -> bool {
        if self.points.iter().any(|&(point, _)| is_no_worse(point, height) && !is_no_worse(height, point)) {
            return false;
        }
        insert_point(&mut self.points, (height, genome.clone()), |&(point, _)| point);
        true
    }
}

/// A cap inside a rectangle between two known points, drawn by its area, or one that pushes an end of the front.
fn draw_cap(front: &[LoadHeight], meter: &mut Meter) -> f64 {
    let (Some(lowest), Some(steadiest)) = (front.first(), front.last()) else { return f64::INFINITY };
    let rectangles: Vec<_> = front.windows(2).map(|pair| (pair[0].h..pair[1].h, pair[0].nu_h - pair[1].nu_h)).collect();
    let draws = rectangles.sample(&mut meter.random, 2);
    let larger =
        draws.max_by(|(a, a_drop), (b, b_drop)| ((a.end - a.start) * a_drop).total_cmp(&((b.end - b.start) * b_drop)));
    match (meter.random.random_range(0..10), larger) {
        (0..2, _) => lowest.h * 0.99,
        (2..4, _) | (_, None) => steadiest.h * meter.random.random_range(1.0..1.3),
        (_, Some((heights, _))) => heights.start + (heights.end - heights.start) * meter.random.random::<f64>(),
    }
}
