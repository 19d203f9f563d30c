//! An entry of `containers`, as it is written.

mod import;

use std::sync::Arc;

use utoipa::ToSchema;

pub(super) use self::import::implied_objective;
use super::polyhedron;
use crate::geometry::{Bounds, Hull};
use crate::job::fault::Faults;
use crate::job::limits::{MAX_CONTAINER_CORNERS, MAX_LENGTH_RATIO};
use crate::job::presets;
use crate::job::reader::{Node, Object};
use crate::job::rules::Given;
use crate::job::values::{self, Tolerance};
use crate::problem::{Container, ContainerShape, MAX_DIMENSIONS, PerAxis, Point};

/// A kind of container.
#[derive(Default, ToSchema)]
#[schema(as = Container)]
pub(super) struct ContainerSpec {
    /// Unique in the job. Default: its index, as text.
    #[schema(min_length = 1, max_length = 256)]
    id: Option<String>,
    /// Fills in `size`, `door`, `max_weight`, `tare` and an inner `deck` from `GET /v1/presets`, in the job's `units`,
    /// or else in mm and kg. Fields given beside it win.
    #[schema(value_type = Option<String>, example = "40hc")]
    preset: Option<&'static str>,
    /// Beside a preset: its last side, such as a pallet's greatest load height.
    #[schema(exclusive_minimum = 0)]
    #[expect(dead_code, reason = "it is filled in before the job is read")]
    max_height: Option<f64>,
    shape: Option<Shape>,
    /// A box's inner sides. The last is vertical, and a null one is free. Under `min_height` a last side caps the
    /// height.
    #[schema(value_type = Option<Vec<Option<f64>>>, min_items = 1, max_items = 8)]
    size: Option<PerAxis<Option<f64>>>,
    /// Of a cylinder, a sphere or a lens. Null is free.
    #[schema(exclusive_minimum = 0)]
    radius: Option<f64>,
    /// With `width` and `height`, in place of `size`. Null is free.
    #[schema(value_type = Option<f64>, exclusive_minimum = 0)]
    #[expect(dead_code, reason = "it is read into size")]
    length: Option<()>,
    /// See `length`.
    #[schema(value_type = Option<f64>, exclusive_minimum = 0)]
    #[expect(dead_code, reason = "it is read into size")]
    width: Option<()>,
    /// Of a cylinder, or of a box with `length` and `width`. Null is free.
    #[schema(exclusive_minimum = 0)]
    height: Option<f64>,
    /// Of an ellipsoid. A null one is free. Around ellipsoids it keeps their proportions: give those with `scalable`, or
    /// three nulls.
    #[schema(value_type = Option<Vec<Option<f64>>>, min_items = 3, max_items = 3)]
    semi_axes: Option<PerAxis<Option<f64>>>,
    /// Of a lens: less than its radius. Null is free.
    #[schema(minimum = 0)]
    offset: Option<f64>,
    /// Of a polyhedron, which is their hull and has the origin inside. It is `scalable` unless the objective is
    /// `min_cost` or `max_load`.
    #[schema(value_type = Option<Vec<[f64; 3]>>, min_items = 4, max_items = 200000)]
    vertices: Option<(Vec<Point>, Arc<Hull>)>,
    /// For boxes in a box: size − tolerance is usable. Ignored on a null side.
    tolerance: Option<Tolerance>,
    /// With `min_volume`: keep the proportions of the measures, and find the least scale. Default `false`.
    scalable: Option<bool>,
    /// Of one container. Default 1, or with `rates` 0.
    #[schema(minimum = 0)]
    cost: Option<f64>,
    /// How many are in stock. Default: unlimited for `min_cost`, and otherwise 1.
    #[schema(minimum = 1)]
    count: Option<u32>,
    #[schema(ignore)]
    pub rules: Given<Container>,
}

/// A `box` (the default) reaches from the origin to its `size`. A `cylinder` stands around the last axis, from 0 up. A
/// `sphere` and an `ellipsoid` are centred on the origin. A `lens` is what two balls at (±`offset`, 0, 0) share. A
/// `polyhedron` is scaled about the origin.
#[derive(Clone, Copy, Default, PartialEq, ToSchema)]
#[schema(as = ContainerShape, rename_all = "snake_case")]
enum Shape {
    #[default]
    Box,
    Cylinder,
    Sphere,
    Ellipsoid,
    Lens,
    Polyhedron,
}

const SHAPES: [(&str, Shape); 6] = [
    ("box", Shape::Box),
    ("cylinder", Shape::Cylinder),
    ("sphere", Shape::Sphere),
    ("ellipsoid", Shape::Ellipsoid),
    ("lens", Shape::Lens),
    ("polyhedron", Shape::Polyhedron),
];

const MEASURE_FIELDS: [&str; 6] = ["size", "radius", "height", "semi_axes", "offset", "vertices"];

impl ContainerSpec {
    pub fn read(node: Node, faults: &mut Faults) -> Option<Self> {
        let mut object = node.object(faults)?;
        let shape = object.optional("shape", |node, faults| node.choice(faults, &SHAPES));
        let preset = object.optional("preset", presets::read_name).map(|preset| preset.name);
        if object.has("preset") {
            object.optional("max_height", values::side);
        } else {
            object.conflicting(&["max_height"], "This goes with a preset. Give the height as the last side of size.");
        }
        if !object.is_sound() {
            return None;
        }
        let mut spec = Self { shape, preset, ..Self::default() };
        spec.read_measures(&mut object);
        let has_measures = object.is_sound();
        let spec = Self {
            id: object.optional("id", values::id),
            tolerance: object.optional("tolerance", Tolerance::read),
            scalable: object.optional("scalable", |node, faults| node.flag(faults)),
            cost: object.optional("cost", values::amount),
            rules: Given::read(&mut object),
            count: object.optional("count", |node, faults| node.whole(faults, 1..=i32::MAX as u32)),
            ..spec
        };
        object.finish();
        has_measures.then_some(spec)
    }

    fn read_measures(&mut self, object: &mut Object) {
        let own = self.measure_fields();
        if own.contains(&"size") {
            self.size = object.size("[1200, 800, null]", MAX_DIMENSIONS, values::or_null(values::side));
        }
        if own.contains(&"radius") {
            self.radius = object.optional("radius", values::side);
        }
        if own.contains(&"height") {
            self.height = object.optional("height", values::side);
        }
        if own.contains(&"semi_axes") {
            self.semi_axes = object
                .optional("semi_axes", |node, faults| values::triple(node, faults, values::or_null(values::side)));
        }
        if own.contains(&"offset") {
            self.offset = object.optional("offset", |node, faults| {
                let offset = values::distance(node, faults)?;
                if self.radius.is_some_and(|radius| offset >= radius) {
                    return node.expected(
                        faults,
                        "out_of_range",
                        "an offset below the radius, or the balls share nothing",
                    );
                }
                Some(offset)
            });
        }
        if own.contains(&"vertices") {
            self.vertices =
                object.required("vertices", "[[1, 1, 1], [1, -1, -1], [-1, 1, -1], [-1, -1, 1]]", read_hull);
        }
        let is_read = |name: &&str| own.contains(name) || *name == "height" && own.contains(&"size");
        let foreign: Vec<_> = MEASURE_FIELDS.into_iter().filter(|it| !is_read(it)).collect();
        let detail =
            format!("This shape is measured by {}. Name another \"shape\", or remove this field.", own.join(" and "));
        object.conflicting(&foreign, &detail);
    }

    fn measure_fields(&self) -> &'static [&'static str] {
        self.shape().as_ref().map_or(&["vertices"], measure_fields)
    }

    /// `None` for a polyhedron whose vertices are not read.
    fn shape(&self) -> Option<ContainerShape> {
        Some(match self.shape.unwrap_or_default() {
            Shape::Box => ContainerShape::Box,
            Shape::Cylinder => ContainerShape::Cylinder,
            Shape::Sphere => ContainerShape::Sphere,
            Shape::Ellipsoid => ContainerShape::Ellipsoid,
            Shape::Lens => ContainerShape::Lens,
            Shape::Polyhedron => ContainerShape::Polyhedron(self.vertices.as_ref()?.1.clone()),
        })
    }

    fn measures(&self) -> PerAxis<Option<f64>> {
        match self.shape.unwrap_or_default() {
            Shape::Box => self.size.clone().unwrap_or_default(),
            Shape::Cylinder => PerAxis::from_slice(&[self.radius, self.height]),
            Shape::Sphere => PerAxis::from_slice(&[self.radius]),
            Shape::Ellipsoid => self.semi_axes.clone().unwrap_or(PerAxis::from_elem(None, 3)),
            Shape::Lens => PerAxis::from_slice(&[self.offset, self.radius]),
            Shape::Polyhedron => PerAxis::from_slice(&[Some(1.0)]),
        }
    }

    pub fn is_box(&self) -> bool {
        self.shape.unwrap_or_default() == Shape::Box
    }

    pub fn dimensions(&self) -> usize {
        self.size.as_ref().map_or(3, PerAxis::len)
    }
}

/// The fields that give a shape's measures.
pub(super) fn measure_fields(shape: &ContainerShape) -> &'static [&'static str] {
    match shape {
        ContainerShape::Box => &["size"],
        ContainerShape::Cylinder => &["radius", "height"],
        ContainerShape::Sphere => &["radius"],
        ContainerShape::Ellipsoid => &["semi_axes"],
        ContainerShape::Lens => &["offset", "radius"],
        ContainerShape::Polyhedron(_) => &["vertices"],
    }
}

/// The points as given, and their hull.
fn read_hull(node: Node, faults: &mut Faults) -> Option<(Vec<Point>, Arc<Hull>)> {
    let points = polyhedron::read_points(node, faults)?;
    let hull = polyhedron::hull(&points, &node.path, faults)?;
    let (corners, size) = (hull.vertices().len(), Bounds::of(&points).diagonal());
    if corners > MAX_CONTAINER_CORNERS {
        let detail = format!("The hull has {corners} corners, and the limit is {MAX_CONTAINER_CORNERS}. Simplify it.");
        return faults.refuse(node.path, "too_many", detail);
    }
    if hull.planes().iter().any(|plane| plane.offset * MAX_LENGTH_RATIO < size) {
        let [x, y, z] = <[f64; 3]>::from(hull.centroid()).map(|at| at as f32);
        let detail = format!(
            "The container is scaled about the origin, which must lie inside it. Subtract its centre, [{x}, {y}, {z}], \
             from every vertex."
        );
        return faults.refuse(node.path, "origin_outside", detail);
    }
    Some((points, Arc::new(hull)))
}
