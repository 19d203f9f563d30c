//! `together`: the pieces of a group share one container, or all stay behind.

use std::collections::BTreeMap;

use super::rule::{Group, Needs, Rule, Setup};
use crate::problem::Item;

pub struct Together {
    /// By the group's number.
    pieces: BTreeMap<u32, u32>,
}

impl<const N: usize> Rule<N> for Together {
    type State = ();

    fn new(setup: &Setup) -> Option<Self> {
        let mut pieces = BTreeMap::new();
        for (group, quantity) in setup.problem.items.iter().filter_map(|item| Some((item.group?, item.quantity))) {
            *pieces.entry(group).or_default() += quantity;
        }
        pieces.retain(|_, count| *count > 1);
        (!pieces.is_empty() && !setup.problem.objective.shrinks_one_container()).then_some(Self { pieces })
    }

    fn declare(&self, needs: &mut Needs<N>) {
        needs.admission = true;
    }

    fn tell_items_apart(&self, _: usize, item: &Item, key: &mut Vec<f64>) {
        key.push(Rule::<N>::group(self, item).map_or(-1.0, |group| group.number.into()));
    }

    fn group(&self, item: &Item) -> Option<Group> {
        self.pieces.get_key_value(&item.group?).map(|(&number, &pieces)| Group { number, pieces })
    }
}
