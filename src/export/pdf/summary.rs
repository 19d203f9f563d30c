//! The first pages: the outcome, what needs attention, and a line for each container.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::canvas::Style;
use super::load::MAX_NAME;
use super::overview::volumes;
use super::section::{Column, Section};
use crate::export::scene::Scene;
use crate::export::wording::{Units, captioned, counted, figure, named, numbers, percent, totals, why_left_out};
use crate::job::result::FrontPoint;
use crate::job::text::shortened;
use crate::job::warning::Warning;
use crate::job::{Job, ResultDocument};
use crate::problem::Objective;

/// The most items in a list.
const MAX_LISTED: usize = 200;
const MAX_WARNING: usize = 1000;

/// `groups` has the indices of the containers that are packed alike.
pub(super) fn write(
    section: &mut Section,
    job: &Job,
    report: &ResultDocument,
    scene: &Scene,
    units: &Units,
    groups: &[Vec<usize>],
) {
    let weight: f64 = scene.holds.iter().filter_map(|hold| hold.document.weight).sum();
    let weight = if weight > 0.0 { format!(", {}", units.weight(weight)) } else { String::new() };
    section.paragraph(Style::PLAIN.sized(12.0), &format!("{}{weight}", totals(scene)));
    let is_running = report.stats.stopped_by.is_none();
    let state = if is_running { " The search had not ended, so a later plan may differ." } else { "" };
    if !scene.holds.is_empty() {
        section.paragraph(Style::NOTE, &format!("{}.{state}", outcome(job, report, scene, units)));
    }
    if scene.inner.as_ref().is_some_and(|inner| !inner.scene.holds.is_empty()) {
        section
            .paragraph(Style::NOTE, "The pages on how to pack the cartons and pallets follow those of the containers.");
    }
    if !report.warnings.is_empty() {
        section.heading("Warnings", 15.0);
    }
    for warning in &report.warnings {
        section.paragraph(Style::PLAIN, &shortened(&reworded(warning, scene), MAX_WARNING));
        section.top += 3.0;
    }
    list_left_out(section, report, scene);
    list_containers(section, scene, units, groups);
    list_cargo(section, scene, units);
    if let Some(chosen) = report.chosen_point() {
        list_front(section, &report.pareto, chosen, units);
    }
}

/// A result counts pieces and containers from 0, and the plan from 1.
fn reworded(warning: &Warning, scene: &Scene) -> String {
    let mut text = warning.detail.clone();
    for piece in &warning.pieces {
        let inner =
            scene.inner.as_ref().filter(|_| piece.inner).and_then(|inner| inner.scene.holds.get(piece.container));
        let place = match inner.and_then(|hold| hold.document.label.as_deref()) {
            Some(label) => format!(" of {label}"),
            None if scene.holds.len() > 1 => format!(" of container {}", piece.container + 1),
            None => String::new(),
        };
        let name = named("item", &piece.item, MAX_NAME);
        text = text.replace(&piece.mention, &format!("{name} (piece {}{place})", piece.placement + 1));
    }
    text
}

/// Where every container costs 1, as by default, the cost would only repeat their number.
fn outcome(job: &Job, report: &ResultDocument, scene: &Scene, units: &Units) -> String {
    let has_costs =
        scene.inner.is_some() || job.problem.containers.iter().any(|it| it.cost != 1.0 || it.rates.is_some());
    match report.solution.optimal {
        _ if has_costs || job.problem.objective != Objective::MinCost => units.outcome(job, report),
        Some(true) => "No plan takes fewer containers".into(),
        _ => "No plan with fewer containers was found".into(),
    }
}

fn list_left_out(section: &mut Section, report: &ResultDocument, scene: &Scene) {
    if scene.unplaced.is_empty() {
        return;
    }
    let rows = scene.unplaced.iter().zip(&report.solution.unplaced).take(MAX_LISTED).map(|(left, told)| {
        let why = told.detail.clone().unwrap_or_else(|| why_left_out(left.reason).into());
        vec![left.quantity.to_string(), named("item", &told.item, MAX_NAME), why]
    });
    section.heading("Left out", 30.0);
    section.table(&[Column::Figure("Pieces"), Column::Short("Item"), Column::Text("Why")], &rows.collect_vec());
    if scene.unplaced.len() > MAX_LISTED {
        section.paragraph(Style::NOTE, &format!("And {}.", counted(scene.unplaced.len() - MAX_LISTED, "more item")));
    }
}

fn list_containers(section: &mut Section, scene: &Scene, units: &Units, groups: &[Vec<usize>]) {
    if scene.holds.is_empty() {
        return;
    }
    let row = |group: &Vec<usize>| {
        let hold = &scene.holds[group[0]];
        let ([pieces, all], weight) = (volumes(scene, hold), hold.document.weight.filter(|&weight| weight > 0.0));
        vec![
            shortened(&numbers(group), MAX_NAME).into(),
            named("kind", &hold.container.name, MAX_NAME),
            units.container_measures(hold),
            hold.document.order.as_deref().map(|order| shortened(order, MAX_NAME).into()).unwrap_or_default(),
            hold.pieces.len().to_string(),
            weight.map(|weight| units.weight_against(weight, hold.container.max_weight)).unwrap_or_default(),
            percent(pieces / all),
        ]
    };
    let [number, pieces, weight, full] = ["No.", "Pieces", "Weight", "Full"].map(Column::Figure);
    section.heading("Containers", 30.0);
    let rows = groups.iter().map(row).collect_vec();
    section.table(
        &[number, Column::Text("Container"), Column::Short("Size"), Column::Text("Order"), pieces, weight, full],
        &rows,
    );
}

/// Where each item is, unless one container's own list says so, or it would be as long as all of theirs.
fn list_cargo(section: &mut Section, scene: &Scene, units: &Units) {
    let mut counts = BTreeMap::<usize, BTreeMap<usize, usize>>::new();
    for (index, hold) in scene.holds.iter().enumerate() {
        for piece in &hold.pieces {
            let pieces = scene.contents(piece.item).map_or(std::slice::from_ref(piece), |(_, inner)| &inner.pieces);
            pieces.iter().for_each(|piece| *counts.entry(piece.item).or_default().entry(index).or_default() += 1);
        }
    }
    if scene.all_holds().count() < 2 || counts.len() > MAX_LISTED {
        return;
    }
    let row = |(item, counts): (usize, BTreeMap<usize, usize>)| {
        let (item, count) = (&scene.problem.items[item], counts.values().sum::<usize>());
        vec![
            captioned(item, MAX_NAME),
            count.to_string(),
            if item.weight > 0.0 { units.weight(item.weight * count as f64) } else { String::new() },
            places(&counts),
        ]
    };
    section.heading("Cargo", 30.0);
    let columns = [Column::Text("Item"), Column::Figure("Pieces"), Column::Figure("Weight"), Column::Text("Where")];
    section.table(&columns, &counts.into_iter().map(row).collect_vec());
}

/// "40 each in no. 1–3; 7 in no. 4", for the pieces in each container by its index.
fn places(counts: &BTreeMap<usize, usize>) -> String {
    let by_count = counts.iter().map(|(&index, &count)| (count, index)).into_group_map();
    let place = |(count, indices): (usize, Vec<usize>)| {
        format!("{count}{} in no. {}", if indices.len() > 1 { " each" } else { "" }, numbers(&indices))
    };
    by_count.into_iter().sorted_unstable_by_key(|(_, indices)| indices[0]).map(place).join("; ")
}

fn list_front(section: &mut Section, front: &[FrontPoint], chosen: [f64; 2], units: &Units) {
    let row = |&FrontPoint { h, nu_h, .. }: &FrontPoint| {
        let note = if [h, nu_h] == chosen { "This plan" } else { "" };
        vec![units.length(h), format!("± {}", figure(nu_h)), units.length(h + nu_h), note.into()]
    };
    let [height, error, worst] = ["Height", "Error", "At worst"].map(Column::Figure);
    section.heading("Height against error", 45.0);
    section.paragraph(Style::NOTE, "Each line is a layout that was found. A steadier one is higher.");
    section.table(&[height, error, worst, Column::Text("")], &front.iter().map(row).collect_vec());
}
