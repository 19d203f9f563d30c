//! Replies to requests that no route takes. They name what is taken, since few clients show the `Allow` header.

use axum::Router;
use axum::extract::MatchedPath;
use axum::http::{Method, StatusCode};
use itertools::Itertools;
use utoipa::openapi::{PathItem, Paths};

use super::Api;
use super::problem::Problem;

/// Call it once the router has all its routes.
pub fn explain(router: Router<Api>, Paths { paths, .. }: Paths) -> Router<Api> {
    let routes = paths.keys().join(", ");
    let detail = format!("No route has this path. There are {routes}; /docs and /openapi.yaml describe them.");
    router.fallback(async || unknown_route(detail)).method_not_allowed_fallback(
        async move |method: Method, route: MatchedPath| wrong_method(&method, paths.get(route.as_str())),
    )
}

pub async fn at_a_worker() -> Problem {
    unknown_route("A worker has only /healthz, /readyz and /metrics. Send this to a phipack serve.".into())
}

fn unknown_route(detail: String) -> Problem {
    Problem::new(StatusCode::NOT_FOUND, "unknown_route", detail)
}

/// A route that is not described is one of the pages.
fn wrong_method(method: &Method, described: Option<&PathItem>) -> Problem {
    let remedy = described.map_or_else(
        || "It is a page, and jobs are posted to /v1/jobs.".to_owned(),
        |route| {
            let methods = [("GET", &route.get), ("POST", &route.post), ("DELETE", &route.delete)];
            format!("Use {}.", methods.iter().filter(|(_, it)| it.is_some()).map(|(name, _)| name).join(" or "))
        },
    );
    let detail = format!("This route does not take {method}. {remedy}");
    Problem::new(StatusCode::METHOD_NOT_ALLOWED, "method_not_allowed", detail)
}
