//! What the job says to the readers of its lists.

use crate::job::list::ListSpec;
use crate::job::units::{Kind, Unit};

/// A container with a side of so many units, and no unit named, is taken to be in millimetres.
const LEAST_SIDE_IN_MILLIMETRES: f64 = 300.0;

pub struct Settings {
    /// Of the job's first container, each `None` if it is free.
    pub container: Vec<Option<f64>>,
    pub targets: PerKind<Target>,
    pub overrides: ListSpec,
}

impl Settings {
    pub fn dimensions(&self) -> usize {
        self.container.len()
    }

    /// What a number without a unit is in, where that is sure enough to judge it by.
    pub fn bare_unit(&self, kind: Kind) -> Option<Unit> {
        let is_in_millimetres = || self.container.iter().flatten().any(|&side| side >= LEAST_SIDE_IN_MILLIMETRES);
        match *self.targets.of(kind) {
            Target::Named(unit) => Some(unit),
            Target::Default(unit) => is_in_millimetres().then_some(unit),
            Target::Unknown(_) => None,
        }
    }
}

/// One value for lengths, and one for weights.
#[derive(Clone, Copy, Default)]
pub struct PerKind<T> {
    pub length: T,
    pub weight: T,
}

impl<T> PerKind<T> {
    /// A percentage is always of a length.
    pub fn of(&self, kind: Kind) -> &T {
        if kind == Kind::Weight { &self.weight } else { &self.length }
    }

    pub fn of_mut(&mut self, kind: Kind) -> &mut T {
        if kind == Kind::Weight { &mut self.weight } else { &mut self.length }
    }
}

/// What a list's lengths, or its weights, are converted to.
pub enum Target {
    Named(Unit),
    /// The job names none.
    Default(Unit),
    /// The job's label is no unit that is known here.
    Unknown(String),
}

impl Target {
    pub fn new(label: Option<String>, default: Unit) -> Self {
        let Some(label) = label else { return Self::Default(default) };
        Unit::of_kind(default.kind, &label).map_or(Self::Unknown(label), Self::Named)
    }
}
