//! Reads each RPC's declared access from the descriptors.

use std::collections::HashMap;

use lanyard_proto::options::v1 as options;
use lanyard_types::{Invalid, Permission, Service};
use prost_reflect::{DescriptorPool, MethodDescriptor};

const OPTION: &str = "lanyard.options.v1.access";

/// Who may call an RPC.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Access {
    Anonymous,
    SignedIn,
    Permission(Permission),
    Services(Vec<Service>),
}

#[derive(Clone, Debug)]
pub struct Method {
    pub access: Access,
    /// Whether permissions that a caller holds only in the call's subtenant count.
    pub by_subtenant: bool,
    pub client_streaming: bool,
    pub server_streaming: bool,
    /// Declared with `idempotency_level = NO_SIDE_EFFECTS`.
    pub read_only: bool,
}

/// The access of every RPC, by path. A path that is not here is refused.
#[derive(Clone, Debug)]
pub struct Policy(HashMap<String, Method>);

impl Policy {
    /// Takes an encoded `FileDescriptorSet` with its imports and custom options, as protoc and
    /// protox write it. Fails if an RPC does not declare its access.
    pub fn from_descriptors(descriptors: &[u8]) -> Result<Self, Invalid> {
        let pool =
            DescriptorPool::decode(descriptors).map_err(|error| Invalid::new(error.to_string()))?;
        let mut methods = HashMap::new();
        for service in pool.services() {
            for method in service.methods() {
                let path = format!("/{}/{}", service.full_name(), method.name());
                let (access, by_subtenant) = access(&method).map_err(|problem| {
                    Invalid::new(format!("the option {OPTION} of {path} {problem}"))
                })?;
                let level = method
                    .options()
                    .get_field_by_name("idempotency_level")
                    .and_then(|level| level.as_enum_number());
                let (client_streaming, server_streaming) =
                    (method.is_client_streaming(), method.is_server_streaming());
                methods.insert(
                    path,
                    Method {
                        access,
                        by_subtenant,
                        client_streaming,
                        server_streaming,
                        read_only: level == Some(1),
                    },
                );
            }
        }
        Ok(Self(methods))
    }

    pub fn get(&self, path: &str) -> Option<&Method> {
        self.0.get(path)
    }

    pub fn methods(&self) -> impl Iterator<Item = (&str, &Method)> {
        self.0.iter().map(|(path, method)| (path.as_str(), method))
    }
}

fn access(method: &MethodDescriptor) -> Result<(Access, bool), Invalid> {
    let option =
        method.parent_pool().get_extension_by_name(OPTION).ok_or_else(Invalid::required)?;
    let declared = method
        .options()
        .get_extension(&option)
        .as_message()
        .and_then(|access| access.transcode_to().ok());
    let options::Access { anonymous, signed_in, permission, services, by_subtenant } =
        declared.unwrap_or_default();
    let access = match (anonymous, signed_in, permission.as_str(), services.as_slice()) {
        (false, false, "", []) => Err(Invalid::required()),
        (true, false, "", []) => Ok(Access::Anonymous),
        (false, true, "", []) => Ok(Access::SignedIn),
        (false, false, name, []) => name.parse().map(Access::Permission),
        (false, false, "", names) => {
            names.iter().map(|name| name.parse()).collect::<Result<_, _>>().map(Access::Services)
        }
        _ => Err(Invalid::new(
            "must set exactly one of anonymous, signed_in, permission and services",
        )),
    };
    Ok((access?, by_subtenant))
}
