//! Results to export.

use itertools::iproduct;
use serde_json::{Value, json};

use crate::export::{Export, ExportError, Exporter};
use crate::job::{Fault, Job, ResultDocument};
use crate::solve::Control;

pub const HOSTILE: &str = "<script>alert(\"x\")</script>]]>&amp;'\u{1}\u{ffff}\nЯ";

pub struct Solved {
    pub job: Job,
    pub report: ResultDocument,
    /// The result's `solution`.
    pub solution: Value,
}

impl Solved {
    pub fn by_search(mut job: Value) -> Self {
        job["search"] = json!({"max_starts": 3});
        let job = Job::parse(job.to_string().as_bytes()).unwrap();
        let report = ResultDocument::new(&job, &job.solve(&Control::new(1)).unwrap());
        Self { solution: serde_json::to_value(&report).unwrap()["solution"].take(), job, report }
    }

    pub fn given(job: Value, container: Value) -> Self {
        Self::with_solution(job, json!({"containers": [container]}))
    }

    fn with_solution(job: Value, solution: Value) -> Self {
        let job = Job::parse(job.to_string().as_bytes()).unwrap();
        let verdict = job.verify(solution.to_string().as_bytes()).unwrap();
        assert!(verdict.valid, "{:?}", verdict.violations);
        let stats = json!({"elapsed_s": 0, "starts": 0});
        let result =
            json!({"objective": "min_volume", "solution": solution, "pareto": [], "warnings": [], "stats": stats});
        Self { job, report: serde_json::from_value(result).unwrap(), solution }
    }

    /// Unturned boxes at these corners of the job's first container, without steps, as release 0.1.0 stored them.
    pub fn of_boxes(job: Value, corners: impl IntoIterator<Item = (usize, [u32; 3])>) -> Self {
        let placement = |(item, position): (usize, [u32; 3])| {
            let item = &job["items"][item];
            json!({"item": item["id"], "position": position, "size": item["size"], "axes": [0, 1, 2]})
        };
        let placements = corners.into_iter().map(placement).collect();
        Self::of_placements(job, placements)
    }

    pub fn of_placements(job: Value, placements: Vec<Value>) -> Self {
        let container = &job["containers"][0];
        let top = |placed: &Value| placed["position"][2].as_u64().unwrap() + placed["size"][2].as_u64().unwrap();
        let height = exact_height(placements.iter().map(top).max().unwrap());
        let load =
            json!({"id": container["id"], "size": container["size"], "load_height": height, "placements": placements});
        let mut solved = Self::given(job, load);
        solved.report.add_missing_steps();
        solved
    }

    pub fn bytes(&self, format: Export) -> Vec<u8> {
        self.export(format).unwrap()
    }

    pub fn export(&self, format: Export) -> Result<Vec<u8>, Fault> {
        let mut bytes = Vec::new();
        match Exporter::new(self.job.clone().into(), self.report.clone())?.write(format, &mut bytes) {
            Ok(()) => Ok(bytes),
            Err(ExportError::Unfit(fault)) if bytes.is_empty() => Err(fault),
            Err(error) => panic!("the file broke off: {error}"),
        }
    }

    pub fn text(&self, format: Export) -> String {
        String::from_utf8(self.bytes(format)).unwrap()
    }
}

fn exact_height(top: u64) -> Value {
    json!({"h": top, "nu_h": 0, "min": top, "max": top, "nominal": top})
}

/// Two cartons with five boxes, and two poles left out.
pub fn cartons() -> Solved {
    Solved::by_search(json!({
        "name": HOSTILE,
        "units": {"length": "cm", "weight": HOSTILE},
        "containers": [{"id": HOSTILE, "size": [4, 3, 2.5]}],
        "items": [
            {"id": "A", "size": [2.5, 3, 1], "quantity": 4, "weight": 1.5},
            {"id": HOSTILE, "size": [3, 2, 2.5], "stop": 2},
            {"id": "pole", "size": [9, 1, 1], "quantity": 2},
        ],
    }))
}

/// Two corner tetrahedra of volume 1, drawn a long way from their origin, in a container with these measures.
pub fn wedges(container: Value, mut measures: Value) -> Solved {
    let vertices = [[1e6, 0.0, 0.0], [1e6 + 1.0, 0.0, 0.0], [1e6, 2.0, 0.0], [1e6, 0.0, 3.0]];
    measures["id"] = json!("0");
    measures["placements"] = json!([
        {"item": "wedge", "position": [3.0 - 1e6, 2, 0], "quaternion": [1, 0, 0, 0]},
        {"item": "wedge", "position": [2.0 + 1e6, 2, 0], "quaternion": [0, 0, 0, 1]},
    ]);
    let item = json!({"id": "wedge", "shape": "polyhedron", "vertices": vertices, "quantity": 2});
    Solved::given(json!({"containers": [container], "items": [item]}), measures)
}

pub fn wedges_in_every_container() -> Vec<Solved> {
    let octahedron = [[1, 0, 0], [-1, 0, 0], [0, 1, 0], [0, -1, 0], [0, 0, 1], [0, 0, -1]];
    vec![
        wedges(json!({"size": [null, null, null]}), json!({"size": [4, 4, 3]})),
        wedges(json!({"shape": "cylinder"}), json!({"radius": 5, "height": 3})),
        wedges(json!({"shape": "sphere"}), json!({"radius": 5})),
        wedges(json!({"shape": "ellipsoid"}), json!({"semi_axes": [6, 5, 5]})),
        wedges(json!({"shape": "lens"}), json!({"offset": 2, "radius": 7})),
        wedges(json!({"shape": "polyhedron", "vertices": octahedron}), json!({"scale": 8})),
    ]
}

pub fn eggs() -> Solved {
    let items = json!([{"id": "egg", "shape": "ellipsoid", "semi_axes": [3, 1, 2], "quantity": 3}]);
    Solved::by_search(json!({"containers": [{"size": [null, null, null]}], "items": items}))
}

/// Two unit cubes of any number of dimensions, one on the other.
pub fn cubes(dimensions: usize) -> Solved {
    let sides: Vec<_> = (1..=dimensions).map(|axis| (axis < dimensions).then_some(1)).collect();
    Solved::by_search(json!({"containers": [{"size": sides}], "items": [{"size": vec![1; dimensions], "quantity": 2}]}))
}

/// A van with a door, an obstacle and axles, which takes two drums and a box of one order.
pub fn van() -> Solved {
    Solved::by_search(json!({
        "units": {"length": "mm", "weight": "kg"},
        "containers": [{
            "id": "van", "size": [3000, 1500, 1500], "door": [1400, 1300], "max_weight": 1000,
            "obstacles": [{"position": [1500, 0, 0], "size": [800, 200, 300], "weight": 20}],
            "axles": [{"at": -1000, "max_load": 500}, {"at": 2500, "max_load": 900}],
        }],
        "items": [
            {"id": "oil", "shape": "cylinder", "radius": 300, "height": 900, "quantity": 2, "weight": 200, "order": "PO-7"},
            {"id": "pump", "size": [500, 500, 500], "weight": 80, "order": "PO-7"},
        ],
    }))
}

/// Two pallets with overhang and three layers of two cartons, which stand across a truck.
pub fn pallets_in_a_truck() -> Solved {
    let job = json!({
        "units": {"length": "mm", "weight": "kg"},
        "containers": [{"id": "truck", "size": [2000, 1240, 1000]}],
        "inner": {"containers": [{"id": "pallet", "size": [1200, 800, 750], "deck": 150, "overhang": [20, 0], "tare": 25}]},
        "items": [{"id": "Green tea", "size": [620, 800, 250], "quantity": 12, "weight": 10, "rotation": "none"}],
    });
    let carton = |(z, x)| json!({"item": "Green tea", "position": [x, 0, z], "axes": [0, 1, 2]});
    let cartons: Vec<_> = iproduct!([0, 250, 500], [-20, 600]).map(carton).collect();
    let step = json!({
        "item": "Green tea", "first": 0, "count": 6, "position": [-20, 0, 0], "size": [1240, 800, 750], "grid": [2, 1, 3],
    });
    let pallets = [("pallet-1", 0), ("pallet-2", 800)];
    let inner = pallets.map(|(label, _)| {
        json!({
            "id": "pallet", "label": label, "size": [1200, 800, 750], "weight": 60, "load_height": exact_height(750),
            "placements": cartons, "steps": [step],
        })
    });
    let placements = pallets
        .map(|(label, x)| json!({"item": label, "position": [x, 0, 0], "size": [800, 1240, 900], "axes": [1, 0, 2]}));
    let truck = json!({"id": "truck", "size": [2000, 1240, 1000], "placements": placements});
    Solved::with_solution(job, json!({"containers": [truck], "inner": inner}))
}
