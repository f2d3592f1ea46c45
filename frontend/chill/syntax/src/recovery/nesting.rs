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
            || (kind == Kind::Semicolon && self.ends_quasi_heading(index));
        if closes { self.open.pop() } else { None }
    }

    /// A quasi definition (10.10.3) or a signature needs no END, but an INLINE component of a moreta mode has a body.
    fn ends_quasi_heading(&self, semicolon: usize) -> bool {
        let [.., outer, inner] = self.open[..] else { return false };
        let kind = |index: usize| self.tokens.get(index).map(|token| token.kind);
        let before_outer = kind(outer.wrapping_sub(1));
        let has_body = || {
            before_outer != Some(Kind::Colon)
                && (inner..semicolon).any(|index| kind(index) == Some(Kind::Inline))
        };
        matches!(kind(inner), Some(Kind::Proc | Kind::Process))
            && (closer(self.tokens, outer) == Some(Kind::For)
                || before_outer == Some(Kind::Spec)
                || ((kind(outer + 1) == Some(Kind::SpecSuffix)
                    || kind(outer) == Some(Kind::Interface))
                    && !has_body()))
    }
}

/// The token that closes what the one at `index` opens, if it opens anything.
pub(super) fn closer(tokens: &[Token], index: usize) -> Option<Kind> {
    let kind_at = |index: usize| tokens.get(index).map(|token| token.kind);
    let previous = kind_at(index.wrapping_sub(1));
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
        Kind::Task | Kind::Interface => Kind::End,
        Kind::Proc if previous == Some(Kind::Colon) => Kind::End,
        // After a generic part, where a PROC with a name is a formal parameter.
        Kind::Proc
            if matches!(previous, Some(Kind::Semicolon | Kind::Generic))
                && kind_at(index + 1) == Some(Kind::Open) =>
        {
            Kind::End
        }
        // In `name: MODULE = NEW` and its like, the earlier word is the opener.
        Kind::New if kind_at(index.wrapping_sub(2)) == Some(Kind::Name) => Kind::End,
        _ => return None,
    })
}
