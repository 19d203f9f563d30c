//! One container as the plan presents it.

use std::collections::HashMap;

use super::block::{self, Block};
use crate::export::scene::{Hold, Scene};
use crate::export::wording::{Units, item_name, rounded};
use crate::job::text::abridged;
use crate::problem::{Family, Item};

/// In square metres, a little under a Euro pallet's floor.
const SMALLEST_PALLET: f64 = 0.9;
/// Without a unit, lengths count as millimetres, as they do for presets.
const DEFAULT_METRES: f64 = 0.001;
/// More drums in one container are drawn as the blocks that they fill.
const MAX_DRUMS_DRAWN: usize = 1000;
/// Names are cut after so many letters.
pub(super) const MAX_NAME: usize = 80;
/// So many items of an inner load are named where it is loaded. Its own page has all.
const MAX_CONTENTS: usize = 3;
const LETTERS: usize = 26;

/// How a container is loaded, which decides how its pages look.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// From its door, step by step.
    Vehicle,
    /// Layer by layer.
    Pallet,
    /// From above, with all steps on one page.
    Carton,
    /// In fewer than three dimensions.
    Flat,
    /// Spheres and polyhedra, which have no steps.
    Shapes,
}

pub(super) struct Load<'a> {
    pub scene: &'a Scene<'a>,
    pub hold: &'a Hold<'a>,
    pub units: &'a Units,
    pub kind: Kind,
    pub steps: Vec<Block>,
    /// Its items, with their numbers of pieces.
    pub tally: Vec<(usize, usize)>,
    pub shows_drums: bool,
    marks: HashMap<usize, String>,
}

impl<'a> Load<'a> {
    pub fn new(scene: &'a Scene<'a>, hold: &'a Hold<'a>, units: &'a Units, is_inner: bool) -> Self {
        let (steps, tally) = (block::of_steps(scene, hold), scene.tally(hold));
        let drums: usize = steps.iter().filter(|step| step.drum_axis.is_some()).map(Block::count).sum();
        let (kind, marks) = (Kind::of(scene, hold, units, is_inner), marks(&scene.problem.items, &tally));
        Self { scene, hold, units, kind, steps, tally, shows_drums: drums <= MAX_DRUMS_DRAWN, marks }
    }

    pub fn item(&self, index: usize) -> &'a Item {
        &self.scene.problem.items[index]
    }

    /// What stands for an item in pictures.
    pub fn mark(&self, item: usize) -> &str {
        self.marks.get(&item).map_or("", String::as_str)
    }

    /// "12 × Glassware".
    pub fn pieces(&self, item: usize, count: usize) -> String {
        format!("{count} × {}", item_name(self.scene, item, MAX_NAME))
    }

    /// "27 × coffee, 14 × cups", if the item is an inner load.
    pub fn contents(&self, item: usize) -> Option<String> {
        let (inner, (_, hold)) = self.scene.inner.as_ref().zip(self.scene.contents(item))?;
        let items = inner.scene.tally(hold).into_iter().map(|(item, count)| self.pieces(item, count));
        Some(abridged(items, MAX_CONTENTS))
    }

    /// A distance within it, as exactly as a crew can measure.
    pub fn distance(&self, length: f64) -> String {
        self.units.length(rounded(length, self.hold.bounds.sides().max()))
    }
}

impl Kind {
    /// A job does not say what its containers are, so their fittings and their size decide.
    pub fn of(scene: &Scene, hold: &Hold, units: &Units, is_inner: bool) -> Self {
        let (container, sides) = (hold.container, hold.bounds.sides() * units.metres.unwrap_or(DEFAULT_METRES));
        let is_closed = container.outer_size.is_some();
        let is_open =
            container.size.last().is_some_and(Option::is_none) && container.size.iter().flatten().count() == 2;
        // A side that was free counts as it came out.
        let is_vehicle = || container.is_vehicle() || container.as_box(&hold.measures).is_vehicle();
        match () {
            () if scene.problem.family == Family::Continuous => Self::Shapes,
            () if scene.problem.dimensions() < 3 => Self::Flat,
            () if container.packaging.deck > 0.0 || container.has_overhang() || is_inner && !is_closed => Self::Pallet,
            () if !is_inner && is_vehicle() => Self::Vehicle,
            () if !is_closed && (is_open || sides.x * sides.y >= SMALLEST_PALLET) => Self::Pallet,
            () => Self::Carton,
        }
    }
}

/// Ids that are short enough are their own marks. Other items get letters, the same in every container if they suffice.
fn marks(items: &[Item], tally: &[(usize, usize)]) -> HashMap<usize, String> {
    let is_short = |id: &str| id.len() <= 3 && id.starts_with(|it: char| it.is_ascii_alphanumeric()) && id.is_ascii();
    let are_short = tally.iter().all(|&(item, _)| is_short(&items[item].id));
    let mark = |(place, &(item, _)): (usize, &(usize, usize))| {
        let number = if items.len() <= LETTERS { item } else { place };
        (item, if are_short { items[item].id.to_string() } else { letters(number) })
    };
    tally.iter().enumerate().map(mark).collect()
}

/// A to Z, then AA and so on.
fn letters(number: usize) -> String {
    let before = (number / LETTERS).checked_sub(1).map(letters).unwrap_or_default();
    format!("{before}{}", char::from(b'A' + (number % LETTERS) as u8))
}
