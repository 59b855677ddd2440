apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../../server]
nameSuffix: -session
labels:
  - pairs: {app.kubernetes.io/component: session}
    includeSelectors: true
patches:
  - target: {kind: Deployment}
    patch: |
      - op: add
        path: /spec/template/spec/volumes/0/projected/sources/-
        value:
          secret:
            name: lanyard-session
            items:
              - {key: private_key, path: session/private_key}
              - {key: master_key, path: session/master_key}
              - {key: database_password, path: session/database_password}
              - {key: worker_password, path: session/worker_password}
              - {key: tls.crt, path: session/tls.crt}
              - {key: tls.key, path: session/tls.key}
