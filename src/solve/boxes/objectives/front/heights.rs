//! The greatest and the least that a load's height can be, on the grid.

use crate::problem::LoadHeight;
use crate::solve::boxes::cuboid::{Cuboid, Length};
use crate::solve::boxes::model::Model;
use crate::solve::boxes::orientation::Piece;
use crate::solve::boxes::work;
use crate::solve::meter::Meter;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Heights {
    pub max: Length,
    pub min: Length,
}

impl Heights {
    /// Of pieces that have come to rest. At its least, each lies on the cores that are sure to be under its own.
    pub fn of<const N: usize>(model: &Model<N>, pieces: &[Piece<N>], meter: &mut Meter) -> Self {
        let mut lowest_first = pieces.to_vec();
        lowest_first.sort_by_key(|piece| piece.low[N - 1]);
        let mut cores: Vec<(Cuboid<N>, Length)> = Vec::with_capacity(pieces.len());
        for piece in &lowest_first {
            let size = &model.orientations[piece.orientation].core;
            let core = model.slot(piece).centred(size);
            let under = cores.iter().filter(|(lower, _)| lower.faces(&core, N - 1));
            cores.push((core, under.map(|&(_, top)| top).max().unwrap_or(0) + size[N - 1]));
        }
        meter.spend(work::heights::PIECE * pieces.len() + work::heights::PAIR * pieces.len() * pieces.len() / 2);
        Self { max: model.reach(pieces)[N - 1], min: cores.iter().map(|&(_, top)| top).max().unwrap_or(0) }
    }

    /// Twice ν_h.
    pub fn spread(self) -> Length {
        self.max - self.min
    }

    /// With h and ν_h, in the unit that `measure` gives.
    pub fn measured(self, measure: impl Fn(Length) -> f64) -> LoadHeight {
        let [min, max] = [self.min, self.max].map(measure);
        LoadHeight { min, max, nominal: 0.0, h: (min + max) / 2.0, nu_h: (max - min) / 2.0 }
    }
}
