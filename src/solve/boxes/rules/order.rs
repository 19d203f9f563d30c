//! `order`: pieces of different orders never share a container. Most such jobs are split before they come here: see
//! `solve/orders.rs`.

use std::collections::HashMap;
use std::sync::Arc;

use super::rule::{Needs, Rule, Setup, State};
use crate::problem::Item;

pub struct Order {
    numbers: HashMap<Option<Arc<str>>, u32>,
}

/// The number of the order that is aboard.
#[derive(Default)]
pub struct Aboard(Option<u32>);

impl State for Aboard {
    fn copy_from(&mut self, other: &Self) {
        self.0 = other.0;
    }
}

impl<const N: usize> Rule<N> for Order {
    type State = Aboard;

    fn new(setup: &Setup) -> Option<Self> {
        let items = &setup.problem.items;
        let has_several = items.iter().any(|item| item.order != items[0].order);
        has_several.then(|| Self { numbers: items.iter().map(|item| item.order.clone()).zip(0..).collect() })
    }

    fn declare(&self, needs: &mut Needs<N>) {
        needs.admission = true;
    }

    fn tell_items_apart(&self, _: usize, item: &Item, key: &mut Vec<f64>) {
        key.push(self.numbers[&item.order].into());
    }

    fn admits_item(&self, aboard: &Aboard, item: &Item) -> bool {
        aboard.0.is_none_or(|order| order == self.numbers[&item.order])
    }

    fn take_aboard(&self, aboard: &mut Aboard, item: &Item) {
        aboard.0 = Some(self.numbers[&item.order]);
    }
}
