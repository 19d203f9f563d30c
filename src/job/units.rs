//! Units of length and weight.

pub use crate::problem::tidy;

/// What a unit measures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Length,
    Weight,
    Percent,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit {
    pub kind: Kind,
    /// In millimetres or kilograms.
    pub size: f64,
    /// Its symbol first, then its other names, in lower case.
    names: &'static [&'static str],
}

const fn length(size: f64, names: &'static [&'static str]) -> Unit {
    Unit { kind: Kind::Length, size, names }
}

const fn weight(size: f64, names: &'static [&'static str]) -> Unit {
    Unit { kind: Kind::Weight, size, names }
}

pub const MILLIMETRE: Unit = length(1.0, &["mm", "мм", "millimeter", "millimeters", "millimetre", "millimetres"]);
pub const CENTIMETRE: Unit =
    length(10.0, &["cm", "см", "cms", "centimeter", "centimeters", "centimetre", "centimetres", "zentimeter"]);
pub const METRE: Unit = length(1000.0, &["m", "м", "meter", "meters", "metre", "metres", "метр", "метры", "метров"]);
pub const INCH: Unit =
    length(25.4, &["in", "\"", "″", "”", "''", "inch", "inches", "ins", "zoll", "дюйм", "дюйма", "дюймы", "дюймов"]);
pub const FOOT: Unit = length(304.8, &["ft", "'", "′", "’", "foot", "feet", "fuß", "fuss", "фут", "футов"]);
pub const KILOGRAM: Unit = weight(1.0, &["kg", "кг", "kgs", "kilo", "kilos", "kilogram", "kilograms", "kilogramm"]);
pub const TONNE: Unit = weight(1000.0, &["t", "т", "tonne", "tonnes", "tonnen", "тонн"]);
pub const POUND: Unit = weight(0.453_592_37, &["lb", "#", "lbs", "pound", "pounds", "фунт", "фунтов"]);

/// A bare "ton" is missing on purpose: there are three.
const UNITS: [Unit; 14] = [
    MILLIMETRE,
    CENTIMETRE,
    length(100.0, &["dm", "дм"]),
    METRE,
    INCH,
    FOOT,
    length(914.4, &["yd", "yds", "yard", "yards"]),
    KILOGRAM,
    weight(1e-6, &["mg", "мг"]),
    weight(1e-3, &["g", "г", "gr", "гр", "gram", "grams", "gramm", "грамм"]),
    TONNE,
    POUND,
    weight(0.028_349_523_125, &["oz", "ounce", "ounces"]),
    Unit { kind: Kind::Percent, size: 1.0, names: &["%", "percent", "pct", "prozent"] },
];

impl Unit {
    /// Reads `cm`, `CM`, `cm.` or `[cm]`.
    pub fn named(text: &str) -> Option<Self> {
        let name = text.trim_matches([' ', '.', '(', ')', '[', ']']).to_lowercase();
        UNITS.into_iter().find(|unit| unit.names.contains(&name.as_str()))
    }

    pub fn of_kind(kind: Kind, text: &str) -> Option<Self> {
        Self::named(text).filter(|unit| unit.kind == kind)
    }

    pub fn all() -> impl Iterator<Item = Self> {
        UNITS.into_iter()
    }

    pub fn names(self) -> &'static [&'static str] {
        self.names
    }

    pub fn is_imperial(self) -> bool {
        ["in", "ft", "yd", "lb", "oz"].contains(&self.symbol())
    }

    pub fn symbol(self) -> &'static str {
        self.names[0]
    }
}

/// How long a unit is, if the label names a length.
pub fn metres_in(label: &str) -> Option<f64> {
    Unit::of_kind(Kind::Length, label).map(|unit| tidy(unit.size / 1000.0))
}
