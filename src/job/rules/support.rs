//! `min_support` and `level_within`: how much of a base is borne, and by which tops.

use utoipa::ToSchema;

use super::Rule;
use super::field::{Context, Field, Given, Scope, field};
use super::given_up::GivenUp;
use crate::job::fault::Faults;
use crate::job::parts::Parts;
use crate::job::reader::Node;
use crate::job::values;
use crate::job::warning::Warning;
use crate::problem::{Problem, Rules, Solution};
use crate::solve::Outcome;

pub(super) const RULE: Rule =
    Rule { constraints: &[field::<MinSupport, _>(), field::<LevelWithin, _>()], fill_in, warn, ..Rule::NOTHING };

/// In three dimensions the default. Elsewhere a job that says nothing of support is warned of boxes that have less.
const EXPECTED_SUPPORT: f64 = 0.5;

#[derive(ToSchema)]
struct MinSupport {
    /// The least share of a box's base that rests on the floor or on boxes. Default: 0.5 in three dimensions, which
    /// is given up with a warning only if `min_height` or `min_volume` finds no layout with it. Otherwise 0, with a
    /// warning if a box then has less than half.
    #[schema(nullable, minimum = 0, maximum = 1)]
    min_support: f64,
}

impl Field<Rules> for MinSupport {
    const NAME: &str = "min_support";
    const SCOPE: Scope = Scope::Boxes;

    fn read(node: Node, faults: &mut Faults) -> Option<Self> {
        Some(Self { min_support: node.number(faults, 0.0..=1.0)? })
    }

    fn import(&self, rules: &mut Rules, _: &mut Context) {
        rules.stated.min_support = self.min_support;
        rules.is_support_stated = true;
    }
}

#[derive(ToSchema)]
struct LevelWithin {
    /// For boxes in three dimensions: a top that lies at most this far below a box's base bears it too, since
    /// cardboard gives. At each point only the highest top does. Default 0.
    #[schema(nullable, minimum = 0)]
    level_within: f64,
}

impl Field<Rules> for LevelWithin {
    const NAME: &str = "level_within";
    const SCOPE: Scope = Scope::BoxesIn3d;

    fn read(node: Node, faults: &mut Faults) -> Option<Self> {
        Some(Self { level_within: values::distance(node, faults)? })
    }

    fn import(&self, rules: &mut Rules, _: &mut Context) {
        rules.level_within = self.level_within;
    }
}

fn fill_in(parts: &mut Parts, _: &Given<Rules>) {
    let has_default = parts.are_boxes_in_3d() && !parts.rules.is_support_stated;
    parts.rules.with_defaults.min_support = if has_default { EXPECTED_SUPPORT } else { parts.rules.stated.min_support };
}

fn warn(problem: &Problem, outcome: &Outcome) -> Option<Warning> {
    const GIVEN_UP: GivenUp = GivenUp {
        code: "low_support",
        is_met: |measures| measures.meets_support,
        pieces: |shortfalls| &shortfalls.support,
        finding: "rest on less than half of their base",
        default: "min_support 0.5",
    };
    match problem.dimensions() {
        _ if problem.rules.is_support_stated => None,
        3 => GIVEN_UP.warning(problem, outcome),
        _ => warn_without_default(outcome),
    }
}

/// Looks at the whole front, since any of its points can be fetched as the solution.
fn warn_without_default(outcome: &Outcome) -> Option<Warning> {
    let least_in = |solution: &Solution| {
        solution.measures.loads.iter().flat_map(|load| &load.supports).copied().fold(1.0, f64::min)
    };
    let (least, place) = match least_in(&outcome.best) {
        least if least < EXPECTED_SUPPORT => (least, "A box"),
        _ => (
            outcome.front.iter().map(|point| least_in(point)).fold(1.0, f64::min),
            "In another layout of the front, a box",
        ),
    };
    (least < EXPECTED_SUPPORT).then(|| {
        let detail = format!(
            "{place} rests on only {:.0}% of its base, and may tip. Set constraints.min_support, for example to 0.75, or \
             to 0 to accept this.",
            (100.0 * least).floor()
        );
        Warning::new("low_support", detail)
    })
}
