//! Units of length and weight.

use super::number::tidy;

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
pub const INCH: Unit =
    length(25.4, &["in", "\"", "″", "”", "''", "inch", "inches", "ins", "zoll", "дюйм", "дюйма", "дюймы", "дюймов"]);
pub const FOOT: Unit = length(304.8, &["ft", "'", "′", "’", "foot", "feet", "fuß", "fuss", "фут", "футов"]);
pub const KILOGRAM: Unit = weight(1.0, &["kg", "кг", "kgs", "kilo", "kilos", "kilogram", "kilograms", "kilogramm"]);

/// A bare "ton" is missing on purpose: there are three.
const UNITS: [Unit; 14] = [
    MILLIMETRE,
    length(10.0, &["cm", "см", "cms", "centimeter", "centimeters", "centimetre", "centimetres", "zentimeter"]),
    length(100.0, &["dm", "дм"]),
    length(1000.0, &["m", "м", "meter", "meters", "metre", "metres", "метр", "метры", "метров"]),
    INCH,
    FOOT,
    length(914.4, &["yd", "yds", "yard", "yards"]),
    KILOGRAM,
    weight(1e-6, &["mg", "мг"]),
    weight(1e-3, &["g", "г", "gr", "гр", "gram", "grams", "gramm", "грамм"]),
    weight(1000.0, &["t", "т", "tonne", "tonnes", "tonnen", "тонн"]),
    weight(0.453_592_37, &["lb", "lbs", "pound", "pounds", "фунт", "фунтов"]),
    weight(0.028_349_523_125, &["oz", "ounce", "ounces"]),
    Unit { kind: Kind::Percent, size: 1.0, names: &["%", "percent", "pct", "prozent"] },
];

/// Words that may follow a quantity.
pub const PIECES: [&str; 16] = [
    "x", "pc", "pcs", "piece", "pieces", "ea", "each", "units", "ctn", "ctns", "st", "stk", "stck", "stück", "stueck",
    "шт",
];

impl Unit {
    /// Reads `cm`, `CM`, `cm.` or `[cm]`.
    pub fn named(text: &str) -> Option<Self> {
        let name = text.trim_matches([' ', '.', '(', ')', '[', ']']).to_lowercase();
        UNITS.into_iter().find(|unit| unit.names.contains(&name.as_str()))
    }

    pub fn symbol(self) -> &'static str {
        self.names[0]
    }
}

/// One value for lengths, and one for weights.
#[derive(Clone, Copy, Default)]
pub struct PerKind<T> {
    pub length: T,
    pub weight: T,
}

impl<T> PerKind<T> {
    /// A percentage is always of a length.
    pub fn of(&self, kind: Kind) -> &T {
        if kind == Kind::Weight { &self.weight } else { &self.length }
    }

    pub fn of_mut(&mut self, kind: Kind) -> &mut T {
        if kind == Kind::Weight { &mut self.weight } else { &mut self.length }
    }
}

/// What a list's lengths, or its weights, are converted to.
pub enum Target {
    Named(Unit),
    /// The job names none.
    Default(Unit),
    /// The job's label is no unit that is known here.
    Unknown(String),
}

impl Target {
    pub fn new(label: Option<String>, default: Unit) -> Self {
        let Some(label) = label else { return Self::Default(default) };
        Unit::named(&label).filter(|unit| unit.kind == default.kind).map_or(Self::Unknown(label), Self::Named)
    }
}

/// How long a unit is, if the label names a length.
pub fn metres_in(label: &str) -> Option<f64> {
    Unit::named(label).filter(|unit| unit.kind == Kind::Length).map(|unit| tidy(unit.size / 1000.0))
}
