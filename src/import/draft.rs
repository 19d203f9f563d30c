//! What the JSON of a job says to the readers of its files, and how their findings go back into it.

use serde_json::{Map, Value, json};

use super::settings::{PerKind, Settings, Target};
use crate::job::fault::{Faults, Rejection};
use crate::job::limits::MAX_DIMENSIONS;
use crate::job::list::ListSpec;
use crate::job::presets::PRESETS;
use crate::job::reader::{Node, Path};
use crate::job::respelling::{self, SIDES};
use crate::job::text;
use crate::job::units::{KILOGRAM, Kind, MILLIMETRE};
use crate::job::written::Fields;

pub fn settings(job: &Fields) -> Result<Settings, Rejection> {
    let targets = targets(job);
    Ok(Settings { container: container(job, &targets.length), targets, overrides: overrides(job)? })
}

/// The sides of the job's first container. Every shape without a `size` has three.
fn container(job: &Fields, unit: &Target) -> Vec<Option<f64>> {
    let containers: Value = job.parsed("containers").unwrap_or_default();
    let (first, millimetres) = (&containers[0], if let Target::Named(unit) = unit { unit.size } else { 1.0 });
    let preset = PRESETS.iter().find(|preset| first["preset"] == preset.name);
    let number = |side: &Value| respelling::number(&side.to_string());
    match (first["size"].as_array().filter(|sides| !sides.is_empty()), preset) {
        (Some(sides), _) => sides.iter().take(MAX_DIMENSIONS).map(number).collect(),
        (None, Some(preset)) => preset.size.map(|side| Some(f64::from(side?) / millimetres)).into(),
        (None, None) => SIDES.iter().map(|side| number(&first[side])).collect(),
    }
}

fn targets(job: &Fields) -> PerKind<Target> {
    let units: Value = job.parsed("units").unwrap_or_default();
    let label = |name: &str| units[name].as_str().map(str::to_owned);
    PerKind { length: Target::new(label("length"), MILLIMETRE), weight: Target::new(label("weight"), KILOGRAM) }
}

/// The job's `list`. A faulty one is refused at once, since the lists would be misread without it.
fn overrides(job: &Fields) -> Result<ListSpec, Rejection> {
    let Some(written) = job.get("list") else { return Ok(ListSpec::default()) };
    let mut faults = Faults::default();
    let spec = ListSpec::read(Node { raw: text::json(written)?, path: Path::Root.field("list") }, &mut faults);
    faults.judge(spec)
}

/// Whether the job may have a figure of this kind that no preset gave it, apart from its items'.
pub fn may_have_own_figures(job: &Fields, kind: Kind) -> bool {
    let of_other_kind = if kind == Kind::Length { "max_weight" } else { "max_height" };
    let is_plain = |container: &Map<String, Value>| {
        container.keys().all(|field| ["preset", "id", "count", "cost", of_other_kind].contains(&field.as_str()))
    };
    let has_plain_presets = job.parsed::<Vec<_>>("containers").is_some_and(|all| all.iter().all(is_plain));
    !has_plain_presets || job.get("constraints").or(job.get("inner")).is_some()
}

pub fn set_unit(job: &mut Fields, name: &str, symbol: &str) {
    let mut units = job.parsed("units").filter(|units| *units != json!([])).unwrap_or_else(|| json!({}));
    if let Value::Object(labels) = &mut units {
        labels.insert(name.into(), symbol.into());
        job.set("units", units.to_string());
    }
}

/// The item's id, if it has no form of its own.
pub fn awaited_mesh(item: &Fields) -> Option<String> {
    let has_form =
        ["size", "length", "radius", "semi_axes", "vertices", "parts", "mesh"].iter().any(|it| item.get(it).is_some());
    let id = item.parsed::<String>("id").or_else(|| item.get("id").map(str::to_owned));
    id.filter(|_| !has_form)
}
