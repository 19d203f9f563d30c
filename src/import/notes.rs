//! The faults and warnings of one file.

use itertools::Itertools;
use serde_json::json;

use super::sheet::column_letters;
use crate::job::fault::{Fault, Faults};
use crate::job::list::Meaning;
use crate::job::text::abridged;
use crate::job::text::quoted;
use crate::job::warning::Warning;

/// So that one kind of warning does not crowd out the others.
const MAX_WARNINGS_PER_CODE: usize = 10;
const MAX_ROWS_NAMED: usize = 8;

/// A column, as messages name it.
#[derive(Clone, Debug)]
pub struct Place {
    /// In the sheet, from 0.
    pub index: usize,
    /// As written. Empty if it has none.
    pub heading: String,
    /// What names it alone in `list.columns`.
    pub key: String,
}

impl Place {
    pub fn name(&self) -> String {
        if self.heading.is_empty() { self.key.clone() } else { quoted(&self.heading) }
    }

    /// The override that gives it this meaning.
    pub fn override_as(&self, meaning: Option<Meaning>) -> String {
        format!(r#""list": {{"columns": {{{}: {}}}}}"#, json!(self.key), json!(meaning.map(Meaning::name)))
    }
}

pub struct Notes<'u> {
    pub file: Option<&'u str>,
    faults: &'u mut Faults,
    warnings: Vec<Remark>,
    /// The code of each warning past the limit.
    unlisted: Vec<&'static str>,
}

/// A warning, and the rows that it is true of.
struct Remark {
    code: &'static str,
    detail: String,
    rows: Vec<u32>,
}

impl<'u> Notes<'u> {
    pub fn new(file: Option<&'u str>, faults: &'u mut Faults) -> Self {
        Self { file, faults, warnings: Vec::new(), unlisted: Vec::new() }
    }

    pub fn refuse(&mut self, row: Option<u32>, column: Option<&Place>, code: &'static str, detail: impl AsRef<str>) {
        self.faults.push(fault_at(self.file, row, column, code, detail.as_ref()));
    }

    pub fn faults(&self) -> usize {
        self.faults.count()
    }

    pub fn has_warning(&self, code: &str) -> bool {
        self.warnings.iter().any(|remark| remark.code == code)
    }

    pub fn warn(&mut self, code: &'static str, detail: String) {
        self.remark(code, &detail);
    }

    /// Rows with the same warning share one.
    pub fn warn_of_row(&mut self, row: u32, code: &'static str, detail: &str) {
        if let Some(remark) = self.remark(code, detail).filter(|remark| remark.rows.last() != Some(&row)) {
            remark.rows.push(row);
        }
    }

    fn remark(&mut self, code: &'static str, detail: &str) -> Option<&mut Remark> {
        if let Some(index) = self.warnings.iter().position(|remark| remark.code == code && remark.detail == detail) {
            return Some(&mut self.warnings[index]);
        }
        if self.warnings.iter().filter(|remark| remark.code == code).count() == MAX_WARNINGS_PER_CODE {
            self.unlisted.push(code);
            return None;
        }
        self.warnings.push(Remark { code, detail: detail.to_owned(), rows: Vec::new() });
        self.warnings.last_mut()
    }

    pub fn into_warnings(self) -> Vec<Warning> {
        let listed = self.warnings.into_iter().map(|Remark { code, detail, rows }| {
            let named = abridged(rows.iter(), MAX_ROWS_NAMED);
            let detail = match rows.len() {
                0 => detail,
                1 => format!("Row {named}: {detail}"),
                _ => format!("Rows {named}: {detail}"),
            };
            Warning::new(code, detail)
        });
        let counts = self.unlisted.into_iter().sorted().dedup_with_count();
        let unlisted = counts
            .map(|(count, code)| Warning::new(code, format!("{count} more warnings of this kind are not listed.")));
        listed.chain(unlisted).collect()
    }
}

/// The detail opens with the place, so that it can be shown alone.
pub fn fault_at(
    file: Option<&str>,
    row: Option<u32>,
    column: Option<&Place>,
    code: &'static str,
    detail: &str,
) -> Fault {
    let detail = match (row, column) {
        (Some(row), Some(Place { index, heading, .. })) if heading.is_empty() => {
            format!("Row {row}, column {}: {detail}", column_letters(*index))
        }
        (Some(row), Some(Place { index, heading, .. })) => {
            format!("Row {row}, column {} ({}): {detail}", column_letters(*index), heading.split_whitespace().join(" "))
        }
        (Some(row), None) => format!("Row {row}: {detail}"),
        (None, _) => detail.to_owned(),
    };
    let column = column.map(|column| column.heading.clone());
    Fault { file: file.map(str::to_owned), row, column, ..Fault::new("/items", code, detail) }
}
