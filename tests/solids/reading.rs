//! However a shape is written, it has the same volume, centroid and extent.

use serde_json::{Value, json};

use crate::common::merged;
use crate::support::{
    UNTURNED, corners, ell_mesh, ell_parts, ell_surface, file, job_of, layout, polyhedron, violations,
};

fn ell_obj() -> String {
    let (vertices, faces) = ell_surface();
    let face = |face: &Vec<usize>| format!("f{}\n", face.iter().map(|at| format!(" {}", at + 1)).collect::<String>());
    vertices.iter().map(|[x, y, z]| format!("v {x} {y} {z}\n")).chain(faces.iter().map(face)).collect()
}

/// Fans from each face's third corner, which sees all of an L.
fn ell_triangles() -> Vec<[[f64; 3]; 3]> {
    let (vertices, faces) = ell_surface();
    let mut triangles = Vec::new();
    for face in faces {
        let hub = face.iter().position(|&vertex| vertex % 6 == 2).unwrap_or(0);
        let at = |step: usize| vertices[face[(hub + step) % face.len()]];
        triangles.extend((2..face.len()).map(|step| [at(0), at(step - 1), at(step)]));
    }
    triangles
}

fn ell_text_stl() -> String {
    let facet = |corners: &[[f64; 3]; 3]| {
        let vertices = corners.map(|[x, y, z]| format!("vertex {x:e} {y:e} {z:e}\n")).concat();
        format!("facet normal 0 0 0\nouter loop\n{vertices}endloop\nendfacet\n")
    };
    format!("solid ell\n{}endsolid ell\n", ell_triangles().iter().map(facet).collect::<String>())
}

fn ell_binary_stl() -> Vec<u8> {
    let mut bytes = format!("{:80}", "solid, though binary").into_bytes();
    bytes.extend((ell_triangles().len() as u32).to_le_bytes());
    for corners in ell_triangles() {
        let values = [0.0; 3].into_iter().chain(corners.into_iter().flatten());
        bytes.extend(values.flat_map(|value| (value as f32).to_le_bytes()).chain([0, 0]));
    }
    bytes
}

/// The checker confirms the figures of the L alone in its box.
fn assert_is_ell(item: Value, unit: f64, origin: [f64; 3]) {
    let centroid = [5.0 / 6.0, 5.0 / 6.0, 0.5].map(|at| at * unit);
    let in_box = |height: f64| {
        let container = json!({"size": [2.0 * unit, 2.0 * unit, height * unit], "center_of_mass": centroid});
        merged(layout(container, &[(origin.map(|at| -at), UNTURNED)]), json!({"density": 0.75}))
    };
    let job = job_of([polyhedron(item)]);
    assert_eq!(violations(&job, &in_box(1.0)), [""; 0], "{job}");
    assert_eq!(violations(&job, &in_box(0.999_999)), ["outside_container"], "{job}");
}

#[test]
fn every_spelling_of_a_shape_reads_alike() {
    let (vertices, mut faces) = ell_surface();
    faces.iter_mut().for_each(|face| face.reverse());
    let inside_out = json!({"vertices": vertices, "faces": faces});
    assert_is_ell(json!({"parts": ell_parts()}), 1.0, [0.0; 3]);
    for mesh in
        [ell_mesh(), inside_out, file("obj", ell_obj()), file("stl", ell_text_stl()), file("stl", ell_binary_stl())]
    {
        assert_is_ell(json!({"mesh": mesh}), 1.0, [0.0; 3]);
    }
}

#[test]
fn base64_may_be_wrapped_unpadded_or_a_data_url() {
    let plain = file("stl", ell_binary_stl())["base64"].as_str().unwrap().to_owned();
    let wrapped: String =
        plain.as_bytes().chunks(76).map(|line| format!("{}\r\n", String::from_utf8_lossy(line))).collect();
    let for_urls = plain.trim_end_matches('=').replace('+', "-").replace('/', "_");
    for text in [wrapped, for_urls, format!("data:model/stl;base64,{plain}")] {
        assert_is_ell(json!({"mesh": {"format": "stl", "base64": text}}), 1.0, [0.0; 3]);
    }
}

#[test]
fn neither_the_unit_nor_the_origin_matters() {
    for (scale, shift) in [(1e-6, 0.0), (25.4, 0.0), (1.0, 1e5), (1e6, -3e4)] {
        let moved = |points: &[[f64; 3]]| points.iter().map(|point| point.map(|at| at + shift)).collect::<Vec<_>>();
        let (vertices, faces) = ell_surface();
        let parts = [[2.0, 1.0, 1.0], [1.0, 2.0, 1.0]].map(|high| moved(&corners([0.0; 3], high)));
        for shape in [json!({"parts": parts}), json!({"mesh": {"vertices": moved(&vertices), "faces": faces}})] {
            assert_is_ell(merged(shape, json!({"scale": scale})), scale, [shift * scale; 3]);
        }
    }
}

#[test]
fn repeated_inner_and_nearly_coplanar_points_change_nothing() {
    let cloud = |high: [f64; 3]| {
        let steps = [0.0, 0.0, 1e-13, 0.3, 0.5, 1.0 - 1e-15, 1.0];
        let shares = itertools::iproduct!(steps, steps, steps);
        shares.map(|(x, y, z)| [x * high[0], y * high[1], z * high[2] + 1e-14 * x * y]).collect::<Vec<_>>()
    };
    let parts = [[2.0, 1.0, 1.0], [1.0, 2.0, 1.0], [1.0, 2.0, 1.0]].map(cloud);
    assert_is_ell(json!({"parts": parts}), 1.0, [0.0; 3]);
}
