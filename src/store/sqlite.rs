//! What is particular to SQLite.

use std::path::Path;
use std::time::Duration;

use anyhow::{Context, anyhow, ensure};
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use sqlx::any::AnyPoolOptions;
use sqlx::{AnyConnection, AnyPool, Connection};

use super::hints::Hints;
use super::schema::{self, Dialect};
use super::writer::Writer;
use super::{Store, cause_of};

/// Takes the write lock at the start: SQLite does not wait for a lock that a reading transaction asks for later.
pub(super) const BEGIN: &str = "BEGIN IMMEDIATE";

/// Enough that a few reads of large results leave room for polling. Each connection costs a thread and a page cache.
const READER_CONNECTIONS: u32 = 8;

/// How long a query waits for a connection.
const CONNECTION_WAIT: Duration = Duration::from_secs(10);

/// `synchronous = FULL` makes a commit survive a power cut. The size limit shrinks the log after a large result.
const WRITER_SETTINGS: &str = "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;
    PRAGMA foreign_keys = ON; PRAGMA journal_size_limit = 67108864";
const READER_SETTINGS: &str = "PRAGMA query_only = ON";

// SQLite's result codes.
const BUSY: i32 = 5;
const READ_ONLY: i32 = 8;
const CANNOT_OPEN: i32 = 14;
const NOT_A_DATABASE: i32 = 26;

pub(super) async fn open(address: &str) -> anyhow::Result<Store> {
    let path = file_path(address)?;
    let url = format!("sqlite:{}?mode=rwc", utf8_percent_encode(path, NON_ALPHANUMERIC));
    open_file(Path::new(path), &url).await.with_context(|| format!("cannot use {path} as the database"))
}

async fn open_file(path: &Path, url: &str) -> anyhow::Result<Store> {
    let explain = |error| explain(&error, path);
    // Outside any pool, which would hide the cause of a failure behind its retries.
    let mut connection = AnyConnection::connect(url).await.map_err(explain)?;
    // Before the settings, which would change another program's file.
    let tables = sqlx::query_scalar("SELECT name FROM sqlite_schema WHERE type = 'table'");
    let tables: Vec<String> = tables.fetch_all(&mut connection).await.map_err(explain)?;
    ensure!(
        tables.is_empty() || tables.iter().any(|name| name == schema::HISTORY_TABLE),
        "it holds another program's tables; give --database a new file, as in sqlite://jobs.db"
    );
    sqlx::raw_sql(WRITER_SETTINGS).execute(&mut connection).await.map_err(explain)?;
    // The lock keeps two processes that start together from both migrating.
    let mut transaction = connection.begin_with(BEGIN).await.map_err(explain)?;
    schema::migrate(&mut transaction, Dialect::Sqlite, explain).await?;
    transaction.commit().await.map_err(explain)?;

    let hints = Hints::default();
    let writer = Writer::grouping(connect(url, 1, WRITER_SETTINGS).await?, hints.clone());
    let readers = connect(url, READER_CONNECTIONS, READER_SETTINGS).await?;
    connection.close().await?;
    Ok(Store { writer, readers, hints })
}

/// SQLite has one message for every reason why a file cannot be opened.
fn explain(error: &sqlx::Error, path: &Path) -> anyhow::Error {
    let directory = std::path::absolute(path).ok().and_then(|path| Some(path.parent()?.to_owned())).unwrap_or_default();
    let shown = directory.display();
    let cause = cause_of(error);
    let extended_code = error.as_database_error().and_then(|error| error.code()?.parse::<i32>().ok());
    match extended_code.map(|code| code & 0xff) {
        _ if path.is_dir() => anyhow!("it is a directory; give --database a file in it"),
        _ if !directory.is_dir() => {
            anyhow!("there is no directory {shown}; create it, or give --database another path")
        }
        Some(BUSY) => anyhow!("{cause}; stop the program that is writing to it, and start again"),
        Some(READ_ONLY | CANNOT_OPEN) => {
            anyhow!("{cause}; let this user write to it and to {shown}, or give --database another path")
        }
        Some(NOT_A_DATABASE) => anyhow!("{cause}; give --database a new file, as in sqlite://jobs.db"),
        _ => anyhow!("{cause}; check that the disk has room, and restore a backup if the file is damaged"),
    }
}

/// The file that an address names.
fn file_path(address: &str) -> anyhow::Result<&str> {
    let path = address
        .strip_prefix("sqlite://")
        .or_else(|| address.strip_prefix("sqlite:"))
        .context("the database address must start with sqlite:// or postgres://, as in sqlite://phipack.db")?;
    // The usual way to ask for a missing file to be created, which happens anyway.
    let path = path.strip_suffix("?mode=rwc").unwrap_or(path);
    ensure!(!path.contains('?'), "the database address takes no options; remove the ? and what follows it");
    ensure!(
        !path.is_empty() && path != ":memory:",
        "the database must be a file, so that jobs outlive the process; give one, as in sqlite://phipack.db"
    );
    Ok(path)
}

async fn connect(url: &str, connections: u32, settings: &'static str) -> sqlx::Result<AnyPool> {
    AnyPoolOptions::new()
        .max_connections(connections)
        .acquire_timeout(CONNECTION_WAIT)
        .test_before_acquire(false)
        // An open connection keeps the log's index mapped, so reading needs no room on a full disk.
        .idle_timeout(None)
        .max_lifetime(None)
        .after_connect(move |connection, _| {
            Box::pin(async move { sqlx::raw_sql(settings).execute(connection).await.map(drop) })
        })
        .connect(url)
        .await
}
