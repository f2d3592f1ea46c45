//! A description as TOML tables, laid over those that it inherits.

use std::ops::Range;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::{Problem, built_in_text};
use crate::Board;

const VERSION: &str = "1";

pub(super) struct Tree<'a> {
    root: DeTable<'a>,
    /// The length of the description's own text. Inherited spans lie beyond it.
    length: usize,
    /// The place to blame for what is inherited.
    inherits: Range<usize>,
}

impl<'a> Tree<'a> {
    /// `padded_parent` is room for the text of the parent.
    pub fn read(text: &'a str, padded_parent: &'a mut String) -> Result<Self, Problem> {
        let own = parse(text)?;
        check_version(&own)?;
        let Some(name) = own.get("inherits") else {
            return Ok(Self { root: own, length: text.len(), inherits: 0..0 });
        };
        let inherits = name.span();
        let Some(parent) = name.get_ref().as_str().and_then(built_in_text) else {
            let names = Board::built_in_names().collect::<Vec<_>>().join(", ");
            let message = format!("`inherits` must name a built-in board: {names}");
            return Err(Problem::malformed(inherits, message));
        };
        *padded_parent = " ".repeat(text.len()) + parent;
        let mut root = parse(padded_parent)?;
        // Firmware is known by its board's name, so no two boards should share one by accident.
        root.remove("name");
        overlay(&mut root, own);
        Ok(Self { root, length: text.len(), inherits })
    }

    /// Rewrites each device `{ driver = "x", ... }` as `{ x = { ... } }`. Serde can read the former
    /// too, but then loses the places of errors.
    pub fn for_serde(&self) -> Result<Spanned<DeTable<'a>>, Problem> {
        let mut root = self.root.clone();
        if let Some(DeValue::Table(devices)) = root.get_mut("devices").map(Spanned::get_mut) {
            for (key, device) in devices.iter_mut() {
                if DEVICES.contains(&key.get_ref().as_ref()) {
                    *device = nest_under_driver(device).ok_or_else(|| {
                        let message = format!("`{key}` must be a table whose `driver` is a string");
                        Problem::malformed(self.own(Some(key.span())), message)
                    })?;
                }
            }
        }
        Ok(Spanned::new(0..0, root))
    }

    /// The span itself, unless it is absent or inherited.
    pub fn own(&self, span: Option<Range<usize>>) -> Range<usize> {
        span.filter(|span| span.end <= self.length).unwrap_or(self.inherits.clone())
    }

    /// The value of the first of these dotted keys that is not inherited.
    pub fn first_written(&self, keys: &[String]) -> Range<usize> {
        let mut spans = keys.iter().filter_map(|key| self.find(key)).map(Spanned::span);
        self.own(spans.find(|span| span.end <= self.length))
    }

    fn find(&self, key: &str) -> Option<&Spanned<DeValue<'a>>> {
        let mut parts = key.split('.');
        let first = self.root.get(parts.next()?)?;
        parts.try_fold(first, |value, part| match part.parse::<usize>() {
            Ok(index) => value.get_ref().get(index),
            Err(_) => value.get_ref().get(part),
        })
    }
}

const DEVICES: [&str; 5] = ["console", "timer", "interrupts", "calendar", "power"];

fn parse(text: &str) -> Result<DeTable<'_>, Problem> {
    DeTable::parse(text)
        .map(Spanned::into_inner)
        .map_err(|error| Problem::malformed(error.span().unwrap_or(0..0), error.message()))
}

/// This comes before all else, because the keys of another version mean nothing here.
fn check_version(root: &DeTable) -> Result<(), Problem> {
    let Some(version) = root.get("version") else {
        let message = format!("a board description begins with `version = {VERSION}`");
        return Err(Problem::malformed(0..0, message));
    };
    if version.get_ref().as_integer().is_none_or(|number| number.as_str() != VERSION) {
        let message = format!("this chill reads board descriptions of `version = {VERSION}`");
        return Err(Problem::malformed(version.span(), message));
    }
    Ok(())
}

/// Tables merge key by key, unless they name different drivers. `false` removes a table.
fn overlay<'a>(inherited: &mut DeTable<'a>, own: DeTable<'a>) {
    for (key, value) in own {
        let (span, old) = (value.span(), inherited.remove(&key).map(Spanned::into_inner));
        let merged = match (old, value.into_inner()) {
            (Some(DeValue::Table(_)), DeValue::Boolean(false)) => continue,
            (Some(DeValue::Table(mut old)), DeValue::Table(new))
                if driver(&new).is_none() || driver(&new) == driver(&old) =>
            {
                overlay(&mut old, new);
                DeValue::Table(old)
            }
            (_, new) => new,
        };
        inherited.insert(key, Spanned::new(span, merged));
    }
}

fn driver<'t>(table: &'t DeTable) -> Option<&'t str> {
    table.get("driver")?.get_ref().as_str()
}

fn nest_under_driver<'a>(device: &Spanned<DeValue<'a>>) -> Option<Spanned<DeValue<'a>>> {
    let mut settings = device.get_ref().as_table()?.clone();
    let driver = settings.remove("driver")?;
    let name = Spanned::new(driver.span(), driver.get_ref().as_str()?.to_owned().into());
    let table = |table| Spanned::new(device.span(), DeValue::Table(table));
    Some(table([(name, table(settings))].into_iter().collect()))
}
