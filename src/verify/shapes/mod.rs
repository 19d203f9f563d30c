//! One container of the continuous family: its measures, its walls, the distances in it, its exits and its balance.

mod exits;
mod inside;
mod pose;
mod round;
mod tree;
mod walls;

use std::ops::ControlFlow;

use self::tree::Tree;
use super::bounds::Bounds;
use super::figures::tidy;
use super::solids::{Contact, Piece, PlacedRound, Solid};
use super::{Inspection, MAX_VIOLATIONS, Refusal, load};
use crate::geometry::Closure;
use crate::problem::{
    self, ContainerShape, Item, Load, LoadHeight, LoadMeasures, PRECISION, Placement, Point, Shortfalls, SolidForm,
};

/// How many pairs are judged between two looks at the interruption.
const ROUND_BATCH: usize = 8192;
const SOLID_BATCH: usize = 8;

/// A piece where the layout puts it.
struct Body<'a> {
    item_index: usize,
    item: &'a Item,
    position: Point,
    center_of_mass: Point,
    /// None in a job of plain spheres or ellipsoids.
    solid: Option<Box<Piece<'a>>>,
}

impl Body<'_> {
    fn bounds(&self) -> Bounds {
        self.solid.as_ref().map_or_else(|| Bounds::around(self.position, self.item.semi_axes()), |solid| solid.bounds())
    }
}

/// Gives no measures for a load that is too malformed to measure.
pub(super) fn check(inspection: &mut Inspection, load: &Load) -> Result<Option<LoadMeasures>, Refusal> {
    inspection.go_on()?;
    if !(has_measures(inspection, load) && load::has_sound_placements(inspection, load, pose::check_form)) {
        return Ok(None);
    }
    let problem = inspection.problem;
    let shape = &problem.containers[load.container].shape;
    let extents = shape.extents(&load.size);
    let Some(yardstick) = load::yardstick(inspection, extents.as_slice()) else { return Ok(None) };
    check_measures(inspection, load);
    let bodies: Vec<_> = load.placements.iter().map(|placed| body(inspection, placed)).collect::<Result<_, _>>()?;
    check_walls(inspection, load, &bodies, PRECISION * yardstick)?;
    let (halos, known_violations) = (problem.halos(), inspection.violations.len());
    let boxes = bodies.iter().map(|body| body.bounds().grown(halos[body.item_index]));
    let tree = Tree::new(boxes, inspection.interrupted).ok_or(Refusal::Interrupted)?;
    check_pairs(inspection, &bodies, &tree, PRECISION * yardstick)?;
    // Pieces that overlap would also block each other, which is nothing new.
    if problem.rules.separable && inspection.violations[known_violations..].iter().all(|it| it.code != "overlap") {
        exits::check(inspection, load, &bodies, &tree, PRECISION * yardstick)?;
    }

    let middle = shape.centre(&load.size);
    let (weight, center_of_mass) =
        load::weigh(inspection, load, middle.as_slice(), yardstick, |body, axis| bodies[body].center_of_mass[axis]);
    let top = tidy(extents.z);
    Ok(Some(LoadMeasures {
        height: LoadHeight { min: top, max: top, nominal: top, h: top, nu_h: 0.0 },
        weight,
        center_of_mass,
        axle_loads: None,
        supports: Vec::new(),
        shortfalls: Shortfalls::default(),
        tallest: None,
    }))
}

fn body<'a>(inspection: &Inspection<'a>, placed: &Placement) -> Result<Body<'a>, Refusal> {
    let (item_index, position, turn) = (placed.item, Point::from_column_slice(&placed.position), placed.turn());
    let item = &inspection.problem.items[item_index];
    let solid = item.solid().map(|shape| piece(inspection, placed, shape).map(Box::new)).transpose()?;
    Ok(Body { item_index, item, position, center_of_mass: position + turn * item.center_of_mass, solid })
}

fn piece<'a>(inspection: &Inspection<'a>, placed: &Placement, shape: &'a problem::Solid) -> Result<Piece<'a>, Refusal> {
    inspection.go_on()?;
    let (position, turn) = (Point::from_column_slice(&placed.position), placed.turn());
    let cell = &inspection.solids[placed.item];
    let keep = |solid| cell.get_or_init(|| solid);
    let solid = match (&shape.form, cell.get()) {
        (SolidForm::Round(round), _) => return Ok(Piece::Round(PlacedRound::new(round, turn, position))),
        (_, Some(solid)) => solid,
        (SolidForm::Parts(parts), None) => keep(Solid::from_parts(parts, inspection.interrupted)?),
        (SolidForm::Mesh(mesh), None) => {
            keep(Solid::from_mesh(mesh, shape.closure != Closure::Open, inspection.interrupted)?)
        }
    };
    Ok(Piece::Polyhedron(solid.placed(turn, position)))
}

fn has_measures(inspection: &mut Inspection, load: &Load) -> bool {
    let container = &inspection.problem.containers[load.container];
    let is_sound = load.size.len() == container.size.len()
        && match (&container.shape, &load.size[..]) {
            (ContainerShape::Lens, &[offset, radius]) => (0.0..radius).contains(&offset),
            (_, lengths) => lengths.iter().all(|&length| length > 0.0),
        };
    if !(is_sound && container.shape.volume(&load.size).is_finite()) {
        let detail = match container.shape {
            ContainerShape::Lens => "A lens must have a finite radius, and an offset from 0 to below it.",
            ContainerShape::Polyhedron(_) => "A polyhedron must have its scale, positive and finite.",
            _ => "The container must have every measure of its shape, each positive and finite.",
        };
        inspection.report_load("", "wrong_size", detail.into());
        return false;
    }
    true
}

/// Under a cap, the last side is the load's own height.
fn check_measures(inspection: &mut Inspection, load: &Load) {
    let mut measures = load.size.clone();
    if let Some(cap) = inspection.problem.cap() {
        let height = std::mem::replace(&mut measures[2], cap);
        if height > cap * (1.0 + PRECISION) {
            inspection.report_load("", "too_high", format!("The load is {height} high, but there is room for {cap}."));
        }
    }
    load::check_measures(inspection, load, &measures);
}

fn check_walls(inspection: &mut Inspection, load: &Load, bodies: &[Body], precision: f64) -> Result<(), Refusal> {
    let problem = inspection.problem;
    let shape = &problem.containers[load.container].shape;
    for (index, body) in bodies.iter().enumerate() {
        let clearance = problem.rules.wall_clearance_of(body.item);
        let depth = match body.solid.as_deref() {
            Some(Piece::Round(round)) if inside::is_proven(round, shape, &load.size, clearance - precision) => {
                clearance
            }
            Some(solid) => {
                inspection.go_on()?;
                let depth = |point, enough| walls::depth(point, shape, &load.size, enough);
                solid.depth_under(clearance - precision, depth).unwrap_or(clearance)
            }
            None => round::depth(body, shape, &load.size),
        };
        if depth < -precision {
            inspection.report_placement(index, "outside_container", format!("It crosses a wall by {}.", -depth as f32));
        } else if depth < clearance - precision {
            let detail = format!("It is {} from a wall, but must keep {clearance}.", depth as f32);
            inspection.report_placement(index, "too_close", detail);
        }
    }
    Ok(())
}

/// `tree` has a box around each body and its halo.
fn check_pairs(inspection: &mut Inspection, bodies: &[Body], tree: &Tree, precision: f64) -> Result<(), Refusal> {
    let batch = if bodies.iter().any(|body| body.solid.is_some()) { SOLID_BATCH } else { ROUND_BATCH };
    let (mut judged, mut outcome) = (0, Ok(()));
    let _ = tree.for_each_meeting(&mut |one, other| {
        outcome = check_pair(inspection, bodies, [one.min(other), one.max(other)], precision);
        judged += 1;
        if outcome.is_ok() && judged % batch == 0 {
            outcome = inspection.go_on();
        }
        let is_done = outcome.is_err() || inspection.violations.len() >= MAX_VIOLATIONS;
        if is_done { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    outcome
}

fn check_pair(
    inspection: &mut Inspection,
    bodies: &[Body],
    [earlier, later]: [usize; 2],
    precision: f64,
) -> Result<(), Refusal> {
    let (one, other) = (&bodies[earlier], &bodies[later]);
    let clearance = inspection.problem.rules.clearance_between(one.item_index, other.item_index);
    let gap = match one.solid.as_ref().zip(other.solid.as_ref()) {
        Some((one, other)) => match one.contact(other, clearance, precision, inspection.interrupted)? {
            Contact::Fine => clearance,
            Contact::TooClose(gap) => gap,
            Contact::Overlap => f64::NEG_INFINITY,
        },
        None => round::gap(one, other),
    };
    if gap < -precision {
        let depth = if gap.is_finite() { format!(" by {}", -gap as f32) } else { String::new() };
        inspection.report_placement(later, "overlap", format!("It overlaps placement {earlier}{depth}."));
    } else if gap < clearance - precision {
        let detail = format!("It is {} from placement {earlier}, but must keep {clearance}.", gap as f32);
        inspection.report_placement(later, "too_close", detail);
    }
    Ok(())
}
