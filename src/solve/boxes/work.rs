//! What each step of the search for boxes costs on the meter, in units of about a nanosecond. A name says what is paid
//! for, once each time.
//!
//! Engines take turns by these counts, so a change here changes what a seed gives. How much work an engine is allowed
//! is its own business, and stands in its own file.

/// Lowering columns onto a load, and asking the rules.
pub mod stack {
    pub const TILE_SEARCH: usize = 40;
    pub const TILED_COLUMN: usize = 6;
    pub const SCAN: usize = 20;
    pub const TWO_COLUMNS_SCANNED: usize = 3;
    pub const LANDING: usize = 40;
    pub const NEAR_COLUMN: usize = 3;
    pub const OBSTACLE: usize = 12;
    pub const ROUND_TOP: usize = 150;
    pub const TOP: usize = 20;
    pub const COLUMN_LOOKED_AT: usize = 3;
    pub const STOPS_COMPARED: usize = 4;
    pub const LOAD_PASSED_DOWN: usize = 2;
}

/// Making blocks.
pub mod blocks {
    pub const ORIENTATION: usize = 100;
    pub const BLOCK: usize = 60;
    pub const JOINING: usize = 200;
    pub const PARTNER: usize = 8;
    pub const LAYER_LOOKED_UP: usize = 100;
    pub const BLOCK_OF_LAYERS: usize = 200;
    pub const DRUM_PATTERNS: usize = 20_000;
    pub const BLOCK_OF_DRUMS: usize = 300;
}

/// Ranking and indexing blocks before a beam.
pub mod catalog {
    pub const BLOCK_SIFTED: usize = 20;
    pub const BLOCK_SORTED: usize = 60;
    pub const WASTE_TABLE: usize = 1500;
    pub const SIDE_LISTED: usize = 20;
    pub const WASTE_TERM: usize = 3;
    pub const ENTRY: usize = 50;
    pub const INDEX: usize = 1000;
    pub const BLOCK_INDEXED: usize = 150;
    pub const SINGLE_INDEXED: usize = 100;
}

/// Choosing and placing blocks.
pub mod beam {
    pub const COMPLETION: usize = 300;
    pub const MOVE_COPIED: usize = 5;
    pub const BAN: usize = 40;
    pub const BLOCK_BANNED: usize = 2;
    pub const PIECE_LISTED: usize = 10;
    pub const COLUMN_LISTED: usize = 15;
    pub const PAIR_TIDIED: usize = 2;
    pub const PLACEMENT: usize = 500;
    pub const SPACE_UPDATED: usize = 12;
    pub const SPACE_CHOSEN: usize = 60;
    pub const REACH_TRIED: usize = 5;
    pub const LEDGE_TRIED: usize = 2;
    pub const INDEX_WORD: usize = 2;
    pub const BLOCK_LOOKED_AT: usize = 20;
    pub const SURVEY: usize = 300;
    pub const BLOCK_SURVEYED: usize = 4;
    pub const CONTACT: usize = 15;
}

/// Turning to an engine, and keeping its answer.
pub mod filler {
    pub const ENTRY_NOTED: usize = 20;
    pub const TASK: usize = 2000;
    pub const ORIENTATION: usize = 100;
}

/// Ruin and recreate.
pub mod ruin {
    pub const STEP: usize = 3000;
    pub const ENTRY_VALUED: usize = 20;
    pub const PIECE_SIFTED: usize = 60;
}

pub mod towers {
    pub const MOVE: usize = 250;
    pub const PIECE_DEALT: usize = 500;
    pub const TOWER_CHECKED: usize = 100;
    pub const STOREY_CHECKED: usize = 100;
    pub const FOOTPRINTS_COMPARED: usize = 12;
    /// Times the square of the towers and of the beam's width.
    pub const FLOOR_BEAM: usize = 600;
}

/// Decoding an order of boxes.
pub mod sequence {
    pub const OVERLAP_TEST: usize = 2;
    pub const SLIDE_TEST: usize = 3;
    pub const PLACEMENT: usize = 100;
    pub const CUT: usize = 4;
    pub const NEW_NODE: usize = 80;
    pub const GENE: usize = 50;
    pub const EMPTY_LOAD: usize = 1000;
    pub const NODE_TRIED: usize = 3;
}

pub mod exact {
    pub const NODE: usize = 120;
}

pub mod rebalance {
    pub const PIECE_PILED: usize = 100;
    pub const PILE_TRIED: usize = 2;
    pub const MOVE: usize = 200;
    pub const MASS: usize = 40;
    pub const PIECE_CHECKED: usize = 400;
}

/// Finding the least height of a load.
pub mod heights {
    pub const PIECE: usize = 40;
    pub const PAIR: usize = 3;
}

pub mod witness {
    pub const ORIENTATION: usize = 30;
    pub const CANDIDATE: usize = 4;
    pub const STOREY: usize = 60;
}

pub mod layers {
    pub const PART: usize = 9;
    pub const NEW_SHAPE: usize = 80;
    pub const SET_UP: usize = 5000;
    pub const RASTER_PAIR: usize = 20;
    pub const RECTANGLE: usize = 100;
    pub const STRAIGHT_CUT: usize = 4;
}

pub mod bounds {
    pub const SET_UP: usize = 5000;
    pub const PRODUCT: usize = 3;
    pub const ORIENTATION: usize = 300;
    pub const LISTING_STEP: usize = 20;
}

/// Settling a layout, and having it checked.
pub mod offer {
    pub const LONE_LOAD: usize = 5000;
    pub const PIECE: usize = 1500;
    pub const LOAD: usize = 3000;
}

/// Filling several containers.
pub mod fleet {
    pub const LOAD_COMPARED: usize = 10;
    pub const EXCHANGE_DRAWN: usize = 200;
    pub const PIECE_MEASURED: usize = 20;
    pub const POOL_STEP: usize = 500;
    pub const POOL_TYPE: usize = 20;
    pub const TYPE_PILED: usize = 100;
    pub const PIECE_PILED: usize = 200;
    pub const CORRECTION: usize = 30;
    pub const ORIENTATION_OFFERED: usize = 40;
    pub const TYPE_SAMPLED: usize = 200;
    pub const TYPE_ADMITTED: usize = 300;
    pub const GROUPS_TRIED: usize = 1000;
    pub const TYPE_IN_GROUP: usize = 100;
}

pub mod arrange {
    pub const CHANGE_DRAWN: usize = 400;
    pub const PENALTY: usize = 200;
    pub const BLOCK_JUDGED: usize = 150;
    pub const PAIR_JUDGED: usize = 7;
    pub const LOT: usize = 150;
    pub const OBSTACLE_PAIR: usize = 100;
    pub const FLOOR: usize = 20;
    pub const BLOCK_PLACED: usize = 250;
    pub const ORIENTATION_PAIR: usize = 8;
    pub const REORDERING: usize = 200;
    pub const BLOCK_REORDERED: usize = 50;
    pub const PIECE_MERGED: usize = 300;
    pub const COLUMN_LISTED: usize = 20;
}

pub mod cover {
    /// For a load that is remembered, for a column, and for each item type in either.
    pub const LOAD: usize = 600;
    pub const COLUMN: usize = 100;
    pub const ENTRY: usize = 40;
    pub const RELAXATION: usize = 1000;
    pub const COLUMN_PRICED: usize = 5;

    pub fn pivot(rows: usize) -> usize {
        200 + 15 * rows + rows * rows / 4
    }
}

pub mod insertion {
    pub const ITEM_TYPE: usize = 100;
    pub const CLOSED_LOAD: usize = 20;
    pub const STEP: usize = 100;
    pub const PIECE_WEIGHED: usize = 20;
}

pub mod sliding {
    /// To see which pieces could never lie beside a new one.
    pub const GLANCE: usize = 25;
    pub const GLANCE_AT_PIECE: usize = 3;
    pub const SWEEP_PAST_PIECE: usize = 20;
    pub const CORNER: usize = 5;
    pub const RELATING: usize = 200;
    pub const RELATING_PAIR: usize = 12;
}
