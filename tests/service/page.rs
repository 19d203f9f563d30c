//! The web page: how it is served, and, where there is a browser, how it works.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

use reqwest::Method;

use crate::support::process::on_path;
use crate::support::report_skipped;
use crate::support::server::{Server, send};

#[test]
fn the_page_and_its_files_come_from_the_binary_under_a_strict_policy() {
    let server = Server::without_workers();
    let page = server.get("/");
    assert_eq!((page.status, page.header("content-type")), (200, "text/html; charset=utf-8"));
    let policy = page.header("content-security-policy");
    assert!(policy.starts_with("default-src 'none';") && !policy.contains("unsafe"), "{policy}");

    let linked = page.text.split("=\"page/").skip(1).filter_map(|rest| rest.split('"').next());
    for file in linked.chain(["vendor/three.js", "vendor/three-license.txt"]) {
        assert_eq!(server.get(&format!("/page/{file}")).status, 200, "{file}");
    }
    assert_eq!(send(server.request(Method::GET, "/").header("if-none-match", page.header("etag"))).status, 304);
}

#[test]
fn every_example_that_the_page_offers_is_a_valid_job() {
    let server = Server::without_workers();
    let examples = server.get("/page/examples").expect(200);
    assert!(examples.as_array().unwrap().iter().any(|example| example["file"] == "pallet.json"));
    for example in examples.as_array().unwrap() {
        server.submit(&server.get(&format!("/page/examples/{}", example["file"].as_str().unwrap())).expect(200));
    }
}

#[test]
fn the_page_works_in_a_browser() {
    let web = Path::new(env!("CARGO_MANIFEST_DIR")).join("web");
    let browser = env::var_os("CHROMIUM").map(PathBuf::from);
    let browser = browser.or_else(|| ["chromium", "chromium-browser", "google-chrome"].into_iter().find_map(on_path));
    let has_driver = web.join("node_modules/playwright-core").is_dir();
    let (Some(browser), Some(node), true) = (browser, on_path("node"), has_driver) else {
        let needs = "Chromium, Node.js and `npm ci` in web/";
        assert!(env::var_os("REQUIRE_BROWSER").is_none(), "the browser test needs {needs}");
        return report_skipped(&format!("the web page's browser test, which needs {needs}"));
    };
    let mut tests = Command::new(node);
    tests.current_dir(web).args(["--test", "--test-concurrency=1"]);
    tests.args(
        ["page", "front", "planner", "vehicles", "users", "step-words"].map(|name| format!("test/{name}.test.js")),
    );
    let output = tests.env("CHROMIUM", browser).env("SERVER_BINARY", env!("CARGO_BIN_EXE_phipack")).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&[output.stdout, output.stderr].concat()));
}
