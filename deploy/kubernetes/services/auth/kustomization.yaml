apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../../server]
nameSuffix: -auth
labels:
  - pairs: {app.kubernetes.io/component: auth}
    includeSelectors: true
patches:
  - target: {kind: Deployment}
    patch: |
      - op: add
        path: /spec/template/spec/volumes/0/projected/sources/-
        value:
          secret:
            name: lanyard-auth
            items:
              - {key: private_key, path: auth/private_key}
              - {key: master_key, path: auth/master_key}
              - {key: database_password, path: auth/database_password}
              - {key: worker_password, path: auth/worker_password}
              - {key: tls.crt, path: auth/tls.crt}
              - {key: tls.key, path: auth/tls.key}
