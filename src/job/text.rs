//! Users' text: from the bytes of a file, however it was saved, to JSON, and into messages.

use std::borrow::Cow;
use std::fmt::Display;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use itertools::Itertools;
use serde_json::value::RawValue;

use super::fault::{Rejection, RejectionKind};

/// A message quotes this much of a text.
const MAX_QUOTED: usize = 60;

/// Tells UTF-8 from UTF-16 in a text that opens with an ASCII character. Gives the bytes after any byte-order mark.
pub(crate) fn sniff(bytes: &[u8]) -> (&'static Encoding, &[u8]) {
    // A zero byte beside that character gives unmarked UTF-16 away.
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or(match bytes {
        [0, 1..=127, ..] => (UTF_16BE, 0),
        [1..=127, 0, ..] => (UTF_16LE, 0),
        _ => (UTF_8, 0),
    });
    (encoding, &bytes[mark..])
}

/// Reads UTF-8 or UTF-16, with or without a byte-order mark.
pub(crate) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Rejection> {
    let (encoding, body) = sniff(bytes);
    let text = encoding.decode_without_bom_handling_and_without_replacement(body);
    // UTF-32 decodes as either of them, with zeros between its characters.
    text.filter(|text| !text.chars().take(2).contains(&'\0')).ok_or_else(|| {
        let place = match std::str::from_utf8(bytes) {
            Err(error) if encoding == UTF_8 => {
                let line = 1 + bytes[..error.valid_up_to()].iter().filter(|&&byte| byte == b'\n').count();
                format!(" (see line {line})")
            }
            _ => String::new(),
        };
        let detail = format!("The text is neither UTF-8 nor UTF-16{place}. Save it as UTF-8.");
        Rejection::whole(RejectionKind::Unreadable, "bad_encoding", detail)
    })
}

/// Checks the syntax without building anything.
pub(crate) fn json(text: &str) -> Result<&RawValue, Rejection> {
    if text.trim().is_empty() {
        return Err(Rejection::whole(RejectionKind::Unreadable, "empty", "The document is empty. Send a JSON object."));
    }
    serde_json::from_str(text).map_err(|error| {
        let remedy = if error.is_eof() {
            "It seems to be cut short."
        } else {
            "Look there for a missing or extra comma, a comment, or text without double quotes."
        };
        Rejection::whole(RejectionKind::Unreadable, "bad_json", format!("This is not JSON: {error}. {remedy}"))
    })
}

/// The first `most` characters, and an ellipsis if there are more.
pub(crate) fn shortened(text: &str, most: usize) -> Cow<'_, str> {
    text.char_indices().nth(most).map_or(text.into(), |(cut, _)| format!("{}…", &text[..cut]).into())
}

/// The start of a text, short enough for a message.
pub(crate) fn excerpt(text: &str) -> Cow<'_, str> {
    shortened(text, MAX_QUOTED)
}

/// The start of a text, in quotes.
pub(crate) fn quoted(text: &str) -> String {
    format!("{:?}", excerpt(text))
}

/// "a, b and 5 more". Only the parts that are named are made.
pub(crate) fn abridged(parts: impl ExactSizeIterator<Item = impl Display>, most: usize) -> String {
    let rest = parts.len().saturating_sub(most);
    let named = parts.take(most).join(", ");
    if rest > 0 { format!("{named} and {rest} more") } else { named }
}
