//! Warnings, which a job may bring from its packing list and a result adds to.

use std::fmt;

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::fault::Faults;
use super::reader::Node;

/// A job keeps so many warnings of its lists.
pub const MAX_WARNINGS: usize = 100;
const MAX_WARNING_BYTES: usize = 16 << 10;

/// Something about a valid layout, or about the packing list it came from, that may still be unwelcome.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Warning {
    pub code: String,
    pub detail: String,
    /// Only in a result: the pieces that `detail` names.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub pieces: Vec<NamedPiece>,
    /// Only with `pieces` and a front: the index into `pareto` of the layout that has them.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub point: Option<usize>,
}

/// A piece that a warning names.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct NamedPiece {
    pub item: String,
    /// Whether `container` is an index into the solution's `inner`, and not into its `containers`.
    pub inner: bool,
    pub container: usize,
    /// An index into that container's `placements`.
    pub placement: usize,
    /// The words for it in `detail`, which a client may replace by its own.
    pub mention: String,
}

impl Warning {
    pub fn new(code: &str, detail: impl Into<String>) -> Self {
        Self { code: code.into(), detail: detail.into(), pieces: Vec::new(), point: None }
    }

    pub(super) fn at_inner_level(mut self) -> Self {
        self.pieces.iter_mut().for_each(|piece| piece.inner = true);
        Self { detail: format!("At the inner level: {}", self.detail), ..self }
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} ({})", self.detail, self.code)
    }
}

/// An imported job brings its own warnings along with those of its lists.
pub(super) fn joined(mut listed: Vec<Warning>, mut own: Vec<Warning>) -> Vec<Warning> {
    own.retain(|warning| !listed.contains(warning));
    listed.extend(own);
    listed
}

/// A job's `list_warnings`.
pub(super) fn read_warnings(node: Node, faults: &mut Faults) -> Option<Vec<Warning>> {
    node.list(faults, 0..=MAX_WARNINGS, |node, faults| {
        let text = Some(node.raw.get()).filter(|text| text.len() <= MAX_WARNING_BYTES);
        text.and_then(|text| serde_json::from_str(text).ok())
            .map(|Warning { code, detail, .. }| Warning::new(&code, detail))
            .or_else(|| node.expected(faults, "wrong_type", r#"{"code", "detail"} as texts, within 16 KiB"#))
    })
}
