//! Jobs of two levels: items go into cartons or pallets, and those into the containers. Each level of a layout can be
//! had as an ordinary problem with its layout, in which the job's items keep their indices.

use std::collections::{BTreeMap, HashSet};
use std::sync::Arc;

use super::tags::{Tagged, number_groups};
use super::{
    Axes, Container, Item, ItemShape, Layout, Load, Measures, PRECISION, PerAxis, Placement, Problem, Reason, Solution,
    Turning, Unplaced, tidy,
};

/// A pallet bears another only if tops at its full height cover this share of its floor.
pub const BEARING_COVER: f64 = 0.75;

/// What an inner container says of itself as a piece of the outer level.
#[derive(Clone, Copy, Debug, Default)]
pub struct Packaging {
    /// A pallet's own height.
    pub deck: f64,
    /// By default a carton is, and a pallet is not.
    pub stackable: Option<bool>,
    pub max_top_load: Option<f64>,
}

/// A packed carton or pallet.
#[derive(Clone, Debug)]
pub struct InnerLoad {
    /// Unlike that of any other, and unlike the id of any item.
    pub label: Arc<str>,
    pub load: Load,
}

/// What the checker measured of an inner load, without its container.
#[derive(Clone, Copy, Debug)]
pub struct InnerFigures {
    /// In the worst case.
    pub height: f64,
    pub weight: f64,
}

/// One level of a solution.
pub struct Level {
    pub problem: Problem,
    pub solution: Solution,
}

impl Container {
    /// Of an inner container: its height follows its load. Otherwise it is a closed carton.
    pub fn is_pallet(&self) -> bool {
        self.outer_size.is_none()
    }

    /// Of an inner container.
    pub fn is_stackable(&self) -> bool {
        self.packaging.stackable.unwrap_or(!self.is_pallet())
    }

    /// Of an inner container.
    pub fn floor(&self) -> [f64; 2] {
        [0, 1].map(|axis| self.size[axis].unwrap_or(0.0))
    }

    /// An inner container as a piece of the outer level, with a load of this height and weight.
    pub fn as_piece(&self, InnerFigures { height, weight }: InnerFigures) -> Item {
        let [length, width] = [0, 1].map(|axis| self.floor()[axis] + 2.0 * self.overhang[axis]);
        let size = self.outer_size.clone().unwrap_or([length, width, self.packaging.deck + height].map(tidy).into());
        Item {
            weight: tidy(self.tare + weight),
            turning: Turning::UPRIGHT,
            stackable: self.is_stackable(),
            max_top_load: self.packaging.max_top_load.map(|load| PerAxis::from_elem(load, 3)),
            ..Item::plain(self.id.clone(), ItemShape::Box, size)
        }
    }
}

impl Item {
    /// As the inner level sees it, but for its `group`.
    pub fn at_inner_level(&self) -> Self {
        Self { containers: self.inner_containers.clone(), packed_first: false, group: None, ..self.clone() }
    }

    /// Whether a pallet may carry no other if it has a piece of this with its own axis `up` pointing up.
    pub fn is_frail(&self, up: u8) -> bool {
        self.is_lying_drum(up)
            || !self.stackable
            || self.carries.is_some()
            || self.max_top_load.is_some()
            || self.max_layers.is_some()
    }

    /// The area of its top when its own axis `up` points up.
    pub fn top_area(&self, up: u8) -> f64 {
        self.volume() / self.size[usize::from(up)]
    }
}

impl Problem {
    /// The inner level with the job's items. Loose ones take no part in it, and have a quantity of 0.
    pub fn inner_problem(&self, inner: &Self) -> Self {
        let at_level = |item: &Item| match item.packed_first {
            true => item.at_inner_level(),
            false => Item { quantity: 0, ..Item::plain(item.id.clone(), item.shape.clone(), item.size.clone()) },
        };
        let mut items: Vec<_> = self.items.iter().map(at_level).collect();
        number_groups(&inner.rules.together, items.iter_mut());
        Self { items, search: self.search.clone(), ..inner.clone() }
    }

    /// The outer level with these items, whose groups it numbers.
    pub fn outer_problem(&self, mut items: Vec<Item>) -> Self {
        number_groups(&self.rules.together, items.iter_mut());
        let (containers, rules, search) = (self.containers.clone(), self.rules.clone(), self.search.clone());
        Self { containers, items, rules, search, inner: None, ..*self }
    }

    /// A layout's inner loads, as the loads of a problem of one level.
    pub fn inner_level(&self, inner: &Self, layout: &Layout) -> (Self, Layout) {
        let loads = layout.inner.iter().map(|it| it.load.clone()).collect();
        self.level(self.inner_problem(inner), true, loads, &layout.unplaced)
    }

    /// A layout's containers, as a problem of one level. The inner loads are items after the job's own.
    pub fn outer_level(&self, inner: &Self, layout: &Layout, figures: &[InnerFigures]) -> (Self, Layout) {
        let own = self.items.iter().map(|item| Item { packed_first: false, ..item.clone() });
        let packed = layout.inner.iter().zip(figures).map(|(InnerLoad { label, load }, &figures)| Item {
            id: label.clone(),
            ..self.piece_of(&inner.containers[load.container], &load.placements, figures)
        });
        self.level(self.outer_problem(own.chain(packed).collect()), false, layout.loads.clone(), &layout.unplaced)
    }

    /// Of the items that the other level places, this one has only the pieces that are left out.
    fn level(&self, mut level: Self, is_inner: bool, loads: Vec<Load>, unplaced: &[Unplaced]) -> (Self, Layout) {
        let is_foreign = |item: usize| self.items[item].packed_first != is_inner;
        (0..self.items.len()).filter(|&item| is_foreign(item)).for_each(|item| level.items[item].quantity = 0);
        for left in unplaced.iter().filter(|left| is_foreign(left.item)) {
            level.items[left.item].quantity = level.items[left.item].quantity.saturating_add(left.quantity);
        }
        let at_level = |left: &Unplaced| Unplaced { reason: level.reason_to_leave(&level.items[left.item]), ..*left };
        let layout = Layout { loads, unplaced: unplaced.iter().map(at_level).collect(), inner: Vec::new() };
        (level, layout)
    }

    /// An inner load that has passed the checker, as a piece of the outer level.
    pub fn piece_of(&self, container: &Container, placements: &[Placement], figures: InnerFigures) -> Item {
        let mut counts = BTreeMap::<_, u32>::new();
        placements.iter().for_each(|placed| *counts.entry(placed.item).or_default() += 1);
        let contents: Vec<_> = counts.into_iter().map(|(item, count)| (&self.items[item], count)).collect();
        let piece = with_contents(container.as_piece(figures), &contents);
        let is_frail = |placed: &Placement| self.items[placed.item].is_frail(placed.axes[2]);
        let bears = || !placements.iter().any(is_frail) && self.has_level_top(container, placements);
        Item { stackable: piece.stackable && (!container.is_pallet() || bears()), ..piece }
    }

    fn has_level_top(&self, pallet: &Container, placements: &[Placement]) -> bool {
        let top = |placed: &Placement| placed.position[2] + self.items[placed.item].size[usize::from(placed.axes[2])];
        let highest = placements.iter().map(top).fold(0.0, f64::max);
        let level = placements.iter().filter(|placed| top(placed) >= highest * (1.0 - PRECISION));
        let area: f64 = level.map(|placed| self.items[placed.item].top_area(placed.axes[2])).sum();
        area >= BEARING_COVER * pallet.floor().iter().product::<f64>() * (1.0 - PRECISION)
    }

    /// Of the inner level: each of its containers that has room for one piece of a job's item, and the piece of the
    /// outer level that the two make when it lies as low as it can.
    pub fn packed_alone<'a>(&'a self, item: &'a Item) -> impl Iterator<Item = (&'a Container, Item)> {
        let is_allowed = |index| item.inner_containers.as_ref().is_none_or(|allowed| allowed.contains(&index));
        let allowed = self.containers.iter().enumerate().filter(move |&(index, _)| is_allowed(index));
        allowed.filter(|(_, container)| container.has_room_for(item, &self.rules)).filter_map(|(_, container)| {
            let ways = item.orientations(&container.room(&self.rules), usize::MAX);
            let height = |axes: &Axes| item.extent(2, axes[2].into()).slot();
            let height =
                ways.iter().filter(|axes| container.lets_through(item, axes[2])).map(height).reduce(f64::min)?;
            let piece = container.as_piece(InnerFigures { height, weight: container.weight_aboard() + item.weight });
            Some((container, with_contents(piece, &[(item, 1)])))
        })
    }

    /// Why pieces that go into an inner container first may be left out.
    pub(super) fn reason_to_leave_packed(&self, inner: &Self, item: &Item) -> Reason {
        let mut reason = Reason::TooLarge;
        for (container, piece) in inner.packed_alone(item) {
            match self.reason_to_leave(&piece) {
                Reason::TooLarge => {}
                Reason::NoRoom if inner.is_light_enough(item, container) => return Reason::NoRoom,
                _ => reason = Reason::TooHeavy,
            }
        }
        reason
    }

    /// Lists and labels the inner loads in the order in which they are loaded.
    pub fn number_in_loading_order(&self, layout: &mut Layout) {
        let (own, listed) = (self.items.len(), std::mem::take(&mut layout.inner));
        for placed in layout.loads.iter_mut().flat_map(|load| &mut load.placements).filter(|it| it.item >= own) {
            layout.inner.push(listed[placed.item - own].clone());
            placed.item = own + layout.inner.len() - 1;
        }
        self.label(&mut layout.inner);
    }

    /// Gives each inner load its container's name and a number.
    pub fn label(&self, loads: &mut [InnerLoad]) {
        let Some(inner) = &self.inner else { return };
        let (taken, mut number) = (self.items.iter().map(|item| &*item.id).collect::<HashSet<_>>(), 0);
        for InnerLoad { label, load } in loads {
            *label = loop {
                number += 1;
                let label = format!("{}-{number}", inner.containers[load.container].name);
                if !taken.contains(label.as_str()) {
                    break label.into();
                }
            };
        }
    }
}

/// `contents` has items with their numbers of pieces, of one order and one stop.
fn with_contents(piece: Item, contents: &[(&Item, u32)]) -> Item {
    let mut tagged = BTreeMap::<u32, Tagged>::new();
    for &(item, count) in contents {
        for &tag in &item.tags {
            let sum = tagged.entry(tag).or_default();
            (sum.pieces, sum.weight) = (sum.pieces + count, sum.weight + item.weight * f64::from(count));
        }
    }
    let lists = contents.iter().filter_map(|(item, _)| item.containers.clone());
    let first = contents.first().map(|&(item, _)| item);
    Item {
        value: contents.iter().map(|&(item, count)| item.value * f64::from(count)).sum(),
        stop: first.and_then(|item| item.stop),
        order: first.and_then(|item| item.order.clone()),
        containers: lists.reduce(|common, list| common.into_iter().filter(|it| list.contains(it)).collect()),
        tags: tagged.keys().copied().collect(),
        contents: Some(tagged.into_values().collect()),
        ..piece
    }
}

impl Measures {
    pub fn as_inner_figures(&self) -> Vec<InnerFigures> {
        self.loads.iter().map(|load| InnerFigures { height: load.height.max, weight: load.weight }).collect()
    }
}

impl Solution {
    /// The outer level and the inner one. `None` for a job of one level.
    pub fn levels(&self, job: &Problem) -> Option<[Level; 2]> {
        let (inner, inner_measures) = job.inner.as_ref().zip(self.measures.inner.as_deref())?;
        let level = |(problem, layout), measures: &Measures| Level {
            problem,
            solution: Self { layout, measures: Measures { inner: None, ..measures.clone() } },
        };
        Some([
            level(job.outer_level(inner, &self.layout, &inner_measures.as_inner_figures()), &self.measures),
            level(job.inner_level(inner, &self.layout), inner_measures),
        ])
    }
}
