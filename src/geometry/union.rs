//! The mass of hulls that may overlap.

use super::bounds::Bounds;
use super::pace::{Pace, Stopped};
use super::work;
use super::{Hull, Mass, Plane, Vector};

/// Overlaps this shallow, as a share of a fragment's size, are contacts.
const CONTACT: f64 = 1e-13;

/// The volume and centroid of a union. Each part is cut down to convex fragments that no larger part holds, so a
/// rounding error costs a sliver's volume and never more.
pub fn union_mass(parts: &[Hull], keep_going: &mut dyn FnMut(usize) -> bool) -> Result<Mass, Stopped> {
    paced_union_mass(parts, &mut Pace::new(keep_going))
}

pub(super) fn paced_union_mass(parts: &[Hull], pace: &mut Pace) -> Result<Mass, Stopped> {
    if let [only] = parts {
        return Ok(Mass { volume: only.volume(), centroid: only.centroid() });
    }
    let origin = parts.first().map_or_else(Vector::zeros, Hull::centroid);
    let mut centered = Vec::new();
    for part in parts {
        let vertices: Vec<Vector> = part.vertices().iter().map(|vertex| vertex - origin).collect();
        centered.extend(Hull::exact(&vertices, pace)?);
    }
    centered.sort_by(|one, other| other.volume().total_cmp(&one.volume()));
    let bounds: Vec<Bounds> = centered.iter().map(Hull::bounds).collect();

    let mut masses = Vec::new();
    for (index, part) in centered.iter().enumerate() {
        let mut rivals: Vec<&Hull> =
            (0..index).filter(|&other| bounds[other].overlaps(&bounds[index])).map(|other| &centered[other]).collect();
        pace.spend(work::union::BOUNDS_COMPARED * index)?;
        // The nearest take the most, which leaves the fewest fragments.
        let distance = |rival: &Hull| (rival.centroid() - part.centroid()).norm();
        rivals.sort_by(|one, other| distance(one).total_cmp(&distance(other)));
        let mut pending = vec![(part.clone(), rivals)];
        while let Some((fragment, rivals)) = pending.pop() {
            let mut rivals = overlapping(&fragment, rivals, pace)?;
            let Some(best) = (0..rivals.len()).min_by(|&one, &other| rivals[one].0.total_cmp(&rivals[other].0)) else {
                masses.push(Mass { volume: fragment.volume(), centroid: fragment.centroid() });
                continue;
            };
            let (_, rival) = rivals.remove(best);
            let others: Vec<&Hull> = rivals.into_iter().map(|(_, rival)| rival).collect();
            pending.extend(subtract(fragment, rival, pace)?.into_iter().map(|rest| (rest, others.clone())));
        }
    }
    Ok(Mass::total(masses.into_iter(), origin))
}

/// The rivals that no plane of a face parts from the fragment, each with how far the fragment sticks out of it.
fn overlapping<'a>(fragment: &Hull, rivals: Vec<&'a Hull>, pace: &mut Pace) -> Result<Vec<(f64, &'a Hull)>, Stopped> {
    let contact = CONTACT * fragment.bounds().diagonal();
    let has_above = |one: &Hull, other: &Hull| {
        one.planes().iter().any(|plane| other.vertices().iter().all(|vertex| plane.height(vertex) >= -contact))
    };
    let mut found = Vec::new();
    for rival in rivals {
        pace.spend(work::plane::HEIGHT * rival.planes().len() * fragment.vertices().len())?;
        if !has_above(rival, fragment) && !has_above(fragment, rival) {
            found.push((deepest_cut(fragment, rival).map_or(0.0, |(depth, _)| depth), rival));
        }
    }
    Ok(found)
}

/// The rival's plane above which the fragment rises highest, and by how much, unless it lies inside the rival.
fn deepest_cut<'a>(fragment: &Hull, rival: &'a Hull) -> Option<(f64, &'a Plane)> {
    let rise = |plane: &Plane| fragment.vertices().iter().map(|vertex| plane.height(vertex)).fold(0.0, f64::max);
    let deepest =
        rival.planes().iter().map(|plane| (rise(plane), plane)).max_by(|one, other| one.0.total_cmp(&other.0));
    deepest.filter(|(depth, _)| *depth > CONTACT * fragment.bounds().magnitude().max(rival.bounds().magnitude()))
}

/// Convex pieces that make up what the fragment has outside the rival.
fn subtract(fragment: Hull, rival: &Hull, pace: &mut Pace) -> Result<Vec<Hull>, Stopped> {
    let (mut outside, mut rest) = (Vec::new(), fragment.clone());
    for _ in rival.planes() {
        pace.spend(work::plane::HEIGHT * rival.planes().len() * rest.vertices().len())?;
        let Some((_, plane)) = deepest_cut(&rest, rival) else { break };
        let Some(below) = rest.below(plane, pace)? else { return Ok(vec![fragment]) };
        outside.extend(rest.below(&plane.flipped(), pace)?);
        rest = below;
    }
    Ok(outside)
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use itertools::iproduct;

    use super::{Hull, Vector, union_mass};
    use crate::geometry::samples::{Dice, cuboid};

    #[test]
    fn overlapping_blocks_weigh_what_their_cells_do_in_any_frame() {
        for seed in 0..40 {
            let mut dice = Dice::new(seed);
            let frame = dice.frame();
            let (mut parts, mut cells) = (Vec::new(), BTreeSet::new());
            for _ in 0..if seed == 0 { 200 } else { 12 } {
                let low = [(); 3].map(|()| dice.between(0.0, 6.0) as i32);
                let high = low.map(|low| low + dice.between(1.0, 5.0) as i32);
                cells.extend(iproduct!(low[0]..high[0], low[1]..high[1], low[2]..high[2]));
                parts.push(Hull::new(&frame.mesh(&cuboid(low.map(f64::from), high.map(f64::from))).vertices).unwrap());
            }
            let centers = cells.iter().map(|&(x, y, z)| Vector::new(x.into(), y.into(), z.into()).add_scalar(0.5));
            let centroid = frame.point(&(centers.sum::<Vector>() / cells.len() as f64));
            let mass = union_mass(&parts, &mut |_| true).unwrap();
            assert!((mass.volume / frame.scale.powi(3) / cells.len() as f64 - 1.0).abs() < 1e-9, "seed {seed}");
            assert!((mass.centroid - centroid).norm() < 1e-8 * frame.scale, "seed {seed}");
        }
    }
}
