//! The API's description, its page, and the probes.

use std::{env, fs};

use crate::support::jobs::quick;
use crate::support::server::Server;

const COMMITTED: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/openapi.yaml");

#[test]
fn the_committed_openapi_file_is_what_the_server_serves() {
    let served = Server::without_workers().get("/openapi.yaml").text;
    if env::var_os("UPDATE_OPENAPI").is_some() {
        fs::write(COMMITTED, &served).unwrap();
    }
    assert!(
        served == fs::read_to_string(COMMITTED).unwrap(),
        "run: UPDATE_OPENAPI=1 cargo test --test service openapi"
    );
}

#[test]
fn every_schema_that_is_referred_to_is_defined() {
    let served = Server::without_workers().get("/openapi.yaml").text;
    let names: Vec<_> =
        served.split("'#/components/schemas/").skip(1).filter_map(|rest| rest.split('\'').next()).collect();
    assert!(names.contains(&"Problem"));
    for name in names {
        assert!(served.contains(&format!("\n    {name}:\n")), "{name} is not defined");
    }
}

#[test]
fn the_docs_page_needs_no_other_host() {
    let server = Server::without_workers();
    let page = server.get("/docs");
    assert_eq!((page.status, page.header("content-type")), (200, "text/html"));
    let links = ["src=\"", "href=\""].iter().flat_map(|attribute| page.text.split(attribute).skip(1));
    let files: Vec<_> = links.filter_map(|rest| rest.split('"').next()).collect();
    assert!(!files.is_empty());
    for file in files {
        assert_eq!(server.get(&format!("/docs/{file}")).status, 200, "{file}");
    }
    let settings = server.get("/docs/swagger-initializer.js").text;
    assert!(settings.contains("\"/openapi.yaml\"") && settings.contains("\"validatorUrl\": \"none\""), "{settings}");
}

#[test]
fn the_probes_answer() {
    let server = Server::without_workers();
    assert_eq!([server.get("/healthz").status, server.get("/readyz").status], [200, 200]);
}

#[test]
fn a_result_has_every_figure_that_the_description_promises() {
    let server = Server::start();
    let served = server.get("/openapi.yaml").text;
    let schema = served.split("\n    Solution:\n").nth(1).unwrap();
    let promised = schema.lines().skip_while(|line| line.trim() != "required:").skip(1);
    let promised: Vec<_> = promised.map_while(|line| line.trim().strip_prefix("- ")).collect();
    assert!(promised.contains(&"value"), "{promised:?}");
    let solution = server.await_end(&server.submit(&quick()))["result"]["solution"].take();
    assert!(promised.iter().all(|field| !solution[field].is_null()), "{solution}");
}
