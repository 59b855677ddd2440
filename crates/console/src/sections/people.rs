//! Members, invitations and teams.

use lanyard_proto::dynamic::text;
use lanyard_types::WorkspaceId;

use super::{access, flag, is, record, users};
use crate::{
    spec::{
        Action, Column, Given, List, Placement, Section, Style, Widget, action, copy, create,
        custom, delete, edit, input, link, list, plain, required, styled, title,
    },
    view::Tone,
};

fn member() -> Column {
    styled("Member", "user_id", Style::Title("members"))
}

pub(super) fn members() -> Section {
    let expired = custom("", |member| flag(member, "expired", Tone::Bad, "Expired"));
    let terms = [
        required("Kind", "kind", ""),
        input("Access ends", "expire_time", "For a guest, and only for one."),
    ];
    let mut actions = vec![
        edit("edit", "Membership", "UpdateMember", terms).by("user_id"),
        action(
            "transfer",
            "Transfer ownership",
            "TransferOwnership",
            "They become an owner, and you an admin.",
            "They are now an owner.",
        )
        .by("user_id")
        .needing("*")
        .dangerous(),
    ];
    actions.extend(users::actions_on_belongings());
    let remove = action(
        "remove",
        "Remove from workspace",
        "RemoveMember",
        "Their roles, grants, sessions and keys here end. Their account stays.",
        "They have been removed.",
    );
    actions.push(Action {
        removes: true,
        ..remove
            .by("user_id")
            .when(|member| {
                text(member, "user_home_workspace_id").parse() == Ok(WorkspaceId::INDIVIDUALS)
            })
            .dangerous()
    });
    Section {
        slug: "members",
        title: "Members",
        about: "Everybody who belongs here, guests and individuals included.",
        icon: "M2.5 3.5h11v9h-11zM6 8a1.3 1.3 0 1 0 0-2.6A1.3 1.3 0 0 0 6 8zM4 10.5h4M10 6.5h2M10 9h2",
        list: Some(List {
            filters: vec![
                input("Kind", "kind", "").needing("users:read"),
                input("Team", "team_id", "").with(Widget::Pick("teams")),
            ],
            ..list(
                "",
                "ListMembers",
                "No members yet. Invite somebody, or add a user.",
                [
                    member(),
                    plain("Kind", "kind").needing("users:read"),
                    plain("Access ends", "expire_time").needing("users:read"),
                    plain("Joined", "create_time").needing("users:read"),
                ],
            )
        }),
        get: "GetMember",
        names: &["display_name", "email"],
        tags: vec![plain("", "kind"), expired],
        facts: vec![
            link("Account", "user_id", "users"),
            plain("Email", "email"),
            copy("User ID", "user_id"),
            plain("Joined", "create_time"),
        ],
        children: users::belongings(),
        actions,
        ..Section::default()
    }
}

pub(super) fn invitations() -> Section {
    let new = [
        required("Email", "email", ""),
        input("Roles", "role_ids", "").with(Widget::Pick("roles")).needing("roles:assign"),
        input("Teams", "team_ids", "").with(Widget::Pick("teams")).needing("teams:update"),
        input("Kind", "kind", "Staff by default."),
        input("Access ends", "member_expire_time", "For a guest, and only for one."),
    ];
    Section {
        slug: "invitations",
        title: "Invitations",
        about: "Offers of membership, sent by mail.",
        icon: "M2.5 4h11v8.5h-11zM2.5 4.5 8 9l5.5-4.5",
        list: Some(List {
            filters: vec![input("Status", "status", "")],
            ..list(
                "",
                "ListInvitations",
                "Nobody has been invited. Invite somebody, and they choose their own password.",
                [
                    title("Email", "invitations"),
                    plain("Status", "status"),
                    link("Roles", "role_ids", "roles"),
                    plain("Expires", "expire_time"),
                ],
            )
        }),
        get: "GetInvitation",
        names: &["email"],
        tags: vec![plain("", "status")],
        facts: vec![
            link("Roles", "role_ids", "roles"),
            link("Teams", "team_ids", "teams"),
            plain("Kind", "kind"),
            plain("Access ends", "member_expire_time"),
            link("Accepted as", "user_id", "users"),
            plain("Sent", "create_time"),
            plain("Link expires", "expire_time"),
        ],
        actions: vec![
            Action {
                done: "The invitation is on its way.",
                ..create("Invite", "CreateInvitation", new)
            },
            action(
                "resend",
                "Send again",
                "ResendInvitation",
                "A new link is mailed, and the old one stops working.",
                "It has been sent again.",
            )
            .when(|it| is(it, &["PENDING", "EXPIRED", "SUSPENDED"])),
            action(
                "revoke",
                "Revoke",
                "RevokeInvitation",
                "Its link stops working.",
                "It has been revoked.",
            )
            .when(|it| is(it, &["PENDING", "SUSPENDED"]))
            .dangerous(),
        ],
        ..Section::default()
    }
}

pub(super) fn teams() -> Section {
    let fields =
        [required("Name", "name", ""), input("Description", "description", "").with(Widget::Lines)];
    let mut actions = vec![
        create("Create team", "CreateTeam", fields),
        edit("edit", "Team", "UpdateTeam", fields),
        action(
            "add",
            "Add member",
            "AddTeamMember",
            "They get the team's roles and grants at once.",
            "They have been added.",
        )
        .by("team_id")
        .at(Placement::Named)
        .asking([required("User", "user_id", "Their email, handle or id.").with(Widget::User)]),
        action(
            "remove",
            "Remove",
            "RemoveTeamMember",
            "They lose the team's roles and grants at once.",
            "They have been removed.",
        )
        .giving([("team_id", Given::Id), ("user_id", Given::Row("user_id"))])
        .at(Placement::Named)
        .dangerous(),
        delete("Delete team", "DeleteTeam", "Its members lose its roles and grants."),
    ];
    actions.extend(access::role_actions("team_id"));
    Section {
        slug: "teams",
        title: "Teams",
        about: "Groups of members who hold roles together.",
        icon: "M6 7.5a2.2 2.2 0 1 0 0-4.4 2.2 2.2 0 0 0 0 4.4zM1.8 13c.3-2.1 2-3.2 4.2-3.2s3.9 1.1 4.2 3.2M10.5 3.3a2.2 2.2 0 0 1 0 4M12 10c1.2.5 2 1.5 2.2 3",
        list: Some(list(
            "",
            "ListTeams",
            "No teams yet. Create one to give roles to many at once.",
            [
                title("Name", "teams"),
                plain("Description", "description"),
                plain("Created", "create_time"),
            ],
        )),
        get: "GetTeam",
        names: &["name"],
        facts: record(),
        children: vec![
            List {
                actions: &["add"],
                row_actions: &["remove"],
                ..list(
                    "Members",
                    "ListMembers",
                    "Nobody is in it yet.",
                    [member(), plain("Kind", "kind")],
                )
                .of("team_id")
            },
            access::held_roles("team_id"),
        ],
        actions,
        ..Section::default()
    }
}
