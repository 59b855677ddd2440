//! The declarations name RPCs and fields as text, so they are held against the descriptors.

use lanyard_proto::dynamic::{self, Field};
use prost_reflect::MessageDescriptor;

use super::{ALL, named};
use crate::{
    forms::holder,
    spec::{Column, Input, Placement, Style, Widget},
};

fn check_columns(kind: &MessageDescriptor, columns: &[Column]) {
    for column in columns.iter().filter(|column| !column.path.is_empty()) {
        Field::of(kind, column.path).unwrap();
        if let Style::Link(slug) | Style::Title(slug) = column.style {
            assert!(!named(slug).unwrap().get.is_empty(), "{slug}");
        }
    }
}

fn check_inputs(kind: &MessageDescriptor, inputs: &[Input]) {
    for input in inputs.iter().filter(|input| !input.path.is_empty()) {
        Field::of(kind, input.path).unwrap();
        if let Widget::Pick(slug) = input.widget {
            assert!(named(slug).unwrap().list.is_some(), "{slug}");
        }
    }
}

#[test]
fn every_rpc_field_and_action_that_a_page_names_exists() {
    for section in ALL.iter().flat_map(|(_, group)| group) {
        let lists = || section.list.iter().chain(&section.children);
        if !section.get.is_empty() {
            let kind = dynamic::resource(&dynamic::method(section.get).unwrap());
            check_columns(&kind, &[&section.facts[..], &section.tags].concat());
            assert!(
                section.names.iter().all(|path| Field::of(&kind, path).is_ok()),
                "{}",
                section.slug
            );
        }
        for list in lists() {
            let method = dynamic::method(list.rpc).unwrap();
            check_columns(&dynamic::resource(&method), &list.columns);
            check_inputs(&method.input(), &list.filters);
            assert!(
                list.of.is_empty() || Field::of(&method.input(), list.of).is_ok(),
                "{}",
                list.rpc
            );
            for slug in list.actions.iter().chain(list.row_actions) {
                assert_eq!(
                    section.actions.iter().filter(|action| action.slug == *slug).count(),
                    1,
                    "{slug}"
                );
            }
        }
        for action in &section.actions {
            let kind = holder(&dynamic::method(action.rpc).unwrap());
            check_inputs(&kind, &action.inputs);
            assert!(
                action.given.iter().all(|(path, _)| Field::of(&kind, path).is_ok()),
                "{}",
                action.rpc
            );
            let is_named = lists().any(|list| {
                list.actions.contains(&action.slug) || list.row_actions.contains(&action.slug)
            });
            assert!(
                action.placement != Placement::Named || is_named,
                "{} has no button",
                action.rpc
            );
            assert!(
                !action.is_dangerous || !action.about.is_empty(),
                "{} does not say what it destroys",
                action.rpc
            );
        }
    }
}

#[test]
fn every_setting_of_a_workspace_has_an_input() {
    let workspace = dynamic::resource(&dynamic::method("GetWorkspace").unwrap());
    let inputs: Vec<_> = named("settings")
        .unwrap()
        .actions
        .iter()
        .flat_map(|action| &action.inputs)
        .map(|input| input.path)
        .collect();
    for setting in Field::of(&workspace, "settings").unwrap().message().unwrap().fields() {
        assert!(
            inputs.contains(&format!("settings.{}", setting.name()).as_str()),
            "{}",
            setting.name()
        );
    }
}
