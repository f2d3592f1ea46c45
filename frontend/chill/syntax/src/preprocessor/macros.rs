//! Defining macros and expanding them. Their names are case-sensitive, as they are in C.

use std::collections::HashMap;
use std::rc::Rc;

/// How deep expansions may nest, and how many bytes they may produce in all.
const DEEPEST: usize = 200;
const MOST_BYTES: usize = 16 << 20;

pub(super) struct Macros {
    defined: HashMap<String, Rc<Macro>>,
    /// Those being expanded, which are not expanded again.
    expanding: Vec<String>,
    depth: usize,
    produced: usize,
}

struct Macro {
    parameters: Option<Vec<String>>,
    body: String,
}

impl Macros {
    pub fn new(definitions: &[(String, String)]) -> Self {
        let plain = |(name, body): &(String, String)| {
            (name.clone(), Rc::new(Macro { parameters: None, body: body.clone() }))
        };
        Self {
            defined: definitions.iter().map(plain).collect(),
            expanding: Vec::new(),
            depth: 0,
            produced: 0,
        }
    }

    pub fn define(&mut self, mut text: &str) -> Result<(), String> {
        let name = Some(next_piece(&mut text))
            .filter(|name| is_name(name))
            .ok_or("`#define` needs a name")?;
        let parameters = text.starts_with('(').then(|| arguments(&mut text)).transpose()?;
        if parameters.iter().flatten().any(|each| !is_name(each)) {
            return Err(format!("the parameters of `{name}` must be names"));
        }
        self.defined
            .insert(name.to_owned(), Rc::new(Macro { parameters, body: text.trim().to_owned() }));
        Ok(())
    }

    pub fn undefine(&mut self, name: &str) {
        self.defined.remove(name);
    }

    pub fn is_defined(&self, name: &str) -> bool {
        self.defined.contains_key(name)
    }

    /// What a piece of text stands for, if it is a macro. Its arguments are taken from `rest`.
    pub fn invoke(&mut self, name: &str, rest: &mut &str) -> Result<Option<String>, String> {
        let found =
            self.defined.get(name).filter(|_| self.expanding.iter().all(|each| each != name));
        let Some(found) = found.cloned() else { return Ok(None) };
        let body = match &found.parameters {
            None => self.substitute(&found.body, &[], &[])?,
            Some(_) if !rest.trim_start().starts_with('(') => return Ok(None),
            Some(parameters) => {
                let actuals = arguments(rest)?;
                if actuals.len() != parameters.len()
                    && !(actuals.is_empty() && parameters.len() == 1)
                {
                    return Err(format!(
                        "the macro `{name}` has {} parameters, but is given {}",
                        parameters.len(),
                        actuals.len()
                    ));
                }
                self.substitute(&found.body, parameters, &actuals)?
            }
        };
        self.expanding.push(name.to_owned());
        let expansion = self.expand(&body);
        self.expanding.pop();
        // The spaces keep two minus signs from becoming a comment.
        Ok(Some(format!(" {} ", expansion?)))
    }

    pub fn expand(&mut self, mut text: &str) -> Result<String, String> {
        self.produced += text.len() + 1;
        if self.depth == DEEPEST || self.produced > MOST_BYTES {
            return Err("this macro expands too far".to_owned());
        }
        self.depth += 1;
        let mut expanded = Ok(String::new());
        while let (Ok(so_far), false) = (&mut expanded, text.is_empty()) {
            let piece = next_piece(&mut text);
            match self.invoke(piece, &mut text) {
                Ok(expansion) => *so_far += expansion.as_deref().unwrap_or(piece),
                Err(message) => expanded = Err(message),
            }
        }
        self.depth -= 1;
        expanded
    }

    /// `defined NAME` and `defined (NAME)` are decided first.
    pub fn expand_condition(&mut self, mut text: &str) -> Result<String, String> {
        let mut decided = String::new();
        while !text.is_empty() {
            let piece = next_piece(&mut text);
            if piece != "defined" {
                decided += piece;
                continue;
            }
            text = text.trim_start();
            let name = if text.starts_with('(') {
                arguments(&mut text)?.concat()
            } else {
                next_piece(&mut text).to_owned()
            };
            decided += if self.is_defined(&name) { " 1 " } else { " 0 " };
        }
        self.expand(&decided)
    }

    /// Puts arguments for parameters. `#` makes a string of one, and `##` joins two pieces.
    fn substitute(
        &mut self,
        mut body: &str,
        parameters: &[String],
        actuals: &[String],
    ) -> Result<String, String> {
        let actual = |piece: &str| {
            parameters
                .iter()
                .position(|each| each == piece)
                .map(|at| actuals.get(at).map_or("", String::as_str))
        };
        let (mut text, mut joins) = (String::new(), false);
        while !body.is_empty() {
            if let Some(after) = body.trim_start().strip_prefix("##") {
                (body, joins) = (after.trim_start(), true);
                continue;
            }
            let piece = next_piece(&mut body);
            let mut after = body.trim_start();
            match actual(piece) {
                None if piece == "#"
                    && let Some(quoted) = actual(next_piece(&mut after)) =>
                {
                    text += &format!("\"{}\"", quoted.replace('"', "\"\"").replace('^', "^^"));
                    body = after;
                }
                None => text += piece,
                Some(actual) if joins || body.trim_start().starts_with("##") => text += actual,
                Some(actual) => text += &format!(" {} ", self.expand(actual)?),
            }
            joins = false;
        }
        Ok(text)
    }
}

/// Takes a list in parentheses.
fn arguments(rest: &mut &str) -> Result<Vec<String>, String> {
    let (mut list, mut current, mut depth) = (Vec::new(), String::new(), 0);
    *rest = &rest.trim_start()[1..];
    loop {
        let piece = next_piece(rest);
        match piece {
            "" => return Err("this list has no `)`".to_owned()),
            ")" if depth == 0 && list.is_empty() && current.trim().is_empty() => return Ok(list),
            "," | ")" if depth == 0 => list.push(std::mem::take(&mut current).trim().to_owned()),
            _ => current += without_comments(piece),
        }
        match piece {
            ")" if depth == 0 => return Ok(list),
            "(" | "[" => depth += 1,
            ")" | "]" => depth -= 1,
            _ => {}
        }
    }
}

fn is_name(piece: &str) -> bool {
    piece.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_')
        && word_length(piece) == piece.len()
}

fn word_length(text: &str) -> usize {
    text.bytes().take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'_').count()
}

pub(super) fn without_comments(piece: &str) -> &str {
    if piece.starts_with("/*") || piece.starts_with("--") { " " } else { piece }
}

/// Takes a comment, a literal, a word or one character.
pub(super) fn next_piece<'t>(rest: &mut &'t str) -> &'t str {
    let text = *rest;
    let past = |from: usize, closers: &[char]| {
        text[from..].find(closers).map_or(text.len(), |at| from + at)
    };
    let length = match text.as_bytes() {
        [] => 0,
        [b'/', b'*', ..] => text[2..].find("*/").map_or(text.len(), |at| at + 4),
        [b'-', b'-', ..] => past(0, &['\n']),
        [quote @ (b'"' | b'\''), ..] => {
            let end = past(1, &[char::from(*quote), '\n']);
            end + usize::from(text[end..].starts_with(char::from(*quote)))
        }
        [letter, b'\'', ..] if b"BCDHO".contains(&letter.to_ascii_uppercase()) => {
            let end = 2 + word_length(&text[2..]);
            end + usize::from(text[end..].starts_with('\''))
        }
        _ => word_length(text).max(text.ceil_char_boundary(1)),
    };
    *rest = &text[length..];
    &text[..length]
}
