//! Makes the database of this release, by driving the real binary.

use std::fs::{self, File};
use std::io::Write;

use nix::sys::signal::Signal;
use reqwest::Method;
use serde_json::{Value, json};

use super::{DEPOT_KEY, FLAGS, IDEMPOTENCY_KEY, SHOP_KEY, answers, folder};
use crate::support::database::Database;
use crate::support::jobs::{endless, hopeless, quick, two_point_front, with};
use crate::support::process::eventually;
use crate::support::receiver::Receiver;
use crate::support::report_skipped;
use crate::support::server::{Server, send, start_worker};

#[test]
#[ignore = "run once for each release"]
fn write_the_database_of_this_release() {
    let file = |extension| folder().join(format!("{}.{extension}", env!("CARGO_PKG_VERSION")));
    if file("sqlite").exists() {
        return report_skipped("this version has its database, which stays as it is");
    }
    let server = Server::start_in(Database::Sqlite.create(), &[&FLAGS[..], &["--workers", "0"]].concat());
    end_jobs(server.using(SHOP_KEY));
    leave_jobs_unfinished(server.using(SHOP_KEY));
    let lines: Vec<_> = answers(&server).iter().map(|answer| format!("{answer}\n")).collect();
    let (exit, directory) = server.stop(Signal::SIGTERM);
    assert!(exit.code == Some(0) && !directory.path().join("phipack.db-wal").exists());
    File::create_new(file("jsonl")).unwrap().write_all(lines.concat().as_bytes()).unwrap();
    fs::copy(directory.path().join("phipack.db"), file("sqlite")).unwrap();
}

fn end_jobs(server: &Server) {
    server.cancel(&server.submit(&named("cancelled in the queue", quick())));
    let worker = start_worker(&server.directory, &[]);
    let run = |name, job| server.await_end(&server.submit(&named(name, job)));
    run("a front", with(two_point_front(), "metadata", json!({"заказ": [4711, null, 0.5]})));
    run("no layout", hopeless());
    run("cartons", cartons());
    run("spheres", with(spheres(), "search", json!({"max_starts": 3, "threads": 1})));
    run("a mesh in a cylinder", with(polyhedra(), "search", json!({"max_starts": 3, "threads": 1})));

    let list = server.request(Method::POST, "/v1/jobs?container=1200x800x&name=a+list&wait=100");
    send(list.body("SKU;Size (cm);Qty;Colour\n00417;40x40x25,5;6;red\n")).expect(200);
    let repeatable = server.request(Method::POST, "/v1/jobs?wait=100").header("idempotency-key", IDEMPOTENCY_KEY);
    send(repeatable.json(&named(IDEMPOTENCY_KEY, quick()))).expect(200);

    let stopped = server.submit(&named("cancelled with a layout", endless()));
    server.await_layout(&stopped);
    server.cancel(&stopped);
    server.await_end(&stopped);

    let receiver = Receiver::start();
    for (name, answer) in [
        ("webhook delivered", "200 OK"),
        ("webhook given up", "410 Gone"),
        ("webhook pending", "503 Service Unavailable\r\nretry-after: 3600"),
    ] {
        let path = server.submit(&named(name, with(quick(), "webhook", receiver.url())));
        receiver.await_call().answer(answer);
        let is_recorded = |webhook: &Value| webhook["status"] != "pending" || webhook["error"].is_string();
        eventually(|| is_recorded(&server.get(&path).expect(200)["webhook"]).then_some(()));
    }
    server.using(DEPOT_KEY);
    run("of a key without a name", quick());
    worker.signal(Signal::SIGTERM);
    worker.finish();
}

fn leave_jobs_unfinished(server: &Server) {
    let begin = |name, job| {
        let worker = start_worker(&server.directory, &["--workers", "1", "--lease", "1h"]);
        let path = server.submit(&named(name, with(job, "search", json!({"time_limit_s": 3600, "threads": 1}))));
        eventually(|| server.get(&path).expect(200)["progress"]["best"].as_f64());
        worker
    };
    let (killed, stopped) = (begin("its worker was killed", endless()), begin("handed back", polyhedra()));
    for (worker, signal) in [(killed, Signal::SIGKILL), (stopped, Signal::SIGTERM)] {
        worker.signal(signal);
        worker.finish();
    }
    server.submit(&named("never started", with(cartons(), "priority", 5)));
}

fn named(name: &str, job: Value) -> Value {
    with(job, "name", name)
}

/// With every loading rule, and an item that is left out.
fn cartons() -> Value {
    json!({
        "objective": "min_cost",
        "units": {"length": "cm", "weight": "kg"},
        "containers": [{"id": "small", "size": [30, 20, 20], "cost": 2, "count": 4, "max_weight": 9, "tolerance": 0.5}],
        "items": [
            {"id": "book", "size": [14, 9, 4], "quantity": 6, "weight": 2, "value": 7, "max_top_load": 6, "stop": 2,
             "vertical_axes": [2], "tolerance": "1%", "placement_tolerance": 0.1},
            {"id": "vase", "size": [8, 8, 15], "weight": 1, "rotation": "upright", "stackable": false, "stop": 1},
            {"id": "oar", "size": [150, 10, 3], "weight": 1},
        ],
        "constraints": {"min_support": 0.7, "clearance": 0.1, "wall_clearance": 0.1, "balance": {"within": [12, 8, null]}},
        "search": {"max_starts": 20, "patience_s": 60, "seed": 3, "threads": 1, "method": "auto"},
    })
}

fn spheres() -> Value {
    json!({
        "containers": [{"shape": "sphere", "radius": null}],
        "items": [{"id": "a", "shape": "sphere", "radius": 1, "quantity": 4}, {"id": "b", "shape": "sphere", "radius": 2}],
        "constraints": {"pair_clearances": [{"items": ["a", "b"], "distance": 0.5}]},
    })
}

fn polyhedra() -> Value {
    let corners = json!([[0, 0, 0], [3, 0, 0], [0, 2, 0], [0, 0, 1]]);
    let mesh = json!({"vertices": corners, "faces": [[0, 2, 1], [0, 1, 3], [0, 3, 2], [1, 2, 3]]});
    json!({
        "containers": [{"shape": "cylinder", "radius": 3, "height": null}],
        "items": [
            {"id": "mesh", "shape": "polyhedron", "mesh": mesh, "quantity": 3},
            {"id": "hull", "shape": "polyhedron", "vertices": corners, "scale": 0.5, "rotation": "spin"},
            {"id": "parts", "shape": "polyhedron", "parts": [corners, [[0, 0, 0], [-1, 0, 0], [0, 1, 0], [0, 0, 1]]]},
        ],
    })
}
