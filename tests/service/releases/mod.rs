//! Databases that past releases wrote still open whole. `migrations/README.md` says why their files never change.

mod jobs;
mod write;

use std::fs;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use itertools::Itertools;
use reqwest::Method;
use serde_json::{Value, json};
use tempfile::TempDir;

use crate::support::database::{Database, Session};
use crate::support::process::{Process, eventually, phipack};
use crate::support::receiver::Receiver;
use crate::support::results::assert_no_worse;
use crate::support::server::{Server, send};

const SHOP_KEY: &str = "the-key-of-the-shop";
/// It has no name, so its jobs are stored under its hash.
const DEPOT_KEY: &str = "the-key-of-the-depot";
const IDEMPOTENCY_KEY: &str = "order-4711";
const FLAGS: [&str; 6] = [
    "--api-key",
    "shop:the-key-of-the-shop,the-key-of-the-depot",
    "--webhook-secret",
    "whsec_dHdlbnR5LWZvdXIgYnl0ZXMgb2YgaXQh",
    "--webhook-allow",
    "127.0.0.1",
];

/// A time that has not come, in the database's milliseconds.
const NEVER: i64 = 1 << 47;

fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/service/releases")
}

/// Each file, with what its release answered.
fn releases() -> Vec<(PathBuf, Vec<Value>)> {
    let files = fs::read_dir(folder()).unwrap().map(|file| file.unwrap().path());
    let databases = files.filter(|file| file.extension().is_some_and(|extension| extension == "sqlite"));
    let with_answers = |file: PathBuf| {
        let lines = fs::read_to_string(file.with_extension("jsonl")).unwrap();
        (file, lines.lines().map(|line| serde_json::from_str(line).unwrap()).collect())
    };
    let releases = databases.map(with_answers).collect_vec();
    assert!(!releases.is_empty());
    releases
}

/// A copy whose webhooks go to `receiver`, and whose leases and retries fall due at `due`, whatever the clock says.
fn copy(file: &Path, receiver: &Receiver, due: i64) -> Rc<TempDir> {
    let directory = Database::Sqlite.create();
    fs::write(directory.path().join("phipack.db"), fs::read(file).unwrap()).unwrap();
    Session::open(&directory).execute(&format!(
        "UPDATE jobs SET webhook_url = '{}' WHERE webhook_url IS NOT NULL;
         UPDATE jobs SET webhook_due_at = {due} WHERE webhook_due_at IS NOT NULL;
         UPDATE jobs SET lease_until = {due} WHERE lease_until IS NOT NULL",
        receiver.url()
    ));
    directory
}

fn path_of(job: &Value) -> String {
    format!("/v1/jobs/{}", job["id"].as_str().unwrap())
}

/// Every job as it is listed, with its request and its result.
fn answers(server: &Server) -> Vec<Value> {
    let mut answers = Vec::new();
    for key in [SHOP_KEY, DEPOT_KEY] {
        for job in server.using(key).get("/v1/jobs").expect(200)["jobs"].as_array().unwrap() {
            let request = server.get(&format!("{}/request", path_of(job))).expect(200);
            let result = server.get(&format!("{}/result?layouts=all", path_of(job)));
            let result = (result.status != 409).then(|| result.expect(200));
            answers.push(json!({"key": key, "job": job, "request": request, "result": result}));
        }
    }
    answers
}

/// Later releases may add fields.
fn assert_kept(now: &Value, then: &Value, place: &str) {
    match (now, then) {
        (Value::Object(now), Value::Object(then)) => then.iter().for_each(|(name, then)| {
            let place = format!("{place}/{name}");
            assert_kept(now.get(name).unwrap_or_else(|| panic!("{place} is gone")), then, &place);
        }),
        (Value::Array(now), Value::Array(then)) if now.len() == then.len() => {
            (0..now.len()).for_each(|index| assert_kept(&now[index], &then[index], &format!("{place}/{index}")));
        }
        _ => assert_eq!(now, then, "{place}"),
    }
}

#[test]
fn every_job_in_a_released_sqlite_file_is_listed_read_verified_and_exported() {
    for (file, recorded) in releases() {
        let receiver = Receiver::start();
        let server = Server::start_in(copy(&file, &receiver, NEVER), &[&FLAGS[..], &["--workers", "0"]].concat());
        assert_kept(&json!(answers(&server)), &json!(recorded), "");
        assert_eq!(recorded.iter().map(|answer| answer["job"]["status"].as_str()).unique().count(), 5);

        for Answer { job, request, result } in recorded.iter().map(|answer| Answer::of(&server, answer)) {
            let path = path_of(job);
            assert_kept(&server.follow(&path, None).await_kind("status").data, job, &path);
            if result.is_null() {
                continue;
            }
            for holder in result["pareto"].as_array().unwrap().iter().chain([result]) {
                server.assert_valid(request, &holder["solution"]);
            }
            for load in server.get(&format!("{path}/result")).expect(200)["solution"]["containers"].as_array().unwrap()
            {
                let stepped =
                    load["steps"].as_array().map(|all| all.iter().map(|it| it["count"].as_u64().unwrap()).sum());
                let boxes = load["placements"].as_array().filter(|_| load["load_height"].is_object());
                assert_eq!(stepped, boxes.map(|all| all.len() as u64), "the steps of {}", job["name"]);
            }
            if let Some(point) = result["pareto"].as_array().unwrap().last() {
                let chosen = server.get(&format!("{path}/result?max_nu_h={}", point["nu_h"])).expect(200);
                assert_kept(&chosen["solution"], &point["solution"], &path);
            }
            for (format, mark) in [
                ("csv", "container_number,"),
                ("pdf", "%%EOF"),
                ("svg", "</svg>"),
                ("glb", "glTF"),
                ("stl", "\0"),
                ("3mf", "PK"),
            ] {
                let export = server.get(&format!("{path}/result?format={format}"));
                assert!(export.status == 200 && export.text.contains(mark), "{} as {format}", job["name"]);
            }
        }

        let keyed = recorded.iter().find(|answer| answer["job"]["name"] == IDEMPOTENCY_KEY).unwrap();
        let again = server.using(SHOP_KEY).request(Method::POST, "/v1/jobs").header("idempotency-key", IDEMPOTENCY_KEY);
        assert_eq!(send(again.json(&keyed["request"])).expect(202)["id"], keyed["job"]["id"]);
    }
}

#[test]
fn unfinished_jobs_and_webhooks_in_a_released_sqlite_file_go_on() {
    for (file, recorded) in releases() {
        let receiver = Receiver::start();
        let server = Server::start_in(copy(&file, &receiver, 0), &[&FLAGS[..], &["--workers", "4"]].concat());
        let call = receiver.await_call();
        call.answer("200 OK");
        assert!(call.body.contains("webhook pending"), "{}", call.body);

        for Answer { job, request, result } in recorded.iter().map(|answer| Answer::of(&server, answer)) {
            if !job["finished_at"].is_null() {
                continue;
            }
            let path = path_of(job);
            // Those that had begun would search for an hour.
            if !result.is_null() {
                let is_searching = |now: &Value| now["attempt"] == 2 && now["progress"]["elapsed_s"] != 0.0;
                eventually(|| is_searching(&server.get(&path).expect(200)).then_some(()));
                server.cancel(&path);
            }
            assert_eq!(server.await_end(&path)["status"], if result.is_null() { "succeeded" } else { "cancelled" });
            let solution = server.get(&format!("{path}/result")).expect(200)["solution"].take();
            server.assert_valid(request, &solution);
            let before = result["solution"]["value"].as_f64().unwrap_or(f64::INFINITY);
            assert!(solution["value"].as_f64().unwrap() <= before * (1.0 + 1e-9), "{} got worse", job["name"]);
        }
        server.await_metric("webhooks_pending", 0.0);
        assert!(receiver.is_uncalled());
    }
}

#[test]
fn every_job_in_a_released_sqlite_file_is_extended_and_gets_no_worse() {
    for (file, recorded) in releases() {
        let receiver = Receiver::start();
        let server = Server::start_in(copy(&file, &receiver, NEVER), &[&FLAGS[..], &["--workers", "4"]].concat());
        for Answer { job, request, result } in recorded.iter().map(|answer| Answer::of(&server, answer)) {
            // It waits for a worker that is gone, so it would be slow to cancel.
            if job["status"] == "running" {
                continue;
            }
            server.cancel(&path_of(job));
            let longer = server.await_end(&server.extend(&path_of(job), &json!({"max_starts": 3})));
            assert_eq!(longer["status"], if job["status"] == "failed" { "failed" } else { "succeeded" });
            if !result.is_null() {
                assert_no_worse(&longer["result"], result);
                server.assert_valid(request, &longer["result"]["solution"]);
            }
        }
    }
}

#[test]
fn a_sqlite_file_of_a_newer_release_is_refused_and_left_alone() {
    let directory = copy(&releases()[0].0, &Receiver::start(), 0);
    let mut session = Session::open(&directory);
    session.execute("UPDATE phipack_migrations SET version = 1000 WHERE version = 2");
    let mut counts = || ["phipack_migrations", "jobs WHERE status = 'queued'"].map(|rows| session.count(rows));
    let before = counts();
    let exit = Process::spawn(phipack(directory.path(), &["worker"]), "").finish();
    assert!(
        exit.code == Some(2) && exit.log.contains("a newer phipack") && exit.log.contains("upgrade"),
        "{}",
        exit.log
    );
    assert_eq!(counts(), before);
}

struct Answer<'a> {
    job: &'a Value,
    request: &'a Value,
    /// Null without a layout.
    result: &'a Value,
}

impl<'a> Answer<'a> {
    /// Also has the server's client send this job's key from now on.
    fn of(server: &Server, answer: &'a Value) -> Self {
        server.using(if answer["key"] == SHOP_KEY { SHOP_KEY } else { DEPOT_KEY });
        Self { job: &answer["job"], request: &answer["request"], result: &answer["result"] }
    }
}
