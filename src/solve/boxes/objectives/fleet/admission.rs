//! Chooses what one container is offered, where rules say which pieces may share it. The engines then need not know
//! those rules.

use std::collections::BTreeMap;

use itertools::Itertools;
use rand::RngExt;
use rand::seq::IndexedRandom;

use super::plan::{self, Stock};
use crate::problem::Item;
use crate::solve::boxes::amounts::Amounts;
use crate::solve::boxes::bounds;
use crate::solve::boxes::work;

use crate::solve::boxes::engines::choice::fill_once;
use crate::solve::boxes::model::{ContainerType, Model};
use crate::solve::boxes::orientation::Piece;
use crate::solve::boxes::rules::{Group, States};
use crate::solve::boxes::subproblem::Subproblem;
use crate::solve::boxes::task::{Fill, Task};
use crate::solve::meter::Meter;

/// The pieces of a group seem worth this much more to an engine, so that it leaves out others first.
const GROUP_FAVOUR: f64 = 100.0;
/// Loose pieces are tried beside the groups so many times, with half as many each time.
const TRIES_WITH_LOOSE: usize = 4;
/// Where not all can go, other pieces may be worth more in a group's place. So a try passes over each group by one of
/// these chances.
const SKIP_CHANCES: [f64; 4] = [0.0, 0.0, 0.3, 1.0];

/// One short try at one container.
pub struct Admission<'a, const N: usize> {
    pub model: &'a Model<'a, N>,
    pub container_type: &'a ContainerType<N>,
    /// For each item type of the model.
    pub values: &'a [f64],
    pub is_selective: bool,
    pub width: usize,
}

/// Whether some rule may keep a piece out of a container that has room and capacity for it.
pub fn is_needed<const N: usize>(model: &Model<N>) -> bool {
    model.rules.needs.admission || model.rules.needs.standing
}

/// Whether volume, capacity, the rules of admission and each piece alone allow all of a model's pieces into one container.
pub fn might_hold<const N: usize>(model: &Model<N>, container_type: &ContainerType<N>) -> bool {
    let pieces = || model.item_types.iter().map(|item_type| (item_type, f64::from(item_type.count)));
    pieces().map(|(it, count)| it.volume * count).sum::<f64>() * (1.0 - bounds::ROUNDING) <= container_type.free_volume
        && container_type.capacity.covers(&Amounts::sum(pieces().map(|(it, count)| (&it.demands, count))))
        && (0..model.item_types.len()).all(|item_type| model.takes(container_type, item_type))
        && may_all_share(model)
}

/// Whether the rules let all of a model's pieces share one container.
pub fn may_all_share<const N: usize>(model: &Model<N>) -> bool {
    let mut aboard = States::default();
    let mut joins = |item_type| {
        let is_admitted = model.rules.admits_item(&aboard, item(model, item_type));
        model.rules.take_aboard(&mut aboard, item(model, item_type));
        is_admitted
    };
    !model.rules.needs.admission
        || (0..model.item_types.len()).all(&mut joins) && has_whole_groups(model, &plan::everything(model))
}

/// Counts for each item type, of which the container may take any part, in any orientation.
pub fn free_to_mix<const N: usize>(model: &Model<N>, container_type: &ContainerType<N>, stock: &Stock) -> Vec<u32> {
    let (mut counts, mut aboard) = (vec![0; model.item_types.len()], States::default());
    for (&item_type, &count) in stock {
        let (rules, item) = (model.rules, item(model, item_type));
        if model.takes(container_type, item_type)
            && model.orientations_of(item_type).iter().all(|orientation| model.lets_in(container_type, orientation))
            && rules.group(item).is_none()
            && rules.admits_item(&aboard, item)
        {
            rules.take_aboard(&mut aboard, item);
            counts[item_type] = count;
        }
    }
    counts
}

/// Whether a load has all or none of each group.
pub fn splits_no_group<const N: usize>(model: &Model<N>, pieces: &[Piece<N>]) -> bool {
    !model.rules.needs.admission || has_whole_groups(model, &plan::stock_of(model, pieces))
}

fn has_whole_groups<const N: usize>(model: &Model<N>, stock: &Stock) -> bool {
    by_group(model, stock).iter().all(|(group, members)| group.is_none_or(|group| is_whole(group, members)))
}

fn is_whole(group: Group, members: &Stock) -> bool {
    members.values().sum::<u32>() == group.pieces
}

fn by_group<const N: usize>(model: &Model<N>, stock: &Stock) -> BTreeMap<Option<Group>, Stock> {
    let mut groups = BTreeMap::<_, Stock>::new();
    for (&item_type, &count) in stock {
        groups.entry(model.rules.group(item(model, item_type))).or_default().insert(item_type, count);
    }
    groups
}

fn item<'a, const N: usize>(model: &Model<'a, N>, item_type: usize) -> &'a Item {
    model.item_of(model.item_types[item_type].orientations.start)
}

impl<const N: usize> Admission<'_, N> {
    /// A load from `stock` that keeps every rule. Groups go in first, and loose pieces around them.
    pub fn fill(&self, stock: &Stock, meter: &mut Meter) -> Fill<N> {
        let (model, rules) = (self.model, self.model.rules);
        let mut usable = stock.clone();
        usable.retain(|&item_type, _| model.takes(self.container_type, item_type));
        meter.spend(work::fleet::TYPE_ADMITTED * stock.len());
        if !rules.needs.admission {
            return self.fill_from(&self.part(&usable), meter);
        }
        let mut groups = by_group(model, &usable);
        let has_choice = self.is_selective && groups.len() > 1;
        let chances = &SKIP_CHANCES[..SKIP_CHANCES.len() - usize::from(!groups.contains_key(&None))];
        let skip_chance = chances.choose(&mut meter.random).filter(|_| has_choice).map_or(0.0, |&chance| chance);
        let loose = groups.remove(&None).unwrap_or_default();
        let groups = groups.into_iter().filter(|(group, members)| group.is_some_and(|it| is_whole(it, members)));
        let groups = groups.map(|(_, members)| (plan::worth_of(&members, self.values), members));

        let (mut aboard, mut offered, mut best) = (States::default(), Stock::new(), Fill::default());
        let mut groups = by_chance_and_worth(groups, meter);
        groups.retain(|_| !meter.random.random_bool(skip_chance));
        // Each try loads the container anew, so after a success the next one adds twice as many groups.
        let (mut waiting, mut batch) = (&groups[..], 1);
        while !waiting.is_empty() {
            let (added, rest) = waiting.split_at(waiting.len().min(batch));
            let trial: Stock =
                offered.iter().chain(added.iter().flatten()).map(|(&item_type, &count)| (item_type, count)).collect();
            let part = self.part(&trial);
            meter.spend(work::fleet::GROUPS_TRIED + work::fleet::TYPE_IN_GROUP * trial.len());
            let fill = might_hold(&part.model, self.container_type).then(|| self.fill_from(&part, meter));
            match fill.filter(|fill| fill.pieces.len() == part.model.piece_count()) {
                Some(fill) => (offered, best, waiting, batch) = (trial, fill, rest, 2 * batch),
                None if added.len() > 1 => batch = added.len() / 2,
                None => (waiting, batch) = (rest, 1),
            }
        }
        offered.keys().for_each(|&item_type| rules.take_aboard(&mut aboard, item(model, item_type)));

        let loose = loose.into_iter().map(|entry| (self.values[entry.0] * f64::from(entry.1), entry));
        let mut loose = by_chance_and_worth(loose, meter);
        loose.retain(|&(item_type, _)| {
            let is_admitted = rules.admits_item(&aboard, item(model, item_type));
            if is_admitted {
                rules.take_aboard(&mut aboard, item(model, item_type));
            }
            is_admitted
        });
        self.add_loose(&offered, best, loose, meter)
    }

    /// `fill` holds just the `groups`.
    fn add_loose(&self, groups: &Stock, fill: Fill<N>, mut loose: Vec<(usize, u32)>, meter: &mut Meter) -> Fill<N> {
        for _ in 0..TRIES_WITH_LOOSE {
            if loose.is_empty() {
                break;
            }
            let trial: Stock = groups.clone().into_iter().chain(loose.iter().copied()).collect();
            let fuller = self.fill_from(&self.part(&trial), meter);
            if fuller.value > fill.value && splits_no_group(self.model, &fuller.pieces) {
                return fuller;
            }
            match &mut loose[..] {
                [(_, count)] if *count > 1 => *count /= 2,
                _ => loose.truncate(loose.len() / 2),
            }
        }
        fill
    }

    fn part(&self, stock: &Stock) -> Subproblem<'_, N> {
        Subproblem::for_container(
            self.model,
            self.container_type,
            stock.iter().map(|(&item_type, &count)| (item_type, count)),
        )
    }

    fn fill_from(&self, part: &Subproblem<N>, meter: &mut Meter) -> Fill<N> {
        if part.item_types.is_empty() {
            return Fill::default();
        }
        let (model, container_type) = (self.model, self.container_type);
        let favour = |item_type| if model.rules.group(item(model, item_type)).is_some() { GROUP_FAVOUR } else { 1.0 };
        let values = part.item_types.iter().map(|&item_type| self.values[item_type] * favour(item_type)).collect_vec();
        let task = Task {
            is_selective: self.is_selective,
            ..Task::new(&part.model, container_type, container_type.room, &part.counts, &values)
        };
        let pieces = fill_once(part, &task, self.width, meter).pieces;
        Fill { value: plan::worth_of(&plan::stock_of(model, &pieces), self.values), pieces }
    }
}

/// Any order can come up, but what is worth more tends to come first.
fn by_chance_and_worth<T>(entries: impl Iterator<Item = (f64, T)>, meter: &mut Meter) -> Vec<T> {
    let drawn = entries.map(|(worth, entry)| (worth * meter.random.random::<f64>(), entry));
    drawn.sorted_by(|a, b| b.0.total_cmp(&a.0)).map(|(_, entry)| entry).collect()
}
