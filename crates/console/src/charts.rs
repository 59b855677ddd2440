//! Bar charts of daily counts, drawn on the server.

use askama::Template;
use chrono::NaiveDate;

const HEIGHT: i64 = 100;

#[derive(Template)]
#[template(path = "chart.html")]
pub(crate) struct Chart {
    title: &'static str,
    /// A class that gives the colour.
    tone: &'static str,
    total: String,
    most: String,
    bars: Vec<Bar>,
}

struct Bar {
    day: String,
    count: String,
    height: i64,
}

/// Formats a number with commas between thousands.
pub(crate) fn grouped(number: i64) -> String {
    let digits: Vec<_> = number.unsigned_abs().to_string().chars().collect();
    let groups: Vec<_> = digits.rchunks(3).rev().map(String::from_iter).collect();
    format!("{}{}", if number < 0 { "-" } else { "" }, groups.join(","))
}

impl Chart {
    pub(crate) fn new(title: &'static str, tone: &'static str, days: &[(NaiveDate, i64)]) -> Self {
        let most = days.iter().map(|(_, count)| *count).max().unwrap_or_default();
        let bar = |(day, count): &(NaiveDate, i64)| Bar {
            day: day.format("%-d %b").to_string(),
            count: grouped(*count),
            // A minimum height, so that a day with a small count does not look like a day with none.
            height: (count.saturating_mul(HEIGHT) / most.max(1)).max(3 * count.signum()),
        };
        let total = days.iter().fold(0_i64, |total, (_, count)| total.saturating_add(*count));
        Self {
            title,
            tone,
            total: grouped(total),
            most: grouped(most),
            bars: days.iter().map(bar).collect(),
        }
    }
}
