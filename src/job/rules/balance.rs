//! `balance`: where a load's centre of mass may lie.

use itertools::Itertools;
use utoipa::ToSchema;

use super::Rule;
use super::field::{Context, Field, Scope, field};
use super::naming::Naming;
use crate::job::fault::Faults;
use crate::job::parts::Parts;
use crate::job::reader::{Node, Path};
use crate::job::values;
use crate::job::warning::Warning;
use crate::problem::{Balance, Family, Item, MAX_DIMENSIONS, PerAxis, Problem, Rules, Solution};
use crate::solve::Outcome;

const MAX_PIECES_NAMED: usize = 2;

pub(super) const RULE: Rule =
    Rule { constraints: &[field::<BalanceField, _>()], check, warn, may_keep_out, ..Rule::NOTHING };

#[derive(ToSchema)]
struct BalanceField {
    #[schema(nullable)]
    balance: BalanceSpec,
}

impl Field<Rules> for BalanceField {
    const NAME: &str = "balance";
    const SCOPE: Scope = Scope::EveryShape;

    fn read(node: Node, faults: &mut Faults) -> Option<Self> {
        Some(Self { balance: BalanceSpec::read(node, faults)? })
    }

    fn import(&self, rules: &mut Rules, context: &mut Context) {
        rules.balance = self.balance.import(context.dimensions, &context.path.field(Self::NAME), context.faults);
    }
}

/// Keeps each load's centre of mass near the container's centre. Needs weights.
#[derive(ToSchema)]
#[schema(as = Balance)]
struct BalanceSpec {
    /// How far it may be off, per axis. Null leaves an axis free.
    #[schema(value_type = Vec<Option<f64>>, min_items = 1, max_items = 8)]
    within: PerAxis<Option<f64>>,
    /// Moves the target away from the centre. Default: zeros.
    #[schema(value_type = Option<Vec<f64>>, min_items = 1, max_items = 8)]
    offset: Option<PerAxis<f64>>,
}

impl BalanceSpec {
    fn read(node: Node, faults: &mut Faults) -> Option<Self> {
        let mut object = node.object(faults)?;
        let within = object.required("within", "[100, 50, null]", |node, faults| {
            node.list(faults, 1..=MAX_DIMENSIONS, values::or_null(values::distance))
        });
        let offset =
            object.optional("offset", |node, faults| node.list(faults, 1..=MAX_DIMENSIONS, values::coordinate));
        object.finish();
        Some(Self { within: within?, offset })
    }

    fn import(&self, dimensions: usize, path: &Path, faults: &mut Faults) -> Option<Balance> {
        let offset = self.offset.clone().unwrap_or_else(|| PerAxis::from_elem(0.0, dimensions));
        let is_sound = values::has_one_per_axis(self.within.len(), dimensions, &path.field("within"), faults)
            & values::has_one_per_axis(offset.len(), dimensions, &path.field("offset"), faults);
        is_sound.then(|| Balance { within: self.within.clone(), offset })
    }
}

fn check(parts: &Parts, path: &Path, faults: &mut Faults) {
    let is_weightless = parts.items.iter().all(|item| item.as_ref().is_some_and(|item| item.weight == 0.0));
    if parts.rules.balance.is_some() && is_weightless && !parts.items.is_empty() {
        let detail = "No item has a weight, so there is nothing to balance. Give weights, or remove this field.";
        faults.add(path.field("constraints").field(BalanceField::NAME), "needs_weights", detail);
    }
}

fn may_keep_out(problem: &Problem, _: &Item) -> Option<String> {
    problem.rules.balance.as_ref().map(|_| "Each load must keep its balance.".into())
}

fn warn(problem: &Problem, outcome: &Outcome) -> Option<Warning> {
    if problem.family != Family::Orthogonal || problem.dimensions() != 3 {
        return None;
    }
    let Solution { layout, measures } = &*outcome.best;
    let is_open = |axis: usize| problem.rules.balance.as_ref().is_none_or(|it| it.within[axis].is_none());
    let off_centre = |(index, axis): (usize, usize)| {
        let (load, measured) = (&layout.loads[index], &measures.loads[index]);
        let share = measured.center_of_mass[axis] / load.size[axis] - 0.5;
        let container = &problem.containers[load.container];
        let has_axles = axis == 0 && container.axles.is_some();
        (is_open(axis) && !has_axles && container.is_far_off_centre(measured.weight, share))
            .then_some((index, axis, share))
    };
    let describe = |naming: &mut Naming, (index, axis, share): (usize, usize, f64)| {
        let load = &layout.loads[index];
        let leverage = |&placement: &usize| {
            let (placed, item) = (&load.placements[placement], &problem.items[load.placements[placement].item]);
            let middle = placed.position[axis] + item.size[usize::from(placed.axes[axis])] / 2.0;
            item.weight * (middle - load.size[axis] / 2.0) * share
        };
        let pieces = (0..load.placements.len()).filter(|placement| leverage(placement) > 0.0);
        let pieces = pieces.k_smallest_by(MAX_PIECES_NAMED, |a, b| leverage(b).total_cmp(&leverage(a)).then(a.cmp(b)));
        let pieces = pieces.map(|placement| naming.piece(index, placement)).join(" and ");
        let (side, way) = (["length", "width"][axis], if share < 0.0 { "before" } else { "past" });
        format!("{:.0}% of the {side} {way} the middle, most of all through {pieces}", 100.0 * share.abs())
    };
    let findings = (0..layout.loads.len()).cartesian_product(0..2).filter_map(off_centre);
    let mut naming = Naming::new(problem, outcome, &outcome.best);
    let findings = naming.list(findings, describe)?;
    let detail = format!(
        "A load's centre of mass is far off centre: {findings}. Set constraints.balance to say how far it may be off."
    );
    Some(naming.into_warning("off_center", detail))
}
