//! Fetching results, choosing a point of the front, and verifying.

use serde_json::json;

use crate::support::jobs::{endless, quick, separable_builds, two_point_front, with};
use crate::support::server::Server;

#[test]
fn there_is_no_result_before_the_first_layout() {
    let server = Server::without_workers();
    let path = server.submit(&quick());
    assert_eq!(server.get(&format!("{path}/result")).fault_codes(409), ["no_result"]);
}

#[test]
fn a_running_job_serves_its_best_so_far() {
    let server = Server::start();
    let path = server.submit(&endless());
    server.await_layout(&path);
    let announced = server.get(&path).expect(200)["progress"]["best"].as_f64().unwrap();
    let result = server.get(&format!("{path}/result")).expect(200);
    assert!(result["solution"]["value"].as_f64().unwrap() <= announced);
    assert_eq!(result["stats"]["stopped_by"], json!(null));
    server.assert_valid(&endless(), &result["solution"]);
}

#[test]
fn any_point_of_the_front_can_be_chosen() {
    let server = Server::start();
    let path = server.submit(&two_point_front());
    let front = json!([{"h": 10.0, "nu_h": 2.0}, {"h": 20.0, "nu_h": 0.0}]);
    assert_eq!(server.await_end(&path)["pareto"], front);
    let fetch = |query: &str| server.get(&format!("{path}/result?{query}"));

    for (query, h) in [
        ("format=json", 10.0),
        ("max_h=10", 10.0),
        ("max_h=20", 20.0),
        ("max_height=12", 10.0),
        ("max_nu_h=2", 10.0),
        ("max_nu_h=1.9", 20.0),
        ("max_nu_h=0", 20.0),
        ("max_nu_h=2&max_h=20", 10.0),
        ("max_nu_h=1&max_height=20", 20.0),
    ] {
        let result = fetch(query).expect(200);
        assert_eq!(result["solution"]["containers"][0]["load_height"]["h"], h, "{query}");
        assert_eq!(result["pareto"], front, "{query}");
    }
    for (query, code, remedy) in [
        ("max_h=9.9", "no_point_that_low", "max_h of at least 10,"),
        ("max_height=11.9&max_nu_h=5", "no_point_that_low", "max_height of at least 12,"),
        ("max_nu_h=1&max_h=19", "no_point_that_steady", "max_nu_h of at least 2, raise max_h,"),
    ] {
        let refusal = fetch(query);
        assert_eq!(refusal.fault_codes(422), [code]);
        assert!(refusal.text.contains(remedy), "{}", refusal.text);
    }
    let all = fetch("layouts=all").expect(200);
    for index in 0..2 {
        let solution = &all["pareto"][index]["solution"];
        assert_eq!(solution["containers"][0]["load_height"]["h"], front[index]["h"]);
        server.assert_valid(&two_point_front(), solution);
    }
}

#[test]
fn a_result_without_a_front_has_no_point_to_choose_or_to_name() {
    let server = Server::start();
    let path = server.submit(&with(two_point_front(), "containers", json!([{"size": [30, 30, 30]}])));
    let id = server.await_end(&path)["id"].as_str().unwrap().to_owned();
    assert_eq!(server.get(&format!("{path}/result?max_nu_h=9")).fault_codes(422), ["no_front"]);
    let list = server.get(&format!("{path}/result?format=csv"));
    assert_eq!(list.header("content-disposition"), format!("attachment; filename=\"phipack-{id}.csv\""));
    assert!(list.text.contains(",left_out\r\n"), "{}", list.text);
}

#[test]
fn verify_points_at_what_is_wrong() {
    let server = Server::start();
    let mut solution = server.await_end(&server.submit(&quick()))["result"]["solution"].take();
    let placements = &mut solution["containers"][0]["placements"];
    placements[1]["position"] = placements[0]["position"].clone();

    let verdict = server.post("/v1/verify", &json!({"job": quick(), "solution": solution})).expect(200);
    assert_eq!(verdict["valid"], false);
    assert!(verdict["violations"][0]["pointer"].as_str().unwrap().starts_with("/solution/containers/0"), "{verdict}");
    assert_eq!(server.post("/v1/verify", &json!({"job": quick()})).fault_codes(422).len(), 1);
}

#[test]
fn a_result_comes_in_every_format_with_its_point_and_with_no_text_of_the_job_in_a_header() {
    let server = Server::start();
    let path = server.submit(&with(two_point_front(), "name", json!("a\"\r\nX-Injected: 1")));
    let id = server.await_end(&path)["id"].as_str().unwrap().to_owned();
    for (format, media_type, disposition, content) in [
        ("json", "application/json", "inline", r#""load_height":{"h":20.0,"nu_h":0.0,"#),
        ("csv", "text/csv; charset=utf-8", "attachment", "container_number,container,"),
        ("csv", "text/csv; charset=utf-8", "attachment", ",left_out,load_height,load_height_error\r\n"),
        ("csv", "text/csv; charset=utf-8", "attachment", ",,20,0\r\n"),
        ("glb", "model/gltf-binary", "attachment", r#""extras":{"h":20.0,"nu_h":0.0}"#),
        ("svg", "image/svg+xml", "inline", "This layout: 20 ± 0"),
        ("glb", "model/gltf-binary", "attachment", "glTF"),
        ("pdf", "application/pdf", "attachment", "/MediaBox [0 0 595.28 841.89]"),
        ("3mf", "model/3mf", "attachment", "3D/3dmodel.model"),
        ("stl", "model/stl", "attachment", "phipack layout, height 20 +/- 0 "),
    ] {
        let reply = server.get(&format!("{path}/result?format={format}&max_nu_h=1"));
        assert_eq!((reply.status, reply.header("content-type")), (200, media_type));
        assert_eq!(
            reply.header("content-disposition"),
            format!("{disposition}; filename=\"phipack-{id}-height-20-error-0.{format}\"")
        );
        assert!(reply.text.contains(content), "{format}");
    }
    assert!(server.get(&format!("{path}/result?format=pdf&paper=letter")).text.contains("/MediaBox [0 0 612 792]"));
}

#[test]
fn the_builds_of_several_containers_come_as_a_zip() {
    let server = Server::start();
    let path =
        server.submit(&json!({"containers": [{"size": [2, 2, 2]}], "items": [{"size": [2, 2, 2], "quantity": 2}]}));
    server.await_end(&path);
    let reply = server.get(&format!("{path}/result?format=3mf"));
    assert_eq!((reply.status, reply.header("content-type")), (200, "application/zip"));
    assert!(reply.header("content-disposition").ends_with(".zip\"") && reply.text.contains("build-2.3mf"));
}

#[test]
fn exits_are_stored_listed_and_kept_by_an_extension() {
    let server = Server::start();
    // Their result is large enough to be stored packed.
    let spheres = with(separable_builds(), "items", json!([{"shape": "sphere", "radius": 1, "quantity": 200}]));
    for job in [separable_builds(), spheres] {
        let path = server.submit(&job);
        server.await_end(&path);
        let longer = server.extend(&path, &json!({"max_starts": 1}));
        server.await_end(&longer);
        for path in [path, longer] {
            let solution = server.get(&format!("{path}/result")).expect(200)["solution"].take();
            let loads = solution["containers"].as_array().unwrap().iter();
            let pieces = loads.flat_map(|load| load["placements"].as_array().unwrap());
            assert_eq!(pieces.filter(|piece| piece["exit"].is_array()).count(), job["items"][0]["quantity"]);
            server.assert_valid(&job, &solution);
            assert!(server.get(&format!("{path}/result?format=csv")).text.contains(",exit_x,exit_y,exit_z"));
        }
    }
}
