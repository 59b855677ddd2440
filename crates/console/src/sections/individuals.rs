//! What operators see of individuals: their invite chain, handles and badges.

use futures_util::{FutureExt, future::BoxFuture};
use lanyard_proto::dynamic::{get, items, text};
use lanyard_types::Result;
use serde_json::{Value, json};

use super::{is, users};
use crate::{
    spec::{
        Action, Given, List, Placement, Preview, Section, Style, Widget, action, code, copy,
        create, custom, input, link, list, plain, required, styled, title,
    },
    view::{Block, Cell, Notice, Tone},
    visit::PageContext,
};

const READ: &[&str] = &["platform:read_individuals"];

fn revoke(slug: &'static str) -> Action {
    let tell = |response: &Value| {
        let job = get(response, "revocation_job");
        vec![format!(
            "It reaches {} individuals, of whom {} are active now.",
            get(job, "affected_count"),
            get(job, "suspended_count")
        )]
    };
    let inputs = [
        required("Reason", "reason", "Abuse and fraud lower their inviter's trust score."),
        input("Note", "note", ""),
        input("Also everybody who came in through them", "cascade", ""),
    ];
    let about =
        "Whoever is suspended loses their sessions and open invites. It can be undone for 14 days.";
    Action {
        preview: Some(Preview { flag: ("validate_only", true), tell }),
        ..action(
            slug,
            "Revoke",
            "RevokeIndividual",
            about,
            "They have been suspended. Follow the job under Cascades.",
        )
        .asking(inputs)
        .dangerous()
    }
}

fn trust<'a>(
    visit: &'a PageContext<'a>,
    individual: &'a Value,
) -> BoxFuture<'a, Result<Vec<Block>>> {
    async move {
        let score =
            visit.call("ExplainTrustScore", json!({ "user_id": text(individual, "id") })).await?;
        let part = |part: &Value| {
            format!(
                "{:+} · {}",
                get(part, "points").as_i64().unwrap_or_default(),
                text(part, "explanation")
            )
        };
        let quota =
            |used, most| Cell::Text(format!("{} of {}", get(&score, used), get(&score, most)));
        Ok(vec![Block::facts(
            "Trust",
            [
                ("Score", Cell::Text(get(&score, "trust_score").to_string())),
                (
                    "The next is made of",
                    Cell::Lines(
                        items(&score, "parts").iter().map(part).collect::<Vec<_>>().join("\n"),
                    ),
                ),
                ("Invites in 30 days", quota("invites_in_30_days", "quota_in_30_days")),
                ("Invites in all", quota("invites_for_life", "quota_for_life")),
            ],
        )])
    }
    .boxed()
}

pub(super) fn individuals() -> Section {
    let chain = [
        title("Individual", "individuals"),
        plain("Status", "status"),
        plain("Trust", "trust_score"),
        plain("Joined", "create_time"),
    ];
    let badges = [code("Kind", "kind"), plain("Status", "status"), plain("Expires", "expire_time")];
    let new = [
        required("Handle", "handle", ""),
        required("Recovery email", "recovery_email", ""),
        input("Display name", "display_name", ""),
    ];
    Section {
        slug: "individuals",
        title: "Invite tree",
        about: "Individuals, who invited them, and whom they have let in.",
        icon: "M6.3 2h3.4v3.4H6.3zM2 10.6h3.4V14H2zM10.6 10.6H14V14h-3.4zM8 5.4V8M3.7 10.6V8h8.6v2.6",
        needs: READ,
        of_individuals: true,
        list: Some(List {
            within: "individuals",
            search: Some(("Handle or name", users::search)),
            ..list(
                "",
                "ListUsers",
                "No individuals yet. Add the first, who can then invite others.",
                [
                    title("Individual", "individuals"),
                    plain("Name", "display_name"),
                    plain("Status", "status"),
                    plain("Joined", "create_time"),
                ],
            )
        }),
        get: "GetIndividual",
        names: &["handle"],
        tags: vec![plain("", "status")],
        facts: vec![
            plain("Address", "address"),
            link("Invited by", "inviter_id", "individuals"),
            plain("Depth", "depth"),
            plain("Joined", "create_time"),
            copy("ID", "id"),
        ],
        above_facts: Some(trust),
        children: vec![
            List {
                parent: "inviter_id",
                ..list("Came in through them", "ListDescendants", "They have let nobody in.", chain)
                    .of("user_id")
            },
            list("Way up to the root", "ListAncestors", "They are a root.", chain).of("user_id"),
            List {
                actions: &["badge"],
                row_actions: &["revoke-badge"],
                ..list("Badges", "ListBadges", "No badges.", badges).of("user_id")
            },
        ],
        actions: vec![
            create("Add individual", "CreateIndividual", new),
            issue_badge("badge").by("user_id").at(Placement::Named),
            action(
                "revoke-badge",
                "Revoke",
                "RevokeBadge",
                "The badge ends for good.",
                "The badge has been revoked.",
            )
            .on_row()
            .asking([input("Reason", "reason", "Its holder sees this.")])
            .when(|badge| is(badge, &["VALID"]))
            .dangerous(),
            revoke("revoke").by("user_id"),
        ],
        ..Section::default()
    }
}

fn progress<'a>(_: &'a PageContext<'a>, job: &'a Value) -> BoxFuture<'a, Result<Vec<Block>>> {
    let title = match is(job, &["RUNNING"]) {
        true => format!("{} reached so far", get(job, "affected_count")),
        false => format!(
            "{} of {} restored so far",
            get(job, "restored_count"),
            get(job, "suspended_count")
        ),
    };
    let notice =
        Block::Notice(Notice { tone: Tone::Warning, title, lines: Vec::new(), is_busy: true });
    std::future::ready(Ok(Vec::from_iter(is(job, &["RUNNING", "REVERSING"]).then_some(notice))))
        .boxed()
}

pub(super) fn cascades() -> Section {
    let mut new = Action {
        done: "They have been suspended.",
        ..revoke("new").giving([]).at(Placement::List)
    };
    new.inputs.insert(
        0,
        required("Individual", "user_id", "Their handle or id.").with(Widget::Individual),
    );
    let [who, reached, suspended] = [
        link("Revoked", "user_id", "individuals"),
        plain("Reached", "affected_count"),
        plain("Suspended", "suspended_count"),
    ];
    Section {
        slug: "cascades",
        title: "Cascades",
        about: "Revocations of individuals, and of those who came in through them.",
        icon: "M2.5 3H6v3.5h3.5V10H13v3.5M10.8 11.3l2.2 2.2 2-2.2",
        of_individuals: true,
        list: Some(list(
            "",
            "ListRevocationJobs",
            "Nobody has been revoked.",
            [
                styled("Job", "id", Style::Title("cascades")),
                who,
                plain("Status", "status"),
                reached,
                suspended,
                plain("Started", "create_time"),
            ],
        )),
        get: "GetRevocationJob",
        names: &["note"],
        unnamed: "Revocation",
        tags: vec![plain("", "status")],
        facts: vec![
            who,
            plain("Reason", "reason"),
            plain("With descendants", "cascade"),
            reached,
            suspended,
            plain("Restored", "restored_count"),
            plain("Started", "create_time"),
            plain("Can be undone until", "reversible_until_time"),
        ],
        above_facts: Some(progress),
        actions: vec![
            new,
            action(
                "undo",
                "Undo",
                "ReverseRevocation",
                "Those whom no other revocation holds become active. Their invites stay revoked.",
                "It is being undone.",
            )
            .when(|job| is(job, &["RUNNING", "COMPLETED"])),
        ],
        ..Section::default()
    }
}

pub(super) fn handles() -> Section {
    let is_proposal = |it: &Value| get(it, "version") == 0;
    let state = custom("Status", |it| {
        if get(it, "version") == 0 {
            Cell::tag(Tone::Warning, "Proposed")
        } else {
            Cell::tag(Tone::Good, "Reserved")
        }
    });
    let columns = [
        code("Handle", "handle"),
        plain("Category", "category"),
        state,
        plain("Reason", "reason"),
        link("Proposed by", "proposer_id", "users"),
    ];
    let new = [
        required("Handle", "handle", "Its lookalikes are reserved with it."),
        required("Category", "category", ""),
        input("Reason", "reason", ""),
    ];
    Section {
        slug: "handles",
        title: "Reserved handles",
        about: "Names that nobody can claim. One operator proposes, and another approves.",
        icon: "M8 10.5a2.5 2.5 0 1 0 0-5 2.5 2.5 0 0 0 0 5zM10.5 5.5V9c0 2 3.5 2 3.5-1a6 6 0 1 0-2.5 4.9",
        of_individuals: true,
        list: Some(List {
            row_actions: &["approve"],
            ..list("", "ListHandleReservations", "", columns)
        }),
        actions: vec![
            Action {
                done: "It has been proposed. Another operator must approve it.",
                ..create("Propose", "ProposeHandleReservation", new)
            },
            action(
                "approve",
                "Approve",
                "ApproveHandleReservation",
                "It is reserved for good. Whoever has the handle keeps it.",
                "It has been reserved.",
            )
            .on_row()
            .when(is_proposal),
        ],
        ..Section::default()
    }
}

fn issue_badge(slug: &'static str) -> Action {
    let inputs = [
        required("Kind", "kind", "Such as verified or developer."),
        input("Lasts", "ttl", "A year by default."),
        input("Claims", "claims", "A JSON object."),
    ];
    action(slug, "Issue badge", "IssueBadge", "", "The badge has been issued.").asking(inputs)
}

pub(super) fn badges() -> Section {
    let mut issue = issue_badge("issue").giving([]).at(Placement::List);
    issue.inputs.insert(
        0,
        required("Individual", "user_id", "Their handle or id.").with(Widget::Individual),
    );
    let keys = [
        code("Kind", "kind"),
        plain("Created", "create_time"),
        plain("Retired", "retire_time"),
        plain("Revoked", "revoke_time"),
    ];
    Section {
        slug: "badges",
        title: "Badges",
        about: "The keys that sign each kind of badge. An individual's own are on their page.",
        icon: "M8 10a4 4 0 1 0 0-8 4 4 0 0 0 0 8zM5.7 9.3 5 14l3-1.5 3 1.5-.7-4.7",
        of_individuals: true,
        list: Some(List {
            row_actions: &["rotate", "revoke"],
            ..list(
                "",
                "ListBadgeKeys",
                "No badge has been issued. The first of a kind makes its key.",
                keys,
            )
        }),
        actions: vec![
            issue,
            action(
                "rotate",
                "Rotate",
                "RotateBadgeKey",
                "The old key stays published for as long as its badges can last.",
                "The key has been replaced.",
            )
            .giving([("kind", Given::Row("kind"))])
            .at(Placement::Named)
            .when(|key| get(key, "retire_time").is_null()),
            action(
                "revoke",
                "Revoke",
                "RevokeBadgeKey",
                "Every badge that it signed ends.",
                "The key has been revoked.",
            )
            .on_row()
            .when(|key| get(key, "revoke_time").is_null())
            .dangerous(),
        ],
        ..Section::default()
    }
}
