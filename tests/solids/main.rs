//! Polyhedra and meshes through the library: parse, solve and verify.

#[path = "../common/mod.rs"]
mod common;
mod covers;
mod reading;
mod refusals;
mod search;
mod support;
mod verify;
