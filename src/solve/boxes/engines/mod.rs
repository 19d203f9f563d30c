//! The engines. Each fills one room, and names no rule.

pub mod blocks;
pub mod choice;
pub mod drum_search;
pub mod exact;
pub mod filler;
pub mod first_layout;
pub mod layer_search;
pub mod pile;
pub mod rebalance;
mod ruin_and_recreate;
pub mod sequence;
pub mod sliding;
mod towers;
