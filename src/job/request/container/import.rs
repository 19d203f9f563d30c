//! From an entry of `containers` to the problem's container, and how it goes with the objective.

use std::sync::Arc;

use super::ContainerSpec;
use crate::job::fault::Faults;
use crate::job::reader::Path;
use crate::job::values::{self, Tolerance};
use crate::problem::{Container, Objective, Packaging};

/// Scaled by this, a side has outgrown any tolerance that is a length, but none that is a percentage.
const VAST_SCALE: f64 = 1e30;

impl ContainerSpec {
    /// `objective` is unknown when it, or what implies it, is faulty.
    pub fn import(
        &self,
        index: usize,
        dimensions: usize,
        objective: Option<Objective>,
        path: &Path,
        faults: &mut Faults,
    ) -> Option<Container> {
        if !values::has_one_per_axis(self.dimensions(), dimensions, &path.field("size"), faults) {
            return None;
        }
        if let Some((field, detail)) = objective.and_then(|objective| self.conflict_with(objective)) {
            faults.add(path.field(field), "conflict", detail);
        }
        let id: Arc<str> = self.id.clone().unwrap_or_else(|| index.to_string()).into();
        let container = Container {
            name: self.preset.filter(|_| self.id.is_none()).map_or_else(|| id.clone(), Arc::from),
            id,
            metres_per_unit: None,
            shape: self.shape()?,
            size: self.measures(),
            vertices: self.vertices.as_ref().map_or_else(Vec::new, |(points, _)| points.clone()),
            tolerance: Tolerance::import(self.tolerance.as_ref(), dimensions, &path.field("tolerance"), faults)?,
            scalable: self.is_scalable(objective),
            cost: self.cost.unwrap_or(if self.rules.has("rates") { 0.0 } else { 1.0 }),
            max_weight: None,
            max_pieces: None,
            door: None,
            packaging: Packaging::default(),
            tare: 0.0,
            outer_size: None,
            rates: None,
            obstacles: Default::default(),
            overhang: [0.0; 2],
            axles: None,
            known_fits: Default::default(),
            count: self.count.or((objective != Some(Objective::MinCost)).then_some(1)),
        };
        let scale = if container.scalable { VAST_SCALE } else { 1.0 };
        let is_used_up =
            |axis: usize| container.size[axis].is_some_and(|side| container.usable(axis, side * scale) <= 0.0);
        if let Some(axis) = (0..container.size.len()).find(|&axis| self.is_box() && is_used_up(axis)) {
            let detail = format!("It leaves nothing of side {axis}. Give a tolerance below the side.");
            return faults.refuse(path.field("tolerance"), "out_of_range", detail);
        }
        Some(container)
    }

    /// As under `min_cost`, except that a pallet's height may be free.
    pub fn import_inner(&self, index: usize, path: &Path, faults: &mut Faults) -> Option<Container> {
        let is_pallet =
            self.is_box() && !self.is_scalable(None) && !self.has_free_base() && !self.rules.has("outer_size");
        if !self.is_box() {
            return faults.refuse(path.field("shape"), "conflict", "An inner container is a box. Remove this field.");
        }
        let container = self.import(index, 3, (!is_pallet).then_some(Objective::MinCost), path, faults)?;
        Some(Container { count: self.count, ..container })
    }

    fn is_scalable(&self, objective: Option<Objective>) -> bool {
        self.scalable.unwrap_or(self.vertices.is_some() && objective.is_none_or(Objective::shrinks_one_container))
    }

    fn has_free_base(&self) -> bool {
        self.measures().split_last().is_some_and(|(_, base)| base.contains(&None))
    }

    /// The field that does not go with the objective, and what to do about it.
    fn conflict_with(&self, objective: Objective) -> Option<(&'static str, &'static str)> {
        let has_free_side = self.measures().contains(&None);
        let (measure, is_scalable) = (self.measure_fields()[0], self.is_scalable(Some(objective)));
        Some(match objective {
            Objective::MinVolume if self.vertices.is_some() && !is_scalable => {
                ("scalable", "min_volume scales a polyhedron to its load. Remove this field, or use min_cost.")
            }
            _ if is_scalable && has_free_side => {
                (measure, "A scalable container keeps its proportions. Give every measure.")
            }
            Objective::MinVolume if !is_scalable && !has_free_side => {
                (measure, "min_volume needs something to shrink. Make a measure null, or add \"scalable\": true.")
            }
            Objective::MinHeight if !self.is_box() => {
                ("shape", "min_height takes only a box. Use min_volume, with the height null.")
            }
            Objective::MinHeight | Objective::MinCost | Objective::MaxLoad if is_scalable => {
                ("scalable", "Only min_volume scales a container. Use that objective, or remove this field.")
            }
            Objective::MinHeight if self.has_free_base() => {
                ("size", "Under min_height only the last side may be null. Give the others, or use min_volume.")
            }
            Objective::MinCost | Objective::MaxLoad if has_free_side => {
                (measure, "min_cost and max_load fill containers of a fixed size. Give every measure.")
            }
            Objective::MinHeight | Objective::MinVolume if self.count.is_some_and(|count| count > 1) => {
                ("count", "min_height and min_volume fill one container. Remove this field, or use min_cost.")
            }
            _ => return None,
        })
    }
}

/// The objective of a job that names none.
pub(in crate::job::request) fn implied_objective(containers: &[Option<ContainerSpec>]) -> Option<Objective> {
    let first = containers.first()?.as_ref()?;
    let has_free_measure = first.measures().contains(&None);
    Some(if first.is_scalable(None) || first.has_free_base() || has_free_measure && !first.is_box() {
        Objective::MinVolume
    } else if has_free_measure {
        Objective::MinHeight
    } else {
        Objective::MinCost
    })
}
