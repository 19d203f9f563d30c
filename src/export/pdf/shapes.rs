//! The pages of a container of spheres or polyhedra: two views, and where each piece goes.

use itertools::Itertools;

use super::canvas::Style;
use super::load::{Load, MAX_NAME};
use super::overview;
use super::picture::{check_shapes, draw_shapes};
use super::section::{Column, MARGIN, Section};
use crate::export::view::{Models, Spot};
use crate::export::wording::{counted, figure, named, rounded};
use crate::job::Fault;
use crate::problem::Placement;

/// Two of them fit across either paper.
const VIEW: Spot = [257.0, 300.0];
/// Nobody places more by hand.
const MAX_ROWS: usize = 200;

/// Refuses a load that would take too long to draw.
pub(super) fn check(load: &Load, models: &mut Models) -> Result<(), Fault> {
    check_shapes(load, models, VIEW)
}

pub(super) fn write(section: &mut Section, load: &Load, models: &mut Models) {
    section.top += draw_shapes(&mut section.canvas, load, models, [MARGIN, section.top], VIEW);
    section.paragraph(Style::NOTE, "From two opposite corners. Pieces are numbered as in the table of positions.");
    overview::write_list(section, load);

    let (placements, longest) = (&load.hold.load.placements, load.hold.bounds.sides().max());
    let row = |(index, placed): (usize, &Placement)| {
        let position = placed.position.iter().map(|&at| figure(rounded(at, longest / 10.0)));
        let turn = listed(placed.quaternion.iter().flat_map(|turn| **turn));
        let exit = placed.exit.as_deref().map(|exit| listed(exit.iter().copied()));
        let name = named("item", &load.item(placed.item).id, MAX_NAME);
        [(index + 1).to_string(), name].into_iter().chain(position).chain([turn]).chain(exit).collect()
    };
    let [number, x, y, z, turn] = ["No.", "x", "y", "z", "Turn (w, x, y, z)"].map(Column::Figure);
    section.heading("Positions", 30.0);
    let rows = placements.iter().enumerate().take(MAX_ROWS).map(row).collect_vec();
    let mut columns = vec![number, Column::Text("Item"), x, y, z, turn];
    if placements.iter().any(|placed| placed.exit.is_some()) {
        section.paragraph(Style::NOTE, "Take the pieces out from the last to the first, each along its way out.");
        columns.push(Column::Figure("Way out (x, y, z)"));
    }
    section.table(&columns, &rows);
    if placements.len() > MAX_ROWS {
        let rest = counted(placements.len() - MAX_ROWS, "more piece");
        section.paragraph(Style::NOTE, &format!("And {rest}. The loading list (CSV) has all of them."));
    }
}

fn listed(parts: impl Iterator<Item = f64>) -> String {
    // Rounded first, since adding 0 takes the sign only off a zero.
    parts.map(|part| format!("{:.3}", (part * 1e3).round() / 1e3 + 0.0)).join(", ")
}
