x-web: &web
  first_party: true
  redirect_uris: [https://app.example.com/callback]

workspaces:
  - slug: acme
    name: "Acme: <b>Works</b>"
    contact_phone: +14155550100
    metadata: {tier: 2, ratio: 0.5, tags: [a, "1"], on: false}
    settings:
      access_token_lifetime: 1h 30m
      refresh_grace_period: 0s
      allow_totp: false
      require_known_permissions: true
    branding: {color: "#0A7D55"}
    client_policy:
      allowed_redirect_uris: [https://app.example.com/*]
    subtenants:
      - {slug: staging, name: no, environment: "1.10"}
    permissions:
      - {name: "posts:read", description: Read posts}
    roles:
      - {slug: member, is_default: true}
      - slug: support
        permissions: ["users:read", "posts:read", "sessions:*"]
    teams:
      - name: Support
        description: |
          Two lines,
            and the second is indented.
        roles: [support, viewer]
        subtenant_roles: {staging: [admin]}
    service_identities:
      - {handle: sync, trust_class: verified_org, disabled: true, roles: [member]}
    scopes:
      - {name: "posts:read", description: Read your posts, is_default: true}
    clients:
      - <<: *web
        name: Web
        client_secret: {env: WEB_SECRET}
        access_token_lifetime: 5m
      - {<<: *web, name: Old, public: true, disabled: true}
      - name: Sync
        service_identity: sync
        grant_types: [client_credentials]
        scopes: ["users:read"]
        control_plane: true
        token_endpoint_auth_method: private_key_jwt
        workload_trust: {issuer: https://ci.example.com, subject: "repo:acme/*", claims: {is_fork: false}}
    apis:
      - {identifier: https://api.example.com, name: API, clients: [Web, Sync], server_client: Sync}
    connections:
      - slug: github
        provider: github
        name: GitHub
        client_id: abc
        client_secret: {env: ACME_GITHUB_CLIENT_SECRET}
        attributes: {groups: teams}
        groups:
          - {group: acme/support, team: Support}
    webhooks:
      - url: https://hooks.example.com/lanyard
        event_types: [user.*]
        client: Web
        disabled: true
    policies:
      - name: Admins use a factor
        text: |
          @require_mfa
          forbid (principal in Role::"admin", action, resource) unless { context.mfa };
