//! Sets the boxes down in order: at nominal sizes, in the worst case and in the best.

use super::bearing::Bearing;
use super::bodies::Bodies;
use super::sweep::Shadows;
use crate::problem::LoadHeight;
use crate::verify::figures::tidy_beside;
use crate::verify::{Inspection, Refusal};

/// Checks that every box lies where it comes to rest, and tells `bearing` what it rests on.
pub(super) fn stack(
    inspection: &mut Inspection,
    bodies: &Bodies,
    bearing: &mut Bearing,
) -> Result<LoadHeight, Refusal> {
    let (vertical, everything) = (bodies.vertical(), 0..bodies.count());
    let cores = bodies.footprints(everything.clone(), Bodies::core);
    let mut nominal_tops: Vec<f64> = Vec::with_capacity(bodies.count());
    let mut worst_tops = Vec::with_capacity(bodies.count());
    let mut is_exact = true;
    let mut carriers = Vec::new();
    bodies.footprints(everything, Bodies::grown_slot).lay(inspection.interrupted, |body, beneath| {
        let (extent, planned) = (bodies.extent(body, vertical), bodies.nominal(body, vertical).start);
        let (mut base, mut worst_base) = (highest(beneath, &nominal_tops), highest(beneath, &worst_tops));
        carriers.clear();
        if (planned - base).abs() > bodies.height_precision() {
            report_misplaced(inspection, bodies, body, beneath, base);
            // Judge later boxes and the height against the plan, so that one mistake is reported once.
            (base, worst_base) = (planned, planned);
        } else {
            carriers.extend(beneath.iter().filter(|&&under| base - nominal_tops[under] <= bodies.height_precision()));
            check_resting(inspection, bodies, &cores, body, &carriers);
        }
        bearing.rest(bodies, body, &carriers);
        nominal_tops.push(base + extent.size);
        worst_tops.push(worst_base + extent.slot());
        is_exact &= extent.slot() == extent.size;
    })?;

    let tallest = |tops: &[f64]| tops.iter().copied().fold(0.0, f64::max);
    let (nominal, max) = (tallest(&nominal_tops), tallest(&worst_tops));
    // Every box rests on a core, so without vertical tolerances the best case is the nominal one.
    let min = if is_exact { nominal } else { tallest(&best_tops(inspection, bodies, &cores)?) };
    let [min, max, nominal, h, nu_h] =
        [min, max, nominal, (min + max) / 2.0, (max - min) / 2.0].map(|height| tidy_beside(height, max));
    Ok(LoadHeight { min, max, nominal, h, nu_h })
}

fn best_tops(inspection: &Inspection, bodies: &Bodies, cores: &Shadows) -> Result<Vec<f64>, Refusal> {
    let mut tops = Vec::with_capacity(bodies.count());
    cores.lay(inspection.interrupted, |body, beneath| {
        let extent = bodies.extent(body, bodies.vertical());
        tops.push(highest(beneath, &tops) + extent.size - extent.error);
    })?;
    Ok(tops)
}

fn highest(beneath: &[usize], tops: &[f64]) -> f64 {
    beneath.iter().map(|&under| tops[under]).fold(0.0, f64::max)
}

fn check_resting(inspection: &mut Inspection, bodies: &Bodies, cores: &Shadows, body: usize, carriers: &[usize]) {
    if let Some(&carrier) = carriers.first()
        && !carriers.iter().any(|&carrier| cores.overlap(body, carrier))
    {
        let detail = format!(
            "It meets {} only within their tolerances or clearance, so it may fall past it. Move it so that their cores overlap.",
            bodies.describe(carrier)
        );
        inspection.report_placement(body, "hangs_on_margin", detail);
    }
}

fn report_misplaced(inspection: &mut Inspection, bodies: &Bodies, body: usize, beneath: &[usize], base: f64) {
    let planned = bodies.nominal(body, bodies.vertical());
    let height_of = |other: usize| bodies.nominal(other, bodies.vertical());
    let in_the_way = beneath.iter().copied().filter(|&other| height_of(other).end > planned.start + bodies.precision);
    let (code, detail) = match in_the_way.min_by(|&a, &b| height_of(a).start.total_cmp(&height_of(b).start)) {
        None if planned.start < 0.0 => ("outside_container", "It reaches below the floor.".into()),
        None => ("floating", format!("Its base is at {}, but it comes to rest at {base}.", planned.start)),
        Some(other) if height_of(other).start >= planned.end - bodies.precision => {
            ("out_of_order", format!("It lies under {}, so it must be listed before it.", bodies.describe(other)))
        }
        Some(other) => ("overlap", format!("With tolerances and clearance, it overlaps {}.", bodies.describe(other))),
    };
    inspection.report_placement(body, code, detail);
}
