//! 3MF, by its core specification and its production extension, which keeps objects in other parts of the archive.

pub mod allowance;
mod model;
mod package;
mod slicer;
#[cfg(test)]
mod tests;

use std::collections::hash_map::{Entry, HashMap};
use std::rc::Rc;

use self::allowance::Allowance;
use self::model::{Model, Transform, Use};
use self::package::{Package, damaged};
use super::Builder;
use crate::geometry::Mesh;
use crate::job::fault::Fault;
use crate::job::limits::MAX_SOLID_PIECES;
use crate::job::text::quoted;
use crate::job::units::{Kind, MILLIMETRE, Unit};

const MAX_NESTING: usize = 64;
/// Transforms are written with few digits. Those that stretch alike to within this share give the same shape.
const SAME_STRETCH: f64 = 1e-4;

/// What a file asks to be built, in the job's unit.
pub struct Build {
    items: Vec<BuildItem>,
    /// Whether the file's unit is another than the job's.
    pub is_converted: bool,
    /// How many build items and meshes a slicer has marked as not to be printed.
    pub unprinted: usize,
}

/// The build items that have one shape.
pub struct Part {
    pub name: Option<String>,
    /// Placed as the first of them is.
    pub mesh: Mesh,
    pub quantity: u32,
}

struct BuildItem {
    name: Option<String>,
    bodies: Rc<[Body]>,
    transform: Transform,
}

/// A mesh of an object or of its components, with the way into that object's coordinates.
struct Body {
    /// The id of the object that has the mesh.
    object: u32,
    mesh: Rc<Mesh>,
    transform: Transform,
}

impl Build {
    /// `unit` is the job's unit of length. Without one, the job is taken to be in millimetres.
    pub fn read(bytes: &[u8], unit: Option<&str>, allowance: &mut Allowance) -> Result<Self, Fault> {
        let target = millimetres_in(unit)?;
        allowance.admit(bytes);
        let mut package = Package::open(bytes)?;
        let root = package.root(allowance)?;
        let mut model = Model::read(&mut package, &root, target, allowance)?;
        let mut unprinted = model.unprintable;
        for (id, mut settings) in slicer::read(&mut package, allowance)? {
            let Some(object) = model.objects.get_mut(&id) else { continue };
            unprinted += settings.unprinted_count();
            object.components.retain(|component| !settings.unprinted_components.contains(&component.object));
            Rc::make_mut(&mut object.mesh).triangles = settings.printed(&object.mesh.triangles);
            object.name = settings.name.or(object.name.take());
        }
        let (build, is_converted) = (std::mem::take(&mut model.build), model.unit != target);
        if build.len() as u64 > MAX_SOLID_PIECES {
            let detail = format!("The build has {} items, and the limit is {MAX_SOLID_PIECES}. Split it.", build.len());
            return Err(Fault::in_mesh("too_many", detail));
        }
        let mut models = Models { package, target, allowance, read: HashMap::from([(root.clone(), Rc::new(model))]) };
        let items = models.resolve(&root, &build)?;
        if items.is_empty() {
            let detail =
                "The file's build has no mesh to print. Export the model with its geometry, and not as G-code.";
            return Err(Fault::in_mesh("empty_mesh", detail));
        }
        Ok(Self { items, is_converted, unprinted })
    }

    /// All build items as one rigid mesh.
    pub fn whole(&self, allowance: &mut Allowance) -> Result<Mesh, Fault> {
        assemble(&self.items, allowance)
    }

    /// Build items that differ only in place and turn are one part. One that is scaled or mirrored is another.
    pub fn parts(&self, allowance: &mut Allowance) -> Result<Vec<Part>, Fault> {
        let (mut firsts, mut keys) = (Vec::<(&BuildItem, u32)>::new(), HashMap::new());
        // Slicers write a copy as an object of its own, with the same components.
        let mut alike = HashMap::<Vec<_>, usize>::new();
        let mut by_content = HashMap::<usize, Vec<usize>>::new();
        for item in &self.items {
            let content = *keys.entry(item.bodies.as_ptr()).or_insert_with(|| {
                let next = alike.len();
                *alike.entry(item.bodies.iter().map(Body::key).collect()).or_insert(next)
            });
            let candidates = by_content.entry(content).or_default();
            match candidates.iter().find(|&&index| firsts[index].0.stretches_like(item)) {
                Some(&index) => firsts[index].1 += 1,
                None => {
                    candidates.push(firsts.len());
                    firsts.push((item, 1));
                }
            }
        }
        let part = |(item, quantity): (&BuildItem, u32)| {
            Ok(Part { name: item.name.clone(), mesh: assemble(std::slice::from_ref(item), allowance)?, quantity })
        };
        firsts.into_iter().map(part).collect()
    }
}

fn millimetres_in(label: Option<&str>) -> Result<f64, Fault> {
    let Some(label) = label else { return Ok(MILLIMETRE.size) };
    Unit::of_kind(Kind::Length, label).map(|unit| unit.size).ok_or_else(|| {
        let detail = format!(
            "A 3MF file has a unit, which cannot be converted to the job's {}. Set units.length to mm, cm, m, in or ft.",
            quoted(label)
        );
        Fault::in_mesh("unknown_unit", detail)
    })
}

impl BuildItem {
    fn stretches_like(&self, other: &Self) -> bool {
        let [own, others] = [self, other].map(|item| item.transform.linear.tr_mul(&item.transform.linear));
        (own - others).amax() <= SAME_STRETCH * own.diagonal().min()
            && self.transform.mirrors() == other.transform.mirrors()
    }
}

impl Body {
    fn key(&self) -> (*const Mesh, Vec<u64>) {
        let Transform { linear, shift } = &self.transform;
        (Rc::as_ptr(&self.mesh), linear.iter().chain(shift).map(|value| (value + 0.0).to_bits()).collect())
    }
}

fn assemble(items: &[BuildItem], allowance: &mut Allowance) -> Result<Mesh, Fault> {
    let bodies = || items.iter().flat_map(|item| item.bodies.iter().map(move |body| (item, body)));
    bodies()
        .try_for_each(|(_, Body { mesh, .. })| allowance.build(mesh.triangles.len().max(mesh.vertices.len() / 3)))?;
    let mut builder = Builder::default();
    for (item, body) in bodies() {
        let placed = builder.add_mesh(&body.mesh, &item.transform.after(&body.transform));
        placed.map_err(|fault| fault.at("Object", body.object as usize))?;
    }
    builder.finish().map_err(|fault| match items {
        [item] => fault.at("Object", item.bodies[0].object as usize),
        _ => fault,
    })
}

impl Builder {
    fn add_mesh(&mut self, mesh: &Mesh, transform: &Transform) -> Result<(), Fault> {
        let (first, count) = (self.vertices.len(), mesh.vertices.len());
        if let Some(&corner) = mesh.triangles.as_flattened().iter().find(|&&corner| corner as usize >= count) {
            return Err(Fault::unknown_vertex(corner as usize, count, 0));
        }
        for vertex in &mesh.vertices {
            self.add_vertex(transform.apply(vertex).into())?;
        }
        let mirrors = transform.mirrors();
        mesh.triangles.iter().try_for_each(|&[a, b, c]| {
            self.add_face(&if mirrors { [a, c, b] } else { [a, b, c] }.map(|corner| first + corner as usize), 0)
        })
    }
}

/// The model parts of a package, each read when it is first needed.
struct Models<'b, 'a> {
    package: Package<'b>,
    target: f64,
    allowance: &'a mut Allowance,
    read: HashMap<String, Rc<Model>>,
}

impl Models<'_, '_> {
    /// Leaves out the items that have no mesh.
    fn resolve(&mut self, root: &str, build: &[Use]) -> Result<Vec<BuildItem>, Fault> {
        let (mut items, mut known) = (Vec::new(), HashMap::<_, Rc<[Body]>>::new());
        for item in build {
            let (part, id) = (item.part.as_deref().unwrap_or(root), item.object);
            if let Entry::Vacant(entry) = known.entry((part, id)) {
                let mut bodies = Vec::new();
                self.gather(part, id, Transform::identity(), &mut Vec::new(), &mut bodies)?;
                entry.insert(bodies.into());
            }
            let name = self.model(part)?.objects.get(&id).and_then(|object| object.name.clone());
            items.push(BuildItem { name, bodies: known[&(part, id)].clone(), transform: item.transform });
        }
        items.retain(|item| !item.bodies.is_empty());
        Ok(items)
    }

    fn model(&mut self, part: &str) -> Result<Rc<Model>, Fault> {
        if !self.read.contains_key(part) {
            let model = Model::read(&mut self.package, part, self.target, self.allowance)?;
            self.read.insert(part.into(), Rc::new(model));
        }
        Ok(self.read[part].clone())
    }

    /// `within` has the objects that this one is a component of.
    fn gather(
        &mut self,
        part: &str,
        id: u32,
        transform: Transform,
        within: &mut Vec<(*const Model, u32)>,
        bodies: &mut Vec<Body>,
    ) -> Result<(), Fault> {
        self.allowance.add_entry()?;
        let model = self.model(part)?;
        let object = model.objects.get(&id).ok_or_else(|| damaged(format!("{} has no object {id}", quoted(part))))?;
        if within.contains(&(Rc::as_ptr(&model), id)) {
            return Err(damaged(format!("object {id} is a component of itself")));
        }
        if within.len() == MAX_NESTING {
            return Err(damaged(format!("components are nested more than {MAX_NESTING} deep")));
        }
        if !object.is_aid && !object.mesh.triangles.is_empty() {
            bodies.push(Body { object: id, mesh: object.mesh.clone(), transform });
        }
        within.push((Rc::as_ptr(&model), id));
        for component in &object.components {
            let part = component.part.as_deref().unwrap_or(part);
            self.gather(part, component.object, transform.after(&component.transform), within, bodies)?;
        }
        within.pop();
        Ok(())
    }
}
