//! Support and top load, at nominal sizes.

use super::bodies::Bodies;
use crate::problem::PRECISION;
use crate::verify::Inspection;
use crate::verify::figures::{tidy, tidy_quotient};

/// Shares of an area are products of several lengths, each with its own rounding.
const SUPPORT_PRECISION: f64 = 1e-7;

/// A share of the weight that `upper` passes down, which goes to `lower`.
struct Contact {
    upper: usize,
    lower: usize,
    share: f64,
}

pub(super) struct Bearing {
    supports: Vec<f64>,
    /// In loading order of the upper box; `None` when no box limits its top load.
    contacts: Option<Vec<Contact>>,
}

impl Bearing {
    pub fn new(bodies: &Bodies) -> Self {
        let is_limited = (0..bodies.count()).any(|body| bodies.item(body).max_top_load.is_some());
        Self { supports: Vec::with_capacity(bodies.count()), contacts: is_limited.then(Vec::new) }
    }

    /// Takes the next box, and those whose tops are level with its base.
    pub fn rest(&mut self, bodies: &Bodies, body: usize, carriers: &[usize]) {
        if bodies.nominal(body, bodies.vertical()).start <= bodies.height_precision() {
            return self.supports.push(1.0);
        }
        let resting: f64 = carriers.iter().map(|&carrier| shared_area(bodies, body, carrier)).sum();
        let base: f64 = (0..bodies.vertical()).map(|axis| bodies.extent(body, axis).size).product();
        self.supports.push(tidy_quotient(resting / base, 1.0).min(1.0));
        if let Some(contacts) = self.contacts.as_mut().filter(|_| resting > 0.0) {
            let contact =
                |&lower: &usize| Contact { upper: body, lower, share: shared_area(bodies, body, lower) / resting };
            contacts.extend(carriers.iter().map(contact));
        }
    }

    /// Checks both rules, and gives each box's support.
    pub fn check(self, inspection: &mut Inspection, bodies: &Bodies) -> Vec<f64> {
        let least = inspection.problem.rules.min_support.unwrap_or(0.0);
        for (body, support) in self.supports.iter().enumerate().filter(|(_, it)| **it < least - SUPPORT_PRECISION) {
            let detail = format!("A share of {support} of its base is supported, but min_support is {least}.");
            inspection.report_placement(body, "unsupported", detail);
        }
        if let Some(contacts) = &self.contacts {
            check_top_loads(inspection, bodies, contacts);
        }
        self.supports
    }
}

fn check_top_loads(inspection: &mut Inspection, bodies: &Bodies, contacts: &[Contact]) {
    let mut carried = vec![0.0; bodies.count()];
    for contact in contacts.iter().rev() {
        carried[contact.lower] += (bodies.item(contact.upper).weight + carried[contact.upper]) * contact.share;
    }
    for (body, carried) in carried.into_iter().enumerate() {
        if let Some(limit) = bodies.item(body).max_top_load.filter(|limit| carried > limit * (1.0 + PRECISION)) {
            let detail = format!("It carries {}, but its max_top_load is {limit}.", tidy(carried));
            inspection.report_placement(body, "crushed", detail);
        }
    }
}

fn shared_area(bodies: &Bodies, one: usize, other: usize) -> f64 {
    let shared_length = |axis| {
        let (a, b) = (bodies.nominal(one, axis), bodies.nominal(other, axis));
        Some(a.end.min(b.end) - a.start.max(b.start))
            .filter(|&length| length > bodies.height_precision())
            .unwrap_or(0.0)
    };
    (0..bodies.vertical()).map(shared_length).product()
}
