//! The names that programs are written against, beyond those that `buf breaking` sees.

use std::collections::BTreeSet;

use lanyard_interceptor::Access;
use lanyard_testkit::tools;
use lanyard_types::Reason;

/// Such as `command lanyard users list --limit`. The completions have one `opts` under the label of each command.
async fn commands() -> Vec<String> {
    let script = tools::succeed(tools::lanyard().args(["completions", "bash"])).await;
    let lines: Vec<_> = script.lines().map(str::trim).collect();
    let mut names = Vec::new();
    for pair in lines.windows(2) {
        let (Some(label), Some(words)) = (pair[0].strip_suffix(')'), pair[1].strip_prefix("opts="))
        else {
            continue;
        };
        let command: Vec<_> = label.split("__").filter(|word| *word != "subcmd").collect();
        let words =
            words.trim_matches('"').split_whitespace().filter(|word| !word.starts_with(['<', '[']));
        let own = words
            .filter(|word| !command.contains(&"help") && !["help", "--help", "-h"].contains(word));
        names.extend(own.map(|word| format!("command {} {word}", command.join(" "))));
    }
    assert!(names.contains(&"command lanyard dev --data-dir".to_owned()), "{names:?}");
    names
}

pub(super) async fn all() -> BTreeSet<String> {
    let rpcs = crate::access::rpcs().into_iter().filter_map(|(name, access)| match access {
        Access::Anonymous => Some(format!("rpc {name} anonymous")),
        Access::Permission(needed) => Some(format!("rpc {name} {needed}")),
        Access::Services(_) => None,
        _ => Some(format!("rpc {name} signed-in")),
    });
    rpcs.chain(
        Reason::ALL.iter().map(|reason| format!("reason {} {:?}", reason.as_str(), reason.code())),
    )
    .chain(lanyard_types::EventType::all().map(|name| format!("event {name}")))
    .chain(
        lanyard_runtime::config::Source::new(&lanyard::SERVICES)
            .names()
            .iter()
            .map(|name| format!("setting {name}")),
    )
    .chain(commands().await)
    .collect()
}
