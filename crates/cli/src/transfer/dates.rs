//! Times as files spell them. One without a zone is in UTC.

use chrono::{DateTime, NaiveDate, NaiveDateTime, NaiveTime};
use lanyard_types::Timestamp;

const DATES: [&str; 12] = [
    "%Y-%m-%d",
    "%Y/%m/%d",
    "%Y.%m.%d",
    "%d.%m.%Y",
    "%d/%m/%Y",
    "%m/%d/%Y",
    "%d-%m-%Y",
    "%m-%d-%Y",
    "%d %B %Y",
    "%d-%B-%Y",
    "%B %d, %Y",
    "%B %d %Y",
];
const TIMES: [&str; 6] =
    ["T%H:%M:%S%.f", " %H:%M:%S%.f", "T%H:%M", " %H:%M", " %I:%M:%S %p", " %I:%M %p"];

pub(super) fn parse(text: &str) -> Result<Timestamp, &'static str> {
    let text = text.trim().trim_end_matches(" UTC");
    let exact = match (text.parse(), text.len()) {
        (Ok(seconds), 9..=10) => Timestamp::from_timestamp(seconds, 0),
        (Ok(milliseconds), 12..=13) => Timestamp::from_timestamp_millis(milliseconds),
        _ => text
            .parse()
            .or_else(|_| DateTime::parse_from_rfc2822(text))
            .or_else(|_| DateTime::parse_from_str(text, "%Y-%m-%d %H:%M:%S%.f%#z"))
            .ok()
            .map(|time| time.to_utc()),
    };
    let readings = DATES.iter().filter_map(|date| {
        let with_time = TIMES
            .iter()
            .find_map(|time| NaiveDateTime::parse_from_str(text, &format!("{date}{time}")).ok());
        with_time
            .or_else(|| Some(NaiveDate::parse_from_str(text, date).ok()?.and_time(NaiveTime::MIN)))
    });
    // A year of two digits would be read as one of the first century.
    let mut readings = readings.map(|time| time.and_utc()).filter(|time| time.timestamp() >= 0);
    match (exact, readings.next().filter(|_| exact.is_none())) {
        (Some(time), _) => Ok(time),
        (None, Some(first)) if readings.all(|other| other == first) => Ok(first),
        (None, Some(_)) => Err("could have the day or the month first; write it as 2025-12-31"),
        (None, None) => Err("must be a date such as 2025-12-31, with or without a time"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_spelling_is_the_same_day_or_is_refused() {
        let midnight = "2024-03-15T00:00:00Z".parse::<Timestamp>().unwrap();
        for text in [
            "2024-03-15",
            "2024/3/15",
            "15.03.2024",
            "15/03/2024",
            "3/15/2024 12:00 AM",
            "15 Mar 2024",
            "15-Mar-2024",
            "March 15, 2024",
            "1710460800",
            "1710460800000",
            "2024-03-15 01:00:00+01",
            "2024-03-14T19:00:00.000-05:00",
            "2024-03-15 00:00:00 UTC",
            "Fri, 15 Mar 2024 00:00:00 GMT",
        ] {
            assert_eq!(parse(text), Ok(midnight), "{text}");
        }
        assert!(parse("03/04/2024").unwrap_err().contains("day or the month"));
        for text in ["15/03/24", "45366", "2024-02-30", "soon"] {
            assert!(parse(text).is_err(), "{text}");
        }
    }
}
