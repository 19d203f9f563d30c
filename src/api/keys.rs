//! API keys: who is calling.

use std::sync::Arc;

use anyhow::{Context, ensure};
use axum::extract::{FromRequestParts, Request, State};
use axum::http::header::AUTHORIZATION;
use axum::http::request::Parts;
use axum::http::{HeaderMap, StatusCode};
use axum::middleware::Next;
use axum::response::Response;
use sha2::{Digest, Sha256};
use subtle::ConstantTimeEq;

use super::problem::Problem;
use crate::store::Owner;

/// Shorter keys could be guessed, since failed attempts are not limited.
const MIN_KEY_LENGTH: usize = 16;
const MAX_NAME_LENGTH: usize = 64;

/// The keys that a server takes. With none, every caller is the default owner.
#[derive(Default)]
pub struct Keys {
    /// Digests all have one length, so comparing them does not give a key's length away.
    digests: Vec<([u8; 32], Owner)>,
}

impl Keys {
    /// Adds a key, written `NAME:KEY` or just `KEY`. Errors never repeat it.
    pub fn add(&mut self, entry: &str) -> anyhow::Result<()> {
        let (owner, key) = split_owner(entry)?;
        ensure!(
            key.len() >= MIN_KEY_LENGTH && key.bytes().all(|byte| byte.is_ascii_graphic()),
            "a key needs at least {MIN_KEY_LENGTH} ASCII characters and no spaces; make one with: openssl rand -hex 24"
        );
        let digest: [u8; 32] = Sha256::digest(key).into();
        let unnamed =
            || Owner::new(&digest[..6].iter().fold("key-".to_owned(), |name, byte| format!("{name}{byte:02x}")));
        let owner = owner.unwrap_or_else(unnamed);
        ensure!(
            self.digests.iter().all(|(other, its_owner)| *other != digest || *its_owner == owner),
            "one key is given two names; give each name its own"
        );
        self.digests.push((digest, owner));
        Ok(())
    }

    pub fn is_empty(&self) -> bool {
        self.digests.is_empty()
    }

    /// Whether callers can act as this owner.
    pub fn admit(&self, owner: &Owner) -> bool {
        self.digests.iter().any(|(_, known)| known == owner) || (self.is_empty() && *owner == Owner::default())
    }

    fn identify(&self, headers: &HeaderMap) -> Result<Owner, Problem> {
        if self.is_empty() {
            return Ok(Owner::default());
        }
        let refusal = |code, detail| Problem::new(StatusCode::UNAUTHORIZED, code, detail);
        let key = bearer_token(headers).ok_or_else(|| {
            refusal("missing_key", "This server needs an API key. Send it as the header Authorization: Bearer KEY.")
        })?;
        let digest: [u8; 32] = Sha256::digest(key).into();
        // Every key is compared, whichever matches.
        let matches: Vec<_> = self.digests.iter().filter(|(known, _)| known.ct_eq(&digest).into()).collect();
        let owner = matches.first().map(|(_, owner)| owner.clone());
        let detail =
            "This API key is not known. Send one that the server was started with, without its NAME: in front.";
        owner.ok_or_else(|| refusal("unknown_key", detail))
    }
}

/// Splits `NAME:SECRET`, where the name is optional.
pub(super) fn split_owner(entry: &str) -> anyhow::Result<(Option<Owner>, &str)> {
    let Some((name, secret)) = entry.split_once(':') else { return Ok((None, entry.trim())) };
    let is_plain = |name: &&str| name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"._-@".contains(&byte));
    let name = Some(name.trim()).filter(|name| (1..=MAX_NAME_LENGTH).contains(&name.len())).filter(is_plain);
    let name = name.with_context(|| {
        format!("the name before the colon must be 1 to {MAX_NAME_LENGTH} ASCII letters, digits, or any of . _ - @")
    })?;
    Ok((Some(Owner::new(name)), secret.trim()))
}

fn bearer_token(headers: &HeaderMap) -> Option<&str> {
    let (scheme, token) = headers.get(AUTHORIZATION)?.to_str().ok()?.split_once(' ')?;
    scheme.eq_ignore_ascii_case("bearer").then(|| token.trim())
}

/// Lets only a known caller reach the routes under `/v1/`.
pub(super) async fn require(
    State(keys): State<Arc<Keys>>,
    mut request: Request,
    next: Next,
) -> Result<Response, Problem> {
    if request.uri().path().starts_with("/v1/") {
        let owner = keys.identify(request.headers())?;
        tracing::Span::current().record("owner", owner.name());
        request.extensions_mut().insert(owner);
    }
    Ok(next.run(request).await)
}

impl<S: Sync> FromRequestParts<S> for Owner {
    type Rejection = Problem;

    async fn from_request_parts(parts: &mut Parts, _: &S) -> Result<Self, Problem> {
        parts.extensions.get().cloned().ok_or_else(|| Problem::internal("a route outside /v1/ asked for its caller"))
    }
}
