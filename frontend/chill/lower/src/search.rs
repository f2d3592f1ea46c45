//! Questions about what evaluating a part of the typed tree does.

use chill_model::io::TextItem;
use chill_model::visit::{Use, Visitor, walk_location, walk_value};
use chill_model::{Argument, Call, Location, LocationKind, Value, ValueKind};

/// Something that is evaluated.
pub trait Operation {
    fn accept(&self, visitor: &mut impl Visitor);
}

impl Operation for Value {
    fn accept(&self, visitor: &mut impl Visitor) {
        visitor.value(self);
    }
}

impl Operation for Location {
    fn accept(&self, visitor: &mut impl Visitor) {
        visitor.location(self, Use::Read);
    }
}

impl Operation for Argument {
    fn accept(&self, visitor: &mut impl Visitor) {
        match self {
            Self::Value(value) => value.accept(visitor),
            Self::Location(location) => location.accept(visitor),
        }
    }
}

impl Operation for TextItem {
    fn accept(&self, visitor: &mut impl Visitor) {
        match self {
            Self::Value(value) => value.accept(visitor),
            Self::Location(location) => location.accept(visitor),
        }
    }
}

/// Whether evaluating something can change a location.
pub fn has_effects(operation: &impl Operation) -> bool {
    let mut search = EffectSearch(false);
    operation.accept(&mut search);
    search.0
}

/// The position of the last operation that has effects, or 0. What comes before may be changed.
pub fn last_with_effects<'a, T: Operation + 'a>(all: impl IntoIterator<Item = &'a T>) -> usize {
    let later = all.into_iter().enumerate().skip(1);
    later.filter(|(_, each)| has_effects(*each)).last().map_or(0, |(index, _)| index)
}

/// Whether something evaluates a location that passes a test.
pub fn has_location(operation: &impl Operation, test: impl Fn(&Location) -> bool) -> bool {
    let mut search = LocationSearch { test, found: false };
    operation.accept(&mut search);
    search.found
}

/// The location that this one is directly a part of.
pub fn base(location: &Location) -> Option<&Location> {
    match &location.kind {
        LocationKind::Element { base, .. }
        | LocationKind::Slice { base, .. }
        | LocationKind::Field { base, .. }
        | LocationKind::Reinterpret(base) => Some(base),
        _ => None,
    }
}

/// The outermost location that this one is a part of.
pub fn whole(location: &Location) -> &Location {
    base(location).map_or(location, whole)
}

struct EffectSearch(bool);

impl Visitor for EffectSearch {
    fn value(&mut self, value: &Value) {
        self.0 |= matches!(
            value.kind,
            ValueKind::Start { .. } | ValueKind::Io(_) | ValueKind::Register(_)
        );
        if !self.0 {
            walk_value(self, value);
        }
    }

    fn location(&mut self, location: &Location, used: Use) {
        self.0 |= matches!(location.kind, LocationKind::Io(_));
        walk_location(self, location, used);
    }

    fn call(&mut self, _: &Call) {
        self.0 = true;
    }
}

struct LocationSearch<Test> {
    test: Test,
    found: bool,
}

impl<Test: Fn(&Location) -> bool> Visitor for LocationSearch<Test> {
    fn location(&mut self, location: &Location, used: Use) {
        self.found |= (self.test)(location);
        walk_location(self, location, used);
    }
}
