//! Sums and rounding, so that what is decimal in a job is decimal in its result.

/// The digits of a figure that are kept. The rest are the noise of binary fractions.
const DIGITS: i32 = 12;
/// Larger powers of ten are not exact as doubles.
const MAX_DECIMALS: i32 = 22;

/// Kahan's sum, so that a million times 0.1 comes out round.
pub(super) fn sum(terms: impl Iterator<Item = f64>) -> f64 {
    let (mut total, mut lost) = (0.0, 0.0);
    for term in terms {
        let next = total + (term - lost);
        lost = (next - total) - (term - lost);
        total = next;
    }
    total
}

pub(super) fn tidy(figure: f64) -> f64 {
    tidy_beside(figure, figure)
}

/// Rounds at the last kept digit of `magnitude`.
pub(super) fn tidy_beside(figure: f64, magnitude: f64) -> f64 {
    if !magnitude.is_normal() {
        return figure;
    }
    let decimals = DIGITS - 1 - magnitude.abs().log10().floor() as i32;
    if !(0..=MAX_DECIMALS).contains(&decimals) {
        return figure;
    }
    let power = 10f64.powi(decimals);
    // Adding zero turns -0 into 0.
    (figure * power).round() / power + 0.0
}

/// For a quotient of long sums or of products, which has two more digits of noise.
pub(super) fn tidy_quotient(figure: f64, magnitude: f64) -> f64 {
    tidy_beside(figure, 100.0 * magnitude)
}
