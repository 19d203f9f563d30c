//! What counts in the choice of a space and of a block, and how much.
//!
//! The figures were fitted to narrow beams on many jobs: see "Weights of the block search" in `docs/methods.md`.

use super::footing::Footing;
use crate::solve::boxes::task::Task;

/// From so many item types on, there is a box for nearly every ledge.
const ASSORTED_ITEM_TYPES: usize = 80;
/// From so many on, a floating load finds a box for nearly every space, and does best with the nearest space first.
const AMPLE_ITEM_TYPES: usize = 300;

/// The kinds of load that have weights of their own, in the order of the table's columns.
#[derive(Clone, Copy)]
enum LoadKind {
    Floating,
    OnPlatforms,
    /// On platforms, in a room too low for one piece on another. Towers are laid out so.
    OneStorey,
    OnLedges,
    /// On ledges, and no piece may be left out.
    WholeOnLedges,
    /// The same with very many item types.
    AssortedOnLedges,
    OfWeakBoxes,
    TowardDoor,
    /// Toward the door, of very many item types or of towers, and no piece may be left out.
    AssortedTowardDoor,
}

/// A block's rank is a logarithm to the base 2, so a term of 1 is worth as much as twice the value.
#[derive(Clone, Copy, Debug)]
pub struct Weights {
    /// The power of an item type's longest side over its mean one. Long boxes are hard to place late.
    pub length: f32,
    /// The negative power of its number of orientations, for the same reason.
    pub freedom: f32,
    /// The power of its weight per volume. Heavy boxes that go in first load no others.
    pub density: f32,
    /// How much the rules are heeded in what should go in first.
    pub earliness: f32,

    /// The negative power of a block's number of pieces, which saves small boxes for the last gaps.
    pub piece_count: f32,
    /// The power of its footprint. Wide blocks are hard to support, and leave tops that more boxes can stand on.
    pub footprint: f32,
    /// The power of its width over its depth, which builds walls across the room.
    pub width: f32,
    /// The cost of the share of it that is empty.
    pub hollowness: f32,

    /// The cost of the share of its surface that touches nothing.
    pub contact: f32,
    /// The share of that weight that is gone once the room is full, when little but value counts.
    pub contact_fade: f32,
    /// A gap of this share of the block's side ends a contact. A smaller one weakens it.
    pub gap: f32,
    /// What a contact counts for with a wall, at the far end of the space, and across the first axis.
    pub wall_contact: f32,
    pub far_contact: f32,
    pub front_contact: f32,
    /// How much more it counts if the block ends level with that neighbour, and flush with it on another axis.
    pub level: f32,
    pub flush: f32,
    /// A step of this share of the block's side ends those gains.
    pub step: f32,
    /// A block that does not span its space is taken to touch at most this share, which spares measuring most blocks.
    pub corner_contact: f32,

    /// The cost of the length that it is likely to waste beside it, and above it, over its own.
    pub waste: f32,
    pub waste_above: f32,
    /// Like `contact_fade`.
    pub waste_fade: f32,
    /// So many of the job's sides are taken to be at hand for a gap.
    pub sides_at_hand: f32,
    /// The power of the share of its ledge that stays of use, and of the share that it covers.
    pub ledge_use: f32,
    pub ledge_cover: f32,
    /// The cost of the share of its base that juts out.
    pub overhang: f32,
    /// The power of the share of its space's height that it fills or can carry, so that weak boxes go high.
    pub bearing: f32,

    /// Spaces are filled in order of their distance from a corner. These weigh the first axis and the vertical one.
    pub depth_distance: f32,
    pub height_distance: f32,
    /// The distance from the nearest wall counts once more by this, which keeps the free room in one piece.
    pub wall_distance: f32,
    /// A space counts as nearer by this times its narrowest side.
    pub roominess: f32,
}

impl Weights {
    pub fn of<const N: usize>(task: &Task<N>, footing: Footing) -> Self {
        let needs = &task.model.rules.needs;
        let is_assorted = !task.is_selective && task.counts.len() >= ASSORTED_ITEM_TYPES;
        let is_one_storey = || task.model.orientations.iter().all(|it| 2 * it.slot[N - 1] > task.room[N - 1]);
        let kind = match footing {
            _ if needs.toward_door && (is_assorted || !task.is_selective && is_one_storey()) => {
                LoadKind::AssortedTowardDoor
            }
            _ if needs.toward_door => LoadKind::TowardDoor,
            Footing::Platform if is_one_storey() => LoadKind::OneStorey,
            _ if needs.strength => LoadKind::OfWeakBoxes,
            Footing::Floating => LoadKind::Floating,
            Footing::Platform => LoadKind::OnPlatforms,
            Footing::Ledge if task.is_selective => LoadKind::OnLedges,
            Footing::Ledge if is_assorted => LoadKind::AssortedOnLedges,
            Footing::Ledge => LoadKind::WholeOnLedges,
        };
        let pick = |row: [f32; 9]| row[kind as usize];
        let shapes_free_room = f32::from(footing != Footing::Floating || task.counts.len() < AMPLE_ITEM_TYPES);
        Self {
            length: pick([0.11, 0.38, 0.38, 0.06, 0.26, 0.29, 0.23, -0.09, 0.22]),
            freedom: pick([0.3, 0.27, 0.27, 0.24, 0.08, 0.11, 0.2, 0.13, 0.12]),
            density: pick([0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.18, 0.0, 0.0]),
            earliness: pick([1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.7, 0.55, 3.5]),
            piece_count: pick([0.41, 0.3, 0.39, 0.41, 0.31, 0.35, 0.32, 0.41, 0.36]),
            footprint: pick([-0.02, -0.17, -0.24, 0.01, 0.55, 0.6, 0.08, -0.11, 0.31]),
            width: pick([0.06, 0.08, 0.07, 0.02, 0.05, 0.04, 0.08, 0.07, 0.08]),
            hollowness: pick([12.0, 15.0, 35.0, 12.0, 16.0, 15.0, 21.0, 6.9, 8.7]),
            contact: pick([4.1, 1.7, 1.7, 4.2, 5.3, 3.4, 2.9, 3.7, 4.5]),
            contact_fade: pick([0.21, 0.86, 0.66, 0.45, 0.57, 0.18, 0.7, 0.44, 0.42]),
            gap: pick([0.049, 0.048, 0.037, 0.059, 0.061, 0.069, 0.035, 0.029, 0.042]),
            wall_contact: pick([0.9, 1.0, 0.92, 0.83, 0.86, 0.76, 1.1, 0.75, 1.1]),
            far_contact: pick([1.0, 1.0, 0.95, 0.61, 0.86, 0.76, 0.96, 0.73, 0.78]),
            front_contact: pick([1.0, 1.1, 1.1, 0.92, 0.9, 0.92, 0.85, 1.1, 1.5]),
            level: pick([0.09, 0.7, 0.42, 0.36, 0.48, 0.46, 1.2, 0.33, 0.62]),
            flush: pick([0.2, 0.33, 0.45, 0.25, 0.24, 0.54, 0.36, 0.09, 0.49]),
            step: pick([0.064, 0.057, 0.046, 0.041, 0.084, 0.11, 0.15, 0.045, 0.034]),
            corner_contact: pick([0.54, 0.59, 0.61, 0.54, 0.51, 0.53, 0.49, 0.51, 0.6]),
            waste: pick([7.9, 8.8, 15.0, 8.3, 9.8, 9.8, 6.4, 4.6, 3.0]),
            waste_above: pick([8.9, 7.4, 11.0, 11.0, 10.0, 12.0, 4.9, 4.6, 4.6]),
            waste_fade: pick([0.79, 0.89, 0.78, 0.85, 1.0, 0.84, 0.66, 0.7, 0.52]),
            sides_at_hand: pick([14.0, 15.0, 12.0, 12.0, 5.2, 14.0, 15.0, 7.2, 8.5]),
            ledge_use: pick([1.0, 1.0, 1.0, 1.1, 0.84, 3.2, 1.2, 0.89, 2.2]),
            ledge_cover: pick([0.0, 0.0, 0.0, 0.03, 0.0, 0.0, 0.1, 0.46, 0.74]),
            overhang: pick([0.0, 0.0, 0.0, 0.0, 0.73, 5.5, 0.3, 2.3, 3.3]),
            bearing: pick([2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 3.5, 2.0, 2.0]),
            depth_distance: pick([2.0, 2.8, 2.7, 1.3, 1.4, 1.5, 1.3, 4.0, 9.9]),
            height_distance: pick([2.8, 8.6, 8.6, 5.8, 5.3, 6.2, 11.0, 2.7, 1.5]),
            wall_distance: shapes_free_room * pick([0.78, -0.1, -0.48, 0.59, 0.4, 0.39, -0.29, 0.82, 0.34]),
            roominess: shapes_free_room * pick([0.35, 0.18, 0.14, 0.19, 0.23, 0.19, 0.24, 0.31, 0.76]),
        }
    }
}
