//! A step in a crew's words. Left and right are as seen from the door.
//!
//! The web page words a step too, without asking the server. `web/test/step-words.json` holds the two to the same words.

use itertools::Itertools;

use super::block::{Block, overlap};
use super::entry::Entry;
use super::load::{Kind, Load, MAX_NAME};
use crate::export::fittings::obstacle_bounds;
use crate::export::wording::{counted, named};
use crate::geometry::Bounds;
use crate::job::text::{abridged, shortened};

/// A gap under this share of the container's width, beyond what the job asks for, is none to a crew.
const TOUCHING: f64 = 0.004;
/// A side that is so many times another makes a piece flat, or long.
const MARKEDLY: f64 = 1.5;
/// The box of a standing drum passes into its neighbours' by up to this share of its width.
const NESTING: f64 = 0.2;
/// In kilograms. A heavier piece is not for one person to lift, so its step gives its weight.
const HEAVY: f64 = 25.0;
/// So many neighbours of a step are named, and so many labels of its inner loads.
const MAX_NAMED: usize = 4;
const MAX_LABELS: usize = 6;

/// What the sides of a container are called.
pub(super) struct Sides {
    pub left: &'static str,
    right: &'static str,
    pub far: &'static str,
    floor: &'static str,
}

impl Sides {
    pub fn of(kind: Kind) -> Self {
        match kind {
            Kind::Vehicle => Self { left: "left wall", right: "right wall", far: "far wall", floor: "floor" },
            Kind::Carton => Self { left: "left side", right: "right side", far: "back", floor: "bottom" },
            _ => Self { left: "left edge", right: "right edge", far: "back edge", floor: "floor" },
        }
    }
}

pub(super) fn for_step(load: &Load, step: &Block) -> Entry {
    let (mut headline, contents) = pieces(load, step);
    if load.kind == Kind::Flat {
        return on_a_sheet(load, step, headline);
    }
    let place = Place { load, step, sides: Sides::of(load.kind) };
    let grid = grid_words([(step.grid[1], "across"), (step.grid[2], "high"), (step.grid[0], "deep")]);
    headline += &format!(", {}{}, {}", posture(load, step), grid, place.across());
    let mut details = vec![format!("{}, {}.", place.support(), place.depth())];
    details.extend(bearing(load, step));
    details.extend(cautions(load, step));
    details.extend(contents);
    Entry { number: step.number, headline, details: details.join(" ") }
}

fn on_a_sheet(load: &Load, step: &Block, pieces: String) -> Entry {
    let turned = if load.hold.load.placements[step.first].axes[0] == 0 { "" } else { ", turned" };
    let grid = grid_words([(step.grid[0], "across"), (step.grid[2], "high")]);
    let [across, up] = [step.bounds.low.x, step.bounds.low.z].map(|at| load.units.length(at));
    let place = match load.scene.problem.dimensions() {
        1 => format!("{up} from the bottom."),
        _ => format!("{across} from the left edge, {up} from the bottom."),
    };
    Entry { number: step.number, headline: format!("{pieces}{turned}{grid}"), details: place }
}

/// ": 3 across, 2 high", or nothing for a single piece.
fn grid_words<const N: usize>(counts: [(u32, &str); N]) -> String {
    let words = counts.iter().filter(|(count, _)| *count > 1).map(|(count, way)| format!("{count} {way}")).join(", ");
    if words.is_empty() { words } else { format!(": {words}") }
}

/// Which way up a piece is. "Upright" is at the height that it was given with.
pub(super) fn posture(load: &Load, step: &Block) -> &'static str {
    let (sides, item) = (step.piece, load.item(step.item));
    let is_upright = sides.z == item.size[2];
    let may_tip = item.may_lie(2, 0) || item.may_lie(2, 1);
    match step.drum_axis {
        Some(2) => "standing",
        Some(_) => "lying",
        // A book on its cover is not what a crew would call upright.
        None if may_tip && MARKEDLY * sides.z <= sides.xy().min() => "laid flat",
        None if is_upright => "upright",
        None if sides.z >= MARKEDLY * sides.xy().max() => "on end",
        None => "on its side",
    }
}

/// How a piece is turned about the vertical, and its height where "on its side" leaves a choice.
fn bearing(load: &Load, step: &Block) -> Vec<String> {
    let turn = match step.drum_axis {
        Some(0) => Some("Lengthwise."),
        Some(1) => Some("Crosswise."),
        _ if step.piece.x > step.piece.y => Some("Long side lengthwise."),
        _ if step.piece.x < step.piece.y => Some("Long side across."),
        _ => None,
    };
    let height =
        (posture(load, step) == "on its side").then(|| format!("Piece height {}.", load.units.length(step.piece.z)));
    turn.map(String::from).into_iter().chain(height).collect()
}

/// What else a crew must know of these pieces.
pub(super) fn cautions(load: &Load, step: &Block) -> Vec<String> {
    let (item, mut cautions) = (load.item(step.item), Vec::new());
    if step.drum_axis.is_some_and(|axis| axis < 2) {
        cautions.push("Secure with chocks.".into());
    }
    if !item.stackable {
        cautions.push("Nothing on top.".into());
    }
    cautions.extend(item.stop.map(|stop| format!("Stop {stop}.")));
    if item.weight * load.units.kilograms > HEAVY {
        cautions.push(format!("{} a piece.", load.units.weight(item.weight)));
    }
    cautions
}

/// What a step loads. Of inner loads, also a sentence on which they are and what they hold.
fn pieces(load: &Load, step: &Block) -> (String, Option<String>) {
    let Some(((_, inner), contents)) = load.scene.contents(step.item).zip(load.contents(step.item)) else {
        return (load.pieces(step.item, step.count()), None);
    };
    let pieces = &load.hold.pieces[step.first..][..step.count()];
    let labels = abridged(pieces.iter().map(|piece| shortened(&load.item(piece.item).id, MAX_NAME)), MAX_LABELS);
    match step.count() {
        1 => (labels, Some(format!("It holds {contents}."))),
        count => {
            let kind = named("kind", &inner.container.name, MAX_NAME);
            (format!("{count} × {kind}"), Some(format!("These are {labels}, each with {contents}.")))
        }
    }
}

/// Where a step lies among the walls and the steps before it.
struct Place<'a> {
    load: &'a Load<'a>,
    step: &'a Block,
    sides: Sides,
}

impl Place<'_> {
    /// The widest gap along an axis that still counts as touching, with this clearance.
    fn slack(&self, axis: usize, clearance: f64) -> f64 {
        let own = self.load.hold.load.placements[self.step.first].axes[axis];
        let extent = self.load.item(self.step.item).extent(axis, own.into());
        TOUCHING * self.load.hold.bounds.high.y + extent.slot() - extent.size + clearance
    }

    fn is_at_wall(&self, axis: usize, gap: f64) -> bool {
        gap <= self.slack(axis, self.load.scene.problem.rules.wall_clearance)
    }

    /// Whether the step meets a box that lies before it along an axis, or else after it.
    fn meets(&self, other: &Bounds, axis: usize, is_before: bool) -> bool {
        let (own, rules) = (&self.step.bounds, &self.load.scene.problem.rules);
        let gap = if is_before { own.low[axis] - other.high[axis] } else { other.low[axis] - own.high[axis] };
        let least = TOUCHING * self.load.hold.bounds.high.y;
        let slack = if axis == 2 { least + rules.level_within } else { self.slack(axis, rules.clearance) };
        let nesting = if self.step.drum_axis == Some(2) { NESTING * self.step.piece.x } else { 0.0 };
        let slight = |axis: usize| if axis == 2 { least } else { least.max(nesting) };
        (-slight(axis)..=slack).contains(&gap) && (0..3).all(|it| it == axis || overlap(own, other, it) > slight(it))
    }

    /// "step 3", "steps 3 and 5" or "the obstacle".
    fn neighbours(&self, axis: usize, is_before: bool) -> Option<String> {
        let earlier = self.load.steps[..self.step.number - 1].iter();
        let numbers = earlier.filter(|it| self.meets(&it.bounds, axis, is_before)).map(|it| it.number).collect_vec();
        match numbers[..] {
            [] => {
                let mut obstacles = self.load.hold.container.obstacles.iter().map(obstacle_bounds);
                obstacles.any(|it| self.meets(&it, axis, is_before)).then(|| "the obstacle".into())
            }
            [only] => Some(format!("step {only}")),
            [ref others @ .., last] if others.len() < MAX_NAMED => {
                Some(format!("steps {} and {last}", others.iter().join(", ")))
            }
            _ => Some(counted(numbers.len(), "earlier step")),
        }
    }

    fn across(&self) -> String {
        let Sides { left, right, .. } = self.sides;
        let gaps = [self.step.bounds.low.y, self.load.hold.bounds.high.y - self.step.bounds.high.y];
        match gaps.map(|gap| self.is_at_wall(1, gap)) {
            [true, true] => "over the full width".into(),
            [true, false] => format!("against the {left}"),
            [false, true] => format!("against the {right}"),
            [false, false] => (self.neighbours(1, true).map(|it| format!("to the right of {it}")))
                .or_else(|| self.neighbours(1, false).map(|it| format!("to the left of {it}")))
                .unwrap_or_else(|| match gaps {
                    [near, far] if near <= far => format!("{} from the {left}", self.load.distance(near)),
                    [_, near] => format!("{} from the {right}", self.load.distance(near)),
                }),
        }
    }

    fn support(&self) -> String {
        match self.neighbours(2, true) {
            _ if self.step.bounds.low.z <= 0.0 => format!("On the {}", self.sides.floor),
            Some(beneath) => format!("On top of {beneath}"),
            None => format!("{} above the {}", self.load.distance(self.step.bounds.low.z), self.sides.floor),
        }
    }

    fn depth(&self) -> String {
        let (gap, far) = (self.step.bounds.low.x, self.sides.far);
        let measured = || format!("{} from the {far}", self.load.distance(gap));
        match self.neighbours(0, true) {
            _ if self.is_at_wall(0, gap) => format!("against the {far}"),
            // Nobody takes a tape into a carton.
            Some(behind) if self.load.kind == Kind::Carton => format!("in front of {behind}"),
            Some(behind) => format!("in front of {behind}, {}", measured()),
            None => measured(),
        }
    }
}
