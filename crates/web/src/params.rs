//! A query or a form, read as strictly as RFC 6749 §3.1 asks.

use std::{collections::BTreeMap, convert::Infallible};

use axum::{
    body::Bytes,
    extract::{FromRequest, Request},
    http::{Method, header::CONTENT_TYPE},
};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

const MAX_BYTES: usize = 32 * 1024;
const MAX_PARAMETERS: usize = 2000;
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');

/// The query of a GET, or the body of a POST. Parsing never fails, since where to report an error
/// can depend on the other parameters.
#[derive(Default)]
pub struct Params {
    /// The value is `None` if the parameter was repeated or does not decode.
    values: BTreeMap<String, Option<String>>,
    fault: Option<&'static str>,
}

impl Params {
    pub fn parse(text: &str) -> Self {
        if text.len() > MAX_BYTES {
            return Self::faulty("the parameters are over 32 KiB");
        }
        Self::parse_any_size(text)
    }

    /// Parses without the 32 KiB limit, for a form that can hold a file. Only the request size limit bounds it.
    pub fn parse_any_size(text: &str) -> Self {
        if text.split('&').nth(MAX_PARAMETERS).is_some() {
            return Self::faulty("there are over 2,000 parameters");
        }
        let mut params = Self::default();
        // A parameter without a value counts as not sent.
        for (name, value) in text
            .split('&')
            .filter_map(|pair| pair.split_once('='))
            .filter(|(_, value)| !value.is_empty())
        {
            let (name, mut value) =
                (decode_component(name).unwrap_or_default(), decode_component(value));
            if value.is_none() {
                params.fault = Some("a parameter is not percent-encoded UTF-8");
            }
            if params.values.contains_key(&name) {
                (value, params.fault) = (None, Some("a parameter was sent more than once"));
            }
            params.values.insert(name, value);
        }
        params
    }

    fn faulty(fault: &'static str) -> Self {
        Self { values: BTreeMap::new(), fault: Some(fault) }
    }

    /// What is wrong with the parameters as a whole.
    pub fn fault(&self) -> Option<&'static str> {
        self.fault
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.values.get(name)?.as_deref()
    }

    /// Empty if absent.
    pub fn text(&self, name: &str) -> &str {
        self.get(name).unwrap_or_default()
    }

    /// Whether the parameter was sent, even if its value cannot be read.
    pub fn has(&self, name: &str) -> bool {
        self.values.contains_key(name)
    }

    pub fn pairs(&self) -> impl Iterator<Item = (&str, &str)> {
        self.values.iter().filter_map(|(name, value)| Some((name.as_str(), value.as_deref()?)))
    }
}

impl<S: Send + Sync> FromRequest<S> for Params {
    type Rejection = Infallible;

    async fn from_request(request: Request, state: &S) -> Result<Self, Infallible> {
        if request.method() != Method::POST {
            return Ok(Self::parse(request.uri().query().unwrap_or_default()));
        }
        let kind = request
            .headers()
            .get(CONTENT_TYPE)
            .and_then(|kind| kind.to_str().ok()?.split(';').next());
        let is_form = kind.is_some_and(|kind| {
            kind.trim().eq_ignore_ascii_case("application/x-www-form-urlencoded")
        });
        Ok(match Bytes::from_request(request, state).await.as_deref().map(str::from_utf8) {
            Ok(Ok(text)) if is_form || text.is_empty() => Self::parse(text),
            Ok(_) => Self::faulty("the body must be application/x-www-form-urlencoded, in UTF-8"),
            Err(_) => Self::faulty("the body is too large, or did not arrive whole"),
        })
    }
}

/// Undoes form encoding. Unlike a browser, it refuses a broken escape instead of guessing.
pub fn decode_component(text: &str) -> Option<String> {
    if !text.contains('%') && !text.contains('+') {
        return Some(text.to_owned());
    }
    let is_escape = |rest: &str| {
        rest.as_bytes()
            .first_chunk::<2>()
            .is_some_and(|digits| digits.iter().all(u8::is_ascii_hexdigit))
    };
    text.split('%').skip(1).all(is_escape).then_some(())?;
    percent_decode_str(&text.replace('+', " ")).decode_utf8().ok().map(Into::into)
}

/// Leaves out empty values. A space becomes `%20`, which every reader of a query or fragment takes.
pub fn encode_form<'a>(pairs: impl IntoIterator<Item = (&'a str, &'a str)>) -> String {
    let encode = |(name, value)| {
        format!("{}={}", utf8_percent_encode(name, ESCAPED), utf8_percent_encode(value, ESCAPED))
    };
    pairs
        .into_iter()
        .filter(|(_, value)| !value.is_empty())
        .map(encode)
        .collect::<Vec<_>>()
        .join("&")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_come_back_as_they_were_sent() {
        let value = "YWI= +&%/é\0\"";
        assert_eq!(Params::parse(&encode_form([("state", value)])).get("state"), Some(value));
        assert_eq!(
            Params::parse("state=YWI=&a=b+c").pairs().collect::<Vec<_>>(),
            [("a", "b c"), ("state", "YWI=")]
        );
    }

    #[test]
    fn an_empty_parameter_is_absent_and_a_doubtful_one_is_a_fault() {
        let empty = Params::parse("state=&scope&a=1&a=");
        assert!(!empty.has("state") && empty.get("a") == Some("1") && empty.fault().is_none());
        for doubtful in ["a=1&a=1", "a=1&%61=2&a=3", "a=%zz", "a=%4", "a=%ff"] {
            let params = Params::parse(doubtful);
            assert!(
                params.fault().is_some() && params.has("a") && params.get("a").is_none(),
                "{doubtful}"
            );
        }
    }
}
