//! Numbers the tags that rules name, and finds those that look misspelt.

use std::collections::{BTreeSet, HashMap};

use super::warning::Warning;
use crate::problem::{Tag, Tags};

/// Each is compared with every tag of the job, so only so many unknown tags are looked into.
const MAX_UNKNOWN_TAGS: usize = 20;
/// Shorter tags, such as `A` and `B`, are too easily one letter apart.
const MIN_MISSPELT_CHARACTERS: usize = 4;

/// An item's id and its `tags`.
type Labels<'j> = Vec<&'j str>;

pub(super) struct TagTable<'j> {
    labels: Vec<Labels<'j>>,
    /// Every tag that an item has, with its number once a rule has named it. Filled when the first rule does.
    numbers: HashMap<&'j str, Option<u32>>,
    count: u32,
    unknown: BTreeSet<String>,
}

impl<'j> TagTable<'j> {
    pub fn new(labels: Vec<Labels<'j>>) -> Self {
        Self { labels, numbers: HashMap::new(), count: 0, unknown: BTreeSet::new() }
    }

    /// The numbers of tags that a rule names. One that no item has is left out, as it can change nothing.
    pub fn number(&mut self, names: &[String]) -> Tags {
        if self.numbers.is_empty() {
            self.numbers.extend(self.labels.iter().flatten().map(|&label| (label, None)));
        }
        let mut tags = Tags::new();
        for name in names {
            match self.numbers.get_mut(name.as_str()) {
                Some(number) => tags.push(*number.get_or_insert_with(|| {
                    self.count += 1;
                    self.count - 1
                })),
                None if self.unknown.len() < MAX_UNKNOWN_TAGS => drop(self.unknown.insert(name.clone())),
                None => {}
            }
        }
        sorted(tags)
    }

    /// `None` if no item has it.
    pub fn find(&mut self, name: &String) -> Option<Tag> {
        self.number(std::slice::from_ref(name)).first().map(|&number| Tag { number, name: name.as_str().into() })
    }

    /// Those of an item's tags that a rule has named.
    pub fn of_item(&self, index: usize) -> Tags {
        sorted(self.labels[index].iter().filter_map(|label| *self.numbers.get(label)?).collect())
    }

    pub fn warnings(&self) -> Vec<Warning> {
        if self.unknown.is_empty() {
            return Vec::new();
        }
        let known: Vec<(&str, String)> = self.numbers.keys().map(|&tag| (tag, folded(tag))).collect();
        let warning = |unknown: &String| {
            let plain = folded(unknown);
            let meant = known.iter().filter(|(_, tag)| is_near_miss(&plain, tag)).map(|&(tag, _)| tag).min()?;
            let detail = format!("A rule names the tag {unknown:?}, which no item has. Did you mean {meant:?}?");
            Some(Warning::new("unknown_tag", detail))
        };
        self.unknown.iter().filter_map(warning).collect()
    }
}

fn sorted(mut tags: Tags) -> Tags {
    tags.sort_unstable();
    tags.dedup();
    tags
}

fn folded(tag: &str) -> String {
    tag.trim().to_lowercase()
}

/// Equal, or one slip of the keyboard apart. Other digits are no slip: `sku-12` and `sku-13` are two articles.
fn is_near_miss(one: &str, other: &str) -> bool {
    let bytes_alike = |(a, b): (char, char)| (a == b).then(|| a.len_utf8());
    let start: usize = one.chars().zip(other.chars()).map_while(bytes_alike).sum();
    let end: usize = one[start..].chars().rev().zip(other[start..].chars().rev()).map_while(bytes_alike).sum();
    let rests = [one, other].map(|tag| &tag[start..tag.len() - end]);
    let is_slip = |rest: &&str| rest.chars().nth(2).is_none() && !rest.contains(char::is_numeric);
    one == other
        || rests.iter().all(is_slip)
            && strsim::osa_distance(rests[0], rests[1]) == 1
            && [one, other].iter().any(|tag| tag.chars().count() >= MIN_MISSPELT_CHARACTERS)
}
