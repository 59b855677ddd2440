# Five Deployments on a CloudNativePG cluster. Run `lanyard keygen keys` here first.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../../base
  - ../../services/identity
  - ../../services/auth
  - ../../services/oauth
  - ../../services/session
  - ../../services/admin
  - database.yaml
  - route.yaml
namespace: lanyard
images:
  - {name: lanyard, newName: registry.example.com/lanyard, newTag: 0.1.0}
configMapGenerator:
  - name: lanyard-settings
    behavior: merge
    literals:
      - LANYARD_PUBLIC_URL=https://id.example.com
      # Without a collector no metric leaves the pods, and no alert can fire.
      # - LANYARD_TELEMETRY_OTLP_ENDPOINT=http://collector.monitoring:4317
      # The pods' network, from which the gateway calls.
      - LANYARD_SERVER_TRUSTED_PROXIES=10.0.0.0/8
      - LANYARD_DATABASE_URL=postgres://lanyard-db-rw/lanyard?sslmode=verify-full
      - LANYARD_DATABASE_CA_CERTIFICATE_FILE=/etc/lanyard/database/ca.crt
      - LANYARD_INTERNAL_TLS_CA_CERTIFICATE_FILE=/etc/lanyard/ca.crt
      - LANYARD_IDENTITY_URL=https://lanyard-internal-identity:8081
      - LANYARD_AUTH_URL=https://lanyard-internal-auth:8081
      - LANYARD_OAUTH_URL=https://lanyard-internal-oauth:8081
      - LANYARD_SESSION_URL=https://lanyard-internal-session:8081
      - LANYARD_ADMIN_URL=https://lanyard-internal-admin:8081
  - name: lanyard-keys
    files: [keys/keys.toml, keys/ca.crt]
secretGenerator:
  - name: lanyard-identity
    files: [keys/identity/private_key, keys/identity/master_key, keys/identity/database_password, keys/identity/worker_password,
      keys/identity/tls.crt, keys/identity/tls.key]
  - name: lanyard-auth
    files: [keys/auth/private_key, keys/auth/master_key, keys/auth/database_password, keys/auth/worker_password,
      keys/auth/tls.crt, keys/auth/tls.key]
  - name: lanyard-oauth
    files: [keys/oauth/private_key, keys/oauth/master_key, keys/oauth/database_password, keys/oauth/worker_password,
      keys/oauth/tls.crt, keys/oauth/tls.key]
  - name: lanyard-session
    files: [keys/session/private_key, keys/session/master_key, keys/session/database_password, keys/session/worker_password,
      keys/session/tls.crt, keys/session/tls.key]
  - name: lanyard-admin
    files: [keys/admin/private_key, keys/admin/master_key, keys/admin/database_password, keys/admin/worker_password,
      keys/admin/tls.crt, keys/admin/tls.key]
patches:
  - target: {kind: Deployment}
    patch: |
      - op: add
        path: /spec/template/spec/containers/0/env/-
        value: {name: LANYARD_INTERNAL_TLS_CERTIFICATE_FILE, value: /etc/lanyard/$(SERVICE)/tls.crt}
      - op: add
        path: /spec/template/spec/containers/0/env/-
        value: {name: LANYARD_INTERNAL_TLS_PRIVATE_KEY_FILE, value: /etc/lanyard/$(SERVICE)/tls.key}
  - target: {kind: Deployment|Job}
    patch: |
      - op: add
        path: /spec/template/spec/volumes/0/projected/sources/-
        value:
          secret:
            name: lanyard-db-ca
            # Not the key, which is in the same secret.
            items: [{key: ca.crt, path: database/ca.crt}]
