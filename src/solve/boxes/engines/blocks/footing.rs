//! Where a block may be put.

use crate::solve::boxes::model::Model;

/// When more support than this is asked for, never jutting out is often the denser way.
const PLATFORM_SUPPORT: f64 = 0.8;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Footing {
    /// In any corner of any free space. It drops afterwards.
    Floating,
    /// On a floor that is solid under all of it.
    Platform,
    /// On the top of other blocks, over which it may jut as far as the rules allow.
    Ledge,
}

impl Footing {
    /// The footings that keep the model's rules, the most promising first.
    pub fn all_for<const N: usize>(model: &Model<N>) -> &'static [Self] {
        let needs = &model.rules.needs;
        match model.needs_resting() {
            false => &[Self::Floating],
            true if !model.is_of_cuboids() => &[Self::Ledge],
            true if needs.least_support == 1.0 && !model.has_margins && model.level_within == 0 => &[Self::Platform],
            true if needs.least_support > PLATFORM_SUPPORT => &[Self::Platform, Self::Ledge],
            true => &[Self::Ledge],
        }
    }

    /// The footing that can go on from any load that keeps the rules.
    pub fn loosest_for<const N: usize>(model: &Model<N>) -> Self {
        Self::all_for(model).last().copied().unwrap_or(Self::Ledge)
    }
}
