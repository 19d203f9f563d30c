//! The ways in: a form, a bare body, and the command line.

use std::fs;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde_json::{Value, json};
use tempfile::TempDir;

use super::{CLEAN, clean_items, post_body, post_form, stored};
use crate::support::process::{Process, phipack};
use crate::support::server::Server;

const JOB: &[u8] = br#"{"containers": [{"size": [1200, 800, null]}], "search": {"max_starts": 2, "threads": 1}}"#;

#[test]
fn a_form_becomes_a_job_that_can_be_posted_again_with_its_warnings() {
    let server = Server::start();
    let list = CLEAN.replace("weight", "colour");
    let reply = post_form(&server, "", &[("job", "job.json", JOB), ("items", "order.csv", list.as_bytes())]);
    let job = stored(&server, &reply);
    for path in [reply.header("location").to_owned(), server.submit(&job)] {
        let result = &server.await_end(&path)["result"];
        assert_eq!(result["warnings"][0]["code"], "unknown_column");
        assert!(result["warnings"][0]["detail"].as_str().unwrap().contains("\"colour\""));
        assert_eq!(result["solution"]["containers"][0]["placements"].as_array().unwrap().len(), 38);
        server.assert_valid(&job, &result["solution"]);
    }
}

#[test]
fn a_bare_list_takes_its_job_from_the_query() {
    let server = Server::without_workers();
    let query = "?container=1200x800x1500&objective=max_load&time_limit_s=2&max_weight=500&name=order";
    let expected = json!({
        "name": "order",
        "objective": "max_load",
        "containers": [{"id": "container", "size": [1200.0, 800.0, 1500.0], "max_weight": 500.0}],
        "search": {"time_limit_s": 2.0},
        "items": clean_items(),
    });
    for content_type in ["Text/CSV", "application/x-www-form-urlencoded"] {
        let mut job = stored(&server, &post_body(&server, query, content_type, CLEAN));
        assert_eq!(job.as_object_mut().unwrap().remove("list_warnings").unwrap()[0]["code"], "unit_assumed");
        assert_eq!(job, expected);
    }
}

#[test]
fn a_bare_list_may_name_a_preset_whose_figures_the_stored_job_keeps() {
    let server = Server::without_workers();
    let presets = server.get("/v1/presets").expect(200);
    assert_eq!(presets["presets"][2]["name"], "40hc");
    let job = stored(&server, &post_body(&server, "?container=40hc&max_height=2500", "text/csv", CLEAN));
    assert_eq!(job["containers"][0]["size"], json!([12032.0, 2350.0, 2500.0]));
    assert_eq!(job["containers"][0]["max_weight"].as_f64(), presets["presets"][2]["max_weight"].as_f64());
    assert_eq!(server.get(&format!("{}/request", server.submit(&job))).expect(200), job);
}

#[test]
fn a_list_is_converted_to_the_units_of_its_job() {
    let server = Server::without_workers();
    let list = "size (cm),weight (kg)\n25.4x50.8x12.7,0.45359237";
    let read = |query| stored(&server, &post_body(&server, query, "text/csv", list));
    let imperial = read("?container=48x40x&length_unit=in&weight_unit=lb");
    assert_eq!(imperial["items"], json!([{"id": "row 2", "quantity": 1, "size": [10, 20, 5], "weight": 1}]));
    let unnamed = read("?container=1200x800x");
    assert_eq!(unnamed["units"], json!({"length": "mm", "weight": "kg"}));
    assert_eq!(unnamed["list_warnings"][0]["code"], "unit_assumed");
    let unknown = post_body(&server, "?container=9x9x&length_unit=cubit", "text/csv", list);
    assert_eq!(unknown.fault_codes(422), ["unknown_unit"]);
}

#[test]
fn a_unit_is_assumed_only_of_figures_that_no_preset_gives() {
    let server = Server::without_workers();
    for (figures, warned) in [("", None), ("&max_height=2500", Some("length")), ("&max_weight=9000", Some("weight"))] {
        let query = format!("?container=40hc{figures}");
        let job = stored(&server, &post_body(&server, &query, "text/csv", "size (cm),weight (lb)\n40x30x20,9"));
        assert_eq!(job["units"], json!({"length": "mm", "weight": "kg"}));
        let warnings = job["list_warnings"].as_array().into_iter().flatten();
        let units = warnings.map(|it| it["detail"].as_str()?.split_once("no unit of ")?.1.split(',').next());
        assert_eq!(Vec::from_iter(units), Vec::from_iter(warned.map(Some)), "{job}");
    }
}

#[test]
fn a_declared_charset_settles_the_code_page() {
    let server = Server::without_workers();
    let reply = post_body(&server, "?container=9x9x", "text/csv; charset=windows-1251", b"id,size\n\xdf,1x1x1");
    assert_eq!(stored(&server, &reply)["items"][0]["id"], "Я");
}

#[test]
fn a_request_that_is_put_together_wrongly_says_how_to_mend_it() {
    let server = Server::without_workers();
    let (job, list) = (("job", "job.json", JOB), ("items", "order.csv", CLEAN.as_bytes()));
    for (reply, code) in [
        (post_body(&server, "", "text/csv", CLEAN), "missing_container"),
        (post_body(&server, "?container=big", "text/csv", CLEAN), "invalid_parameter"),
        (post_body(&server, "?objective=min_cost", "application/json", JOB), "invalid_parameter"),
        (post_body(&server, "?container=9x9x", "application/json", JOB), "conflict"),
        (post_body(&server, "", "multipart/form-data; boundary=cut", "--cut\r\nbroken off"), "bad_form"),
        (post_form(&server, "", &[list]), "missing_container"),
        (post_form(&server, "?container=9x9x", &[job, list]), "conflict"),
        (post_form(&server, "", &[job, ("file", "order.csv", b"")]), "bad_form"),
        (post_form(&server, "", &[job, ("mesh", "part.step", b"")]), "bad_form"),
    ] {
        assert_eq!(reply.fault_codes(400), [code]);
    }
}

#[test]
fn meshes_become_items_named_after_their_files() {
    let server = Server::without_workers();
    let obj = b"v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n";
    let job = br#"{"containers": [{"size": [null, null, null]}], "items": [{"id": "peg", "quantity": 4, "scale": 2}]}"#;
    let parts: [(_, _, &[u8]); 4] =
        [("job", "", job), ("mesh", "parts/Öse.OBJ", obj), ("mesh", "peg.obj", obj), ("mesh", "Öse.obj", obj)];
    let mesh = json!({"format": "obj", "base64": STANDARD.encode(obj)});
    let expected = json!([
        {"id": "peg", "quantity": 4, "scale": 2, "shape": "polyhedron", "mesh": mesh},
        {"id": "Öse", "quantity": 2, "shape": "polyhedron", "mesh": mesh},
    ]);
    assert_eq!(stored(&server, &post_form(&server, "", &parts))["items"], expected);

    let broken =
        post_form(&server, "?container=xx", &[("mesh", "good.obj", obj), ("mesh", "cut.stl", b"solid cut\nfacet")]);
    let files: Vec<_> = broken.expect(422)["errors"].as_array().unwrap().iter().map(|it| it["file"].clone()).collect();
    assert_eq!(files, ["cut.stl"]);
}

#[test]
fn the_command_line_solves_and_verifies_the_example_list() {
    let directory = TempDir::new().unwrap();
    fs::write(directory.path().join("job.json"), JOB).unwrap();
    let list = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/order.csv");
    let run = |arguments: &[&str], input: &str| Process::spawn(phipack(directory.path(), arguments), input).finish();

    let solved = run(&["solve", "job.json", "--items", list], "");
    let result: Value = serde_json::from_str(&solved.output).unwrap();
    assert_eq!(result["solution"]["containers"][0]["placements"].as_array().unwrap().len(), 46);
    assert_eq!(run(&["verify", "job.json", "-", "--items", list], &solved.output).code, Some(0));

    let refused = run(&["solve", "job.json", "--items", "-"], "l,w,h\n1,ND,1");
    assert_eq!(refused.code, Some(2));
    assert!(refused.log.contains("standard input: Row 2, column B (w)"), "{}", refused.log);
}
