//! Figures and phrases that the drawing and the printed plan share.

use itertools::Itertools;

use super::scene::{Hold, Scene};
use crate::geometry::RoundKind;
use crate::job::text::shortened;
use crate::job::units::{Kind, Unit, metres_in};
use crate::job::{Job, ResultDocument};
use crate::problem::{ContainerShape, Item, ItemShape, Objective, Reason};

/// Writes figures in a job's units.
pub(super) struct Units {
    /// Each with a space in front, or empty.
    pub length: String,
    pub weight: String,
    /// In one unit of length, if that is a known one.
    pub metres: Option<f64>,
    /// In one unit of weight. An unknown one counts as a kilogram, as it does for presets.
    pub kilograms: f64,
}

impl Units {
    pub fn of(job: &Job) -> Self {
        let label = |name: Option<&str>| name.map_or_else(String::new, |name| format!(" {}", shortened(name, 12)));
        let (length, weight) = (job.units.length.as_deref(), job.units.weight.as_deref());
        let kilograms = weight.and_then(|label| Unit::of_kind(Kind::Weight, label)).map_or(1.0, |it| it.size);
        Self { length: label(length), weight: label(weight), metres: length.and_then(metres_in), kilograms }
    }

    pub fn length(&self, length: f64) -> String {
        format!("{}{}", figure(length), self.length)
    }

    pub fn weight(&self, weight: f64) -> String {
        format!("{}{}", figure(weight), self.weight)
    }

    pub fn sides(&self, sides: &[f64]) -> String {
        format!("{}{}", sides.iter().map(|&side| figure(side)).join(" × "), self.length)
    }

    /// "8000 of 12000 kg (67%)".
    pub fn weight_against(&self, weight: f64, limit: Option<f64>) -> String {
        match limit.filter(|&limit| limit > 0.0) {
            Some(limit) => {
                format!("{} of {} ({})", figure(rounded(weight, limit)), self.weight(limit), percent(weight / limit))
            }
            None => self.weight(weight),
        }
    }

    pub fn container_measures(&self, hold: &Hold) -> String {
        let size = &hold.load.size;
        match hold.container.shape {
            ContainerShape::Box => self.sides(size),
            ContainerShape::Cylinder => {
                format!("Cylinder of radius {} and height {}", figure(size[0]), self.length(size[1]))
            }
            ContainerShape::Sphere => format!("Sphere of radius {}", self.length(size[0])),
            ContainerShape::Ellipsoid => format!("Ellipsoid of semi-axes {}", self.sides(size)),
            ContainerShape::Lens => format!("Lens of offset {} and radius {}", figure(size[0]), self.length(size[1])),
            ContainerShape::Polyhedron(_) => format!("Polyhedron at scale {}", figure(size[0])),
        }
    }

    pub fn item_measures(&self, item: &Item) -> String {
        let kind = item.round().map(|round| round.kind);
        match item.shape {
            ItemShape::Drum => format!("drum Ø {}", self.sides(&item.size[1..])),
            _ if kind == Some(RoundKind::Cylinder) => format!("cylinder Ø {}", self.sides(&item.size[1..])),
            _ if item.is_sphere() => format!("radius {}", self.length(item.semi_axes().x)),
            _ if item.shape == ItemShape::Ellipsoid || kind.is_some() => {
                format!("semi-axes {}", self.sides(item.semi_axes().as_slice()))
            }
            _ => self.sides(&item.size),
        }
    }

    pub fn load_height(&self, hold: &Hold) -> Option<String> {
        let height = hold.document.load_height.as_ref()?;
        let error = if height.nu_h > 0.0 { format!(" ± {}", figure(height.nu_h)) } else { String::new() };
        Some(format!("{}{error}{}", figure(height.h), self.length))
    }

    /// A container's door, deck, overhang, obstacles and axles, each by its name.
    pub fn fittings(&self, hold: &Hold) -> Vec<(String, String)> {
        let (container, mut facts) = (hold.container, Vec::new());
        facts.extend(container.door.map(|door| ("Door".into(), self.sides(&door))));
        facts.extend(
            Some(container.packaging.deck).filter(|&deck| deck > 0.0).map(|it| ("Deck".into(), self.length(it))),
        );
        if container.has_overhang() {
            let [along, across] = container.overhang;
            facts.push(("Overhang".into(), format!("up to {} along, {} across", figure(along), self.length(across))));
        }
        if !container.obstacles.is_empty() {
            let weight = Some(container.weight_aboard()).filter(|&weight| weight > 0.0);
            let weight = weight.map(|weight| format!(", of {}", self.weight(weight))).unwrap_or_default();
            facts.push(("Obstacles".into(), format!("{}{weight}", container.obstacles.len())));
        }
        for (axle, &load) in container.axles.iter().flatten().zip(hold.document.axle_loads.iter().flatten()) {
            facts.push((format!("Axle at {}", figure(axle.at)), self.weight_against(load, Some(axle.max_load))));
        }
        facts
    }

    /// The objective's value, and whether it is proven.
    pub fn outcome(&self, job: &Job, report: &ResultDocument) -> String {
        let value = report.solution.value.unwrap_or_default();
        let outcome = match job.problem.objective {
            Objective::MinHeight => match report.chosen_point() {
                Some([h, nu_h]) => {
                    format!("Height {} ± {}, at worst {}", figure(h), self.length(nu_h), self.length(value))
                }
                None => format!("Height {}", self.length(value)),
            },
            Objective::MinVolume => format!("Volume {}", figure(value)),
            Objective::MinCost => format!("Cost {}", figure(value)),
            Objective::MaxLoad => format!("Value loaded {}", figure(value)),
        };
        format!("{outcome}{}", if report.solution.optimal == Some(true) { ", proven best" } else { "" })
    }
}

/// "40 pieces in 2 containers", or with two levels "40 pieces, 5 pallets, 2 containers".
pub(super) fn totals(scene: &Scene) -> String {
    let inner = scene.inner.as_ref().map_or(&[][..], |inner| &inner.scene.holds);
    let pieces = counted(scene.piece_count() - inner.len(), "piece");
    let pallets = inner.iter().filter(|hold| hold.container.is_pallet()).count();
    let packed = [(inner.len() - pallets, "carton"), (pallets, "pallet")].into_iter().filter(|&(count, _)| count > 0);
    let parts = [pieces].into_iter().chain(packed.map(|(count, noun)| counted(count, noun)));
    parts.chain([counted(scene.holds.len(), "container")]).join(if inner.is_empty() { " in " } else { ", " })
}

/// An item's id, and in brackets any name that it has, each in at most so many letters.
pub(super) fn captioned(item: &Item, most: usize) -> String {
    let name = item.name.as_deref().filter(|name| !name.is_empty()).map(|name| format!(" ({})", shortened(name, most)));
    named("item", &item.id, most) + &name.unwrap_or_default()
}

/// An item as [`captioned`]. Inner loads that are packed alike go by the first one's label.
pub(super) fn item_name(scene: &Scene, item: usize, most: usize) -> String {
    let name = captioned(&scene.problem.items[item], most);
    match scene.contents(item) {
        Some((_, hold)) if scene.is_repeated(item) => {
            format!("{} like {name}", named("kind", &hold.container.name, most))
        }
        _ => name,
    }
}

/// "box-1, box-2 in container 1; box-3 in container 2", for labels with the indices of their containers.
pub(super) fn whereabouts(labels: &[(&str, usize)]) -> String {
    let sorted = labels.iter().sorted_by_key(|(_, container)| container).collect_vec();
    let part = |labels: &[&(&str, usize)]| {
        format!("{} in container {}", labels.iter().map(|(label, _)| label).join(", "), labels[0].1 + 1)
    };
    sorted.chunk_by(|one, other| one.1 == other.1).map(part).join("; ")
}

/// "1–3, 7", for rising indices from 0.
pub(super) fn numbers(indices: &[usize]) -> String {
    let run = |run: &[usize]| match *run {
        [first, _, .., last] => format!("{}–{}", first + 1, last + 1),
        _ => run.iter().map(|index| index + 1).join(", "),
    };
    indices.chunk_by(|one, next| one + 1 == *next).map(run).join(", ")
}

pub(super) fn why_left_out(reason: Reason) -> &'static str {
    match reason {
        Reason::TooLarge => "too large for any container",
        Reason::TooHeavy => "too heavy for any container that it fits",
        Reason::NoRoom => "no room",
    }
}

/// To six digits.
pub(super) fn figure(number: f64) -> String {
    let rounded = format!("{number:.5e}").parse().unwrap_or(number) + 0.0;
    if rounded == 0.0 || (1e-4..1e12).contains(&rounded.abs()) { rounded.to_string() } else { format!("{rounded:e}") }
}

/// To what a tape or a scale shows of a `whole`: its fourth digit, or whole units if that is finer.
pub(super) fn rounded(number: f64, whole: f64) -> f64 {
    let step = 10f64.powf(whole.log10().floor() - 3.0).min(1.0);
    (number / step).round() * step
}

pub(super) fn percent(share: f64) -> String {
    format!("{:.0}%", 100.0 * share + 0.0)
}

pub(super) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// An id that is a bare number, as omitted ones are, would read as a count.
pub(super) fn named(noun: &str, id: &str, most: usize) -> String {
    shortened(&if id.parse::<f64>().is_ok() { format!("{noun} {id}") } else { id.to_owned() }, most).into_owned()
}
