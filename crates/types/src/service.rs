//! The parties to a call between services.

crate::text_enum! {
    pub enum Service {
        Identity = "identity",
        Auth = "auth",
        Oauth = "oauth",
        Session = "session",
        Admin = "admin",
        /// `lanyard bootstrap`, which makes calls and serves none.
        Bootstrap = "bootstrap",
    }
}

impl Service {
    /// The five services that serve calls and own a schema.
    pub const ALL: [Self; 5] =
        [Self::Identity, Self::Auth, Self::Oauth, Self::Session, Self::Admin];
}
