//! An action's form or confirmation page, and the call that posting it makes.

use axum::http::StatusCode;
use lanyard_proto::dynamic::{self, Field, get, text};
use lanyard_types::{Error, Reason, Result};
use lanyard_web::{Params, http_status};
use prost_reflect::{MessageDescriptor, MethodDescriptor};
use serde_json::{Value, json};

use crate::{
    SIGN_IN_AGAIN,
    buttons::{NO_ITEM, button},
    drafts::{self, Draft},
    inputs::{self, Shown},
    items,
    spec::{Action, Given, Placement, Section, Widget},
    tables,
    view::{Answer, Block, Button, Cell, Facts, Form, Group, Page, Tone, explain},
    visit::{PageContext, not_allowed},
};

/// The message that holds the inputs.
pub(crate) fn holder(method: &MethodDescriptor) -> MessageDescriptor {
    dynamic::updated(method).and_then(|field| field.message()).unwrap_or_else(|| method.input())
}

/// One use of an action.
pub(crate) struct ActionForm<'a> {
    pub(crate) visit: &'a PageContext<'a>,
    pub(crate) section: &'a Section,
    pub(crate) action: &'a Action,
    pub(crate) id: &'a str,
    /// The item that the action is about, or null.
    pub(crate) item: Value,
}

/// Whether the row that the query names belongs to the item `id`. A link must not show one item at the top of the page,
/// and act on another item or on another item's row.
async fn is_about(
    visit: &PageContext<'_>,
    section: &Section,
    action: &Action,
    id: &str,
) -> Result<bool> {
    let named: Option<Vec<_>> = (action.given.iter())
        .map(|(field, given)| match given {
            Given::Id => None,
            Given::Row(path) => Some((*path, visit.query.text(field))),
        })
        .collect();
    let Some(named) = named.filter(|named| !named.is_empty()) else { return Ok(true) };
    match section.children.iter().find(|list| list.row_actions.contains(&action.slug)) {
        Some(list) => tables::has_row(visit, list, id, &named).await,
        None => Ok(false),
    }
}

pub(crate) async fn answer(
    visit: &PageContext<'_>,
    section: &Section,
    id: &str,
    slug: &str,
    form: Option<&Params>,
) -> Result<Answer> {
    let action = section
        .actions
        .iter()
        .find(|action| action.slug == slug)
        .ok_or_else(|| Error::not_found("page"))?;
    let id = if id == NO_ITEM { "" } else { id };
    if !id.is_empty() && !is_about(visit, section, action, id).await? {
        return Err(Error::not_found("page"));
    }
    let is_about_item = !id.is_empty() || section.list.is_none() && !section.get.is_empty();
    let item = if is_about_item { items::load(visit, section, id).await? } else { Value::Null };
    if !action.is_allowed(visit, &item) {
        return Err(not_allowed());
    }
    let doing = ActionForm { visit, section, action, id, item };
    let Some(form) = form else {
        if let Some(draft) =
            drafts::find(visit.site, &doing.button().url, text(&visit.caller, "actor.id"))
        {
            return doing.resume(&draft).await.map(Answer::Page);
        }
        let is_edit = action.placement == Placement::Card
            || dynamic::updated(&dynamic::method(action.rpc)?).is_some();
        let shown = if is_edit { &doing.item } else { &Value::Null };
        return doing.page(Shown::Item(shown), None, None).await.map(Answer::Page);
    };
    match doing.submit(form).await {
        Err(error) if error.asks_for_sign_in() => doing.ask_for_sign_in(form, &error).await,
        Err(error) => doing.page(Shown::Typed(form), Some(&error), None).await.map(Answer::Page),
        answer => answer,
    }
}

impl ActionForm<'_> {
    fn back(&self) -> String {
        self.visit.url(&[self.section.slug, self.id])
    }

    /// The button that leads to the action's form, and that submits it.
    fn button(&self) -> Button {
        let Self { visit, section, action, id, .. } = self;
        let row = action.given.iter().fold(json!({}), |mut row, (field, given)| {
            if let Given::Row(path) = given {
                dynamic::set(&mut row, path, visit.query.text(field).into());
            }
            row
        });
        button(visit, section, action, id, &row)
    }

    /// Saves the form as a draft, without its secrets, and asks for a new sign-in. A form that is too large for a draft
    /// stays on its page while the user signs in in another tab.
    async fn ask_for_sign_in(&self, form: &Params, error: &Error) -> Result<Answer> {
        let is_secret = |name: &str| {
            self.action
                .inputs
                .iter()
                .any(|input| input.widget == Widget::Secret && input.path == name)
        };
        if let Some(draft) =
            Draft::new(&self.button().url, form.pairs().filter(|(name, _)| !is_secret(name)))
        {
            return Ok(Answer::SignInAgain(draft));
        }
        let mut page = self.page(Shown::Typed(form), Some(error), None).await?;
        let address =
            format!("{}{}", self.visit.site.workspace.base_url(), self.visit.url(&[SIGN_IN_AGAIN]));
        let step = ("Open this in another tab, and then send the form again", Cell::Copy(address));
        page.blocks.insert(1, Block::facts("Sign in again", [step]));
        Ok(Answer::Page(page))
    }

    async fn resume(&self, draft: &Params) -> Result<Page> {
        let mut page = self.page(Shown::Typed(draft), None, None).await?;
        let next = "Nothing has been changed yet. Type any password or secret once more, and send the form.";
        page.blocks
            .insert(0, Block::notice(Tone::Neutral, "You have signed in again", [next.to_owned()]));
        Ok(page)
    }

    pub(crate) async fn form(&self, shown: Shown<'_>, error: Option<&Error>) -> Result<Form> {
        let Self { visit, action, item, .. } = self;
        let (kind, mut groups) = (holder(&dynamic::method(action.rpc)?), vec![Group::default()]);
        for input in &action.inputs {
            if let Widget::Heading { folded } = input.widget {
                groups.push(Group { title: input.label, is_folded: folded, controls: Vec::new() });
            } else if let Some(group) = groups.last_mut().filter(|_| inputs::is_asked(visit, input))
            {
                let control = inputs::control(visit, &kind, input, shown, error).await?;
                group.is_folded &= control.fault.is_empty();
                group.controls.push(control);
            }
        }
        groups.retain(|group| !group.controls.is_empty());
        let etag = match shown {
            Shown::Typed(form)
                if error.is_none_or(|error| error.reason() != Reason::EtagMismatch) =>
            {
                form.text("etag")
            }
            _ => text(item, "etag"),
        };
        let mut submit = self.button();
        if action.placement == Placement::Card {
            "Save".clone_into(&mut submit.label);
        }
        Ok(Form {
            hidden: vec![
                ("form_token", visit.site.form_token().to_owned()),
                ("user", text(&visit.caller, "actor.id").to_owned()),
                ("etag", etag.to_owned()),
            ],
            groups,
            submit,
            ..Form::default()
        })
    }

    fn frame(&self, blocks: Vec<Block>) -> Page {
        let mut trail = vec![Button::new(self.section.title, self.visit.url(&[self.section.slug]))];
        trail.extend(
            (!self.id.is_empty())
                .then(|| Button::new(self.section.name_of(&self.item), self.back())),
        );
        Page { title: self.action.label.to_owned(), trail, blocks, ..Page::default() }
    }

    /// The form's page. `told` is an answer to show, with the digest of the request if the user is to confirm it.
    async fn page(
        &self,
        shown: Shown<'_>,
        error: Option<&Error>,
        told: Option<(Block, String)>,
    ) -> Result<Page> {
        let mut form = Form {
            about: self.action.about,
            cancel: self.back(),
            ..self.form(shown, error).await?
        };
        let (mut blocks, has_place) = (
            Vec::new(),
            form.groups
                .iter()
                .flat_map(|group| &group.controls)
                .any(|control| !control.fault.is_empty()),
        );
        match error {
            Some(error) if error.reason() == Reason::EtagMismatch => blocks.push(Block::notice(
                Tone::Bad,
                "Somebody else has changed this",
                ["Saving again replaces their values with those below.".to_owned()],
            )),
            Some(error) if !has_place => {
                blocks.push(Block::notice(Tone::Bad, "That did not work", [explain(error)]))
            }
            _ => {}
        }
        match told {
            Some((block, digest)) => {
                blocks.push(block);
                form.hidden.push(("confirmed", digest));
            }
            None if self.action.preview.is_some() => {
                form.submit = Button::new("Review", form.submit.url)
            }
            None => {}
        }
        let of_row = self.action.given.iter().filter(|(_, given)| matches!(given, Given::Row(_)));
        let rows: Vec<_> = of_row
            .map(|(field, _)| (field, self.visit.query.text(field)))
            .filter(|(_, id)| !id.is_empty())
            .map(|(field, id)| (*field, Cell::Code(id.to_owned())))
            .collect();
        if !rows.is_empty() {
            blocks.push(Block::Facts(Facts {
                title: "Applies to".to_owned(),
                rows,
                ..Facts::default()
            }));
        }
        blocks.push(Block::Form(form));
        if self.action.inputs.iter().any(|input| input.widget == Widget::Image) {
            blocks.push(crate::sections::brand_preview(&self.item));
        }
        Ok(Page { status: error.map_or(StatusCode::OK, http_status), ..self.frame(blocks) })
    }

    /// Builds the request from a posted form. `None` for an update that would change nothing.
    async fn request(&self, method: &MethodDescriptor, form: &Params) -> Result<Option<Value>> {
        let Self { visit, action, id, item, .. } = self;
        let (kind, updated, mut fields) = (holder(method), dynamic::updated(method), json!({}));
        // An update sends only what was changed, since some fields take more permissions than others.
        let mut changed = Vec::new();
        for input in action.inputs.iter().filter(|input| inputs::is_asked(visit, input)) {
            if updated.is_none() || !inputs::is_unchanged(visit, &kind, input, item, form).await? {
                changed.push(*input);
            }
        }
        for (path, value) in inputs::read(visit, &kind, &changed, form).await? {
            if !value.is_null() {
                dynamic::set(&mut fields, path, value);
            }
        }
        for (field, given) in &action.given {
            let value = match given {
                Given::Id => (*id).into(),
                Given::Row(_) if Field::of(&kind, field)?.0.is_list() => {
                    json!([visit.query.text(field)])
                }
                Given::Row(_) => visit.query.text(field).into(),
            };
            dynamic::set(&mut fields, field, value);
        }
        if kind.get_field_by_name("etag").is_some() {
            dynamic::set(&mut fields, "etag", form.text("etag").into());
        }
        Ok(match updated {
            Some(_) if changed.is_empty() => None,
            Some(field) => Some(
                json!({ field.0.name(): fields, "update_mask": dynamic::mask(changed.iter().map(|input| input.path)) }),
            ),
            None => Some(fields),
        })
    }

    async fn submit(&self, form: &Params) -> Result<Answer> {
        let Self { visit, section, action, .. } = self;
        // Besides the CSRF check, refuse a form that was shown to another user of this browser.
        if !visit.site.is_own_form(form)
            || form.text("user") != text(&visit.caller, "actor.id")
            || form.fault().is_some()
        {
            return Err(Error::new(
                Reason::FlowInvalid,
                "the form was out of date; check it, and send it again",
            ));
        }
        let method = dynamic::method(action.rpc)?;
        let Some(mut request) = self.request(&method, form).await? else {
            return Ok(Answer::Redirect(self.back()));
        };
        if let Some(preview) = action.preview {
            let (digest, (flag, while_previewing)) =
                (lanyard_crypto::s256(&request.to_string()), preview.flag);
            let is_confirmed = form.text("confirmed") == digest;
            dynamic::set(&mut request, flag, (while_previewing != is_confirmed).into());
            if !is_confirmed {
                let told = Block::notice(
                    Tone::Warning,
                    "What this will do",
                    (preview.tell)(&visit.call(action.rpc, request).await?),
                );
                return self
                    .page(Shown::Typed(form), None, Some((told, digest)))
                    .await
                    .map(Answer::Page);
            }
        }
        let response = visit.call(action.rpc, request).await?;
        if let Some(result) = action.result {
            return self
                .page(Shown::Typed(form), None, Some((result(&response), String::new())))
                .await
                .map(Answer::Page);
        }
        let made = Some(text(dynamic::content(&method, &response), "id"))
            .filter(|_| action.slug == "new" && !section.get.is_empty());
        let onward =
            visit.url(&[section.slug, if action.removes { "" } else { made.unwrap_or(self.id) }]);
        match action
            .secret
            .map(|(field, label)| (label, get(&response, field).as_str().unwrap_or_default()))
        {
            Some((label, secret)) if !secret.is_empty() => {
                let warning = Block::notice(
                    Tone::Warning,
                    "Copy it now",
                    ["It is shown only this once. If it is lost, replace it.".to_owned()],
                );
                let facts = Facts {
                    title: action.done.trim_end_matches('.').to_owned(),
                    rows: vec![(label, Cell::Copy(secret.to_owned()))],
                    buttons: vec![Button::new("Done", onward.clone())],
                };
                Ok(Answer::Page(Page {
                    settled_at: onward,
                    ..self.frame(vec![warning, Block::Facts(facts)])
                }))
            }
            _ => Ok(Answer::Redirect(format!("{onward}?done={}", action.slug))),
        }
    }
}
