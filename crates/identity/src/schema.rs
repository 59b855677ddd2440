//! The tables of `migrations/identity`.

diesel::table! {
    workspaces (id) {
        id -> Uuid,
        slug -> Text,
        name -> Text,
        status -> Text,
        epoch -> Int8,
        issuer -> Text,
        default_subtenant_id -> Uuid,
        plan -> Text,
        trial_ends_at -> Nullable<Timestamptz>,
        region -> Text,
        contact_email -> Nullable<Bytea>,
        contact_phone -> Nullable<Bytea>,
        website -> Text,
        settings -> Jsonb,
        color -> Text,
        logo -> Text,
        allowed_redirect_uris -> Array<Text>,
        allowed_origins -> Array<Text>,
        metadata -> Nullable<Bytea>,
        version -> Int8,
        created_at -> Timestamptz,
        updated_at -> Timestamptz,
        closed_at -> Nullable<Timestamptz>,
        purged_at -> Nullable<Timestamptz>,
        link_url -> Text,
        policy_version -> Int8,
        passkey_rp_id -> Text,
        passkey_origins -> Array<Text>,
    }
}

diesel::table! {
    subtenants (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        slug -> Text,
        name -> Text,
        environment -> Text,
        region -> Text,
        version -> Int8,
        created_at -> Timestamptz,
        updated_at -> Timestamptz,
        deleted_at -> Nullable<Timestamptz>,
    }
}

diesel::table! {
    users (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        email -> Bytea,
        email_hash -> Bytea,
        email_domain_hash -> Bytea,
        email_verified -> Bool,
        handle -> Nullable<Text>,
        display_name -> Text,
        given_name -> Text,
        middle_name -> Text,
        family_name -> Text,
        phone -> Nullable<Bytea>,
        phone_verified -> Bool,
        avatar_url -> Text,
        locale -> Text,
        time_zone -> Text,
        address -> Nullable<Bytea>,
        external_id -> Nullable<Bytea>,
        external_id_hash -> Nullable<Bytea>,
        metadata -> Nullable<Bytea>,
        status -> Text,
        disabled_reason -> Nullable<Bytea>,
        credential_epoch -> Int8,
        deletion_epoch -> Int8,
        version -> Int8,
        created_at -> Timestamptz,
        updated_at -> Timestamptz,
        deleted_at -> Nullable<Timestamptz>,
        email_epoch -> Int8,
        name_key -> Nullable<Text>,
        last_name_key -> Nullable<Text>,
    }
}

diesel::table! {
    user_safeguards (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        private_metadata -> Nullable<Bytea>,
        must_enroll_factor -> Bool,
        disabled_by_admin -> Bool,
        provisioned -> Bool,
        password_setter_permissions -> Nullable<Array<Text>>,
        password_setter_since -> Nullable<Timestamptz>,
        email_setter_permissions -> Nullable<Array<Text>>,
        email_setter_since -> Nullable<Timestamptz>,
        email_vouched_for -> Bool,
    }
}

diesel::table! {
    passwords (tenant_id, user_id) {
        tenant_id -> Uuid,
        user_id -> Uuid,
        hash -> Text,
        temporary -> Bool,
        failures -> Int4,
        locked_until -> Nullable<Timestamptz>,
        updated_at -> Timestamptz,
    }
}

diesel::table! {
    members (tenant_id, user_id) {
        tenant_id -> Uuid,
        user_id -> Uuid,
        user_home_id -> Uuid,
        kind -> Text,
        expires_at -> Nullable<Timestamptz>,
        last_sign_in_at -> Nullable<Timestamptz>,
        sign_in_count -> Int8,
        sign_in_position -> Int8,
        removed -> Bool,
        left_at -> Nullable<Timestamptz>,
        announced_epoch -> Int8,
        version -> Int8,
        created_at -> Timestamptz,
    }
}

diesel::table! {
    roles (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        slug -> Text,
        name -> Text,
        description -> Text,
        permissions -> Nullable<Array<Text>>,
        is_default -> Bool,
        version -> Int8,
        created_at -> Timestamptz,
        updated_at -> Timestamptz,
        deleted_at -> Nullable<Timestamptz>,
    }
}

diesel::table! {
    links (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        secret_hash -> Bytea,
        terms -> Bytea,
        holder_id -> Nullable<Uuid>,
        expires_at -> Timestamptz,
    }
}

diesel::table! {
    quotas (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        subject_hash -> Bytea,
        used -> Int4,
        renews_at -> Timestamptz,
    }
}

diesel::table! {
    factors (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        user_id -> Uuid,
        name -> Text,
        kind -> Text,
        suspended -> Bool,
        secret -> Bytea,
        totp_algorithm -> Text,
        totp_digits -> Int4,
        totp_period -> Int4,
        last_step -> Int8,
        created_at -> Timestamptz,
        last_used_at -> Nullable<Timestamptz>,
        ends_at -> Nullable<Timestamptz>,
    }
}

diesel::table! {
    recovery_codes (tenant_id, user_id, code_hash) {
        tenant_id -> Uuid,
        user_id -> Uuid,
        code_hash -> Bytea,
    }
}

diesel::table! {
    sign_in_policies (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        name -> Text,
        statements -> Bytea,
        client_names -> Array<Text>,
        client_ids -> Array<Uuid>,
        disabled -> Bool,
        version -> Int8,
        created_at -> Timestamptz,
        updated_at -> Timestamptz,
        deleted_at -> Nullable<Timestamptz>,
    }
}

diesel::table! {
    sent_codes (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        code_hash -> Bytea,
        tries -> Int4,
        expires_at -> Timestamptz,
    }
}

diesel::table! {
    spent_challenges (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        expires_at -> Timestamptz,
    }
}

diesel::table! {
    teams (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        name -> Text,
        description -> Text,
        version -> Int8,
        created_at -> Timestamptz,
        updated_at -> Timestamptz,
        deleted_at -> Nullable<Timestamptz>,
    }
}

diesel::table! {
    team_members (tenant_id, team_id, user_id) {
        tenant_id -> Uuid,
        team_id -> Uuid,
        user_id -> Uuid,
        user_home_id -> Uuid,
    }
}

diesel::table! {
    service_identities (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        handle -> Text,
        display_name -> Text,
        description -> Text,
        trust_class -> Text,
        attestation -> Bytea,
        disabled -> Bool,
        version -> Int8,
        created_at -> Timestamptz,
        updated_at -> Timestamptz,
        deleted_at -> Nullable<Timestamptz>,
    }
}

diesel::table! {
    role_assignments (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        holder_id -> Uuid,
        user_id -> Nullable<Uuid>,
        team_id -> Nullable<Uuid>,
        service_identity_id -> Nullable<Uuid>,
        user_home_id -> Nullable<Uuid>,
        role_id -> Uuid,
        subtenant_id -> Nullable<Uuid>,
        created_at -> Timestamptz,
    }
}

diesel::table! {
    permissions (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        name -> Text,
        description -> Text,
        version -> Int8,
        created_at -> Timestamptz,
        updated_at -> Timestamptz,
        deleted_at -> Nullable<Timestamptz>,
        implicit -> Bool,
    }
}

diesel::table! {
    invitations (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        email -> Bytea,
        email_hash -> Bytea,
        role_ids -> Array<Uuid>,
        team_ids -> Array<Uuid>,
        kind -> Text,
        member_expires_at -> Nullable<Timestamptz>,
        inviter_id -> Text,
        sponsor_id -> Nullable<Uuid>,
        sponsor_home_id -> Nullable<Uuid>,
        status -> Text,
        individual_id -> Nullable<Uuid>,
        accepted_by -> Nullable<Uuid>,
        version -> Int8,
        created_at -> Timestamptz,
        expires_at -> Timestamptz,
        sender_workspace_id -> Nullable<Uuid>,
        sender_user_id -> Nullable<Uuid>,
        sender_key_id -> Nullable<Uuid>,
        sender_client_id -> Nullable<Uuid>,
    }
}

diesel::table! {
    domains (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        name -> Text,
        token -> Text,
        code_hash -> Nullable<Bytea>,
        code_expires_at -> Nullable<Timestamptz>,
        proof -> Nullable<Text>,
        verified_at -> Nullable<Timestamptz>,
        version -> Int8,
        created_at -> Timestamptz,
        updated_at -> Timestamptz,
        deleted_at -> Nullable<Timestamptz>,
    }
}

diesel::table! {
    verified_domains (name) {
        name -> Text,
        workspace_id -> Uuid,
    }
}

diesel::table! {
    individuals (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        path -> Bytea,
        invite_id -> Nullable<Uuid>,
        lineage_id -> Uuid,
        public_proof -> Bool,
        shard -> Int4,
        created_at -> Timestamptz,
        trust_score -> Int4,
        invites_issued -> Int4,
        handle_changed_at -> Nullable<Timestamptz>,
        last_active_at -> Timestamptz,
        warned_at -> Nullable<Timestamptz>,
        dormant_at -> Nullable<Timestamptz>,
        deceased_at -> Nullable<Timestamptz>,
    }
}

diesel::table! {
    affiliations (tenant_id, individual_id, workspace_id) {
        tenant_id -> Uuid,
        individual_id -> Uuid,
        workspace_id -> Uuid,
        invitation_id -> Nullable<Uuid>,
        has_left -> Bool,
    }
}

diesel::table! {
    handles (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        handle -> Nullable<Text>,
        handle_hash -> Bytea,
        skeleton_hash -> Bytea,
        holder_id -> Uuid,
        kind -> Text,
        allocated_at -> Timestamptz,
        released_at -> Nullable<Timestamptz>,
    }
}

diesel::table! {
    reservations (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        handle -> Text,
        skeleton -> Text,
        category -> Text,
        reason -> Nullable<Bytea>,
        proposer_id -> Nullable<Uuid>,
        created_at -> Timestamptz,
    }
}

diesel::table! {
    reservation_approvals (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        approver_id -> Nullable<Uuid>,
        version -> Int8,
        created_at -> Timestamptz,
    }
}

diesel::table! {
    invites (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        inviter_id -> Uuid,
        lineage_id -> Uuid,
        token_hash -> Bytea,
        reason -> Text,
        note -> Nullable<Bytea>,
        email -> Nullable<Bytea>,
        public_proof -> Bool,
        status -> Text,
        invitee_id -> Nullable<Uuid>,
        created_at -> Timestamptz,
        ends_at -> Timestamptz,
    }
}

diesel::table! {
    revocations (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        individual_id -> Uuid,
        inviter_id -> Nullable<Uuid>,
        reason -> Text,
        created_at -> Timestamptz,
        reversed_at -> Nullable<Timestamptz>,
    }
}

diesel::table! {
    revocation_jobs (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        cascades -> Bool,
        note -> Nullable<Bytea>,
        status -> Text,
        last_path -> Bytea,
        affected_count -> Int8,
        suspended_count -> Int8,
        restored_count -> Int8,
        updated_at -> Timestamptz,
        reversible_until -> Timestamptz,
        settled_at -> Nullable<Timestamptz>,
    }
}

diesel::table! {
    holds (tenant_id, revocation_id, individual_id) {
        tenant_id -> Uuid,
        revocation_id -> Uuid,
        individual_id -> Uuid,
    }
}

diesel::table! {
    nightly_shards (tenant_id, shard) {
        tenant_id -> Uuid,
        shard -> Int4,
        last_id -> Uuid,
        due_at -> Timestamptz,
    }
}

diesel::table! {
    badge_keys (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        kind -> Text,
        jwk -> Jsonb,
        private_key -> Nullable<Bytea>,
        created_at -> Timestamptz,
        retired_at -> Nullable<Timestamptz>,
        revoked_at -> Nullable<Timestamptz>,
    }
}

diesel::table! {
    badges (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        individual_id -> Uuid,
        kind -> Text,
        key_id -> Uuid,
        jws -> Nullable<Bytea>,
        created_at -> Timestamptz,
        expires_at -> Timestamptz,
        revoked_at -> Nullable<Timestamptz>,
        revoke_reason -> Nullable<Bytea>,
        lapses_at -> Nullable<Timestamptz>,
    }
}

diesel::table! {
    scim_records (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        user_id -> Nullable<Uuid>,
        team_id -> Nullable<Uuid>,
        user_name_hash -> Nullable<Bytea>,
        external_id_hash -> Nullable<Bytea>,
        document -> Bytea,
        emails_indexed -> Bool,
    }
}

diesel::table! {
    scim_emails (tenant_id, email_hash, id) {
        tenant_id -> Uuid,
        email_hash -> Bytea,
        id -> Uuid,
    }
}

diesel::table! {
    linked_identities (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        user_id -> Uuid,
        connection_id -> Uuid,
        subject_hash -> Bytea,
        subject -> Bytea,
        email -> Nullable<Bytea>,
        created_at -> Timestamptz,
        last_used_at -> Timestamptz,
    }
}

diesel::table! {
    required_connections (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        domains -> Array<Text>,
        version -> Int8,
        ended_version -> Int8,
        deleted -> Bool,
        former_domains -> Array<Text>,
        lifted_at -> Nullable<Timestamptz>,
    }
}

diesel::allow_tables_to_appear_in_same_query!(
    affiliations,
    badge_keys,
    badges,
    domains,
    factors,
    handles,
    holds,
    individuals,
    invitations,
    invites,
    linked_identities,
    links,
    members,
    nightly_shards,
    passwords,
    permissions,
    quotas,
    recovery_codes,
    required_connections,
    reservation_approvals,
    reservations,
    revocation_jobs,
    revocations,
    role_assignments,
    roles,
    scim_records,
    sent_codes,
    service_identities,
    sign_in_policies,
    spent_challenges,
    subtenants,
    team_members,
    teams,
    user_safeguards,
    users,
    verified_domains,
    workspaces
);
