//! What each step of the search for shapes costs on the meter, in units of about a nanosecond. A name says what is paid
//! for, once each time.
//!
//! Rounds and their parts end by these counts, so a change here changes what a seed gives. How much work a part is
//! allowed is its own business, and stands in its own file.

/// Finding the near pairs.
pub mod near {
    pub const PIECE: usize = 20;
    pub const BLOCK: usize = 6;
    pub const PAIR: usize = 5;
}

/// Having a layout checked.
pub mod offer {
    pub const PIECE: usize = 700;
    pub const PIECE_IN_PLAN: usize = 5000;
}

pub mod discs {
    pub const DISC: usize = 70;
}

pub mod spheres {
    /// With what L-BFGS does in it.
    pub const ITERATION: usize = 400;
    pub const PIECE: usize = 25;
    pub const PAIR: usize = 3;
    pub const FLOATING_PIECE: usize = 50;
    pub const FLOATING_PAIR: usize = 6;
    pub const DISTANCE_TO_HOLE: usize = 3;
    pub const LATTICE_SITE: usize = 25;
}

/// The first layout of polyhedra.
pub mod first {
    pub const CORNER_TURNED: usize = 20;
}

/// The energy of polyhedra.
pub mod energy {
    pub const EVALUATION: usize = 300;
    /// With what the caller does for it.
    pub const PIECE: usize = 90;
    pub const BLOCK_PLACED: usize = 25;
}

/// The near pairs of convex parts.
pub mod contacts {
    pub const PAIR_TRIED: usize = 3;
    pub const PAIR_LISTED: usize = 12;
    pub const ALARM_READ: usize = 1;
    pub const PAIR_WOKEN: usize = 35;
    pub const NEWTON_STEP: usize = 100;
}

/// Moving one piece among others that stand still.
pub mod insertion {
    pub const OTHER_PART: usize = 2;
    pub const EVALUATION: usize = 400;
    pub const OWN_PART: usize = 50;
}

/// A step of guided local search.
pub mod guided {
    pub const PIECE: usize = 100;
    pub const WEIGHT: usize = 40;
}

/// The occupancy grid. A sample that is drawn, and a vector of cells that is cleared or read, cost 1 each.
pub mod occupancy {
    pub const PART_OUTLINED: usize = 20_000;
    pub const POINT_SAMPLED: usize = 50;
    pub const WALL_CELL: usize = 5;
    pub const PIECE: usize = 20;
    pub const TURN: usize = 300;
    pub const PROBE: usize = 8;
}

pub mod exits {
    pub const TRY: usize = 100;
    pub const BALL: usize = 3;
    pub const SUPPORT: usize = 40;
    pub const PLANE: usize = 400;
    pub const CONTACT: usize = 200;
    pub const NEWTON_STEP: usize = 100;
}

/// Filling containers of a fixed size.
pub mod fleet {
    /// For making its body, and checking it.
    pub const SOLID: usize = 300_000;
    pub const PIECE_UNCRATED: usize = 300;
    pub const LOT_SELECTED: usize = 150;
    pub const SLOT_RANKED: usize = 100;
    pub const TYPES_COMPARED: usize = 20;
    pub const EXCHANGE: usize = 500;
    pub const BUILD_IN_EXCHANGE: usize = 100;
}
