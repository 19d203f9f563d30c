//! `max_weight_ratio`: heavy boxes do not rest on light ones.

use utoipa::ToSchema;

use super::Rule;
use super::field::{Context, Field, Scope, field};
use super::naming::Naming;
use crate::job::fault::Faults;
use crate::job::reader::Node;
use crate::job::values;
use crate::job::warning::Warning;
use crate::problem::{CRUSHING_RATIO, Problem, Rules};
use crate::solve::Outcome;

pub(super) const RULE: Rule = Rule { constraints: &[field::<MaxWeightRatio, _>()], warn, ..Rule::NOTHING };

#[derive(ToSchema)]
struct MaxWeightRatio {
    /// For boxes in three dimensions: none is borne by one that it outweighs more than so many times. Default: any.
    #[schema(nullable, exclusive_minimum = 0)]
    max_weight_ratio: f64,
}

impl Field<Rules> for MaxWeightRatio {
    const NAME: &str = "max_weight_ratio";
    const SCOPE: Scope = Scope::BoxesIn3d;

    fn read(node: Node, faults: &mut Faults) -> Option<Self> {
        match values::amount(node, faults)? {
            0.0 => node.expected(faults, "out_of_range", "a ratio above 0, or omit it for no limit"),
            max_weight_ratio => Some(Self { max_weight_ratio }),
        }
    }

    fn import(&self, rules: &mut Rules, _: &mut Context) {
        rules.max_weight_ratio = Some(self.max_weight_ratio);
    }
}

fn warn(problem: &Problem, outcome: &Outcome) -> Option<Warning> {
    let loads = outcome.best.measures.loads.iter().enumerate().filter(|_| problem.dimensions() == 3);
    let pairs = loads.flat_map(|(load, it)| it.shortfalls.weight_ratio.iter().map(move |&pair| (load, pair)));
    let mut naming = Naming::new(problem, outcome, &outcome.best);
    let pairs = naming.list(pairs, |naming, (load, pair)| pair.map(|piece| naming.piece(load, piece)).join(" on "))?;
    let detail = format!(
        "These pieces rest on one that they outweigh more than {CRUSHING_RATIO} times: {pairs}. Set \
         constraints.max_weight_ratio to rule this out, or to a higher ratio to accept it."
    );
    Some(naming.into_warning("heavy_on_light", detail))
}
