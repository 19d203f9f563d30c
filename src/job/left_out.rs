//! What a result says of the pieces that it leaves out.

use itertools::Itertools;

use super::rules;
use super::text::abridged;
use super::warning::Warning;
use crate::problem::{Item, Layout, Problem, Reason, Unplaced};

const MAX_ITEMS_NAMED: usize = 5;

/// Why, with the rules that have a part in it.
pub(super) fn detail(problem: &Problem, left: &Unplaced) -> String {
    let item = &problem.items[left.item];
    match problem.inner.as_ref().filter(|_| item.packed_first) {
        Some(inner) => detail_of_levels(problem, inner, item, left.reason),
        None => detail_of_level(problem, item, left.reason),
    }
}

fn detail_of_level(problem: &Problem, item: &Item, reason: Reason) -> String {
    let plain = match reason {
        Reason::TooLarge => "It can get into no container, in any way that it may turn.",
        Reason::TooHeavy => "It is too heavy for every container that it fits.",
        Reason::NoRoom => "No room was found for it in the containers that are in stock.",
    };
    std::iter::once(plain.to_owned()).chain(rules::causes(problem, item, reason)).join(" ")
}

/// Names the level that keeps it out.
fn detail_of_levels(job: &Problem, inner: &Problem, item: &Item, reason: Reason) -> String {
    let at_inner = item.at_inner_level();
    let packed = inner.packed_alone(item).filter(|(container, _)| inner.is_light_enough(item, container));
    let packed = packed.map(|(container, piece)| (container, job.reason_to_leave(&piece), piece));
    let Some((container, outer_reason, piece)) = packed.find_or_first(|(_, outer, _)| *outer == reason) else {
        return format!("At the inner level: {}", detail_of_level(inner, &at_inner, inner.reason_to_leave(&at_inner)));
    };
    if outer_reason != Reason::NoRoom {
        let (id, size, outer) =
            (&container.id, piece.size.iter().join(" × "), detail_of_level(job, &piece, outer_reason));
        return format!(
            "Alone in {id:?} it makes a load of {size} that weighs {}. Of that load: {outer}",
            piece.weight
        );
    }
    let stock = inner
        .containers_for(&at_inner)
        .find_map(|it| Some(format!("Container {:?} has a count of {}.", it.id, it.count?)));
    let causes = stock.into_iter().chain(rules::causes(inner, &at_inner, reason)).join(" ");
    let inner_causes = if causes.is_empty() { causes } else { format!(" At the inner level: {causes}") };
    detail_of_level(job, &piece, reason) + &inner_causes
}

pub(super) fn warning(problem: &Problem, layout: &Layout) -> Option<Warning> {
    let count: u64 = layout.unplaced.iter().map(|left| u64::from(left.quantity)).sum();
    let name = |left: &Unplaced| format!("{} × {:?}", left.quantity, problem.items[left.item].id);
    let named = abridged(layout.unplaced.iter().map(name), MAX_ITEMS_NAMED);
    let detail = format!("The layout leaves out {count} of {} pieces: {named}.", problem.piece_count());
    (count > 0).then(|| Warning::new("items_left_out", detail))
}
