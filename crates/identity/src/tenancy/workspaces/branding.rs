//! Checks for what a workspace puts on its pages and in its mail.

use base64::{Engine, prelude::BASE64_STANDARD};
use lanyard_types::{Invalid, uri};

const MAX_LOGO: usize = 64 * 1024;
/// An SVG is safe here: inside `<img>` it runs no script and loads nothing.
const IMAGES: [&str; 4] = ["png", "jpeg", "webp", "svg+xml"];

/// Accepts only a hex colour or nothing, since the value goes into a style sheet.
pub(super) fn color(text: String) -> Result<String, Invalid> {
    let is_hex =
        |digits: &str| digits.len() == 6 && digits.bytes().all(|byte| byte.is_ascii_hexdigit());
    if text.is_empty() || text.strip_prefix('#').is_some_and(is_hex) {
        Ok(text)
    } else {
        Err(Invalid::new("must be a colour such as #1a2b3c"))
    }
}

pub(super) fn link_url(text: String) -> Result<String, Invalid> {
    if text.is_empty() { Ok(text) } else { uri::redirect(text) }
}

/// The media type and bytes of a logo.
pub(crate) fn image(logo: &str) -> Option<(String, Vec<u8>)> {
    let (kind, data) = logo.strip_prefix("data:image/")?.split_once(";base64,")?;
    let bytes = BASE64_STANDARD.decode(data).ok().filter(|_| IMAGES.contains(&kind))?;
    Some((format!("image/{kind}"), bytes))
}

pub(super) fn logo(text: String) -> Result<String, Invalid> {
    match image(&text) {
        _ if text.is_empty() => Ok(text),
        Some((_, bytes)) if bytes.len() <= MAX_LOGO => Ok(text),
        Some(_) => Err(Invalid::new("must be at most 64 KiB")),
        None => Err(Invalid::new("must be a PNG, JPEG, WebP or SVG image as a base64 data: URL")),
    }
}
