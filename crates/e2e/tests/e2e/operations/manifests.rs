//! The Kubernetes manifests, rendered and validated, and their pods run as processes: with the rendered
//! arguments, environment and files, and only the addresses changed.

use std::{collections::BTreeMap, fs, net::SocketAddr, path::Path};

use base64::{Engine, prelude::BASE64_STANDARD};
use lanyard_testkit::{
    Authority, Child, Client, PASSWORD, Tenant, descriptors, free_port, http, text, tools, until,
};
use lanyard_types::Service;
use saphyr::{LoadableYamlNode, Scalar, Yaml};
use serde_json::{Value, json};
use tokio::process::Command;

pub(super) fn to_json(yaml: &Yaml<'_>) -> Value {
    match yaml {
        Yaml::Sequence(items) => items.iter().map(to_json).collect(),
        Yaml::Mapping(members) => members
            .iter()
            .map(|(key, value)| (key.as_str().unwrap().to_owned(), to_json(value)))
            .collect(),
        Yaml::Value(Scalar::String(text)) => json!(text),
        Yaml::Value(Scalar::Integer(number)) => json!(number),
        Yaml::Value(Scalar::Boolean(flag)) => json!(flag),
        _ => Value::Null,
    }
}

pub(super) fn items(list: &Value) -> &[Value] {
    list.as_array().map_or(&[], Vec::as_slice)
}

/// Puts in the variables that an argument or a later variable names, as Kubernetes does.
fn expand(written: &Value, variables: &BTreeMap<String, String>) -> String {
    variables.iter().fold(text(written).to_owned(), |written, (name, value)| {
        written.replace(&format!("$({name})"), value)
    })
}

struct Rendered {
    objects: Vec<Value>,
    /// The pods' addresses, by the Deployment's name and the port's.
    addresses: BTreeMap<(String, String), SocketAddr>,
}

impl Rendered {
    fn all(&self, kind: &str) -> impl Iterator<Item = &Value> {
        self.objects.iter().filter(move |object| object["kind"] == kind)
    }

    /// A ConfigMap's or a Secret's.
    fn data(&self, kind: &str, name: &Value) -> BTreeMap<String, String> {
        let object = self
            .all(kind)
            .find(|object| object["metadata"]["name"] == *name)
            .ok_or((kind, name))
            .unwrap();
        let read = |value: &Value| {
            if kind == "Secret" {
                String::from_utf8(BASE64_STANDARD.decode(text(value).replace('\n', "")).unwrap())
                    .unwrap()
            } else {
                text(value).to_owned()
            }
        };
        object["data"]
            .as_object()
            .unwrap()
            .iter()
            .map(|(key, value)| (key.clone(), read(value)))
            .collect()
    }

    /// Where a Service's port leads.
    fn behind(&self, name: &Value, port: &Value) -> SocketAddr {
        let service = &self
            .all("Service")
            .find(|service| service["metadata"]["name"] == *name)
            .unwrap()["spec"];
        let selects = |it: &&Value| {
            service["selector"]
                .as_object()
                .unwrap()
                .iter()
                .all(|(key, value)| it["spec"]["template"]["metadata"]["labels"][key] == *value)
        };
        let [deployment]: [_; 1] =
            self.all("Deployment").filter(selects).collect::<Vec<_>>().try_into().unwrap();
        let target =
            &items(&service["ports"]).iter().find(|it| it["port"] == *port).unwrap()["targetPort"];
        self.addresses[&(text(&deployment["metadata"]["name"]).to_owned(), text(target).to_owned())]
    }

    /// Where the gateway sends a path.
    fn route(&self, path: &str) -> SocketAddr {
        let is_prefix = |it: &Value| {
            format!("{path}/").starts_with(&format!("{}/", text(&it["path"]["value"])))
        };
        let rules = items(&self.all("HTTPRoute").next().unwrap()["spec"]["rules"]);
        let rule = rules.iter().find(|rule| {
            rule["matches"].is_null() || items(&rule["matches"]).iter().any(is_prefix)
        });
        let backend = &rule.ok_or(path).unwrap()["backendRefs"][0];
        self.behind(&backend["name"], &backend["port"])
    }

    /// `root` stands for the pod's file system.
    fn command(&self, workload: &Value, root: &Path, database: &str) -> Command {
        let (pod, name) = (&workload["spec"]["template"], text(&workload["metadata"]["name"]));
        let (container, root) = (&pod["spec"]["containers"][0], root.join(name));
        let mount = text(&container["volumeMounts"][0]["mountPath"]);
        fs::create_dir(&root).unwrap();
        for source in items(&pod["spec"]["volumes"][0]["projected"]["sources"]) {
            let (kind, source) = if source["secret"].is_null() {
                ("ConfigMap", &source["configMap"])
            } else {
                ("Secret", &source["secret"])
            };
            for (key, content) in self.data(kind, &source["name"]) {
                let listed = items(&source["items"])
                    .iter()
                    .find(|item| item["key"] == *key)
                    .map(|item| text(&item["path"]));
                if let Some(path) = listed.or(source["items"].is_null().then_some(&key)) {
                    fs::create_dir_all(root.join(path).parent().unwrap()).unwrap();
                    fs::write(root.join(path), content).unwrap();
                }
            }
        }
        let mut variables =
            self.data("ConfigMap", &container["envFrom"][0]["configMapRef"]["name"]);
        for variable in items(&container["env"]) {
            let (secret, field) = (
                &variable["valueFrom"]["secretKeyRef"],
                &variable["valueFrom"]["fieldRef"]["fieldPath"],
            );
            let value = match field.as_str() {
                _ if variable["value"].is_string() => expand(&variable["value"], &variables),
                Some(path) => {
                    text(&pod["metadata"]["labels"][path.split('\'').nth(1).unwrap()]).to_owned()
                }
                None => self.data("Secret", &secret["name"])[text(&secret["key"])].clone(),
            };
            variables.insert(text(&variable["name"]).to_owned(), value);
        }
        let mut changes = vec![(mount.to_owned(), root.display().to_string())];
        changes.extend(
            ["lanyard-db-rw", "postgres.example.com"]
                .map(|host| (host.to_owned(), database.to_owned())),
        );
        for port in items(&container["ports"]) {
            changes.push((
                format!("0.0.0.0:{}", port["containerPort"]),
                self.addresses[&(name.to_owned(), text(&port["name"]).to_owned())].to_string(),
            ));
        }
        for service in self.all("Service") {
            let (name, port) = (&service["metadata"]["name"], &service["spec"]["ports"][0]["port"]);
            changes.push((
                format!("//{}:{port}", text(name)),
                format!("//localhost:{}", self.behind(name, port).port()),
            ));
        }
        variables.values_mut().for_each(|value| {
            *value = changes.iter().fold(value.clone(), |value, (from, to)| value.replace(from, to))
        });
        let mut command = tools::lanyard();
        command
            .args(items(&container["args"]).iter().map(|it| expand(it, &variables)))
            .envs(&variables);
        command
    }
}

const OWNER_URL: &str = "postgres://lanyard:owner@lanyard-db-rw/lanyard?sslmode=verify-full";

async fn render(overlay: &str, directory: &Path) -> Rendered {
    tools::succeed(
        Command::new("cp")
            .arg("-R")
            .arg(tools::repository().join("deploy/kubernetes"))
            .arg(directory),
    )
    .await;
    let (overlay, file) =
        (directory.join("kubernetes/overlays").join(overlay), directory.join("rendered.yaml"));
    tools::succeed(tools::lanyard().arg("keygen").arg(overlay.join("keys"))).await;
    fs::write(overlay.join("keys/database_url"), format!("{OWNER_URL}\n")).unwrap();
    let yaml =
        tools::succeed(Command::new(tools::installed("kubectl")).arg("kustomize").arg(&overlay))
            .await;
    // Custom resources have their schemas in a cluster.
    let built_in: Vec<_> = yaml
        .split("\n---\n")
        .filter(|it| !it.contains("kind: HTTPRoute") && !it.contains("kind: Cluster\n"))
        .collect();
    fs::write(&file, built_in.join("\n---\n")).unwrap();
    let report = tools::succeed(
        Command::new(tools::installed("kubernetes-validate")).arg("--strict").arg(&file),
    )
    .await;
    assert_eq!(report.matches("INFO").count(), built_in.len(), "{report}");

    let mut rendered = Rendered {
        objects: Yaml::load_from_str(&yaml).unwrap().iter().map(to_json).collect(),
        addresses: BTreeMap::new(),
    };
    let ports = rendered.all("Deployment").flat_map(|it| {
        items(&it["spec"]["template"]["spec"]["containers"][0]["ports"]).iter().map(|port| {
            (
                (text(&it["metadata"]["name"]).to_owned(), text(&port["name"]).to_owned()),
                free_port(),
            )
        })
    });
    rendered.addresses = ports.collect();
    rendered
}

/// Returns the files that each pod was given.
async fn run(overlay: &str) -> BTreeMap<String, Vec<String>> {
    let (authority, directory) = (Authority::default(), tempfile::tempdir().unwrap());
    let (cluster, root) = (authority.postgres().await, directory.path());
    let (mut rendered, database) =
        (render(overlay, root).await, format!("localhost:{}", cluster.port()));
    // What CloudNativePG would make.
    let secret = |name, key: &str, value: String| json!({ "kind": "Secret", "metadata": { "name": name }, "data": { key: BASE64_STANDARD.encode(value), "ca.key": "" } });
    rendered.objects.extend([
        secret("lanyard-db-app", "uri", OWNER_URL.to_owned()),
        secret("lanyard-db-ca", "ca.crt", fs::read_to_string(authority.file()).unwrap()),
    ]);
    let command = |workload| {
        let mut command = rendered.command(workload, root, &database);
        command.envs((overlay == "all-in-one").then(|| ("SSL_CERT_FILE", authority.file())));
        command
    };

    // They are all applied at once, so the servers start before their roles exist.
    let _servers: Vec<_> =
        rendered.all("Deployment").map(|it| Child::spawn(&mut command(it))).collect();
    tools::succeed(&mut command(rendered.all("Job").next().unwrap())).await;
    for deployment in rendered.all("Deployment") {
        for probe in ["readinessProbe", "livenessProbe"] {
            let get = &deployment["spec"]["template"]["spec"]["containers"][0][probe]["httpGet"];
            let address = rendered.addresses[&(
                text(&deployment["metadata"]["name"]).to_owned(),
                text(&get["port"]).to_owned(),
            )];
            until(probe, async || {
                tokio::net::TcpStream::connect(address).await.is_ok()
                    && http(address, &format!("GET {}", text(&get["path"])), &[], b"").await.status
                        == 200
            })
            .await;
        }
    }

    let keys = root.join(format!("kubernetes/overlays/{overlay}/keys"));
    let mut bootstrap = tools::lanyard();
    if overlay == "production" {
        bootstrap.env("LANYARD_INTERNAL_TLS_CA_CERTIFICATE_FILE", keys.join("ca.crt"));
        // Each internal listener has a certificate for the name by which the others call it.
        for name in Service::ALL.map(|service| format!("lanyard-internal-{service}")) {
            let address = rendered.behind(&json!(name), &json!(8081));
            let mut curl = Command::new(tools::system("curl"));
            curl.args([
                "-sSf",
                "--noproxy",
                "*",
                "--connect-to",
                &format!("::{address}"),
                "--cacert",
            ]);
            tools::succeed(
                curl.arg(keys.join("ca.crt")).arg(format!("https://{name}:8081/readyz")),
            )
            .await;
        }
    }
    bootstrap
        .args(["bootstrap", "--email", "operator@example.com", "--password-file", "-", "--config"])
        .arg(keys.join("keys.toml"));
    for service in ["identity", "admin"] {
        let (scheme, name) =
            if overlay == "all-in-one" { ("http", "all") } else { ("https", service) };
        bootstrap.env(
            tools::variable(&format!("{service}.url")),
            format!(
                "{scheme}://localhost:{}",
                rendered.behind(&json!(format!("lanyard-internal-{name}")), &json!(8081)).port()
            ),
        );
    }
    let (_, key, said) = crate::cli::run(&mut bootstrap, PASSWORD).await;
    assert!(key.starts_with("lyk_"), "{said}");
    let mut operator = Client::new(rendered.route("/scim")).bearing(key.trim());
    for service in descriptors().services().filter(|it| {
        it.full_name().starts_with("lanyard.") && !it.full_name().contains(".internal.")
    }) {
        let (owner, path) = (
            service.full_name().split('.').nth(1).unwrap(),
            format!("/{}/{}", service.full_name(), service.methods().next().unwrap().name()),
        );
        assert_ne!(
            http(
                rendered.route(&path),
                &format!("POST {path}"),
                &[("content-type", "application/json")],
                b"{}"
            )
            .await
            .status,
            404,
            "{path}"
        );
        operator = operator.routing(owner.parse::<Service>().unwrap(), rendered.route(&path));
    }
    let acme = Tenant::create(&operator, "acme").await;
    acme.user("ann", &[]).await;
    acme.audit(json!({ "action": "user.signed_in" }), 1).await;
    for path in [
        "/oauth/acme/jwks",
        "/.well-known/oauth-authorization-server/oauth/acme",
        "/login/acme",
        "/account/acme",
        "/console",
        "/scim/acme/v2/Users",
        "/access/acme/default/-/users:read/-",
    ] {
        assert_ne!(
            http(rendered.route(path), &format!("GET {path}"), &[], b"").await.status,
            404,
            "{path}"
        );
    }
    let badge = http(rendered.route("/badges"), "GET /badges/status/none", &[], b"").await;
    assert!(badge.json()["error"].is_string(), "identity itself says that there is none");

    let mut files = BTreeMap::new();
    for name in rendered
        .all("Deployment")
        .chain(rendered.all("Job"))
        .map(|it| text(&it["metadata"]["name"]))
    {
        let found = tools::succeed(
            Command::new("find").args([".", "-type", "f"]).current_dir(root.join(name)),
        )
        .await;
        files.insert(name.to_owned(), found.lines().map(|line| line[2..].to_owned()).collect());
    }
    files
}

#[tokio::test]
async fn production_runs_as_rendered_with_tls_between_services_and_each_pod_has_only_its_own_secrets()
 {
    let files = run("production").await;
    assert_eq!(files.len(), 6);
    for (pod, files) in files {
        let secrets: Vec<_> = files
            .iter()
            .filter(|file| !["keys.toml", "ca.crt", "database/ca.crt"].contains(&file.as_str()))
            .collect();
        match pod.strip_prefix("lanyard-").unwrap() {
            "migrate" => {
                assert!(secrets.iter().all(|file| file.ends_with("_password")), "{secrets:?}")
            }
            service => assert!(
                secrets.iter().all(|file| file.starts_with(&format!("{service}/"))),
                "{secrets:?}"
            ),
        }
    }
}

#[tokio::test]
async fn all_in_one_runs_as_rendered() {
    assert_eq!(
        run("all-in-one").await.into_keys().collect::<Vec<_>>(),
        ["lanyard-all", "lanyard-migrate"]
    );
}
