apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../../server]
nameSuffix: -oauth
labels:
  - pairs: {app.kubernetes.io/component: oauth}
    includeSelectors: true
patches:
  - target: {kind: Deployment}
    patch: |
      - op: add
        path: /spec/template/spec/volumes/0/projected/sources/-
        value:
          secret:
            name: lanyard-oauth
            items:
              - {key: private_key, path: oauth/private_key}
              - {key: master_key, path: oauth/master_key}
              - {key: database_password, path: oauth/database_password}
              - {key: worker_password, path: oauth/worker_password}
              - {key: tls.crt, path: oauth/tls.crt}
              - {key: tls.key, path: oauth/tls.key}
