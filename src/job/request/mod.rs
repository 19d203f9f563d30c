//! The job as it is written. Each part is read into its wire type, whose comments are the API's description, and then
//! imported into the problem.

mod consistency;
mod constraints;
mod container;
mod continuous;
mod inner;
mod item;
mod mixing;
mod polyhedron;
mod rotation;
mod schemas;
mod search;
mod webhook;

use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;
use utoipa::ToSchema;

use self::constraints::ConstraintsSpec;
use self::container::ContainerSpec;
use self::inner::InnerSpec;
use self::item::ItemSpec;
use self::schemas::{ConstraintsSchema, ContainerSchema, ItemSchema};
use self::search::SearchSpec;
use super::fault::Faults;
use super::limits::{MAX_CONTAINERS, MAX_ITEMS};
use super::list::{self, ListReading, ListSpec};
use super::parts::Parts;
use super::reader::{Node, Path};
use super::rules::{self, Level, Written};
use super::tags::TagTable;
use super::units::metres_in;
use super::values;
use super::warning::{Warning, read_warnings};
use super::weighing::Weighing;
use crate::problem::{Family, Objective, Problem};

/// What to pack, into what, and how long to search. An unknown field is an error, and a null one counts as omitted.
/// Numbers may be in quotes, ids may be whole numbers, and `[]` may stand for an empty object.
#[derive(ToSchema)]
#[schema(as = JobRequest, example = json!({
    "containers": [{"id": "euro-pallet", "size": [1200, 800, null]}],
    "items": [{"id": "A", "size": [400, 300, 250], "quantity": 12, "tolerance": "2%", "rotation": "upright"}],
}))]
pub struct JobSpec {
    /// A label of your own.
    #[schema(max_length = 256)]
    pub(super) name: Option<String>,
    /// When omitted: `min_height` if the last side alone is null, `min_volume` if anything else is free, and otherwise
    /// `min_cost`.
    objective: Option<ObjectiveName>,
    #[schema(value_type = Vec<ContainerSchema>, min_items = 1, max_items = 1000)]
    containers: Vec<Option<ContainerSpec>>,
    #[schema(value_type = Vec<ItemSchema>, min_items = 1, max_items = 200000)]
    items: Vec<Option<ItemSpec>>,
    #[schema(value_type = Option<ConstraintsSchema>, required = false)]
    constraints: ConstraintsSpec,
    inner: Option<InnerSpec>,
    search: Option<SearchSpec>,
    pub(super) units: Option<Units>,
    /// Higher runs first. Default 0.
    pub(super) priority: Option<i32>,
    /// Any JSON up to 16 KiB, returned as sent.
    #[schema(value_type = Option<serde_json::Value>)]
    pub(super) metadata: Option<Box<RawValue>>,
    #[expect(dead_code, reason = "it is checked here, and applied where files are read")]
    list: Option<ListSpec>,
    /// How `POST /v1/import` read each packing list. It may stay in the job, as a record that changes nothing.
    #[schema(value_type = Option<Vec<ListReading>>)]
    #[expect(dead_code, reason = "it is kept with the request")]
    list_readings: Option<()>,
    /// What was noticed in the packing list that the items came from. The result repeats these among its warnings.
    #[schema(max_items = 100)]
    pub(super) list_warnings: Option<Vec<Warning>>,
    /// A URL that gets a signed `POST` when the job ends. The server needs a `--webhook-secret`.
    #[schema(max_length = 2048, pattern = "^[Hh][Tt][Tt][Pp][Ss]?://")]
    pub(super) webhook: Option<String>,
    #[schema(ignore)]
    is_objective_faulty: bool,
    #[schema(ignore)]
    has_inner: bool,
}

/// `min_height`: the lowest load in one container. `min_volume`: the smallest container. `min_cost`: every item into
/// the cheapest containers. `max_load`: the most value into the containers given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
#[schema(as = Objective)]
pub enum ObjectiveName {
    MinHeight,
    MinVolume,
    MinCost,
    MaxLoad,
}

const OBJECTIVES: [(&str, ObjectiveName); 4] = [
    ("min_height", ObjectiveName::MinHeight),
    ("min_volume", ObjectiveName::MinVolume),
    ("min_cost", ObjectiveName::MinCost),
    ("max_load", ObjectiveName::MaxLoad),
];

impl From<ObjectiveName> for Objective {
    fn from(name: ObjectiveName) -> Self {
        match name {
            ObjectiveName::MinHeight => Self::MinHeight,
            ObjectiveName::MinVolume => Self::MinVolume,
            ObjectiveName::MinCost => Self::MinCost,
            ObjectiveName::MaxLoad => Self::MaxLoad,
        }
    }
}

impl From<Objective> for ObjectiveName {
    fn from(objective: Objective) -> Self {
        match objective {
            Objective::MinHeight => Self::MinHeight,
            Objective::MinVolume => Self::MinVolume,
            Objective::MinCost => Self::MinCost,
            Objective::MaxLoad => Self::MaxLoad,
        }
    }
}

/// What the job's numbers are in. They are never converted, but presets, packing lists and 3MF files are converted to
/// these units. The unit of length also tells a vehicle from a carton.
#[derive(Clone, Debug, Default, ToSchema)]
pub(crate) struct Units {
    #[schema(example = "mm")]
    pub length: Option<String>,
    #[schema(example = "kg")]
    pub weight: Option<String>,
}

impl JobSpec {
    pub(super) fn read(node: Node, faults: &mut Faults) -> Option<Self> {
        let mut object = node.object(faults)?;
        let objective = object.optional("objective", |node, faults| node.choice(faults, &OBJECTIVES));
        let is_objective_faulty = !object.is_sound();
        let containers = object.required("containers", r#"[{"size": [1200, 800, null]}]"#, |node, faults| {
            node.entries(faults, 1..=MAX_CONTAINERS, ContainerSpec::read)
        });
        let items = object.required("items", r#"[{"size": [400, 300, 250], "quantity": 12}]"#, |node, faults| {
            node.entries(faults, 1..=MAX_ITEMS, ItemSpec::read)
        });
        let spec = Self {
            name: object.optional("name", |node, faults| node.text(faults)),
            objective,
            containers: containers.unwrap_or_default(),
            items: items.unwrap_or_default(),
            constraints: object.optional("constraints", ConstraintsSpec::read).unwrap_or_default(),
            inner: object.optional("inner", InnerSpec::read),
            search: object.optional("search", SearchSpec::read),
            units: object.optional("units", read_units),
            priority: object.optional("priority", |node, faults| node.whole(faults, i32::MIN..=i32::MAX)),
            metadata: object.optional("metadata", values::metadata),
            list: object.optional("list", ListSpec::read),
            list_readings: object.optional("list_readings", list::check_readings),
            list_warnings: object.optional("list_warnings", read_warnings),
            webhook: object.optional("webhook", webhook::read),
            is_objective_faulty,
            has_inner: object.has("inner"),
        };
        object.finish();
        Some(spec)
    }

    /// Checks what can be checked of the parts that were read. The problem is whole only if no fault was found.
    pub(super) fn import(
        &self,
        mut weighing: Weighing,
        path: &Path,
        faults: &mut Faults,
    ) -> Option<(Problem, Vec<Warning>)> {
        let (mut containers, mut items) = (self.containers.iter().flatten(), self.items.iter().flatten());
        let are_boxes = containers.clone().all(ContainerSpec::is_box) && items.clone().all(ItemSpec::is_orthogonal);
        let (family, dimensions) = if are_boxes {
            (
                Family::Orthogonal,
                containers.next().map(ContainerSpec::dimensions).or(items.next().map(ItemSpec::dimensions))?,
            )
        } else {
            (Family::Continuous, 3)
        };
        let objective = match self.objective {
            Some(name) => Some(name.into()),
            None if self.is_objective_faulty => None,
            None => container::implied_objective(&self.containers),
        };
        let containers = import_each(&self.containers, &path.field("containers"), |spec, index, path| {
            spec.import(index, dimensions, objective, path, faults)
        });
        let items = import_each(&self.items, &path.field("items"), |spec, index, path| {
            spec.import(index, family, dimensions, &mut weighing, path, faults)
        });
        let rules = self.constraints.import(&items, &path.field("constraints"), faults);
        let mut parts = Parts {
            dimensions,
            family,
            objective,
            containers,
            items,
            measure_fields: self
                .items
                .iter()
                .map(|spec| spec.as_ref().map_or("size", ItemSpec::measure_field))
                .collect(),
            rules,
            search: self.search.as_ref().map(SearchSpec::import).unwrap_or_default(),
        };
        mixing::unify_shapes(&mut parts);
        let (mut inner, mut warnings) = self.import_rules(&mut parts, path, faults);
        let metres = self.units.as_ref().and_then(|units| metres_in(units.length.as_deref()?));
        for level in inner.iter_mut().chain([&mut parts]) {
            level.containers.iter_mut().flatten().for_each(|container| container.metres_per_unit = metres);
        }
        warnings.extend(item::null_warnings(&self.items, &parts.items));
        parts.check(path, faults);
        let inner = inner.filter(|_| faults.count() == 0).and_then(|it| inner::finish(it, &parts, path, faults));
        let problem = Problem {
            family,
            objective: objective?,
            containers: parts.containers.into_iter().collect::<Option<_>>()?,
            items: parts.items.into_iter().collect::<Option<_>>()?,
            rules: parts.rules,
            search: parts.search,
            inner,
        };
        Some((problem, warnings))
    }

    /// Gives the inner level, and the warnings of tags that look misspelt.
    fn import_rules(&self, parts: &mut Parts, path: &Path, faults: &mut Faults) -> (Option<Parts>, Vec<Warning>) {
        let ids: Vec<_> = parts.items.iter().map(|item| item.as_ref().map(|item| item.id.clone())).collect();
        let labels = self.items.iter().zip(&ids);
        let labels = labels.map(|(spec, id)| spec.iter().flat_map(ItemSpec::tags).chain(id.as_deref()).collect());
        let mut tags = TagTable::new(labels.collect());
        // First, since an item keeps only the tags that some rule has named by then.
        let inner = self.inner.as_ref().and_then(|spec| spec.import(parts, &mut tags, &path.field("inner"), faults));
        let unknown = if self.has_inner { &[None][..] } else { &[] };
        let written = Written {
            items: self.items.iter().map(|spec| Some(&spec.as_ref()?.rules)).collect(),
            containers: self.containers.iter().map(|spec| Some(&spec.as_ref()?.rules)).collect(),
            constraints: &self.constraints.rules,
            level: Level::Outer(inner.as_ref().map_or(unknown, |inner| &inner.containers)),
        };
        rules::import(&written, parts, &mut tags, path, faults);
        (inner, tags.warnings())
    }
}

fn import_each<Spec, T>(
    specs: &[Option<Spec>],
    path: &Path,
    mut import: impl FnMut(&Spec, usize, &Path) -> Option<T>,
) -> Vec<Option<T>> {
    specs.iter().enumerate().map(|(index, spec)| import(spec.as_ref()?, index, &path.index(index))).collect()
}

fn read_units(node: Node, faults: &mut Faults) -> Option<Units> {
    let mut object = node.object(faults)?;
    let [length, weight] = ["length", "weight"].map(|name| object.optional(name, |node, faults| node.text(faults)));
    object.finish();
    Some(Units { length, weight })
}
