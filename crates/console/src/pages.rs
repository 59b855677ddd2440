//! The page of a section, and of one of its items.

use futures_util::future::try_join_all;
use lanyard_proto::dynamic::{self, Field, text};
use lanyard_types::{Reason, Result};
use serde_json::Value;

use crate::{
    buttons,
    forms::ActionForm,
    inputs::{self, Shown},
    items::load,
    sections,
    spec::{self, Action, Extra, Placement, Section, Widget},
    tables,
    view::{Block, Button, Cell, Facts, Form, Page, Tone, explain},
    visit::PageContext,
};

/// The notice that says what the previous action has done.
fn news(visit: &PageContext<'_>, section: &Section) -> Vec<Block> {
    let done = section.actions.iter().filter(|action| action.slug == visit.query.text("done"));
    done.map(|action| Block::notice(Tone::Good, action.done, [])).collect()
}

/// A section's extra blocks. If they fail to load, a notice takes their place.
async fn extra(visit: &PageContext<'_>, extra: Option<Extra>, item: &Value) -> Vec<Block> {
    let Some(extra) = extra else { return Vec::new() };
    extra(visit, item).await.unwrap_or_else(|error| {
        vec![Block::notice(Tone::Bad, "Part of this page is missing", [explain(&error)])]
    })
}

fn offered<'a>(
    visit: &'a PageContext<'a>,
    section: &'a Section,
    placement: Placement,
    item: &'a Value,
) -> impl Iterator<Item = &'a Action> {
    section
        .actions
        .iter()
        .filter(move |action| action.placement == placement && action.is_offered(visit, item))
}

async fn children(
    visit: &PageContext<'_>,
    section: &Section,
    id: &str,
    item: &Value,
) -> Result<Vec<Block>> {
    let lists = section.children.iter().filter(|list| visit.may(list.rpc, list.needs));
    let tables: Vec<_> = lists.map(|list| tables::build(visit, section, list, id, item)).collect();
    Ok(try_join_all(tables).await?.into_iter().map(Block::Table).collect())
}

pub(crate) async fn section(visit: &PageContext<'_>, section: &Section) -> Result<Page> {
    let mut page = match &section.list {
        None if !section.get.is_empty() => {
            Page { trail: Vec::new(), ..item(visit, section, "").await? }
        }
        list => {
            let mut blocks = news(visit, section);
            blocks.extend(extra(visit, section.above_list, &Value::Null).await);
            match list {
                Some(list) => blocks.push(Block::Table(
                    tables::build(visit, section, list, "", &Value::Null).await?,
                )),
                None => blocks.extend(children(visit, section, "", &Value::Null).await?),
            }
            for action in
                offered(visit, section, Placement::BelowList, &Value::Null).collect::<Vec<_>>()
            {
                let form = ActionForm { visit, section, action, id: "", item: Value::Null }
                    .form(Shown::Item(&Value::Null), None)
                    .await?;
                blocks.push(Block::Form(Form { title: action.label, about: action.about, ..form }));
            }
            let buttons = offered(visit, section, Placement::List, &Value::Null)
                .map(|action| buttons::button(visit, section, action, "", &Value::Null));
            Page { blocks, buttons: buttons.collect(), ..Page::default() }
        }
    };
    (page.title, page.about) = (section.title.to_owned(), section.about.to_owned());
    Ok(page)
}

/// A card with the current values of an action's inputs, and a button if the user may change them.
async fn card(
    visit: &PageContext<'_>,
    section: &Section,
    action: &Action,
    id: &str,
    item: &Value,
) -> Result<Block> {
    let (kind, mut rows) = (dynamic::resource(&dynamic::method(section.get)?), Vec::new());
    for input in action
        .inputs
        .iter()
        .filter(|input| !input.path.is_empty() && input.widget != Widget::Secret)
    {
        let column = match input.widget {
            Widget::Pick(section) => spec::link(input.label, input.path, section),
            _ => spec::plain(input.label, input.path),
        };
        let cell = match input.widget {
            _ if dynamic::is_empty(dynamic::get(item, input.path)) && section.list.is_some() => {
                continue;
            }
            Widget::Image if !text(item, input.path).is_empty() => {
                Cell::Image(text(item, input.path).to_owned())
            }
            Widget::Groups | Widget::Lines => Cell::Lines(
                inputs::current(visit, input, &Field::of(&kind, input.path)?, item).await?,
            ),
            _ => tables::cells(visit, &kind, &[column], std::slice::from_ref(item))
                .await?
                .concat()
                .pop()
                .unwrap_or(Cell::Empty),
        };
        rows.push((input.label, cell));
    }
    let button = action.is_offered(visit, item).then(|| Button {
        label: "Edit".to_owned(),
        ..buttons::button(visit, section, action, id, item)
    });
    Ok(Block::Facts(Facts {
        title: action.label.to_owned(),
        rows,
        buttons: button.into_iter().collect(),
    }))
}

pub(crate) async fn item(visit: &PageContext<'_>, section: &Section, id: &str) -> Result<Page> {
    let item = match load(visit, section, id).await {
        // An individual is a user only of their home workspace, so show them as a member.
        Err(error) if error.reason() == Reason::NotFound && section.slug == "users" => {
            let members = sections::named("members").ok_or(error)?;
            return Box::pin(item(visit, members, id)).await;
        }
        loaded => loaded?,
    };
    let (kind, one) =
        (dynamic::resource(&dynamic::method(section.get)?), std::slice::from_ref(&item));
    let mut blocks = news(visit, section);
    blocks.extend(extra(visit, section.above_facts, &item).await);
    let facts = tables::visible(visit, &section.facts);
    let cells = tables::cells(visit, &kind, &facts, one).await?.concat();
    let rows: Vec<_> = facts
        .iter()
        .map(|column| column.label)
        .zip(cells)
        .filter(|(_, cell)| !matches!(cell, Cell::Empty))
        .collect();
    blocks.extend((!rows.is_empty()).then(|| Block::facts("Details", rows)));
    for action in section.actions.iter().filter(|action| action.placement == Placement::Card) {
        blocks.push(card(visit, section, action, id, &item).await?);
    }
    blocks.extend(children(visit, section, id, &item).await?);
    let mut tags = tables::cells(visit, &kind, &section.tags, one).await?.concat();
    tags.retain(|tag| !matches!(tag, Cell::Empty));
    Ok(Page {
        title: section.name_of(&item),
        trail: vec![Button::new(section.title, visit.url(&[section.slug]))],
        tags,
        menu: offered(visit, section, Placement::Menu, &item)
            .map(|action| buttons::button(visit, section, action, id, &item))
            .collect(),
        blocks,
        ..Page::default()
    })
}
