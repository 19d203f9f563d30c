//! The socket that a process listens on.

use std::io::{self, ErrorKind};
use std::net::{SocketAddr, ToSocketAddrs};

use anyhow::anyhow;
use itertools::Itertools;
use tokio::net::{TcpListener, TcpSocket};

/// Room for a burst of clients, such as every event stream reconnecting after a restart.
const LISTEN_QUEUE: u32 = 4096;

/// A socket that is bound but takes no connections yet, so that a bad address shows before the database is touched.
pub struct Port(TcpSocket);

impl Port {
    pub fn bind(address: &str) -> anyhow::Result<Self> {
        let bind = |address: SocketAddr| {
            let socket = if address.is_ipv4() { TcpSocket::new_v4() } else { TcpSocket::new_v6() }?;
            // Lets a restarted server have its port at once. On Windows it would let two servers share one.
            socket.set_reuseaddr(cfg!(unix))?;
            socket.bind(address).map(|()| Self(socket))
        };
        let bound = address.to_socket_addrs().and_then(|addresses| {
            addresses.map(bind).find_or_first(Result::is_ok).unwrap_or(Err(ErrorKind::AddrNotAvailable.into()))
        });
        bound.map_err(|error| anyhow!("cannot listen on {address}: {error}; {}", remedy(error.kind())))
    }

    pub fn listen(self) -> io::Result<TcpListener> {
        let listener = self.0.listen(LISTEN_QUEUE)?;
        tracing::info!("listening on http://{}", listener.local_addr()?);
        Ok(listener)
    }
}

fn remedy(cause: ErrorKind) -> &'static str {
    match cause {
        ErrorKind::AddrInUse => "stop the program that has this port, or choose another, as in --listen 127.0.0.1:8081",
        ErrorKind::PermissionDenied => "give --listen a port above 1023, which needs no privileges",
        ErrorKind::AddrNotAvailable => "give --listen an address of this machine, or 0.0.0.0 for all of them",
        _ => "give --listen a host and a port alone, as in 127.0.0.1:8080, or 0.0.0.0:8080 for other machines too",
    }
}
