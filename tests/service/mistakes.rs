//! What newcomers get wrong. Each error names its cause, and says what to do next.

use std::fs;
use std::net::TcpListener;
use std::path::Path;

use reqwest::Method;
use serde_json::json;
use tempfile::TempDir;

use crate::support::database::{Database, Session, url_in};
use crate::support::jobs::{quick, with};
use crate::support::process::{Process, phipack};
use crate::support::server::{Reply, Server, client, send};

#[track_caller]
fn assert_says(message: &str, cause: &str, remedy: &str) {
    assert!(message.contains(cause) && message.contains(remedy), "expected {cause:?} and {remedy:?} in: {message}");
}

/// What a command that must refuse to run says.
fn refusal(directory: &Path, arguments: &str) -> String {
    let exit = Process::spawn(phipack(directory, &arguments.split(' ').collect::<Vec<_>>()), "").finish();
    assert_eq!((exit.code, exit.output.as_str()), (Some(2), ""), "{arguments}");
    exit.log
}

fn detail(reply: &Reply, status: u16) -> String {
    reply.expect(status)["detail"].as_str().unwrap().to_owned()
}

#[test]
fn in_files_and_flags() {
    let directory = TempDir::new().unwrap();
    let write = |name, text: &str| fs::write(directory.path().join(name), text).unwrap();
    write("job.json", &quick().to_string());
    write("order.csv", "length,width,height\n1,1,1\n");
    write("result.json", &Process::spawn(phipack(directory.path(), &["solve", "job.json"]), "").finish().output);
    for (arguments, cause, remedy) in [
        ("job.json", "unrecognized subcommand", "phipack solve job.json"),
        ("solve jobs.json", "cannot read jobs.json: No such file", "check the path, which starts from /"),
        ("solve .", "Is a directory", "name a file in it"),
        ("solve order.csv", "order.csv is no job", "after --items"),
        ("solve --items order.csv", "<JOB>", "a job that holds the container"),
        ("solve job.json -o result.json", "'-o'", "> FILE"),
        ("solve job.json --seed -1", "--seed", "a whole number from 0"),
        ("solve job.json --threads all", "--threads", "a whole number from 1 to 1024"),
        ("verify result.json job.json", "result.json is a result", "give the job first"),
        ("worker --port 0", "'--port'", "--listen 127.0.0.1:"),
        ("worker --threads 0", "--threads", "a whole number from 1 to 1024"),
        ("worker --workers -1", "--workers", "a whole number from 0"),
        ("serve --listen 0", "cannot listen on 0", "a host and a port"),
        ("serve --listen 127.0.0.1:0 --api-key-file keys", "cannot read keys", "check the path"),
    ] {
        assert_says(&refusal(directory.path(), arguments), cause, remedy);
    }
}

#[test]
fn in_a_variable() {
    let directory = TempDir::new().unwrap();
    let mut command = phipack(directory.path(), &["worker"]);
    command.env("PHIPACK_LOG_FORMAT", "xml");
    assert_says(&Process::spawn(command, "").finish().log, "PHIPACK_LOG_FORMAT has this value", "text, json");
}

#[test]
fn a_port_in_use() {
    let (directory, taken) = (TempDir::new().unwrap(), TcpListener::bind("127.0.0.1:0").unwrap());
    let message = refusal(directory.path(), &format!("serve --listen {}", taken.local_addr().unwrap()));
    assert_says(&message, "already in use", "choose another");
    assert_eq!(fs::read_dir(directory.path()).unwrap().count(), 0);
}

#[test]
fn in_the_path_of_a_sqlite_file() {
    let directory = Database::Sqlite.create();
    fs::write(directory.path().join("job.json"), quick().to_string()).unwrap();
    for (address, cause, remedy) in [
        ("jobs.db", "must start with sqlite://", "as in sqlite://phipack.db"),
        ("sqlite://missing/jobs.db", "there is no directory /", "create it"),
        ("sqlite://.", "is a directory", "a file in it"),
        ("sqlite://job.json", "not a database", "a new file"),
        ("postgres://user@127.0.0.1:no-port/jobs", "invalid port", "postgres://USER@HOST:PORT/NAME"),
    ] {
        assert_says(&refusal(directory.path(), &format!("worker --database {address}")), cause, remedy);
    }
}

#[test]
fn another_programs_sqlite_file_is_left_as_it_was() {
    let directory = Database::Sqlite.create();
    let file = directory.path().join("phipack.db");
    fs::write(&file, "").unwrap();
    Session::open(&directory).execute("CREATE TABLE customers (name TEXT)");
    let before = fs::read(&file).unwrap();
    assert_says(&refusal(directory.path(), "worker"), "another program's tables", "a new file");
    assert!(fs::read(&file).unwrap() == before);
}

#[test]
#[ignore = "needs a PostgreSQL server, which .ci/run starts"]
fn in_the_address_of_postgres() {
    let directory = Database::Postgres.create();
    let address = url_in(directory.path()).unwrap();
    Session::open(&directory).execute("CREATE TABLE jobs (title TEXT)");
    for (rest, cause, remedy) in [
        ("", "\"jobs\" already exists", "a database of its own"),
        ("_missing", "does not exist", "createdb"),
        ("&user=nobody", "\"nobody\"", "check the user"),
    ] {
        assert_says(&refusal(directory.path(), &format!("worker --database {address}{rest}")), cause, remedy);
    }
}

#[test]
fn in_the_body_of_a_request() {
    let server = Server::without_workers();
    for (route, body, cause, remedy) in [
        ("/v1/jobs", "examples/pallet.json", "the name of a file", "--data-binary @examples/pallet.json"),
        ("/v1/jobs?container=9x9x", "My order.CSV", "the name of a file", "@My order.CSV"),
        ("/v1/verify", "both.json", "the name of a file", "@both.json"),
        ("/v1/jobs", "", "is empty", "check the path after the @"),
        ("/v1/jobs", "length,width,height\n1,1,1", "not JSON", "add ?container="),
    ] {
        assert_says(&detail(&send(server.request(Method::POST, route).body(body)), 400), cause, remedy);
    }
    let form = server.request(Method::POST, "/v1/jobs").header("content-type", "multipart/form-data; boundary=b");
    let form = form.body("--b\r\nContent-Disposition: form-data; name=\"job\"\r\n\r\njob.json\r\n--b--\r\n");
    assert_says(&detail(&send(form), 400), "the name of a file", "-F job=@job.json");
    assert_eq!(server.get("/v1/jobs").expect(200)["jobs"], json!([]));
}

#[test]
fn in_the_fields_of_a_job() {
    let server = Server::without_workers();
    let misplaced = server.post("/v1/jobs", &with(quick(), "time_limit_s", 3));
    assert_says(&detail(&misplaced, 422), "no field \"time_limit_s\"", "search");
    let flat = server.request(Method::POST, "/v1/jobs?container=9x9").body("length,width,height\n1,1,1");
    assert_says(&detail(&send(flat), 422), "has 2 sides", "as in 1200x800x");
    let whole_reply = server.post("/v1/verify", &json!({"job": quick(), "solution": {"result": {}}}));
    assert_says(&detail(&whole_reply, 422), "no solution", "under \"result\"");
}

#[test]
fn in_the_route_of_a_request() {
    let server = Server::without_workers();
    let cancel = format!("{}/cancel", server.submit(&quick()));
    for (method, path, status, cause, remedy) in [
        (Method::POST, "/jobs", 404, "No route has this path", "/v1/jobs, "),
        (Method::POST, "/", 405, "does not take POST", "posted to /v1/jobs"),
        (Method::PUT, "/v1/jobs", 405, "does not take PUT", "Use GET or POST."),
        (Method::GET, &cancel, 405, "does not take GET", "Use POST."),
        (Method::GET, "/v1/jobs/null/result", 404, "not a job's id", "GET /v1/jobs lists them"),
    ] {
        assert_says(&detail(&send(server.request(method, path)), status), cause, remedy);
    }
}

#[test]
fn a_job_sent_to_a_worker() {
    let directory = Database::at_hand().create();
    let worker = Process::spawn(phipack(directory.path(), &["worker", "--listen", "127.0.0.1:0"]), "");
    let reply = send(client().post(format!("{}/v1/jobs", worker.await_log("listening on "))).json(&quick()));
    assert_says(&detail(&reply, 404), "A worker has only", "phipack serve");
}
