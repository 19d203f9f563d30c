//! Judges a solution that came from outside: its layout by the checker, and its figures against the checker's.

use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::fault::{Fault, FaultDocument, Faults, Rejection};
use super::job::Job;
use super::reader::{Node, Path};
use super::request::JobSpec;
use super::solution::{LoadDocument, SolutionDocument};
use super::text;
use crate::problem::{Objective, Problem, Solution};
use crate::verify::{Checker, Refusal};

/// Figures may have been rounded on their way here.
const FIGURE_PRECISION: f64 = 1e-6;

/// A job, and a layout to check against it.
#[derive(ToSchema)]
#[expect(dead_code, reason = "it describes the body, whose parts are read where they lie")]
pub struct VerifyRequest {
    job: JobSpec,
    solution: SolutionDocument,
}

/// Whether a layout keeps every rule of its job.
#[derive(Clone, Debug, Serialize)]
#[serde(into = "VerdictDocument")]
#[non_exhaustive]
pub struct Verdict {
    /// True when there is no violation.
    pub valid: bool,
    /// The rules that it breaks, and the figures that it misstates.
    pub violations: Vec<Fault>,
}

/// Whether a layout keeps every rule of its job.
#[derive(Serialize, ToSchema)]
#[schema(as = Verdict)]
pub(crate) struct VerdictDocument {
    /// True when there is no violation.
    valid: bool,
    /// The rules that it breaks, and the figures that it misstates.
    #[schema(value_type = Vec<FaultDocument>)]
    violations: Vec<Fault>,
}

impl From<Verdict> for VerdictDocument {
    fn from(Verdict { valid, violations }: Verdict) -> Self {
        Self { valid, violations }
    }
}

/// Reads and judges a [`VerifyRequest`].
pub fn verify_request(bytes: &[u8]) -> Result<Verdict, Rejection> {
    let text = text::decode(bytes)?;
    let mut faults = Faults::default();
    let parts = Node::root(text::json(&text)?).object(&mut faults).and_then(|mut object| {
        let job = object.required("job", "the job as it was posted", Job::read);
        let solution = object.required("solution", "the solution of its result", read_solution);
        object.finish();
        job.zip(solution)
    });
    let (job, solution) = faults.judge(parts)?;
    Ok(verdict(judge(&job.problem, &solution, "/solution")))
}

/// Judges a whole result with every layout of its front, or a bare solution.
pub(super) fn verify_document(problem: &Problem, bytes: &[u8]) -> Result<Verdict, Rejection> {
    #[derive(Deserialize)]
    struct Outline {
        solution: Option<IgnoredAny>,
    }
    #[derive(Deserialize)]
    struct Holder {
        solution: Option<SolutionDocument>,
        #[serde(default)]
        pareto: Vec<Holder>,
    }

    let text = text::decode(bytes)?;
    let root = Node::root(text::json(&text)?);
    let mut faults = Faults::default();
    if !serde_json::from_str::<Outline>(&text).is_ok_and(|outline| outline.solution.is_some()) {
        let solution = read_solution(root, &mut faults);
        return Ok(verdict(judge(problem, &faults.judge(solution)?, "")));
    }
    let result = deserialize::<Holder>(root, &mut faults);
    let result = faults.judge(result)?;
    let points = result.pareto.iter().enumerate().map(|(index, point)| (point, format!("/pareto/{index}/solution")));
    let layouts = std::iter::once((&result, "/solution".to_owned())).chain(points);
    let layouts = layouts.filter_map(|(holder, place)| Some((holder.solution.as_ref()?, place)));
    Ok(verdict(layouts.flat_map(|(solution, place)| judge(problem, solution, &place)).collect()))
}

fn verdict(violations: Vec<Fault>) -> Verdict {
    Verdict { valid: violations.is_empty(), violations }
}

fn read_solution(node: Node, faults: &mut Faults) -> Option<SolutionDocument> {
    deserialize(node, faults)
}

fn deserialize<T: for<'j> Deserialize<'j>>(node: Node, faults: &mut Faults) -> Option<T> {
    let mut json = serde_json::Deserializer::from_str(node.raw.get());
    serde_path_to_error::deserialize(&mut json).map_or_else(
        |error| {
            let step =
                |segment: &serde_path_to_error::Segment| format!("/{}", segment.to_string().trim_matches(['[', ']']));
            let pointer = format!("{}{}", node.path, error.path().iter().map(step).collect::<String>());
            let cause = error.inner().to_string();
            let cause: String = cause.split(" at line ").take(1).flat_map(str::chars).take(200).collect();
            faults.refuse(pointer, "bad_solution", format!("This is no solution: {cause}. Give it as a result has it."))
        },
        Some,
    )
}

/// The violations, with pointers that start at `place`.
fn judge(problem: &Problem, claimed: &SolutionDocument, place: &str) -> Vec<Fault> {
    let mut faults = Faults::default();
    if let Some(layout) = claimed.layout(problem, &mut faults) {
        match Checker::new(problem).check(&layout, &|| false) {
            Ok(measures) => {
                let value = measures.value;
                let measured = SolutionDocument::new(problem, &Solution { layout, measures }, value);
                compare(claimed, &measured, &mut faults);
                check_bound(problem, claimed, value, &mut faults);
            }
            Err(Refusal::Invalid(violations)) => {
                violations.into_iter().for_each(|it| faults.add(it.pointer, it.code, it.detail))
            }
            Err(Refusal::Interrupted) => unreachable!("nothing interrupts this check"),
        }
    }
    faults
        .into_list()
        .into_iter()
        .map(|fault| Fault { pointer: format!("{place}{}", fault.pointer), ..fault })
        .collect()
}

fn compare(claimed: &SolutionDocument, measured: &SolutionDocument, faults: &mut Faults) {
    compare_figure(claimed.value, measured.value, 0.0, &Path::Root.field("value"), faults);
    compare_figure(claimed.density, measured.density, 100.0, &Path::Root.field("density"), faults);
    for (index, (claimed, measured)) in claimed.containers.iter().zip(&measured.containers).enumerate() {
        compare_load(claimed, measured, &Path::Root.field("containers").index(index), faults);
    }
}

fn compare_load(claimed: &LoadDocument, measured: &LoadDocument, path: &Path, faults: &mut Faults) {
    let longest = measured.longest_measure();
    compare_figure(claimed.weight, measured.weight, 0.0, &path.field("weight"), faults);
    let centres = (claimed.center_of_mass.as_deref(), measured.center_of_mass.as_deref());
    compare_list(centres.0, centres.1, longest, &path.field("center_of_mass"), faults);
    if let Some((claimed, measured)) = claimed.vertices.as_ref().zip(measured.vertices.as_ref()) {
        let (claimed, measured) = (claimed.as_flattened(), measured.as_flattened());
        if claimed.len() != measured.len() || claimed.iter().zip(measured).any(|(&a, &b)| differ(a, b, longest)) {
            faults.add(path.field("vertices"), "wrong_size", "These must be the job's vertices, times the scale.");
        }
    }
    if let Some((claimed, measured)) = claimed.load_height.zip(measured.load_height) {
        for (name, said, found) in [
            ("h", claimed.h, measured.h),
            ("nu_h", claimed.nu_h, measured.nu_h),
            ("min", claimed.min, measured.min),
            ("max", claimed.max, measured.max),
            ("nominal", claimed.nominal, measured.nominal),
        ] {
            compare_figure(Some(said), Some(found), measured.max, &path.field("load_height").field(name), faults);
        }
    }
    let placements = path.field("placements");
    for (index, (claimed, measured)) in claimed.placements.iter().zip(&measured.placements).enumerate() {
        let path = placements.index(index);
        compare_list(claimed.size.as_deref(), measured.size.as_deref(), 0.0, &path.field("size"), faults);
        compare_figure(claimed.support, measured.support, 100.0, &path.field("support"), faults);
    }
}

fn compare_list(claimed: Option<&[f64]>, measured: Option<&[f64]>, scale: f64, path: &Path, faults: &mut Faults) {
    if let Some((claimed, measured)) = claimed.zip(measured)
        && (claimed.len() != measured.len() || claimed.iter().zip(measured).any(|(&a, &b)| differ(a, b, scale)))
    {
        faults.add(path, "wrong_figure", format!("By the job and the layout, this is {measured:?}."));
    }
}

fn compare_figure(claimed: Option<f64>, measured: Option<f64>, scale: f64, path: &Path, faults: &mut Faults) {
    if let Some((_, measured)) = claimed.zip(measured).filter(|&(claimed, measured)| differ(claimed, measured, scale)) {
        faults.add(path, "wrong_figure", format!("By the job and the layout, this is {measured}."));
    }
}

fn differ(claimed: f64, measured: f64, scale: f64) -> bool {
    (claimed - measured).abs() > FIGURE_PRECISION * measured.abs().max(scale)
}

fn check_bound(problem: &Problem, claimed: &SolutionDocument, value: f64, faults: &mut Faults) {
    let Some(bound) = claimed.bound.filter(|&bound| differ(bound, value, 0.0)) else { return };
    if (value > bound) == (problem.objective == Objective::MaxLoad) {
        faults.add("/bound", "wrong_figure", format!("The layout's value, {value}, passes this bound."));
    } else if claimed.optimal == Some(true) {
        faults.add("/optimal", "wrong_figure", format!("The layout's value, {value}, does not meet the bound."));
    }
}
