//! The crate as a whole: what it offers to other crates, and how its layers stand to each other.

mod layers;
mod surface;
