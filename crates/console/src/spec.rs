//! The terms in which a page is declared. What a field is, and which permission an RPC needs, comes from
//! the descriptors.

use futures_util::future::BoxFuture;
use lanyard_proto::dynamic;
use lanyard_types::Result;
use serde_json::Value;

use crate::{
    view::{Block, Cell},
    visit::PageContext,
};

type Text = &'static str;

/// Adds blocks that no declaration can describe. It gets the page's item, or null.
pub(crate) type Extra =
    for<'a> fn(&'a PageContext<'a>, &'a Value) -> BoxFuture<'a, Result<Vec<Block>>>;

/// An entry of the navigation: a list and a page for each of its items, or one page.
#[derive(Default)]
pub(crate) struct Section {
    pub(crate) slug: Text,
    pub(crate) title: Text,
    pub(crate) about: Text,
    /// An SVG path, in a 16 by 16 box.
    pub(crate) icon: Text,
    /// Any of these permissions opens the section, where its RPCs declare none. The first also shows others' items.
    pub(crate) needs: &'static [Text],
    /// The section is shown only if the deployment has individuals.
    pub(crate) of_individuals: bool,
    pub(crate) list: Option<List>,
    /// The RPC that returns an item. Its first field takes the id.
    pub(crate) get: Text,
    /// The fields that can name an item. The first that is set does.
    pub(crate) names: &'static [Text],
    /// The name of an item that has none of `names`. If this is empty too, its id is shown.
    pub(crate) unnamed: Text,
    pub(crate) tags: Vec<Column>,
    pub(crate) facts: Vec<Column>,
    pub(crate) children: Vec<List>,
    pub(crate) actions: Vec<Action>,
    pub(crate) above_list: Option<Extra>,
    pub(crate) above_facts: Option<Extra>,
}

impl Section {
    pub(crate) fn is_open_to(&self, visit: &PageContext<'_>) -> bool {
        let rpc = self.list.as_ref().map_or(self.get, |list| list.rpc);
        let is_for_operators = self.of_individuals || rpc == "ListWorkspaces";
        (rpc.is_empty() || visit.may(rpc, ""))
            && (self.needs.is_empty() || self.needs.iter().any(|permission| visit.has(permission)))
            && (!is_for_operators || visit.entered.is_empty())
            && !(self.of_individuals && visit.site.workspace.handle_domain.is_empty())
    }

    pub(crate) fn name_of(&self, item: &Value) -> String {
        let mut names = self
            .names
            .iter()
            .map(|path| dynamic::text(item, path))
            .chain([self.unnamed, dynamic::text(item, "id")]);
        names.find(|name| !name.is_empty()).unwrap_or_default().to_owned()
    }
}

/// What goes into a request without being typed.
#[derive(Clone, Copy)]
pub(crate) enum Given {
    /// The id of the page's item.
    Id,
    /// A field of the row whose button was pressed.
    Row(Text),
}

/// The filters that one search box stands for, of which any may match.
pub(crate) type Search = fn(&str) -> Vec<(Text, String)>;

#[derive(Default)]
pub(crate) struct List {
    pub(crate) title: Text,
    pub(crate) rpc: Text,
    pub(crate) needs: Text,
    /// The request's field that takes the id of the page's item.
    pub(crate) of: Text,
    /// The workspace to call the RPC in, if it is not the page's.
    pub(crate) within: Text,
    pub(crate) columns: Vec<Column>,
    /// The search box, with its placeholder.
    pub(crate) search: Option<(Text, Search)>,
    pub(crate) filters: Vec<Input>,
    /// The text for an empty list, which says what to do next.
    pub(crate) empty: Text,
    /// The field that names a row's parent. Setting it makes the list a tree.
    pub(crate) parent: Text,
    /// The slugs of the actions in its heading, and in each row.
    pub(crate) actions: &'static [Text],
    pub(crate) row_actions: &'static [Text],
}

pub(crate) fn list(title: Text, rpc: Text, empty: Text, columns: impl Into<Vec<Column>>) -> List {
    List { title, rpc, empty, columns: columns.into(), ..List::default() }
}

impl List {
    /// Only the rows in which `field` is the page's item.
    pub(crate) fn of(self, field: Text) -> Self {
        Self { of: field, ..self }
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Style {
    Plain,
    Code,
    Copy,
    /// The row's name in a section, with a link. The path has its id.
    Title(Text),
    /// The id of an item of a section, shown by its name.
    Link(Text),
    /// A `lanyard.feed.v1.Actor`, shown by its name.
    Actor,
    /// An audit entry's resource, shown by its name.
    Resource,
    Custom(fn(&Value) -> Cell),
}

#[derive(Clone, Copy)]
pub(crate) struct Column {
    pub(crate) label: Text,
    pub(crate) path: Text,
    pub(crate) style: Style,
    /// The permission without which the API leaves the value out.
    pub(crate) needs: Text,
}

impl Column {
    pub(crate) fn needing(self, needs: Text) -> Self {
        Self { needs, ..self }
    }
}

pub(crate) fn styled(label: Text, path: Text, style: Style) -> Column {
    Column { label, path, style, needs: "" }
}

pub(crate) fn plain(label: Text, path: Text) -> Column {
    styled(label, path, Style::Plain)
}

pub(crate) fn code(label: Text, path: Text) -> Column {
    styled(label, path, Style::Code)
}

pub(crate) fn copy(label: Text, path: Text) -> Column {
    styled(label, path, Style::Copy)
}

pub(crate) fn title(label: Text, section: Text) -> Column {
    styled(label, "id", Style::Title(section))
}

pub(crate) fn link(label: Text, path: Text, section: Text) -> Column {
    styled(label, path, Style::Link(section))
}

pub(crate) fn custom(label: Text, show: fn(&Value) -> Cell) -> Column {
    styled(label, "", Style::Custom(show))
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Widget {
    /// The control that suits the field's type.
    #[default]
    Usual,
    Secret,
    Lines,
    Color,
    Image,
    /// Values and their labels.
    Options(&'static [(Text, Text)]),
    /// The items of a section.
    Pick(Text),
    /// An email address, handle or id, for a user's id.
    User,
    /// A global handle or id, for an individual's id.
    Individual,
    Permissions,
    /// Lines of `group = team`.
    Groups,
    /// Not a field: it starts a group of fields, which may be folded away.
    Heading {
        folded: bool,
    },
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Input {
    pub(crate) label: Text,
    pub(crate) path: Text,
    pub(crate) hint: Text,
    pub(crate) widget: Widget,
    pub(crate) required: bool,
    pub(crate) needs: Text,
}

pub(crate) fn input(label: Text, path: Text, hint: Text) -> Input {
    Input { label, path, hint, ..Input::default() }
}

pub(crate) fn required(label: Text, path: Text, hint: Text) -> Input {
    Input { required: true, ..input(label, path, hint) }
}

pub(crate) fn heading(label: Text, folded: bool) -> Input {
    input(label, "", "").with(Widget::Heading { folded })
}

impl Input {
    pub(crate) fn with(self, widget: Widget) -> Self {
        Self { widget, ..self }
    }

    pub(crate) fn needing(self, needs: Text) -> Self {
        Self { needs, ..self }
    }
}

/// Where an action's button is.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Placement {
    /// Above the section's list. It is about no item.
    List,
    /// Its form is below the section's list.
    BelowList,
    /// In the menu of an item.
    #[default]
    Menu,
    /// On a card that shows the current values of its inputs.
    Card,
    /// In a list that names it in `actions` or `row_actions`.
    Named,
}

/// A first call that changes nothing, so that the user can be told what the real one will do.
#[derive(Clone, Copy)]
pub(crate) struct Preview {
    /// The request's field, and its value in that first call.
    pub(crate) flag: (Text, bool),
    pub(crate) tell: fn(&Value) -> Vec<String>,
}

/// One RPC, with a form or a question before it.
#[derive(Default)]
pub(crate) struct Action {
    pub(crate) slug: Text,
    pub(crate) label: Text,
    pub(crate) rpc: Text,
    pub(crate) about: Text,
    pub(crate) placement: Placement,
    pub(crate) needs: Text,
    /// The user whom the item's `owner_user_id` names does not need the permission in `needs`.
    pub(crate) unless_own: bool,
    pub(crate) inputs: Vec<Input>,
    pub(crate) given: Vec<(Text, Given)>,
    /// For which items or rows it is offered.
    pub(crate) when: Option<fn(&Value) -> bool>,
    pub(crate) is_dangerous: bool,
    /// Afterwards the item is gone.
    pub(crate) removes: bool,
    pub(crate) preview: Option<Preview>,
    /// The response's field that is shown only once, and its label.
    pub(crate) secret: Option<(Text, Text)>,
    /// For an RPC that changes nothing: makes the block that shows its answer above the form.
    pub(crate) result: Option<fn(&Value) -> Block>,
    pub(crate) done: Text,
}

/// An action on the page's item, whose id is the request's `id`.
pub(crate) fn action(slug: Text, label: Text, rpc: Text, about: Text, done: Text) -> Action {
    Action { slug, label, rpc, about, done, given: vec![("id", Given::Id)], ..Action::default() }
}

pub(crate) fn create(label: Text, rpc: Text, inputs: impl Into<Vec<Input>>) -> Action {
    action("new", label, rpc, "", "It has been created.")
        .giving([])
        .at(Placement::List)
        .asking(inputs)
}

/// An action that edits the item. `label` is the title of its card.
pub(crate) fn edit(slug: Text, label: Text, rpc: Text, inputs: impl Into<Vec<Input>>) -> Action {
    action(slug, label, rpc, "", "Your changes have been saved.").at(Placement::Card).asking(inputs)
}

pub(crate) fn delete(label: Text, rpc: Text, about: Text) -> Action {
    Action {
        removes: true,
        ..action("delete", label, rpc, about, "It has been deleted.").dangerous()
    }
}

impl Action {
    pub(crate) fn asking(self, inputs: impl Into<Vec<Input>>) -> Self {
        Self { inputs: inputs.into(), ..self }
    }

    pub(crate) fn giving(self, given: impl Into<Vec<(Text, Given)>>) -> Self {
        Self { given: given.into(), ..self }
    }

    /// Puts the item's id into `field` instead of `id`.
    pub(crate) fn by(self, field: Text) -> Self {
        self.giving([(field, Given::Id)])
    }

    /// Makes the action about a row of a list, whose id is the request's `id`.
    pub(crate) fn on_row(self) -> Self {
        self.giving([("id", Given::Row("id"))]).at(Placement::Named)
    }

    pub(crate) fn at(self, placement: Placement) -> Self {
        Self { placement, ..self }
    }

    pub(crate) fn needing(self, needs: Text) -> Self {
        Self { needs, ..self }
    }

    pub(crate) fn needing_unless_own(self, needs: Text) -> Self {
        Self { needs, unless_own: true, ..self }
    }

    pub(crate) fn when(self, holds: fn(&Value) -> bool) -> Self {
        Self { when: Some(holds), ..self }
    }

    pub(crate) fn dangerous(self) -> Self {
        Self { is_dangerous: true, ..self }
    }

    pub(crate) fn revealing(self, field: Text, label: Text) -> Self {
        Self { secret: Some((field, label)), ..self }
    }

    pub(crate) fn is_allowed(&self, visit: &PageContext<'_>, item: &Value) -> bool {
        let is_own = self.unless_own
            && dynamic::get(item, "owner_user_id") == dynamic::get(&visit.caller, "actor.id");
        visit.may(self.rpc, if is_own { "" } else { self.needs })
    }

    pub(crate) fn is_offered(&self, visit: &PageContext<'_>, subject: &Value) -> bool {
        self.is_allowed(visit, subject) && self.when.is_none_or(|holds| holds(subject))
    }
}

/// Every section, under the headings of the sidebar.
pub(crate) type Navigation = [(&'static str, Vec<Section>)];
