//! An entry of `items`, as it is written.

mod import;

use itertools::Itertools;
use serde_json::value::RawValue;
use utoipa::ToSchema;

use super::polyhedron::{self, MeshSpec};
use super::rotation::Rotation;
use crate::geometry::Mesh;
use crate::job::fault::Faults;
use crate::job::limits::MAX_PIECES;
use crate::job::reader::{Node, Object};
use crate::job::rules::Given;
use crate::job::text::{abridged, quoted};
use crate::job::values::{self, Tolerance};
use crate::job::warning::Warning;
use crate::problem::{Item, MAX_DIMENSIONS, PerAxis, Point};

/// A thing to pack, and how many of it. A job may mix any shapes.
#[derive(Default, ToSchema)]
#[schema(as = Item)]
pub(super) struct ItemSpec {
    /// Unique in the job. Default: its index, as text.
    #[schema(min_length = 1, max_length = 256)]
    id: Option<String>,
    /// For people. The result and the exports repeat it.
    #[schema(max_length = 256)]
    name: Option<String>,
    /// Any JSON up to 16 KiB. The result and the loading list repeat it.
    #[schema(value_type = Option<serde_json::Value>)]
    metadata: Option<Box<RawValue>>,
    shape: Option<Shape>,
    /// A box's sides, as many as the container has. The last is vertical.
    #[schema(value_type = Option<Vec<f64>>, min_items = 1, max_items = 8)]
    size: Option<PerAxis<f64>>,
    /// Of a sphere or a cylinder.
    #[schema(exclusive_minimum = 0)]
    radius: Option<f64>,
    /// With `width` and `height`, in place of `size`.
    #[schema(value_type = Option<f64>, exclusive_minimum = 0)]
    #[expect(dead_code, reason = "it is read into size")]
    length: Option<()>,
    /// See `length`.
    #[schema(value_type = Option<f64>, exclusive_minimum = 0)]
    #[expect(dead_code, reason = "it is read into size")]
    width: Option<()>,
    /// Of a cylinder, or of a box with `length` and `width`.
    #[schema(exclusive_minimum = 0)]
    height: Option<f64>,
    /// Of an ellipsoid, along its own axes, around its origin.
    #[schema(value_type = Option<Vec<f64>>, min_items = 3, max_items = 3)]
    semi_axes: Option<PerAxis<f64>>,
    /// Of a convex polyhedron, which is their hull.
    #[schema(value_type = Option<Vec<[f64; 3]>>, min_items = 4, max_items = 200000)]
    vertices: Option<Vec<Point>>,
    /// Of any polyhedron: lists of vertices, whose hulls it is the union of. They may overlap.
    #[schema(value_type = Option<Vec<Vec<[f64; 3]>>>, min_items = 1, max_items = 256)]
    parts: Option<Vec<Vec<Point>>>,
    #[schema(value_type = Option<MeshSpec>)]
    mesh: Option<Mesh>,
    /// Of a polyhedron, or of a box that is packed as one: a factor about its own origin. Default 1.
    #[schema(exclusive_minimum = 0)]
    scale: Option<f64>,
    /// Default 1.
    #[schema(minimum = 1, maximum = 1000000)]
    quantity: Option<u32>,
    /// Of one piece. Default 0.
    #[schema(minimum = 0)]
    weight: Option<f64>,
    /// What one piece is worth when not all can be packed. Default: its volume.
    #[schema(minimum = 0)]
    value: Option<f64>,
    rotation: Option<Rotation>,
    /// With `orthogonal` rotation: which of its own axes may point up. Default: all.
    #[schema(value_type = Option<Vec<u32>>, min_items = 1, max_items = 8)]
    vertical_axes: Option<Vec<u8>>,
    /// Each true side lies in size ± tolerance. It turns with the box.
    tolerance: Option<Tolerance>,
    /// How far from its planned spot the box may be put, along the container's axes. One amount covers the horizontal
    /// axes. An array's last entry p adds a gap of 0 to 2p under the box.
    placement_tolerance: Option<Tolerance>,
    /// Labels that rules can name. Its id counts as one.
    #[schema(max_items = 256)]
    tags: Option<Vec<String>>,
    /// The least distance to the walls. Not for boxes that turn by right angles in a box. Default: that of `constraints`.
    #[schema(minimum = 0)]
    wall_clearance: Option<f64>,
    /// In its own coordinates, before `scale`. Not for boxes that turn by right angles in a box. Default: its centroid.
    #[schema(value_type = Option<Vec<f64>>, min_items = 3, max_items = 3)]
    center_of_mass: Option<PerAxis<f64>>,
    #[schema(ignore)]
    pub rules: Given<Item>,
    /// For each of [`NULL_DEFAULTS`], whether it is null.
    #[schema(ignore)]
    nulls: [bool; 2],
}

/// A `box` (the default) has a `size`, a `sphere` a `radius`, an `ellipsoid` its `semi_axes`, and a `polyhedron` one of
/// `vertices`, `parts` and `mesh`. A `cylinder`, such as a drum or a roll, has a `radius` and a `height`. Its own sides
/// are [2r, 2r, h], and it is placed as that box. Boxes and cylinders are packed as polyhedra are, with the least corner
/// of their box at their origin, if the job has another shape, `free` or `spin` rotation, or a container that is no box.
#[derive(Clone, Copy, Default, PartialEq, ToSchema)]
#[schema(as = ItemShape, rename_all = "snake_case")]
enum Shape {
    #[default]
    Box,
    Sphere,
    Ellipsoid,
    Polyhedron,
    Cylinder,
}

const SHAPES: [(&str, Shape); 5] = [
    ("box", Shape::Box),
    ("sphere", Shape::Sphere),
    ("ellipsoid", Shape::Ellipsoid),
    ("polyhedron", Shape::Polyhedron),
    ("cylinder", Shape::Cylinder),
];

pub(super) const ORTHOGONAL_ONLY: &str =
    "This field is for jobs of boxes alone, which turn by right angles in box containers. Remove it.";

/// A polyhedron has one of these.
const POLYHEDRON_FIELDS: [&str; 3] = ["vertices", "parts", "mesh"];

/// A null in these fields is often a gap in the sender's data.
const NULL_DEFAULTS: [(&str, u32); 2] = [("quantity", 1), ("weight", 0)];
const MAX_ITEMS_NAMED: usize = 8;

impl ItemSpec {
    pub fn read(node: Node, faults: &mut Faults) -> Option<Self> {
        let mut object = node.object(faults)?;
        let shape = object.optional("shape", |node, faults| node.choice(faults, &SHAPES));
        if !object.is_sound() {
            return None;
        }
        let mut spec = Self {
            id: object.optional("id", values::id),
            name: object.optional("name", |node, faults| node.label(faults)),
            metadata: object.optional("metadata", values::metadata),
            nulls: NULL_DEFAULTS.map(|(name, _)| object.has_null(name)),
            shape,
            quantity: object.optional("quantity", |node, faults| node.whole(faults, 1..=MAX_PIECES as u32)),
            weight: object.optional("weight", values::amount),
            value: object.optional("value", values::amount),
            ..Self::default()
        };
        match shape.unwrap_or_default() {
            Shape::Box => spec.read_box(&mut object),
            Shape::Sphere => {
                spec.radius = object.required("radius", "2.5", values::side);
                object.conflicting(&["size", "semi_axes"], "A sphere has a \"radius\" alone. Remove this field.");
                spec.read_round(&mut object);
            }
            Shape::Ellipsoid => {
                spec.semi_axes = object
                    .required("semi_axes", "[3, 1, 1]", |node, faults| values::triple(node, faults, values::side));
                object.conflicting(&["size", "radius"], "An ellipsoid has \"semi_axes\" alone. Remove this field.");
                spec.read_round(&mut object);
            }
            Shape::Polyhedron => spec.read_polyhedron(&mut object),
            Shape::Cylinder => spec.read_drum(&mut object),
        }
        if shape != Some(Shape::Polyhedron) {
            let detail = "Only a polyhedron has this field. Give \"shape\": \"polyhedron\", or remove it.";
            object.conflicting(&POLYHEDRON_FIELDS, detail);
        }
        spec.wall_clearance = object.optional("wall_clearance", values::distance);
        spec.center_of_mass =
            object.optional("center_of_mass", |node, faults| values::triple(node, faults, values::coordinate));
        spec.tags = object.optional("tags", values::tags);
        spec.rules = Given::read(&mut object);
        object.finish();
        Some(spec).filter(|spec| spec.dimensions() > 0)
    }

    fn read_box(&mut self, object: &mut Object) {
        self.size = object.size("[400, 300, 250]", MAX_DIMENSIONS, values::side);
        self.rotation = object.optional("rotation", Rotation::read);
        self.scale = object.optional("scale", values::side);
        self.vertical_axes = object.optional("vertical_axes", read_axes);
        self.tolerance = object.optional("tolerance", Tolerance::read);
        self.placement_tolerance = object.optional("placement_tolerance", Tolerance::read);
        let detail = "A box has a \"size\" alone. Add \"shape\": \"sphere\", \"ellipsoid\" or \"cylinder\", or remove this field.";
        object.conflicting(&["radius", "semi_axes"], detail);
    }

    fn read_drum(&mut self, object: &mut Object) {
        self.radius = object.required("radius", "295", values::side);
        self.height = object.required("height", "880", values::side);
        self.rotation = object.optional("rotation", Rotation::read).or(Some(Rotation::Upright));
        self.vertical_axes = object.optional("vertical_axes", read_axes);
        self.tolerance = object.optional("tolerance", Tolerance::read);
        object.conflicting(&["size", "semi_axes"], "A cylinder has a \"radius\" and a \"height\". Remove this field.");
        let detail = "A cylinder takes no placement_tolerance. Remove it; a clearance keeps drums apart.";
        object.unsupported(&["placement_tolerance"], detail);
    }

    fn read_round(&mut self, object: &mut Object) {
        self.rotation = object.optional("rotation", Rotation::read).or(Some(Rotation::None));
        object.conflicting(&["scale"], "Only a polyhedron is scaled. Multiply the measures, and remove this field.");
        refuse_box_fields(object);
    }

    fn read_polyhedron(&mut self, object: &mut Object) {
        let given = POLYHEDRON_FIELDS.iter().position(|name| object.has(name)).unwrap_or(0);
        match POLYHEDRON_FIELDS[given] {
            "parts" => self.parts = object.optional("parts", polyhedron::read_parts),
            "mesh" => self.mesh = object.optional("mesh", polyhedron::read_mesh),
            _ => {
                let example = r#"[[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]], or give "parts" or "mesh""#;
                self.vertices = object.required("vertices", example, polyhedron::read_points);
            }
        }
        let detail = "A polyhedron has exactly one of \"vertices\", \"parts\" and \"mesh\". Remove this field.";
        object.conflicting(&POLYHEDRON_FIELDS[given + 1..], detail);
        object.conflicting(&["size", "radius", "semi_axes"], detail);
        self.scale = object.optional("scale", values::side);
        self.rotation = Some(object.optional("rotation", Rotation::read).unwrap_or(Rotation::Free));
        refuse_box_fields(object);
    }

    pub fn tags(&self) -> impl Iterator<Item = &str> {
        self.tags.iter().flatten().map(String::as_str)
    }

    /// Whether it is a box or a drum that turns by right angles at most.
    pub fn is_orthogonal(&self) -> bool {
        (self.is_box() || self.is_drum()) && !matches!(self.rotation, Some(Rotation::Free | Rotation::Spin))
    }

    fn is_drum(&self) -> bool {
        self.shape == Some(Shape::Cylinder)
    }

    fn is_box(&self) -> bool {
        self.shape.unwrap_or_default() == Shape::Box
    }

    /// 0 if its shape could not be read.
    pub fn dimensions(&self) -> usize {
        if self.vertices.is_some() || self.parts.is_some() || self.mesh.is_some() { 3 } else { self.sides().len() }
    }

    /// Of the bounding box of any shape but a polyhedron.
    fn sides(&self) -> PerAxis<f64> {
        if self.is_drum() {
            let sides = |(radius, height): (f64, f64)| PerAxis::from_slice(&[2.0 * radius, 2.0 * radius, height]);
            return self.radius.zip(self.height).map(sides).unwrap_or_default();
        }
        let semi_axes = self.radius.map(|radius| PerAxis::from_elem(radius, 3)).or_else(|| self.semi_axes.clone());
        let diameters = semi_axes.map(|semi_axes| semi_axes.iter().map(|length| 2.0 * length).collect());
        diameters.or_else(|| self.size.clone()).unwrap_or_default()
    }

    /// The field that gives its measures.
    pub fn measure_field(&self) -> &'static str {
        match self.shape.unwrap_or_default() {
            Shape::Box => "size",
            Shape::Sphere | Shape::Cylinder => "radius",
            Shape::Ellipsoid => "semi_axes",
            Shape::Polyhedron if self.mesh.is_some() => "mesh",
            Shape::Polyhedron if self.parts.is_some() => "parts",
            Shape::Polyhedron => "vertices",
        }
    }
}

pub(super) fn null_warnings(specs: &[Option<ItemSpec>], items: &[Option<Item>]) -> Vec<Warning> {
    let warning = |(index, (field, default)): (usize, (&str, u32))| {
        let pairs = specs.iter().zip(items).filter_map(|(spec, item)| spec.as_ref().zip(item.as_ref()));
        let ids = pairs.filter(|(spec, _)| spec.nulls[index]).map(|(_, item)| &item.id).collect_vec();
        let named = abridged(ids.iter().map(|id| quoted(id)), MAX_ITEMS_NAMED);
        let detail = format!("The {field} of {named} is null, and counts as {default}.");
        (!ids.is_empty()).then(|| Warning::new("null_value", detail))
    };
    NULL_DEFAULTS.into_iter().enumerate().filter_map(warning).collect()
}

fn read_axes(node: Node, faults: &mut Faults) -> Option<Vec<u8>> {
    node.list(faults, 1..=MAX_DIMENSIONS, |node, faults| node.whole(faults, 0..=MAX_DIMENSIONS as u8 - 1))
}

fn refuse_box_fields(object: &mut Object) {
    let detail = "Only boxes take this field. Remove it; a clearance keeps other shapes apart.";
    object.unsupported(&["tolerance", "placement_tolerance"], detail);
    object.unsupported(&["vertical_axes"], ORTHOGONAL_ONLY);
}
