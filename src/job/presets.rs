//! Standard containers, trailers and pallets. Their figures are written into a job before it is read, so that a stored
//! job keeps them whatever a later release lists.

use itertools::Itertools;
use serde::Serialize;
use serde_json::value::RawValue;
use serde_json::{Value, json};
use utoipa::ToSchema;

use super::fault::Faults;
use super::limits::MAX_CONTAINERS;
use super::reader::{Node, Path};
use super::respelling;
use super::units::{KILOGRAM, MILLIMETRE, Unit, tidy};
use super::written::Fields;

/// Typical figures, in mm and kg. Check them against the unit at hand.
#[derive(Clone, Copy, Serialize, ToSchema)]
pub struct Preset {
    #[schema(value_type = String)]
    pub name: &'static str,
    /// The inner sides. A pallet's height is null, which is free.
    #[schema(value_type = Vec<Option<u32>>)]
    pub size: [Option<u32>; 3],
    /// `[width, height]`.
    #[schema(value_type = Option<Vec<u32>>)]
    door: Option<[u32; 2]>,
    /// A pallet's own height, which is no part of `size`.
    deck: Option<u32>,
    tare: Option<u32>,
    /// The payload.
    max_weight: u32,
    #[schema(value_type = String)]
    source: &'static str,
}

pub const PRESETS: [Preset; 13] = [
    container("20ft", [5898, 2350, 2392], [2338, 2280], 2300, 28180, "Powertex; FreightUtils"),
    container("40ft", [12032, 2350, 2392], [2338, 2280], 3750, 26730, "Powertex; FreightUtils"),
    container("40hc", [12032, 2350, 2693], [2338, 2585], 3940, 26540, "Powertex; FreightUtils"),
    container(
        "45hc",
        [13556, 2340, 2690],
        [2340, 2585],
        4820,
        25660,
        "FreightUtils; the lesser figure where sources differ",
    ),
    container("20ft-reefer", [5440, 2280, 2180], [2280, 2180], 3080, 27400, "FreightUtils"),
    container("40ft-reefer", [11590, 2280, 2180], [2280, 2180], 4800, 25680, "FreightUtils"),
    trailer("trailer-13.6", [13620, 2480, 2700], 24000, "German trade pages; the usual payload"),
    trailer("mega-trailer", [13600, 2480, 3000], 24000, "Wikipedia; the usual payload"),
    trailer("trailer-53ft", [15850, 2489, 2743], 20410, "Critical Freight; Trailer Technician"),
    pallet("epal-1", [1200, 800], 144, 25, 1500, "EPAL"),
    pallet("epal-2", [1200, 1000], 162, 35, 1250, "EPAL"),
    pallet("epal-3", [1000, 1200], 144, 30, 1500, "EPAL"),
    pallet("gma", [1219, 1016], 165, 20, 1130, "Pallet makers; its payload has no standard"),
];

const fn trailer(name: &'static str, [x, y, z]: [u32; 3], max_weight: u32, source: &'static str) -> Preset {
    Preset { name, size: [Some(x), Some(y), Some(z)], door: None, deck: None, tare: None, max_weight, source }
}

const fn container(
    name: &'static str,
    size: [u32; 3],
    door: [u32; 2],
    tare: u32,
    max_weight: u32,
    source: &'static str,
) -> Preset {
    Preset { door: Some(door), tare: Some(tare), ..trailer(name, size, max_weight, source) }
}

const fn pallet(
    name: &'static str,
    [x, y]: [u32; 2],
    deck: u32,
    tare: u32,
    max_weight: u32,
    source: &'static str,
) -> Preset {
    Preset { name, size: [Some(x), Some(y), None], door: None, deck: Some(deck), tare: Some(tare), max_weight, source }
}

pub(super) fn read_name(node: Node, faults: &mut Faults) -> Option<Preset> {
    node.choice(faults, &PRESETS.map(|preset| (preset.name, preset)))
}

/// The job with the figures of its presets. `None` if it names none. What is malformed is left for the reader to refuse.
pub(super) fn fill_in(job: Node, faults: &mut Faults) -> Option<Box<RawValue>> {
    let mut fields = Some(job.raw.get()).filter(|text| text.contains("preset")).and_then(|it| Fields::read(it).ok())?;
    let written = fields.get("inner").map(str::to_owned);
    let mut inner = written.as_deref().and_then(|text| Fields::read(text).ok());
    let names_one = |level: &Fields| entries_of(level).into_iter().any(|entry| named(entry).is_some());
    if !names_one(&fields) && !inner.as_ref().is_some_and(names_one) {
        return None;
    }
    let labels: Value = fields.get("units").and_then(|units| serde_json::from_str(units).ok()).unwrap_or_default();
    let units = [("length", MILLIMETRE), ("weight", KILOGRAM)].map(|(name, default)| {
        let Some(label) = labels[name].as_str() else { return default };
        Unit::of_kind(default.kind, label).unwrap_or_else(|| {
            let detail = format!("A preset cannot be converted to this unit. Name one such as {:?}.", default.symbol());
            faults.add(job.path.field("units").field(name), "unknown_value", detail);
            default
        })
    });
    fill_level(&mut fields, units, &job.path, false, faults);
    if let Some(inner) = &mut inner {
        fill_level(inner, units, &job.path.field("inner"), true, faults);
        fields.set("inner", inner.json());
    }
    RawValue::from_string(fields.json()).ok()
}

/// The `containers` of a job, or of its `inner`.
fn entries_of<'f>(level: &'f Fields) -> Vec<&'f RawValue> {
    let entries = level.get("containers").and_then(|text| serde_json::from_str::<Vec<_>>(text).ok());
    entries.filter(|all| all.len() <= MAX_CONTAINERS).unwrap_or_default()
}

fn named(entry: &RawValue) -> Option<Preset> {
    let name: String = serde_json::from_str(Fields::read(entry.get()).ok()?.get("preset")?).ok()?;
    PRESETS.into_iter().find(|preset| preset.name == name)
}

fn fill_level(level: &mut Fields, units: [Unit; 2], path: &Path, is_inner: bool, faults: &mut Faults) {
    let path = path.field("containers");
    let filled = entries_of(level).into_iter().enumerate().map(|(index, entry)| {
        let preset = named(entry).map(|preset| Preset { deck: preset.deck.filter(|_| is_inner), ..preset });
        let filled = preset.and_then(|preset| preset.fill(entry, units, &path.index(index), faults));
        filled.unwrap_or_else(|| entry.get().to_owned())
    });
    let filled = filled.collect_vec();
    if !filled.is_empty() {
        level.set("containers", format!("[{}]", filled.join(",")));
    }
}

impl Preset {
    fn fill(self, entry: &RawValue, [length, weight]: [Unit; 2], path: &Path, faults: &mut Faults) -> Option<String> {
        let mut fields = Fields::read(entry.get()).ok()?;
        let in_unit = |unit: Unit| move |figure: u32| tidy(f64::from(figure) / unit.size);
        let mut size = self.size.map(|side| side.map(in_unit(length)));
        let max_height = fields.get("max_height").and_then(respelling::number).filter(|&it| it > 0.0);
        if let Some(height) = max_height {
            match fields.get("size") {
                Some(own) => {
                    size = serde_json::from_str::<[&RawValue; 3]>(own).ok()?.map(|it| respelling::number(it.get()))
                }
                None => {
                    if let Some(roof) = size[2].filter(|&roof| roof < height) {
                        let detail =
                            format!("The preset {:?} is only {roof} high inside. Give at most that.", self.name);
                        faults.add(path.field("max_height"), "conflict", detail);
                    }
                }
            }
            fields.set("size", json!([size[0], size[1], height]).to_string());
        }
        for (name, figure) in [
            ("size", json!(size)),
            ("door", json!(self.door.map(|door| door.map(in_unit(length))))),
            ("max_weight", json!(in_unit(weight)(self.max_weight))),
            ("tare", json!(self.tare.map(in_unit(weight)))),
            ("deck", json!(self.deck.filter(|_| fields.get("outer_size").is_none()).map(in_unit(length)))),
        ] {
            if fields.get(name).is_none() && !figure.is_null() {
                fields.set(name, figure.to_string());
            }
        }
        Some(fields.json())
    }
}
