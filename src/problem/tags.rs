//! Tags, and the rules by which they decide which pieces share a container.

use std::collections::HashMap;
use std::sync::Arc;

use super::{Item, PRECISION, Rules};

/// A tag that a rule names, and that some item has.
#[derive(Clone, Debug)]
pub struct Tag {
    pub number: u32,
    pub name: Arc<str>,
}

/// The most that one container holds of the pieces with a tag.
#[derive(Clone, Debug)]
pub struct Limit {
    pub tag: Tag,
    pub max_pieces: Option<u32>,
    pub max_weight: Option<f64>,
}

/// The pieces that have one tag, and what they weigh.
#[derive(Clone, Copy, Debug, Default)]
pub struct Tagged {
    pub pieces: u32,
    pub weight: f64,
}

/// Numbers the groups that `together` makes. An item with two of the tags joins theirs into one.
pub fn number_groups<'a>(together: &[Tag], items: impl Iterator<Item = &'a mut Item>) {
    let mut groups: HashMap<u32, u32> = together.iter().map(|tag| (tag.number, tag.number)).collect();
    let items: Vec<_> = items.collect();
    for item in &items {
        let joined: Vec<u32> = item.tags.iter().filter_map(|tag| groups.get(tag).copied()).collect();
        if joined.iter().any(|&group| group != joined[0]) {
            groups.values_mut().filter(|group| joined.contains(group)).for_each(|group| *group = joined[0]);
        }
    }
    for item in items {
        item.group = item.tags.iter().find_map(|tag| groups.get(tag).copied());
    }
}

impl Rules {
    /// Only those on which pieces may share a container.
    pub fn on_sharing(&self) -> Self {
        Self {
            limits: self.limits.clone(),
            apart: self.apart.clone(),
            together: self.together.clone(),
            ..Self::default()
        }
    }
}

impl Tag {
    /// What one piece of an item counts against a limit. An inner load counts as the pieces in it.
    pub fn count_in(&self, item: &Item) -> Tagged {
        match (item.tags.binary_search(&self.number), &item.contents) {
            (Err(_), _) => Tagged::default(),
            (Ok(_), None) => Tagged { pieces: 1, weight: item.weight },
            (Ok(index), Some(contents)) => contents[index],
        }
    }

    pub fn is_on(&self, item: &Item) -> bool {
        item.tags.contains(&self.number)
    }
}

impl Limit {
    /// How these items, each with its number of pieces, pass the limit, in words. `None` if they keep it.
    pub fn excess<'a>(&self, pieces: impl Iterator<Item = (&'a Item, u32)>) -> Option<String> {
        let (mut count, mut weight, tag) = (0, 0.0, &self.tag.name);
        for (one, quantity) in pieces.map(|(item, quantity)| (self.tag.count_in(item), quantity)) {
            count += u64::from(one.pieces) * u64::from(quantity);
            weight += one.weight * f64::from(quantity);
        }
        if let Some(most) = self.max_pieces.filter(|&most| count > most.into()) {
            return Some(format!("{count} pieces have the tag {tag:?}, but the limit is {most}"));
        }
        let most = self.max_weight.filter(|most| weight > most * (1.0 + PRECISION))?;
        Some(format!("pieces with the tag {tag:?} weigh {}, but the limit is {most}", weight as f32))
    }
}
