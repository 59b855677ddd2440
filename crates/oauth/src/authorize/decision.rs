//! What an authorization request needs of its user: a sign-in, and their consent.

use lanyard_types::{Timestamp, UserId};

use super::request::{Prompt, Request};

#[derive(Debug, PartialEq, Eq)]
pub(super) enum SignInNeed {
    /// The browser's session satisfies the request.
    Met,
    SignIn,
    /// A sign-in is needed, and `prompt=none` forbids the page.
    Forbidden,
    /// The user was sent to sign in for this request, and somebody else did.
    WrongUser,
}

#[derive(Debug, PartialEq, Eq)]
pub(super) enum ConsentNeed {
    Ask,
    /// Ask, unless a stored consent covers the request.
    AskOnce,
    Skip,
}

impl Request {
    pub(super) fn takes_user(&self, user: UserId) -> bool {
        self.subject.as_ref().is_none_or(|subject| *subject == user.to_string())
    }

    /// `session` is the browser's user and the time of their sign-in. Pass `None` if the policy finds it too weak.
    pub(super) fn sign_in_need(&self, session: Option<(UserId, Timestamp)>) -> SignInNeed {
        match session {
            Some((user, time))
                if self.takes_user(user)
                    && self.signed_in_after.is_none_or(|earliest| earliest <= time) =>
            {
                SignInNeed::Met
            }
            Some((_, time)) if self.asked_at.is_some_and(|asked| asked <= time) => {
                SignInNeed::WrongUser
            }
            _ if self.prompts.contains(&Prompt::None) => SignInNeed::Forbidden,
            _ => SignInNeed::SignIn,
        }
    }

    pub(super) fn consent_need(&self, is_first_party: bool, is_public: bool) -> ConsentNeed {
        match () {
            () if self.prompts.contains(&Prompt::Consent) => ConsentNeed::Ask,
            () if is_first_party => ConsentNeed::Skip,
            // Any program on the user's machine could be posing as the client (RFC 8252 §8.6).
            () if is_public
                && lanyard_types::uri::is_open_to_local_programs(&self.redirect_uri.0) =>
            {
                ConsentNeed::Ask
            }
            () => ConsentNeed::AskOnce,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_session_will_do_if_it_is_of_the_wanted_user_and_recent_enough() {
        use SignInNeed::*;
        let at = |seconds| Timestamp::from_timestamp(seconds, 0).unwrap();
        let [ann, bob]: [UserId; 2] = ["1", "2"].map(|digit| digit.repeat(32).parse().unwrap());
        let silent = || vec![Prompt::None];
        let for_ann = || Request { subject: Some(ann.to_string()), ..Request::default() };
        for (number, (request, session, expected)) in [
            (Request::default(), None, SignIn),
            (Request::default(), Some((ann, 5)), Met),
            (Request { prompts: silent(), ..Request::default() }, None, Forbidden),
            (Request { prompts: silent(), ..for_ann() }, Some((ann, 5)), Met),
            (Request { prompts: silent(), ..for_ann() }, Some((bob, 5)), Forbidden),
            (for_ann(), Some((bob, 5)), SignIn),
            (Request { asked_at: Some(at(6)), ..for_ann() }, Some((bob, 5)), SignIn),
            (Request { asked_at: Some(at(5)), ..for_ann() }, Some((bob, 5)), WrongUser),
            (Request { signed_in_after: Some(at(5)), ..for_ann() }, Some((ann, 5)), Met),
            (Request { signed_in_after: Some(at(6)), ..for_ann() }, Some((ann, 5)), SignIn),
        ]
        .into_iter()
        .enumerate()
        {
            assert_eq!(
                request.sign_in_need(session.map(|(user, time)| (user, at(time)))),
                expected,
                "case {number}"
            );
        }
    }

    #[test]
    fn a_stored_consent_never_serves_a_public_client_that_local_programs_could_pose_as() {
        use ConsentNeed::*;
        let (web, local) = ("https://app.example.com/cb", "http://127.0.0.1/cb");
        for (uri, prompts, is_first_party, is_public, expected) in [
            (web, vec![], false, true, AskOnce),
            (local, vec![], false, false, AskOnce),
            (local, vec![], false, true, Ask),
            ("com.example.app:/cb", vec![], false, true, Ask),
            (local, vec![], true, true, Skip),
            (web, vec![Prompt::Consent], true, false, Ask),
        ] {
            let request =
                Request { redirect_uri: (uri.to_owned(), true), prompts, ..Request::default() };
            assert_eq!(request.consent_need(is_first_party, is_public), expected, "{uri}");
        }
    }
}
