//! Choosing a point of the front.

use super::accepted::Job;
use super::fault::Fault;
use super::result::{FrontPoint, ResultDocument};
use crate::problem::{PRECISION, tidy};

/// What the point that becomes `solution` must keep to. With no limit, the result's own choice stays.
#[derive(Clone, Copy, Debug)]
pub struct Choice {
    pub height: Option<HeightCap>,
    /// On ν_h, the parameter `max_nu_h`.
    pub error: Option<f64>,
}

/// How high a chosen point of the front may be.
#[derive(Clone, Copy, Debug)]
pub enum HeightCap {
    /// On h, the parameter `max_h`.
    Mean(f64),
    /// On h + ν_h, the parameter `max_height`.
    Worst(f64),
}

/// The same for equal choices.
pub type ChoiceKey = [Option<u64>; 3];

/// Writes a parameter's name as the user gave it, who may have used a flag.
pub type Spelling = fn(&str) -> String;

impl HeightCap {
    fn parameter(self) -> &'static str {
        match self {
            Self::Mean(_) => "max_h",
            Self::Worst(_) => "max_height",
        }
    }

    fn height_of(self, point: &FrontPoint) -> f64 {
        match self {
            Self::Mean(_) => point.h,
            Self::Worst(_) => point.h + point.nu_h,
        }
    }

    fn admits(self, point: &FrontPoint) -> bool {
        let (Self::Mean(limit) | Self::Worst(limit)) = self;
        self.height_of(point) <= limit * (1.0 + PRECISION)
    }
}

impl Choice {
    /// Refuses a job that will have no front, before time goes into solving it.
    pub fn check(self, job: &Job, spell: Spelling) -> Result<(), Fault> {
        if job.problem.has_front() || self.is_empty() { Ok(()) } else { Err(self.no_front(spell)) }
    }

    pub fn key(self) -> ChoiceKey {
        let limits = match self.height {
            Some(HeightCap::Mean(limit)) => [Some(limit), None, self.error],
            Some(HeightCap::Worst(limit)) => [None, Some(limit), self.error],
            None => [None, None, self.error],
        };
        limits.map(|limit| limit.map(f64::to_bits))
    }

    fn is_empty(self) -> bool {
        self.height.is_none() && self.error.is_none()
    }

    fn no_front(self, spell: Spelling) -> Fault {
        let given = self.height.map(HeightCap::parameter).into_iter().chain(self.error.map(|_| "max_nu_h"));
        let given = itertools::join(given.map(spell), " and ");
        Fault::new("", "no_front", format!("Only min_height for boxes has a front to choose from. Remove {given}."))
    }

    /// Of the points within the limits: the lowest if the error is limited, and otherwise the steadiest.
    fn pick(self, front: &[FrontPoint], spell: Spelling) -> Result<&FrontPoint, Fault> {
        if front.is_empty() {
            return Err(self.no_front(spell));
        }
        let mut low_enough = front.iter().filter(|point| self.height.is_none_or(|cap| cap.admits(point)));
        let Some(steadiest) = low_enough.clone().next_back() else {
            return Err(self.height.map_or_else(|| self.no_front(spell), |cap| none_that_low(front, cap, spell)));
        };
        let Some(limit) = self.error else { return Ok(steadiest) };
        low_enough.find(|point| point.nu_h <= limit + PRECISION * point.h).ok_or_else(|| {
            let (which, remedy) = match self.height {
                Some(cap) => ("that is low enough ", format!(", raise {}", spell(cap.parameter()))),
                None => ("", String::new()),
            };
            let detail = format!(
                "No layout found {which}has so small an error. Give a {} of at least {}{remedy}, or search longer.",
                spell("max_nu_h"),
                steadiest.nu_h
            );
            Fault::new("", "no_point_that_steady", detail)
        })
    }
}

fn none_that_low(front: &[FrontPoint], cap: HeightCap, spell: Spelling) -> Fault {
    let lowest = front.iter().map(|point| cap.height_of(point)).fold(f64::INFINITY, f64::min);
    // That hides the noise of a sum, and is still accepted as the limit.
    let lowest = tidy(lowest);
    let parameter = spell(cap.parameter());
    let detail = format!("No layout found is that low. Give a {parameter} of at least {lowest}, or search longer.");
    Fault::new("", "no_point_that_low", detail)
}

impl ResultDocument {
    /// Makes `solution` the chosen point. The front must still have its layouts.
    pub fn choose(&mut self, choice: Choice, spell: Spelling) -> Result<(), Fault> {
        if !choice.is_empty()
            && let Some(solution) = &choice.pick(&self.pareto, spell)?.solution
        {
            self.solution = solution.clone();
        }
        Ok(())
    }

    /// The h and ν_h of `solution`, if it is a point of a front on which the error matters.
    pub fn chosen_point(&self) -> Option<[f64; 2]> {
        let height = self.solution.containers.first()?.load_height.as_ref()?;
        self.pareto.iter().any(|point| point.nu_h > 0.0).then_some([height.h, height.nu_h])
    }
}
