//! The addresses that OAuth clients register, and how they are compared.

use url::{Host, Url};

use crate::{Invalid, text};

/// Schemes that make a browser run code or open its own content.
const UNSAFE_SCHEMES: [&str; 8] =
    ["about", "blob", "data", "file", "filesystem", "javascript", "vbscript", "view-source"];

/// Where a browser may be sent: https, http to this machine, or an app's own scheme (RFC 8252 §7).
/// It is kept as typed, since it is compared as typed.
pub fn redirect(text: String) -> Result<String, Invalid> {
    let text = text::line(text, 2048)?;
    let plain = text.bytes().all(|byte| byte.is_ascii_graphic() && !b"\\*#".contains(&byte));
    let url = Url::parse(&text)
        .ok()
        .filter(|url| plain && url.username().is_empty() && url.password().is_none());
    let url = url.ok_or(Invalid::new(
        "must be absolute ASCII URIs, with no fragment, wildcard or user name",
    ))?;
    let has_authority = text.split_once(':').is_some_and(|(_, rest)| rest.starts_with("//"));
    match url.scheme() {
        "https" if has_authority => Ok(text),
        "http" if has_authority && is_this_machine(&url) => Ok(text),
        scheme if !url.is_special() && !UNSAFE_SCHEMES.contains(&scheme) => Ok(text),
        _ => Err(Invalid::new("must use https, http with a loopback host, or a private scheme")),
    }
}

/// The URL of a server that receives secrets or whose answers are trusted: https, or http to this machine.
pub fn endpoint(text: String) -> Result<String, Invalid> {
    let text = text::web_url(text)?;
    match Url::parse(&text) {
        Ok(url)
            if url.fragment().is_none()
                && text.is_ascii()
                && (url.scheme() == "https" || is_this_machine(&url)) =>
        {
            Ok(text)
        }
        _ => Err(Invalid::new("must be an https URL, or http with a loopback host")),
    }
}

/// Whether any program on the user's machine could receive what is sent to a redirect URI: it is on
/// loopback, or has a private scheme (RFC 8252 §8.6).
pub fn is_open_to_local_programs(redirect: &str) -> bool {
    Url::parse(redirect).ok().is_none_or(|url| !url.is_special() || is_this_machine(&url))
}

fn is_this_machine(url: &Url) -> bool {
    match url.host() {
        Some(Host::Domain(name)) => name == "localhost" || name.ends_with(".localhost"),
        Some(Host::Ipv4(address)) => address.is_loopback(),
        Some(Host::Ipv6(address)) => address.is_loopback(),
        None => false,
    }
}

/// Compares exactly, except for the port of a loopback address, which a native app picks as it runs (RFC 8252 §7.3).
/// Some such apps use `localhost`, and then register no port.
pub fn redirect_matches(registered: &str, requested: &str) -> bool {
    registered == requested
        || !registered.starts_with("http://localhost:")
            && without_loopback_port(registered)
                .is_some_and(|rest| Some(rest) == without_loopback_port(requested))
}

fn without_loopback_port(uri: &str) -> Option<(&str, &str)> {
    let (start, rest) = ["http://127.0.0.1", "http://[::1]", "http://localhost"]
        .into_iter()
        .find_map(|start| Some((start, uri.strip_prefix(start)?)))?;
    let (port, rest) = rest.split_at(rest.find(['/', '?']).unwrap_or(rest.len()));
    let is_port = |digits: &str| {
        digits.bytes().all(|byte| byte.is_ascii_digit()) && digits.parse::<u16>().is_ok()
    };
    (port.is_empty() || port.strip_prefix(':').is_some_and(is_port)).then_some((start, rest))
}

/// A redirect URI, or one that ends in `/*` and stands for all below it.
pub fn redirect_pattern(text: String) -> Result<String, Invalid> {
    redirect(text.strip_suffix("/*").map_or_else(|| text.clone(), |base| format!("{base}/")))
        .map(|_| text)
}

pub fn pattern_allows(pattern: &str, uri: &str) -> bool {
    let Some(base) = pattern.strip_suffix('*') else { return redirect_matches(pattern, uri) };
    // Compare the URLs as a browser normalises them, so that `/..` cannot escape the base.
    Url::parse(base)
        .is_ok_and(|base| Url::parse(uri).is_ok_and(|uri| uri.as_str().starts_with(base.as_str())))
}

/// An origin as browsers send it.
pub fn origin(text: String) -> Result<String, Invalid> {
    let url = Url::parse(&text::line(text, 2048)?)
        .ok()
        .filter(|url| matches!(url.scheme(), "http" | "https"));
    let origin = url.and_then(|url| {
        Some(url.origin().ascii_serialization())
            .filter(|origin| url.as_str() == format!("{origin}/"))
    });
    origin.filter(|origin| !origin.contains('*')).ok_or(Invalid::new(
        "must be origins such as https://app.example.com, with no path or wildcard",
    ))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_redirect_uri_is_safe_to_send_a_browser_to() {
        for good in [
            "https://a.example/cb?x=1",
            "http://localhost:3000/cb",
            "http://[::1]/cb",
            "org.acme.notes:/done",
            "notes://done",
        ] {
            assert_eq!(redirect(good.into()).as_deref(), Ok(good));
        }
        for bad in [
            "",
            "/cb",
            "http://a.example/cb",
            "https://a.example/#x",
            "https://*.example/",
            "https://u@a.example/",
            "https:a.example",
            "JavaScript:alert(1)",
            "data:,x",
            "https://a.example/ b",
            "https://a.example\\@b.example/",
            "ftp://a.example/",
        ] {
            assert!(redirect(bad.into()).is_err(), "{bad}");
        }
    }

    #[test]
    fn only_a_loopback_port_may_differ() {
        let matches = |requested| redirect_matches("http://127.0.0.1/cb", requested);
        assert!(
            matches("http://127.0.0.1:53117/cb")
                && redirect_matches("http://[::1]:1/cb", "http://[::1]:2/cb")
        );
        for other in [
            "http://127.0.0.1:1/cb/",
            "http://127.0.0.1:1/cb?x",
            "http://127.0.0.1:1@a.example/cb",
            "http://127.0.0.1.a.example/cb",
            "http://[::1]/cb",
            "http://127.0.0.1:+1/cb",
        ] {
            assert!(!matches(other), "{other}");
        }
        assert!(!redirect_matches("https://a.example/cb", "https://a.example:444/cb"));
        assert!(!redirect_matches("https://a.example/cb", "https://A.example/cb"));
    }

    #[test]
    fn a_pattern_covers_what_is_below_it() {
        assert!(
            redirect_pattern("https://a.example*".into()).is_err()
                && redirect_pattern("https://*".into()).is_err()
        );
        let allows = |uri| pattern_allows("https://a.example/app/*", uri);
        assert!(allows("https://a.example/app/cb"));
        assert!(
            !allows("https://a.example/app/../cb")
                && !allows("https://a.example/app/%2e%2e/cb")
                && !allows("https://a.example/apple")
        );
    }

    #[test]
    fn an_origin_is_put_as_a_browser_puts_it() {
        assert_eq!(origin("HTTPS://App.example:443/".into()).unwrap(), "https://app.example");
        assert!(
            ["*", "null", "https://a.example/x", "https://*.example"]
                .iter()
                .all(|bad| origin(bad.to_string()).is_err())
        );
    }
}
