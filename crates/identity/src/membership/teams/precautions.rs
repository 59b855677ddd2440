//! What must happen to an account that others could sign in to, before a directory adds it to a team.

use lanyard_store::{Event, Tx};
use lanyard_types::{IdentityId, Permissions, Result, TeamId};

use crate::{
    Identity,
    accounts::users::{
        self, User,
        takeover::{Precaution, Setters, TeamAccess},
    },
    membership::roles::assignments,
};

impl TeamAccess {
    pub(crate) async fn of(tx: &mut Tx, team: TeamId, has_grants: bool) -> Result<Self> {
        Ok(Self { permissions: assignments::all_held_by(tx, vec![team.into()]).await?, has_grants })
    }
}

impl User {
    /// Whether joining the team would give the account anything.
    pub(crate) async fn gains_by(&self, tx: &mut Tx, team: &TeamAccess) -> Result<bool> {
        Ok(team.exceeds(&assignments::permissions_of(tx, self.id).await?))
    }

    pub(crate) async fn precaution(&self, tx: &mut Tx, team: &TeamAccess) -> Result<Precaution> {
        if self.setters.precaution(team, &Permissions::NONE) == Precaution::None {
            return Ok(Precaution::None);
        }
        Ok(self.setters.precaution(team, &assignments::permissions_of(tx, self.id).await?))
    }
}

impl Identity {
    /// [`Self::end_password`], if whoever chose the password would gain by the team. The provider of `signing_in`
    /// vouches for the user's email, so the one way in that is left is the user's own.
    pub(crate) async fn end_exposed_password(
        &self,
        tx: &mut Tx,
        user: &mut User,
        team: &TeamAccess,
        signing_in: IdentityId,
    ) -> Result<Vec<Event>> {
        let setters = Setters { password: user.setters.password.clone(), ..Setters::default() };
        if setters.precaution(team, &assignments::permissions_of(tx, user.id).await?)
            == Precaution::None
        {
            return Ok(Vec::new());
        }
        let events = self.end_password(tx, user, Some(signing_in)).await?;
        user.setters.password = None;
        user.setters.email.iter_mut().for_each(|setter| setter.is_vouched_for = true);
        users::store::update(tx, user).await.map(|()| events)
    }
}
