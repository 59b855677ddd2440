apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../../server]
nameSuffix: -admin
labels:
  - pairs: {app.kubernetes.io/component: admin}
    includeSelectors: true
patches:
  - target: {kind: Deployment}
    patch: |
      - op: add
        path: /spec/template/spec/volumes/0/projected/sources/-
        value:
          secret:
            name: lanyard-admin
            items:
              - {key: private_key, path: admin/private_key}
              - {key: master_key, path: admin/master_key}
              - {key: database_password, path: admin/database_password}
              - {key: worker_password, path: admin/worker_password}
              - {key: tls.crt, path: admin/tls.crt}
              - {key: tls.key, path: admin/tls.key}
