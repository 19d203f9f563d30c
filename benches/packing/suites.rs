//! The rows of the table.

use std::ops::RangeInclusive;

use itertools::iproduct;
use serde_json::{Value, json};

use crate::instances::{CONTAINER, assorted_boxes, bischoff_ratcliff, brackets, stones};

type Suite = (&'static str, fn() -> Vec<Row>);

pub const SUITES: [Suite; 7] = [
    ("papers", papers),
    ("boxes", boxes),
    ("layers", layers),
    ("rules", rules),
    ("time", time),
    ("scale", scale),
    ("threads", threads),
];

/// The mean of one figure over some jobs.
pub struct Row {
    pub name: String,
    pub jobs: Vec<Value>,
    /// A field of the solution: `value` or `density`.
    pub figure: &'static str,
    pub has_peer: bool,
}

impl Row {
    fn density(name: impl Into<String>, jobs: impl IntoIterator<Item = Value>) -> Self {
        Self { name: name.into(), jobs: jobs.into_iter().collect(), figure: "density", has_peer: false }
    }

    fn value(name: impl Into<String>, jobs: impl IntoIterator<Item = Value>) -> Self {
        Self { figure: "value", ..Self::density(name, jobs) }
    }

    fn with_peer(self) -> Self {
        Self { has_peer: true, ..self }
    }

    pub fn show(&self, figure: f64) -> String {
        if self.figure == "density" {
            format!("{:.2}%", 100.0 * figure)
        } else {
            format!("{}", (figure * 1e3).round() / 1e3)
        }
    }
}

fn job(objective: &str, container: Value, items: Vec<Value>, seconds: f64, threads: usize) -> Value {
    let search = json!({"time_limit_s": seconds, "threads": threads});
    json!({"objective": objective, "containers": [container], "items": items, "search": search})
}

/// Under the rules of the published benchmarks, which ask for no support.
fn unsupported(mut job: Value) -> Value {
    job["constraints"] = json!({"min_support": 0});
    job
}

fn example(name: &str, search: Value) -> Value {
    let text =
        std::fs::read(format!("{}/examples/{name}.json", env!("CARGO_MANIFEST_DIR"))).expect("the example exists");
    let mut job: Value = serde_json::from_slice(&text).expect("the example is JSON");
    job["search"] = search;
    job
}

/// The first instances of each class.
fn cargoes(classes: RangeInclusive<usize>, each: u64) -> impl Iterator<Item = Vec<Value>> {
    iproduct!(classes, 1..=each).map(|(class, number)| bischoff_ratcliff(class, number))
}

fn load(items: Vec<Value>, seconds: f64) -> Value {
    unsupported(job("max_load", json!({"size": CONTAINER}), items, seconds, 1))
}

fn tower(items: Vec<Value>, seconds: f64) -> Value {
    let turning_freely = items.iter().map(|item| json!({"size": item["size"], "quantity": item["quantity"]}));
    unsupported(job(
        "min_height",
        json!({"size": [CONTAINER[1], CONTAINER[2], null]}),
        turning_freely.collect(),
        seconds,
        1,
    ))
}

fn in_least_box(items: Vec<Value>, seconds: f64, threads: usize) -> Value {
    job("min_volume", json!({"size": [null, null, null]}), items, seconds, threads)
}

fn graded_spheres() -> Vec<Value> {
    (1..=50).map(|radius| json!({"shape": "sphere", "radius": radius})).collect()
}

fn papers() -> Vec<Row> {
    let ninety = |method: &str| {
        let job = example("ninety-boxes", json!({"time_limit_s": 5, "threads": 1, "method": method}));
        Row::density(format!("90 boxes, `{method}`, 5 s"), [job])
    };
    vec![
        Row::value(
            "60 boxes with tolerances, h + ν_h",
            [example("interval-boxes", json!({"time_limit_s": 5, "threads": 2}))],
        ),
        ninety("auto"),
        ninety("nodes"),
        ninety("virtual_objects"),
        Row::value("10 tetrahedra, volume, 20 s", [example("tetrahedra", json!({"time_limit_s": 20, "threads": 2}))]),
    ]
}

fn boxes() -> Vec<Row> {
    let mut rows = Vec::new();
    for (name, classes) in [("BR1-7", 1..=7), ("BR8-15", 8..=15)] {
        let supported = |items| {
            let mut job = load(items, 3.0);
            job["constraints"] = json!({"min_support": 1});
            job
        };
        let cargoes = || cargoes(classes.clone(), 1);
        rows.push(Row::density(format!("{name} as towers, 3 s"), cargoes().map(|items| tower(items, 3.0))).with_peer());
        rows.push(
            Row::density(format!("{name} into a container, 3 s"), cargoes().map(|items| load(items, 3.0))).with_peer(),
        );
        let standing = |items| job("max_load", json!({"size": CONTAINER}), items, 3.0, 1);
        rows.push(Row::density(format!("{name}, standing, 3 s"), cargoes().map(standing)));
        rows.push(Row::density(format!("{name} with full support, 3 s"), cargoes().map(supported)));
    }
    let bins = |seed| job("min_cost", json!({"size": [40, 40, 40]}), assorted_boxes(150, 1..=35, "none", seed), 2.0, 1);
    rows.push(Row::value("150 random boxes, bins, 2 s", (0..8).map(bins).map(unsupported)).with_peer());
    rows
}

fn layers() -> Vec<Row> {
    // Pallet and carton. They are known to be hard, and the last four need L-shaped cuts.
    const HARD: [[u64; 4]; 6] =
        [[1600, 1230, 137, 95], [300, 200, 21, 19], [43, 26, 7, 3], [74, 46, 7, 5], [86, 52, 9, 5], [95, 92, 11, 8]];
    let one_layer = |[length, width, long, short]: [u64; 4], seconds| {
        let carton = json!({"size": [long, short, 100], "quantity": length * width / (long * short), "rotation": "upright", "value": 1});
        job("max_load", json!({"size": [length, width, 100]}), vec![carton], seconds, 1)
    };
    let hard = HARD.map(|sides @ [length, width, long, short]| {
        Row::value(format!("{long} × {short} on {length} × {width}, cartons, 3 s"), [one_layer(sides, 3.0)])
    });
    let ordinary = iproduct!([800, 1000], (150..400).step_by(23), (70..150).step_by(17));
    let ordinary = ordinary.map(|(width, long, short)| one_layer([1200, width, long, short], 0.1));
    hard.into_iter().chain([Row::value("110 cartons on two pallets, cartons in a layer, 0.1 s", ordinary)]).collect()
}

fn rules() -> Vec<Row> {
    let row = |name: &str, min_support: f64, add_rule: fn(usize, &mut Value)| {
        let lowest = |seed| {
            let mut items = assorted_boxes(200, 20..=60, "upright", seed);
            items.iter_mut().enumerate().for_each(|(index, item)| add_rule(index, item));
            let mut job = job("min_height", json!({"size": [400, 240, null]}), items, 2.0, 1);
            job["constraints"] = json!({"min_support": min_support});
            job
        };
        Row::density(format!("200 upright boxes, {name}, 2 s"), (0..8).map(lowest))
    };
    vec![
        row("no support", 0.0, |_, _| ()),
        row("the defaults", 0.5, |_, _| ()),
        row("75% support", 0.75, |_, _| ()),
        row("75% support, three stops", 0.75, |index, item| item["stop"] = json!(1 + index % 3)),
        row("75% support, top loads", 0.75, |index, item| {
            (item["weight"], item["max_top_load"]) = (json!(1 + index % 20), json!(20 + 10 * (index % 11)));
        }),
    ]
}

fn time() -> Vec<Row> {
    let at = |seconds: f64| {
        let twice = |job: Value| [job.clone(), job];
        [
            Row::density(
                format!("BR7-8 into a container, {seconds} s"),
                cargoes(7..=8, 1).map(|items| load(items, seconds)),
            ),
            Row::density(format!("BR7-8 as towers, {seconds} s"), cargoes(7..=8, 1).map(|items| tower(items, seconds))),
            Row::density(
                format!("50 spheres of radii 1 to 50, {seconds} s"),
                twice(in_least_box(graded_spheres(), seconds, 1)),
            ),
            Row::density(format!("50 convex stones, {seconds} s"), twice(in_least_box(stones(50), seconds, 1))),
            Row::density(format!("20 concave brackets, {seconds} s"), twice(in_least_box(brackets(20), seconds, 1))),
        ]
    };
    [0.1, 1.0, 10.0].into_iter().flat_map(at).collect()
}

fn scale() -> Vec<Row> {
    let lowest_load = |count: usize| {
        let side = (4000.0 * (count as f64 / 5000.0).cbrt()).round();
        let items = assorted_boxes(count, 100..=600, "orthogonal", 0);
        job("min_height", json!({"size": [side, side, null]}), items, 10.0, 2)
    };
    let different = |count| Row::density(format!("{count} different boxes, 10 s"), [unsupported(lowest_load(count))]);
    let books = |count: usize| {
        let job =
            json!({"containers": [{"size": [400, 300, 250]}], "items": [{"size": [210, 140, 22], "quantity": count}]});
        Row::value(format!("{count} books, cartons, no limits"), [unsupported(job)])
    };
    let stones =
        |count: usize| Row::density(format!("{count} convex stones, 10 s"), [in_least_box(stones(count), 10.0, 2)]);
    vec![
        Row::density("5000 different boxes, standing, 10 s", [lowest_load(5000)]),
        different(5000),
        different(50_000),
        books(100_000),
        books(1_000_000),
        stones(100),
        stones(1000),
        stones(10_000),
    ]
}

fn threads() -> Vec<Row> {
    let with = |threads: usize| {
        let boxes = unsupported(job("max_load", json!({"size": CONTAINER}), bischoff_ratcliff(8, 1), 3.0, threads));
        let jobs = [
            ("BR8", boxes),
            ("50 spheres", in_least_box(graded_spheres(), 3.0, threads)),
            ("50 stones", in_least_box(stones(50), 3.0, threads)),
        ];
        jobs.map(|(name, job)| Row::density(format!("{name}, `threads` {threads}, 3 s"), [job]))
    };
    [1, 2].into_iter().flat_map(with).collect()
}
