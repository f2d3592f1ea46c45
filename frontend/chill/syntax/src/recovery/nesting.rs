//! Which brackets and constructs are open.

use crate::token::{Kind, Token};

/// Follows tokens that the parser has taken.
pub(super) struct Nesting<'a> {
    tokens: &'a [Token],
    /// The index of each opener, outermost first.
    pub open: Vec<usize>,
}

impl<'a> Nesting<'a> {
    pub fn new(tokens: &'a [Token]) -> Self {
        Self { tokens, open: Vec::new() }
    }

    /// Returns the opener that this token closes, if any.
    pub fn pass(&mut self, index: usize) -> Option<usize> {
        if closer(self.tokens, index).is_some() {
            self.open.push(index);
            return None;
        }
        let kind = self.tokens[index].kind;
        let closes = closer(self.tokens, *self.open.last()?) == Some(kind)
            || (kind == Kind::Semicolon && self.is_in_quasi_heading());
        if closes { self.open.pop() } else { None }
    }

    /// A quasi procedure or process needs no END (10.10.3).
    fn is_in_quasi_heading(&self) -> bool {
        let [.., outer, inner] = self.open[..] else { return false };
        let kind = |index: usize| self.tokens.get(index).map(|token| token.kind);
        matches!(kind(inner), Some(Kind::Proc | Kind::Process))
            && (closer(self.tokens, outer) == Some(Kind::For)
                || kind(outer + 1) == Some(Kind::SpecSuffix)
                || kind(outer.wrapping_sub(1)) == Some(Kind::Spec))
    }
}

/// The token that closes what the one at `index` opens, if it opens anything.
pub(super) fn closer(tokens: &[Token], index: usize) -> Option<Kind> {
    let previous = index.checked_sub(1).map(|previous| tokens[previous].kind);
    Some(match tokens[index].kind {
        Kind::Open | Kind::OpenLabel => Kind::Close,
        Kind::OpenSquare => Kind::CloseSquare,
        Kind::OpenTuple => Kind::CloseTuple,
        Kind::If => Kind::Fi,
        Kind::Do => Kind::Od,
        Kind::Case => Kind::Esac,
        Kind::Context | Kind::ContextRemote => Kind::For,
        Kind::Begin
        | Kind::On
        | Kind::After
        | Kind::At
        | Kind::Cycle
        | Kind::Region
        | Kind::Process => Kind::End,
        Kind::Module if previous != Some(Kind::ContextModule) => Kind::End,
        Kind::Proc if previous == Some(Kind::Colon) => Kind::End,
        _ => return None,
    })
}
