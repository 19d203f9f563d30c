//! The manual is true: its commands run, its jobs are solved, and its links and flags exist.
//!
//! Everything is read from the Markdown, so a new block is covered as soon as it is written.

mod markdown;
mod shell;
mod stubs;

use std::fs;
use std::path::PathBuf;

use itertools::Itertools;
use phipack::{Control, Job, Report};
use serde_json::{Value, json};

use crate::support::process::{Process, phipack};
use markdown::{Block, pages};

fn in_checkout(path: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join(path)
}

fn source(path: &str) -> String {
    fs::read_to_string(in_checkout(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
}

fn blocks(language: &str) -> Vec<Block> {
    pages().iter().flat_map(|page| page.blocks()).filter(|block| block.language == language).collect()
}

/// The same job, with a search that ends after a few starts.
fn shortened(mut job: Value) -> String {
    job["search"] = json!({"max_starts": 5, "threads": 1, "method": job["search"]["method"]});
    job.to_string()
}

/// The words of a text that begin with `prefix`.
fn names<'t>(text: &'t str, prefix: &'t str) -> impl Iterator<Item = &'t str> {
    let words = text.split(|letter: char| !letter.is_ascii_alphanumeric() && !"-_".contains(letter));
    words.filter(move |word| word.strip_prefix(prefix).is_some_and(|rest| rest.starts_with(char::is_alphabetic)))
}

#[test]
fn every_block_is_in_a_language_that_is_checked() {
    for block in pages().iter().flat_map(|page| page.blocks()) {
        let is_doctest = || source("src/lib.rs").contains(&format!("include_str!(\"../{}\")", block.page));
        match block.language.as_str() {
            // `text` shows what is sent or printed, and is not for running.
            "sh" | "json" | "python" | "text" => {}
            "rust" => assert!(is_doctest(), "{block}: include the page in src/lib.rs, under #[cfg(doctest)]"),
            other => panic!("{block}: nothing checks a block of {other:?}"),
        }
    }
}

#[test]
fn every_json_block_is_a_job_that_is_solved_or_has_fields_of_the_api() {
    let description = source("openapi.yaml");
    let mut jobs = 0;
    for block in blocks("json") {
        let text = if block.text.starts_with('"') { format!("{{{}}}", block.text) } else { block.text.clone() };
        let document: Value = serde_json::from_str(&text).unwrap_or_else(|error| panic!("{block}: {error}"));
        if document.get("items").is_none() {
            for field in fields(&document) {
                assert!(description.contains(&format!("\n        {field}:\n")), "{block}: the API has no {field}");
            }
            continue;
        }
        Job::parse(text.as_bytes()).unwrap_or_else(|error| panic!("{block}: {error}"));
        let job = Job::parse(shortened(document).as_bytes()).unwrap();
        let outcome = job.solve(&Control::new(1)).unwrap_or_else(|error| panic!("{block}: {error}"));
        assert!(job.verify(&serde_json::to_vec(&Report::new(&job, &outcome)).unwrap()).unwrap().valid, "{block}");
        jobs += 1;
    }
    assert!(jobs > 0);
}

fn fields(document: &Value) -> Vec<&String> {
    match document {
        Value::Object(object) => object.keys().chain(object.values().flat_map(fields)).collect(),
        Value::Array(entries) => entries.iter().flat_map(fields).collect(),
        _ => Vec::new(),
    }
}

/// Running them takes a generator from PyPI.
#[test]
fn python_blocks_import_only_what_the_description_generates() {
    let description = source("openapi.yaml");
    for block in blocks("python") {
        let imports =
            block.text.lines().filter_map(|line| line.strip_prefix("from phipack_client.")?.split_once(" import "));
        let imports =
            imports.flat_map(|(module, names)| names.split(", ").map(move |name| (module, name))).collect_vec();
        assert!(!imports.is_empty(), "{block}: nothing checks this block");
        for (module, name) in imports {
            let entry = if module == "models" { format!("\n    {name}:\n") } else { format!("operationId: {name}\n") };
            assert!(description.contains(&entry), "{block}: the description has no {name}");
        }
    }
}

#[test]
fn every_example_is_used_by_a_command_of_the_manual() {
    let commands = blocks("sh").into_iter().map(|block| block.text).join("");
    for file in fs::read_dir(in_checkout("examples")).unwrap() {
        let path = format!("examples/{}", file.unwrap().file_name().display());
        assert!(commands.contains(&path), "no command uses {path}, so nothing solves it");
    }
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    let pages = pages();
    for page in &pages {
        let own = in_checkout(&page.path);
        for link in page.links().iter().filter(|link| !link.contains("://")) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { own.clone() } else { own.with_file_name(file) };
            let target = target.canonicalize().unwrap_or_else(|_| panic!("{}: there is no {file}", page.path));
            let linked = pages.iter().find(|other| in_checkout(&other.path).canonicalize().unwrap() == target);
            let has_heading = linked.is_some_and(|linked| linked.anchors().contains(&anchor.to_owned()));
            assert!(anchor.is_empty() || has_heading, "{}: {link} names no heading", page.path);
        }
    }
}

#[test]
fn the_readme_leads_to_every_page() {
    let pages = pages();
    for page in pages.iter().filter(|page| page.path.starts_with("docs/")) {
        assert!(pages[0].links().contains(&page.path), "the README does not link {}", page.path);
    }
}

#[test]
fn the_manual_has_every_flag_and_no_other() {
    let help = |command| Process::spawn(phipack(&in_checkout(""), &[command, "--help"]), "").finish().output;
    let help = ["serve", "worker", "solve", "verify"].map(help).join("");
    let flags = names(&help, "--").filter(|flag| *flag != "--help").collect_vec();
    let reference = pages().into_iter().filter(|page| ["docs/cli.md", "docs/operating.md"].contains(&&*page.path));
    let reference = reference.map(|page| page.prose()).join("\n");
    let documented = names(&reference, "--").collect_vec();
    assert!(flags.contains(&"--listen"), "{help}");
    assert_eq!(flags.iter().find(|flag| !documented.contains(flag)), None, "the manual lacks this flag");
    assert_eq!(documented.iter().find(|flag| !flags.contains(flag)), None, "no command has this flag");

    let read_elsewhere = [
        "tests/service/support/database.rs",
        "tests/service/support/process.rs",
        "tests/service/faults/kills.rs",
        "tests/service/releases/write.rs",
        "compose.yaml",
    ]
    .map(source)
    .concat();
    let variables = names(&help, "PHIPACK_").chain(names(&read_elsewhere, "PHIPACK_")).collect_vec();
    for page in pages() {
        assert_eq!(names(&page.text, "PHIPACK_").find(|name| !variables.contains(name)), None, "{}", page.path);
    }
}
