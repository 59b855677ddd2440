//! Where the call that a task is serving came from.

use lanyard_types::RequestMeta;

tokio::task_local! {
    /// The listener sets it for each call.
    pub static REQUEST_META: RequestMeta;
}

/// The address, user agent and trace of the call that this task is serving.
pub fn request_meta() -> RequestMeta {
    REQUEST_META.try_with(Clone::clone).unwrap_or_default()
}
