//! What is particular to PostgreSQL.

use std::time::Duration;

use anyhow::{Context, anyhow, ensure};
use itertools::Itertools;
use sqlx::any::AnyPoolOptions;
use sqlx::postgres::PgListener;
use sqlx::{AnyConnection, AnyPool, Connection};
use tokio::sync::mpsc;
use uuid::Uuid;

use super::hints::{Hints, Outgoing};
use super::schema::{self, Dialect};
use super::writer::Writer;
use super::{Store, Topic, bounded, cause_of};

/// For reading, and as many for writing, so that writes which wait on a lock never hold up polling. With the
/// listener's, a process takes at most 9 of the 100 connections that PostgreSQL allows by default.
const POOL_CONNECTIONS: u32 = 4;

/// How long a call waits for a connection, and so for a server that is down, before it fails.
const CONNECTION_WAIT: Duration = Duration::from_secs(5);

/// The first frees the rows of a process that froze within a transaction. The second keeps commits durable on a server
/// that is set up otherwise.
const SETTINGS: &str = "SET idle_in_transaction_session_timeout = '10s';
    SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'";

const CHANNEL: &str = "phipack";

/// Keeps a notification within PostgreSQL's 8,000 bytes.
const TOPICS_PER_NOTIFICATION: usize = 150;

const RECONNECT_PAUSE: Duration = Duration::from_secs(1);

pub(super) async fn open(address: &str) -> anyhow::Result<Store> {
    prepare(address).await.context("cannot use the PostgreSQL database")?;
    let (readers, writers) = (connect(address).await?, connect(address).await?);
    let (outbox, outgoing) = mpsc::unbounded_channel();
    let hints = Hints::shared_through(outbox);
    let process = Uuid::now_v7().simple().to_string();

    let (listening, closed) = (listen(address.to_owned(), process.clone(), hints.clone()), readers.close_event());
    tokio::spawn(futures_util::future::select(Box::pin(listening), closed));
    tokio::spawn(notify(readers.clone(), process, outgoing));
    Ok(Store { writer: Writer::direct(writers, hints.clone()), readers, hints })
}

/// Outside any pool, which would hide the cause of a failure behind its retries.
async fn prepare(address: &str) -> anyhow::Result<()> {
    let connecting = tokio::time::timeout(2 * CONNECTION_WAIT, AnyConnection::connect(address));
    let connected = connecting.await.unwrap_or_else(|_| Err(sqlx::Error::Io(std::io::ErrorKind::TimedOut.into())));
    let mut connection = connected.map_err(explain)?;
    let encoding: String =
        sqlx::query_scalar("SELECT current_setting('server_encoding')").fetch_one(&mut connection).await?;
    ensure!(
        matches!(encoding.as_str(), "UTF8" | "SQL_ASCII"),
        "its encoding, {encoding}, cannot hold every text; create it with ENCODING 'UTF8'"
    );
    schema::migrate(&mut connection, Dialect::Postgres, explain).await?;
    Ok(connection.close().await?)
}

fn explain(error: sqlx::Error) -> anyhow::Error {
    let state = error.as_database_error().and_then(|error| error.code());
    let remedy = match (&error, state.as_deref()) {
        (sqlx::Error::Configuration(_), _) => {
            "write the address as postgres://USER@HOST:PORT/NAME, and give the password in PGPASSWORD"
        }
        (sqlx::Error::Tls(_), _) => "check the address's sslmode and sslrootcert",
        (_, Some("28000" | "28P01")) => "check the user, the password (PGPASSWORD) and the server's pg_hba.conf",
        (_, Some("3D000")) => "create it with createdb, and phipack will make its tables",
        (_, Some("42501")) => "make this user the database's owner",
        (_, Some("42P07")) => "give phipack a database of its own",
        _ => "check that the server runs and takes connections at the address's host and port",
    };
    anyhow!("{}; {remedy}", cause_of(&error))
}

async fn connect(address: &str) -> sqlx::Result<AnyPool> {
    AnyPoolOptions::new()
        .max_connections(POOL_CONNECTIONS)
        .acquire_timeout(CONNECTION_WAIT)
        .after_connect(|connection, _| Box::pin(async { sqlx::raw_sql(SETTINGS).execute(connection).await.map(drop) }))
        .connect(address)
        .await
}

/// Tells the other processes of this one's writes. It does so after their commits, because transactions that notify
/// commit one at a time. A notification that is lost only delays its readers until they poll.
async fn notify(pool: AnyPool, process: String, mut outgoing: mpsc::UnboundedReceiver<Outgoing>) {
    let mut batch = Vec::new();
    while outgoing.recv_many(&mut batch, TOPICS_PER_NOTIFICATION).await > 0 {
        let topics = batch.iter().filter_map(Outgoing::topic).unique().join(" ");
        if !topics.is_empty() {
            let query = sqlx::query("SELECT pg_notify($1, $2)").bind(CHANNEL).bind(format!("{process} {topics}"));
            if let Err(error) = bounded(query.execute(&pool)).await {
                tracing::debug!(%error, "cannot notify the other processes");
            }
        }
        batch.clear();
    }
}

async fn listen(address: String, process: String, hints: Hints) {
    loop {
        let Err(error) = relay_notifications(&address, &process, &hints).await;
        tracing::debug!(%error, "cannot listen to the other processes");
        tokio::time::sleep(RECONNECT_PAUSE).await;
    }
}

async fn relay_notifications(address: &str, process: &str, hints: &Hints) -> sqlx::Result<std::convert::Infallible> {
    let mut listener = PgListener::connect(address).await?;
    listener.listen(CHANNEL).await?;
    loop {
        let notification = listener.recv().await?;
        let mut words = notification.payload().split(' ');
        if words.next() != Some(process) {
            words.filter_map(Topic::parse).for_each(|topic| hints.wake(topic));
        }
    }
}
