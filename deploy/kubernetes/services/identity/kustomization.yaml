apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../../server]
nameSuffix: -identity
labels:
  - pairs: {app.kubernetes.io/component: identity}
    includeSelectors: true
patches:
  - target: {kind: Deployment}
    patch: |
      - op: add
        path: /spec/template/spec/volumes/0/projected/sources/-
        value:
          secret:
            name: lanyard-identity
            items:
              - {key: private_key, path: identity/private_key}
              - {key: master_key, path: identity/master_key}
              - {key: database_password, path: identity/database_password}
              - {key: worker_password, path: identity/worker_password}
              - {key: tls.crt, path: identity/tls.crt}
              - {key: tls.key, path: identity/tls.key}
