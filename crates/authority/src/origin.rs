//! Where the call that a task is serving came from.

use lanyard_types::Origin;

tokio::task_local! {
    /// The listener sets it for each call.
    pub static ORIGIN: Origin;
}

/// The address, user agent and trace of the call that this task is serving.
pub fn origin() -> Origin {
    ORIGIN.try_with(Clone::clone).unwrap_or_default()
}
