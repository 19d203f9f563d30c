//! A sheet with views of each container and its legend, what is left out, and the plot of the front.

mod plot;
mod sheet;
mod view;

use std::io::{self, Write};

use itertools::Itertools;

use super::fittings::FittingKind;
use super::scene::{Hold, Scene, color};
use super::view::Models;
use super::wording::{Units, captioned, counted, item_name, named, totals, whereabouts, why_left_out};
use super::{ExportError, check_count};
use crate::job::Job;
use crate::job::fault::Fault;
use crate::job::result::ResultDocument;
use crate::job::text::shortened;
use crate::problem::Item;
use sheet::{Sheet, fill};
use view::VIEW_SIDE;

const MAX_CONTAINERS: usize = 1000;
const MAX_PIECES: usize = 250_000;

const MARGIN: f64 = 24.0;
const LINE: f64 = 20.0;
/// A legend's entry has two lines.
const ENTRY: f64 = 34.0;
const LEGEND_WIDTH: f64 = 300.0;
/// Longer lists end in a count of the rest.
const MAX_LISTED: usize = 60;
/// The letters that fit a note across the sheet.
const NOTE_LETTERS: usize = 190;
const WIDTH: f64 = 3.0 * MARGIN + 2.0 * VIEW_SIDE + LEGEND_WIDTH;

pub(super) fn write(
    job: &Job,
    report: &ResultDocument,
    scene: &Scene,
    output: &mut dyn Write,
) -> Result<(), ExportError> {
    check_count(scene.holds.len() + scene.inner_groups().len(), MAX_CONTAINERS, "containers", "csv or glb")?;
    check_count(scene.piece_count(), MAX_PIECES, "pieces", "csv or json")?;
    // The file opens with its height, and must not break off over a view that is too much work.
    let height = draw(&mut Sheet::draft(), job, report, scene, &mut io::sink())?;
    let mut sheet = Sheet::default();
    sheet.open(title(job), [WIDTH, height]);
    draw(&mut sheet, job, report, scene, output)?;
    Ok(sheet.close(output)?)
}

fn title(job: &Job) -> &str {
    job.name().unwrap_or("Layout")
}

/// Gives the height of the sheet.
fn draw(
    sheet: &mut Sheet,
    job: &Job,
    report: &ResultDocument,
    scene: &Scene,
    output: &mut dyn Write,
) -> Result<f64, ExportError> {
    let units = Units::of(job);
    let (outcome, density) = (units.outcome(job, report), 100.0 * report.solution.density.unwrap_or_default());
    let summary =
        format!("{outcome} · {} · {density:.1}% full · pieces are numbered as in the loading list", totals(scene));
    sheet.text([MARGIN, MARGIN + LINE], "title", &shortened(title(job), 90));
    sheet.text([MARGIN, MARGIN + 2.2 * LINE], "note", &summary);
    let mut top = MARGIN + 3.0 * LINE;
    let mut models = Models::new(scene.problem);
    for (index, hold) in scene.holds.iter().enumerate() {
        top = heading(sheet, &format!("Container {}: {}", index + 1, named("kind", &hold.container.name, 100)), top);
        top = draw_hold(sheet, &units, &mut models, (scene, hold), false, top)?;
        sheet.send(output)?;
    }
    if let Some(inner) = &scene.inner {
        for (hold, labels) in scene.inner_groups() {
            let kind = named("kind", &hold.container.name, 100);
            top = heading(sheet, &format!("{} × {kind}", labels.len()), top);
            top = note(sheet, &shortened(&whereabouts(&labels), NOTE_LETTERS), top);
            top = draw_hold(sheet, &units, &mut models, (&inner.scene, hold), true, top)?;
            sheet.send(output)?;
        }
    }
    top = list_left_out(sheet, scene, top);
    if let Some(chosen) = report.chosen_point() {
        top = heading(sheet, "Height against ± error", top);
        top = plot::draw(sheet, &report.pareto, chosen, &units.length, [MARGIN, top]);
    }
    Ok(top + MARGIN)
}

/// Each of these draws from `top` down, and gives the next free height.
fn heading(sheet: &mut Sheet, text: &str, top: f64) -> f64 {
    sheet.line("rule", &[[MARGIN, top], [WIDTH - MARGIN, top]]);
    sheet.text([MARGIN, top + 1.3 * LINE], "heading", text);
    top + 2.0 * LINE
}

fn note(sheet: &mut Sheet, text: &str, top: f64) -> f64 {
    sheet.text([MARGIN, top + 0.3 * LINE], "note", text);
    top + LINE
}

fn draw_hold(
    sheet: &mut Sheet,
    units: &Units,
    models: &mut Models,
    (scene, hold): (&Scene, &Hold),
    is_inner: bool,
    top: f64,
) -> Result<f64, Fault> {
    let mut top = note(sheet, &describe_hold(units, hold), top);
    let fittings = units.fittings(hold).into_iter().map(|(name, fact)| format!("{name}: {fact}")).join(" · ");
    if !fittings.is_empty() {
        top = note(sheet, &fittings, top);
    }
    let mut height: f64 = 0.0;
    for (column, (camera, caption)) in view::cameras(scene, hold, is_inner).iter().enumerate() {
        height = height.max(camera.size[1]);
        sheet.group([MARGIN + column as f64 * VIEW_SIDE, top], |sheet| {
            sheet.text([camera.size[0] / 2.0, camera.size[1] - 4.0], "tick", caption);
            view::draw(sheet, models, scene, hold, camera, units)
        })?;
    }

    let tally = scene.tally(hold);
    let (left, mut row) = (WIDTH - MARGIN - LEGEND_WIDTH, top + 0.5 * LINE);
    let mut entry = |color, name: &str, facts: &str| {
        sheet.swatch([left, row], &fill(color, 1.0));
        sheet.text([left + 24.0, row + 12.0], "", name);
        sheet.text([left + 24.0, row + 26.0], "small", facts);
        row += ENTRY;
    };
    if !hold.container.obstacles.is_empty() {
        entry(
            FittingKind::Obstacle.color(),
            &counted(hold.container.obstacles.len(), "obstacle"),
            "there before loading",
        );
    }
    for &(item, count) in tally.iter().take(MAX_LISTED) {
        let name = format!("{count} × {}", item_name(scene, item, 30));
        entry(color(item), &name, &describe_item(units, &scene.problem.items[item]));
    }
    row = count_rest(sheet, tally.len(), [left, row]);
    Ok(row.max(top + height) + 0.5 * LINE)
}

fn describe_hold(units: &Units, hold: &Hold) -> String {
    let mut facts = vec![units.container_measures(hold), counted(hold.pieces.len(), "piece")];
    let weight = hold.document.weight.filter(|&weight| weight > 0.0);
    facts.extend(weight.map(|weight| format!("weight {}", units.weight(weight))));
    let gross = hold.document.gross_weight.filter(|&gross| gross > weight.unwrap_or(0.0));
    facts.extend(gross.map(|gross| format!("gross {}", units.weight(gross))));
    facts.extend(hold.document.order.iter().map(|order| format!("order {order}")));
    facts.extend(units.load_height(hold).map(|height| format!("load height {height}")));
    facts.join(" · ")
}

fn describe_item(units: &Units, item: &Item) -> String {
    let weight = (item.weight > 0.0).then(|| format!(", weight {}", units.weight(item.weight)));
    format!("{}{}", units.item_measures(item), weight.unwrap_or_default())
}

fn list_left_out(sheet: &mut Sheet, scene: &Scene, top: f64) -> f64 {
    if scene.unplaced.is_empty() {
        return top;
    }
    let mut row = heading(sheet, "Left out", top);
    for left in scene.unplaced.iter().take(MAX_LISTED) {
        let reason = why_left_out(left.reason);
        let id = captioned(&scene.problem.items[left.item], 80);
        sheet.text([MARGIN, row + 12.0], "", &format!("{} × {id}: {reason}", left.quantity));
        row += LINE;
    }
    count_rest(sheet, scene.unplaced.len(), [MARGIN, row]) + 0.5 * LINE
}

fn count_rest(sheet: &mut Sheet, count: usize, [left, top]: [f64; 2]) -> f64 {
    if count <= MAX_LISTED {
        return top;
    }
    sheet.text([left, top + 12.0], "note", &format!("and {}", counted(count - MAX_LISTED, "more item")));
    top + LINE
}
