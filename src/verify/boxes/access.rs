//! What may lie above a slot, and between it and the door.

use super::bodies::Bodies;
use super::sweep::Shadows;
use crate::verify::{Inspection, Refusal};

pub(super) fn check(inspection: &mut Inspection, bodies: &Bodies) -> Result<(), Refusal> {
    check_unstackable(inspection, bodies)?;

    // Boxes without a stop are left out, so that they hide no box that has one.
    let mut order: Vec<usize> = (0..bodies.count()).filter(|&body| bodies.item(body).stop.is_some()).collect();
    if order.is_empty() {
        return Ok(());
    }
    let from_above = bodies.footprints(order.iter().copied(), Bodies::slot);
    check_stops(inspection, bodies, &order, &from_above, "above")?;

    let vertical = bodies.vertical();
    let span = |body, axis| if axis < vertical { bodies.slot(body, axis) } else { bodies.nominal(body, axis) };
    order.sort_by(|&a, &b| span(a, 0).start.total_cmp(&span(b, 0).start));
    let from_the_door = Shadows::new(order.iter().copied(), 1..vertical + 1, bodies.height_precision(), span);
    check_stops(inspection, bodies, &order, &from_the_door, "between the door and")
}

fn check_unstackable(inspection: &mut Inspection, bodies: &Bodies) -> Result<(), Refusal> {
    if (0..bodies.count()).all(|body| bodies.item(body).stackable) {
        return Ok(());
    }
    bodies.footprints(0..bodies.count(), Bodies::slot).lay(inspection.interrupted, |body, beneath| {
        if let Some(&under) = beneath.iter().find(|&&under| !bodies.item(under).stackable) {
            let detail = format!("It lies above {}, which is not stackable.", bodies.describe(under));
            inspection.report_placement(body, "on_unstackable", detail);
        }
    })
}

fn check_stops(
    inspection: &mut Inspection,
    bodies: &Bodies,
    order: &[usize],
    shadows: &Shadows,
    place: &str,
) -> Result<(), Refusal> {
    let stop = |index: usize| bodies.item(order[index]).stop;
    shadows.lay(inspection.interrupted, |index, behind| {
        if let Some(&blocked) = behind.iter().find(|&&other| stop(other) < stop(index)) {
            let detail =
                format!("It lies {place} {}, which leaves at an earlier stop.", bodies.describe(order[blocked]));
            inspection.report_placement(order[index], "blocks_earlier_stop", detail);
        }
    })
}
