//! `apart`: pairs of tags that never share a container.

use super::rule::{Needs, Rule, Setup, State};
use crate::problem::Item;

pub struct Apart {
    /// Each pair in both orders, sorted.
    pairs: Vec<(u32, u32)>,
}

/// The tags that the items aboard keep out.
#[derive(Default)]
pub struct Barred(Vec<u32>);

impl State for Barred {
    fn copy_from(&mut self, other: &Self) {
        self.0.clone_from(&other.0);
    }
}

impl Apart {
    fn barred_by(&self, item: &Item) -> impl Iterator<Item = u32> {
        item.tags.iter().flat_map(|&tag| {
            let pairs = &self.pairs[self.pairs.partition_point(|pair| pair.0 < tag)..];
            pairs.iter().take_while(move |pair| pair.0 == tag).map(|pair| pair.1)
        })
    }
}

impl<const N: usize> Rule<N> for Apart {
    type State = Barred;

    fn new(setup: &Setup) -> Option<Self> {
        let both_ways =
            setup.problem.rules.apart.iter().flat_map(|[a, b]| [(a.number, b.number), (b.number, a.number)]);
        // One order of a job may have only one tag of a pair.
        let is_present = |tag: &u32| setup.problem.items.iter().any(|item| item.tags.contains(tag));
        let mut pairs: Vec<_> = both_ways.filter(|(one, other)| is_present(one) && is_present(other)).collect();
        pairs.sort_unstable();
        (!pairs.is_empty()).then_some(Self { pairs })
    }

    fn declare(&self, needs: &mut Needs<N>) {
        needs.admission = true;
    }

    fn tell_items_apart(&self, _: usize, item: &Item, key: &mut Vec<f64>) {
        let own = || item.tags.iter().filter(|tag| self.pairs.binary_search_by_key(*tag, |pair| pair.0).is_ok());
        key.push(own().count() as f64);
        key.extend(own().map(|&tag| f64::from(tag)));
    }

    fn admits_item(&self, barred: &Barred, item: &Item) -> bool {
        !item.tags.iter().any(|tag| barred.0.contains(tag))
    }

    fn take_aboard(&self, barred: &mut Barred, item: &Item) {
        for tag in self.barred_by(item) {
            if !barred.0.contains(&tag) {
                barred.0.push(tag);
            }
        }
    }
}
