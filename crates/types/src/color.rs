//! The colours of a workspace's pages and mail.

const DEFAULT: &str = "#4340d6";

/// The colours of buttons and of their text. `chosen` is `#rrggbb`, or empty for the default.
pub fn of_buttons(chosen: &str) -> (&str, &'static str) {
    let color = if chosen.is_empty() { DEFAULT } else { chosen };
    (color, text_on(color))
}

/// Black or white, whichever has more contrast by WCAG's formula. That is never under 4.5 to 1.
fn text_on(color: &str) -> &'static str {
    let [_, red, green, blue] =
        u32::from_str_radix(color.trim_start_matches('#'), 16).unwrap_or_default().to_be_bytes();
    let linear = |channel: u8| match f64::from(channel) / 255.0 {
        low @ ..=0.04045 => low / 12.92,
        high => ((high + 0.055) / 1.055).powf(2.4),
    };
    let luminance = 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
    if (luminance + 0.05) / 0.05 > 1.05 / (luminance + 0.05) { "#000" } else { "#fff" }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_is_readable_on_any_brand_colour() {
        assert_eq!(
            ["#ffff00", "#ff0000", "#767676", "#747474", "#0000ff"].map(text_on),
            ["#000", "#000", "#000", "#fff", "#fff"]
        );
    }
}
