//! The algorithms that sign tokens.

crate::text_enum! {
    /// A signing algorithm, written as its JOSE name.
    pub enum Algorithm {
        EdDsa = "EdDSA",
        Rs256 = "RS256",
        Es256 = "ES256",
    }
}

impl Algorithm {
    pub const ALL: [Self; 3] = [Self::EdDsa, Self::Rs256, Self::Es256];
}
