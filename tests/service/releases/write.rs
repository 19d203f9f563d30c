//! Makes the database of this release, by driving the real binary.

use std::env;
use std::fs::{self, File};
use std::io::Write;
use std::path::PathBuf;

use nix::sys::signal::Signal;
use reqwest::Method;
use serde_json::{Value, json};

use super::jobs::{cartons, many_cubes, mixed_builds, orders, polyhedra, spheres, two_levels, unstable, van};
use super::{DEPOT_KEY, FLAGS, IDEMPOTENCY_KEY, SHOP_KEY, answers, folder, path_of};
use crate::support::database::{Database, Session};
use crate::support::jobs::{endless, hopeless, quick, separable_builds, two_point_front, with};
use crate::support::process::eventually;
use crate::support::receiver::Receiver;
use crate::support::report_skipped;
use crate::support::server::{Server, send, start_worker};

const CAPS: [&str; 6] = ["--max-time", "shop:2h", "--max-running", "shop:8", "--max-stored", "shop:1G"];

#[test]
#[ignore = "run once for each release"]
fn write_the_database_of_this_release() {
    let usual = || folder().join(concat!(env!("CARGO_PKG_VERSION"), ".sqlite"));
    let file = env::var_os("PHIPACK_TEST_OUTPUT").map_or_else(usual, PathBuf::from);
    if file.exists() {
        return report_skipped("this version has its database, which stays as it is");
    }
    let server = Server::start_in(Database::Sqlite.create(), &[&FLAGS[..], &CAPS, &["--workers", "0"]].concat());
    end_jobs(server.using(SHOP_KEY));
    let_a_job_run_alone(server.using(SHOP_KEY));
    leave_jobs_unfinished(server.using(SHOP_KEY));
    let lines: Vec<_> = answers(&server).iter().map(|answer| format!("{answer}\n")).collect();
    let (exit, directory) = server.stop(Signal::SIGTERM);
    assert!(exit.code == Some(0) && !directory.path().join("phipack.db-wal").exists());
    let mut session = Session::open(&directory);
    for rows in ["result_parts WHERE body = ''", "jobs WHERE lone_attempt > 0", "owners WHERE max_stored > 0"] {
        assert!(session.count(rows) > 0, "there are no {rows}");
    }
    session.execute("VACUUM; PRAGMA wal_checkpoint(TRUNCATE)");
    File::create_new(file.with_extension("jsonl")).unwrap().write_all(lines.concat().as_bytes()).unwrap();
    fs::copy(directory.path().join("phipack.db"), file).unwrap();
}

fn end_jobs(server: &Server) {
    server.cancel(&server.submit(&named("cancelled in the queue", quick())));
    let worker = start_worker(&server.directory, &[]);
    let run = |name, job| server.await_end(&server.submit(&named(name, job)));
    let front = run("a front", with(two_point_front(), "metadata", json!({"заказ": [4711, null, 0.5]})));
    run("no layout", hopeless());
    run("cartons", cartons());
    for (name, job, starts) in [
        ("spheres", spheres(), 3),
        ("a mesh in a cylinder", polyhedra(), 3),
        ("a van", van(), 20),
        ("orders", orders(), 20),
        ("two levels", two_levels(), 20),
        ("defaults given up", unstable(), 20),
        ("mixed builds", mixed_builds(), 3),
        ("separable builds", separable_builds(), 1),
        ("a packed result", many_cubes(), 1),
    ] {
        let ended = run(name, with(job, "search", json!({"max_starts": starts, "threads": 1})));
        assert_eq!(ended["status"], "succeeded", "{name}");
    }
    server.await_end(&server.extend(&path_of(&front), &json!({"max_starts": 3})));

    let list = server.request(Method::POST, "/v1/jobs?container=1200x800x&name=a+list&wait=100");
    send(list.body("SKU;Size (cm);Qty;Colour\n00417;40x40x25,5;6;red\n")).expect(200);
    let import = server.request(Method::POST, "/v1/import?container=40hc&name=an+imported+list");
    let imported = send(import.body("Artikel;Maße (cm);Menge;Gewicht (kg);Farbe\nKiste;120x80x90;3;210;rot\n"));
    server.await_end(&server.submit(&imported.expect(200)));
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

/// Two processes die under it, and it is cancelled in the third.
fn let_a_job_run_alone(server: &Server) {
    let path = server.submit(&named("ran alone", endless()));
    for _ in 0..2 {
        let worker = start_worker(&server.directory, &["--lease", "3s"]);
        server.await_status(&path, "running");
        worker.signal(Signal::SIGKILL);
        server.await_status(&path, "queued");
    }
    let worker = start_worker(&server.directory, &[]);
    worker.await_log("runs alone");
    server.cancel(&path);
    server.await_end(&path);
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
