//! Each container as a 3MF build: an object for each shape, and a build item for each piece. Several come in a zip.

use std::collections::HashMap;
use std::io::{self, BufWriter, Cursor, Write};

use itertools::Itertools;
use nalgebra::{Isometry3, Translation3};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::assembly::visit_hold;
use super::body::{Body, Form, ball_rings};
use super::scene::{Hold, Scene};
use super::xml::escaped;
use super::{ExportError, check_count, outline};
use crate::geometry::Bounds;
use crate::job::Job;
use crate::job::units::{Kind, MILLIMETRE, Unit};

/// Of all objects in all builds. An object counts once in a build, however many pieces it has.
const MAX_TRIANGLES: usize = 5_000_000;
const MAX_PIECES: usize = 250_000;
const MAX_BUILDS: usize = 10_000;

/// The units that 3MF has, by their symbols. Any other is converted to millimetres.
const UNITS: [(&str, &str); 5] =
    [("mm", "millimeter"), ("cm", "centimeter"), ("m", "meter"), ("in", "inch"), ("ft", "foot")];

const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
const CONTENT_TYPES: &str = r#"<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>
</Types>"#;
const RELATIONSHIPS: &str = r#"<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
<Relationship Id="rel0" Target="/3D/3dmodel.model" Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/>
</Relationships>"#;
const NAMESPACE: &str = "http://schemas.microsoft.com/3dmanufacturing/core/2015/02";

#[derive(Default)]
struct Build {
    /// Each shape's item, and its first piece. The stretch goes into the mesh, so that no build item is scaled.
    objects: Vec<(usize, Body)>,
    /// Each piece's index into `objects`, and its place.
    pieces: Vec<(usize, Isometry3<f64>)>,
}

struct Writer<'a> {
    job: &'a Job,
    scene: &'a Scene<'a>,
    point: Option<[f64; 2]>,
    rings: u32,
    unit: &'static str,
    /// From the job's unit to the file's.
    scale: f64,
}

/// `point` is the layout's h and ν_h.
pub(super) fn write(
    job: &Job,
    scene: &Scene,
    point: Option<[f64; 2]>,
    output: &mut dyn Write,
) -> Result<(), ExportError> {
    check_count(scene.holds.len(), MAX_BUILDS, "containers", "csv or json")?;
    check_count(scene.piece_count(), MAX_PIECES, "pieces", "csv or json")?;
    let builds: Vec<Build> = scene.holds.iter().map(|hold| Build::of(scene, hold)).try_collect()?;
    let forms = builds.iter().flat_map(|build| &build.objects).map(|(_, body)| body.form).counts();
    let rings = ball_rings(forms.get(&Form::Ball).copied().unwrap_or(0));
    let triangles = forms.iter().map(|(form, count)| count * form.model(scene.problem, rings).triangles.len());
    check_count(triangles.sum(), MAX_TRIANGLES, "triangles", "glb, which stores each shape once")?;

    let own = job.units.length.as_deref().and_then(|label| Unit::of_kind(Kind::Length, label));
    let own = own.unwrap_or(MILLIMETRE);
    let named = UNITS.iter().find(|(symbol, _)| *symbol == own.symbol());
    let (unit, scale) = named.map_or(("millimeter", own.size), |&(_, name)| (name, 1.0));
    let writer = Writer { job, scene, point, rings, unit, scale };
    Ok(match builds.as_slice() {
        [] => output.write_all(&writer.package(&Build::default(), None)?),
        [build] => output.write_all(&writer.package(build, None)?),
        _ => writer.write_all(&builds, output),
    }?)
}

impl Build {
    /// The container's least corner becomes the origin, since 3MF builds in the positive octant. Fittings are not built.
    fn of(scene: &Scene, hold: &Hold) -> io::Result<Self> {
        let corner = Bounds::of(hold.outline(outline::DENSE).as_flattened()).low.inf(&hold.room().low);
        let (mut build, mut indices) = (Self::default(), HashMap::new());
        visit_hold(scene, hold, Translation3::from(-corner).into(), &mut |item, body, frame| {
            let Some(item) = item else { return Ok(()) };
            let index = *indices.entry((item, <[f64; 3]>::from(body.stretch).map(f64::to_bits))).or_insert_with(|| {
                build.objects.push((item, *body));
                build.objects.len() - 1
            });
            build.pieces.push((index, frame * Isometry3::from_parts(body.position.into(), body.turn.into())));
            Ok(())
        })?;
        Ok(build)
    }
}

impl Writer<'_> {
    fn write_all(&self, builds: &[Build], output: &mut dyn Write) -> io::Result<()> {
        let (mut archive, digits) = (ZipWriter::new_stream(output), builds.len().to_string().len());
        for (build, number) in builds.iter().zip(1..) {
            archive.start_file(format!("build-{number:0digits$}.3mf"), SimpleFileOptions::default())?;
            archive.write_all(&self.package(build, Some(number))?)?;
        }
        archive.finish()?;
        Ok(())
    }

    /// It is made in memory, so that each part's size stands before it, as every reader of archives can take it.
    fn package(&self, build: &Build, number: Option<usize>) -> io::Result<Vec<u8>> {
        let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
        for (name, xml) in [("[Content_Types].xml", CONTENT_TYPES), ("_rels/.rels", RELATIONSHIPS)] {
            archive.start_file(name, SimpleFileOptions::default())?;
            writeln!(archive, "{DECLARATION}{xml}")?;
        }
        archive.start_file("3D/3dmodel.model", SimpleFileOptions::default())?;
        let mut model = BufWriter::new(&mut archive);
        self.write_model(build, number, &mut model)?;
        model.into_inner()?;
        Ok(archive.finish()?.into_inner())
    }

    fn write_model(&self, build: &Build, number: Option<usize>, xml: &mut impl Write) -> io::Result<()> {
        writeln!(xml, r#"{DECLARATION}<model unit="{}" xml:lang="en-US" xmlns="{NAMESPACE}">"#, self.unit)?;
        let place = number.map(|number| format!(", build {number} of {}", self.scene.holds.len())).unwrap_or_default();
        let title = escaped(self.job.name().unwrap_or("phipack layout"));
        writeln!(xml, r#"<metadata name="Title">{title}{place}</metadata>"#)?;
        writeln!(xml, r#"<metadata name="Application">phipack</metadata>"#)?;
        if let Some([h, nu_h]) = self.point {
            writeln!(xml, r#"<metadata name="Description">Height {h} ± {nu_h}</metadata>"#)?;
        }
        writeln!(xml, "<resources>")?;
        for (&(item, body), id) in build.objects.iter().zip(1..) {
            let name = escaped(&self.scene.problem.items[item].id);
            writeln!(xml, r#"<object id="{id}" type="model" name="{name}">"#)?;
            self.write_mesh(&body, xml)?;
            writeln!(xml, "</object>")?;
        }
        writeln!(xml, "</resources>\n<build>")?;
        for (index, place) in &build.pieces {
            let (turn, shift) = (place.rotation.to_rotation_matrix(), place.translation.vector * self.scale);
            let transform = turn.matrix().iter().chain(&shift).map(|value| format!("{:?}", value + 0.0)).join(" ");
            writeln!(xml, r#"<item objectid="{}" transform="{transform}"/>"#, index + 1)?;
        }
        writeln!(xml, "</build>\n</model>")
    }

    fn write_mesh(&self, body: &Body, xml: &mut impl Write) -> io::Result<()> {
        let mesh = body.form.model(self.scene.problem, self.rings);
        writeln!(xml, "<mesh>\n<vertices>")?;
        for vertex in &mesh.vertices {
            let [x, y, z] = <[f64; 3]>::from(vertex.component_mul(&body.stretch) * self.scale).map(|it| it as f32);
            writeln!(xml, r#"<vertex x="{x:?}" y="{y:?}" z="{z:?}"/>"#)?;
        }
        writeln!(xml, "</vertices>\n<triangles>")?;
        for [a, b, c] in &mesh.triangles {
            writeln!(xml, r#"<triangle v1="{a}" v2="{b}" v3="{c}"/>"#)?;
        }
        writeln!(xml, "</triangles>\n</mesh>")
    }
}
