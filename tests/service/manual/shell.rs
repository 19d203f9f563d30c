//! Runs each shell block in bash, in a directory of its own with a copy of the examples, beside a server of its own.
//!
//! `prelude.sh` turns ports and hosts into the test's. The `PATH` holds only the tools listed here, so a block that
//! needs another fails until it is listed, here or in `stubs.rs`.

use std::os::unix::fs::symlink;
use std::path::Path;
use std::process::Command;
use std::{fs, iter};

use itertools::Itertools;
use serde_json::Value;
use tempfile::TempDir;

use super::markdown::Block;
use super::stubs::STUBS;
use super::{blocks, in_checkout, names, shortened};
use crate::support::database::{Database, Session, on_both_databases, url_in};
use crate::support::process::{Process, eventually, on_path};
use crate::support::report_skipped;
use crate::support::server::Server;

const TOOLS: [&str; 10] = ["bash", "cat", "curl", "cut", "jq", "mktemp", "openssl", "pg_dump", "sleep", "sqlite3"];

/// The manual's PostgreSQL server, for which the test's database stands in.
const DATABASE: &str = "postgres://phipack@db.internal/phipack";

on_both_databases!(every_shell_block_runs);
fn every_shell_block_runs(database: Database) {
    let is_sqlite = matches!(database, Database::Sqlite);
    let blocks = blocks("sh").into_iter().filter(|block| is_sqlite || block.text.contains(DATABASE)).collect_vec();
    assert!(!blocks.is_empty());
    for block in blocks {
        let needs = |tool: &str| tool == "bash" || names(&block.text, &tool[..1]).contains(&tool);
        let is_stubbed = |tool: &str| is_sqlite && tool == "pg_dump";
        match TOOLS.into_iter().find(|tool| needs(tool) && !is_stubbed(tool) && on_path(tool).is_none()) {
            Some(tool) => report_skipped(&format!("the block at {block}, which needs {tool}")),
            None => run(&block, database),
        }
    }
}

fn run(block: &Block, database: Database) {
    let server = Server::start_in(database.create(), &[]);
    let (directory, scratch) = (server.directory.path(), TempDir::new().unwrap());
    furnish(directory);
    for (tool, path) in TOOLS.into_iter().filter_map(|tool| Some((tool, on_path(tool)?))) {
        symlink(path, scratch.path().join(tool)).unwrap();
    }
    let postgres = url_in(directory);
    let commands = block.text.replace(DATABASE, postgres.as_deref().unwrap_or("sqlite://phipack.db"));
    assert!(!block.text.replace(DATABASE, "").contains("postgres://"), "{block}: name the database {DATABASE}");
    let stubs =
        STUBS.iter().filter(|stub| stub.program != "cargo" && (stub.program != "pg_dump" || postgres.is_none()));
    let stubs = stubs.map(|stub| format!("function {0} {{ record {0} \"$@\"; }}\n", stub.program));
    let script = iter::once(include_str!("prelude.sh").to_owned()).chain(stubs).chain([commands]).join("");

    let mut bash = Command::new(scratch.path().join("bash"));
    bash.args(["-c", &script]).current_dir(directory).env_clear();
    bash.envs(["PATH", "SCRATCH", "TMPDIR", "HOME"].map(|name| (name, scratch.path())));
    bash.envs([("BINARY", env!("CARGO_BIN_EXE_phipack")), ("ADDRESS", &server.address)]);
    let exit = Process::spawn(bash, "").finish();
    assert_eq!(exit.code, Some(0), "{block} failed:\n{}{}", block.text, exit.log);

    for call in fs::read_to_string(scratch.path().join("recorded")).unwrap_or_default().lines() {
        let words = call.split(' ').collect_vec();
        let stub = STUBS.iter().find(|stub| stub.program == words[0]).unwrap();
        assert!((stub.is_sound)(&words[1..], directory), "{block}: `{call}` does not match the checkout");
    }
    // A job that fails is answered with 200 too.
    let mut session = Session::open(&server.directory);
    eventually(|| (session.count("jobs WHERE finished_at IS NULL") == 0).then_some(()));
    assert_eq!(session.count("jobs WHERE status = 'failed'"), 0, "{block}");
}

/// What blocks expect of a checkout.
fn furnish(directory: &Path) {
    for name in ["examples", "web"] {
        fs::create_dir(directory.join(name)).unwrap();
    }
    for file in fs::read_dir(in_checkout("examples")).unwrap().map(Result::unwrap) {
        let bytes = fs::read(file.path()).unwrap();
        let bytes = serde_json::from_slice::<Value>(&bytes).map_or(bytes, |job| shortened(job).into_bytes());
        fs::write(directory.join("examples").join(file.file_name()), bytes).unwrap();
    }
}
