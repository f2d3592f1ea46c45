//! The text of a directive clause (2.6).

use super::{Lexeme, Lexer, Literal, number};
use crate::ast::{Directive, DirectiveArgument, DirectiveKind};
use crate::token::Kind;
use crate::{Dialect, Form, Rule, codes};
use chill_source::{Diagnostic, FileId, Span};
use logos::Logos;
use ustr::ustr;

/// The text between two `<>`.
struct Clause<'a> {
    file: FileId,
    lexemes: logos::Lexer<'a, Lexeme>,
}

type Arguments = Vec<(DirectiveArgument, Span)>;

/// GNU CHILL knows these, and does nothing with them.
const IDLE_DIRECTIVES: &str = "buffer_code ccitt_os debug_lines debug_symbols debug_types even event_code \
    extra_const_seg far generate_all_set_names generate_set_names grant_file_size large list \
    make_publics_for_discrete_syns medium multiple_const_segs multiple_data_segs no_overlap_check nolist \
    only_for_simulation only_for_target optimization_window optimize optimize_runtime page print_o_code \
    print_symbol_table reentrant reentrant_all short_pred_succ signal_max_length small state_routine \
    support_causing_address";

/// For the text after an opening `<>`: the length of the clause, and that of the closer that follows it.
pub(crate) fn clause_length(
    text: &str,
    dialect: Dialect,
    old_forms: bool,
) -> Option<(usize, usize)> {
    let starts_with = |word: &str| {
        old_forms
            && text
                .trim_start()
                .get(..word.len())
                .is_some_and(|start| start.eq_ignore_ascii_case(word))
    };
    let to_line_end = dialect.has(Rule::GnuDirectives) || starts_with("USE_SEIZE_FILE");
    let to_semicolon = dialect.has(Rule::DirectiveToSemicolon) || starts_with("FREE");
    let mut depth = 0u32;
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            b'(' if to_semicolon => depth += 1,
            b')' => depth = depth.saturating_sub(1),
            b'<' if depth == 0 && text[at..].starts_with("<>") => return Some((at, 2)),
            b';' if depth == 0 && to_semicolon => return Some((at, 0)),
            b'\n' if to_line_end => return Some((at, 0)),
            _ => {}
        }
    }
    to_line_end.then_some((text.len(), 0))
}

impl Lexer<'_> {
    /// The current lexeme is a whole clause, with its `<>` and a closer of this length.
    pub(super) fn directive_clause(&mut self, closer: usize) {
        let whole = self.span();
        let mut lexemes = Lexeme::lexer(&self.lexed.text[..whole.end as usize - closer]);
        lexemes.bump(whole.start as usize + 2);
        let mut clause = Clause { file: whole.file, lexemes };
        let mut is_first = true;
        while is_first || clause.take(Kind::Comma) {
            // The text of an unknown directive may be anything, so nothing after it is read.
            let is_gnu = self.lexed.dialect.has(Rule::GnuDirectives);
            let Some(kind) = clause.name().filter(|&kind| is_gnu || !is_setting_of_gnu(kind))
            else {
                if is_gnu
                    && IDLE_DIRECTIVES
                        .split(' ')
                        .any(|idle| idle.eq_ignore_ascii_case(clause.lexemes.slice()))
                {
                    return;
                }
                let start = if is_first { whole.start } else { clause.span().start };
                let (span, message) =
                    (Span { start, ..whole }, "unknown directive, which is ignored");
                return self.warnings.push(Diagnostic::warning(codes::DIRECTIVE, span, message));
            };
            let start = clause.span().start;
            if is_setting_of_gnu(kind) {
                clause.take(Kind::Equal);
            }
            let Some(arguments) = clause.arguments().filter(|_| clause.is_at_boundary()) else {
                let message = format!("the directive {} is ill-formed", kind.name());
                self.error(codes::DIRECTIVE_FORM, Span { start, ..whole }, message);
                return;
            };
            let span = Span { start, ..clause.span() };
            let directive = Directive { kind, arguments, span, precedes: whole.end };
            if self.obey(&directive) {
                self.lexed.directives.push(directive);
            }
            is_first = false;
        }
    }

    /// Acts on a directive that bears on the dialect. False if it is at fault.
    fn obey(&mut self, directive: &Directive) -> bool {
        use {DirectiveArgument::*, DirectiveKind::*};
        let arguments: Vec<_> = directive.arguments.iter().map(|argument| argument.0).collect();
        let wanted = match (directive.kind, &arguments[..]) {
            (Free, _) if !self.admit(Form::Free) => return false,
            (SeizeFile | RestrictedSeizeFile, _) if !self.admit(Form::SeizeFile) => return false,
            (Free, [_, ..]) if let Some(words) = self.reserved_words(&arguments) => {
                self.freed.extend(words);
                return true;
            }
            (Free, _) => "a list of reserved words",
            (Dialect, [_]) if self.lexed.tokens.is_empty() && self.names_own_dialect(directive) => {
                return true;
            }
            (Dialect, _) => "1999, 1988, 1984 or gnu, and comes first in its piece",
            (SeizeFile | RestrictedSeizeFile, [] | [Integer(_) | Name(_)] | [_, _, ..]) => {
                "the name of a file, as a string"
            }
            (
                ProcessType | SignalCode | SignalPriority | BufferPriority,
                [] | [Text(_)] | [_, _, ..],
            ) => "a number or a synonym",
            _ => return true,
        };
        let message = format!("the directive {} takes {wanted}", directive.kind.name());
        self.error(codes::DIRECTIVE_FORM, directive.span, message);
        false
    }

    fn reserved_words(&self, arguments: &[DirectiveArgument]) -> Option<Vec<Kind>> {
        let word = |argument: &DirectiveArgument| match argument {
            DirectiveArgument::Name(name) => Kind::reserved(&name.to_ascii_uppercase()),
            _ => None,
        };
        arguments.iter().map(word).collect()
    }

    fn names_own_dialect(&self, directive: &Directive) -> bool {
        let text = &self.lexed.text[directive.span.start as usize..directive.span.end as usize];
        crate::reading::dialect_in(text) == Some(self.lexed.dialect)
    }

    /// Moves each directive up to the token that follows it.
    pub(super) fn place_directives(&mut self) {
        let (tokens, length) = (&self.lexed.tokens, self.lexed.text.len() as u32);
        for directive in &mut self.lexed.directives {
            let next = tokens.partition_point(|token| token.start < directive.precedes);
            directive.precedes = tokens.get(next).map_or(length, |token| token.start);
        }
    }
}

/// In any other dialect, these are unknown.
fn is_setting_of_gnu(kind: DirectiveKind) -> bool {
    use DirectiveKind::*;
    matches!(
        kind,
        AllStaticOff
            | AllStaticOn
            | BufferPriority
            | EmptyOff
            | EmptyOn
            | ProcessType
            | RangeOff
            | RangeOn
            | SignalCode
            | SignalPriority
    )
}

impl Clause<'_> {
    fn name(&mut self) -> Option<DirectiveKind> {
        self.lexemes.next().and_then(|_| DirectiveKind::named(self.lexemes.slice()))
    }

    fn arguments(&mut self) -> Option<Arguments> {
        if self.is_at_boundary() {
            return Some(Vec::new());
        }
        let is_list = self.take(Kind::Open);
        let mut arguments = vec![self.argument()?];
        while is_list && self.take(Kind::Comma) {
            arguments.push(self.argument()?);
        }
        (!is_list || self.take(Kind::Close)).then_some(arguments)
    }

    fn argument(&mut self) -> Option<(DirectiveArgument, Span)> {
        let (lexeme, text) = (self.lexemes.next()?.ok()?, self.lexemes.slice());
        let argument = match lexeme {
            Lexeme::Word => DirectiveArgument::Name(ustr(text)),
            Lexeme::Integer => match number::integer(text) {
                Ok(Literal::Integer(value)) => DirectiveArgument::Integer(value),
                _ => return None,
            },
            Lexeme::Quote if text.len() == 1 => {
                let (contents, _) = self.lexemes.remainder().split_once(text)?;
                self.lexemes.bump(contents.len() + 1);
                DirectiveArgument::Text(ustr(contents))
            }
            _ => return None,
        };
        Some((argument, self.span()))
    }

    fn peek(&self) -> Option<Result<Lexeme, ()>> {
        self.lexemes.clone().next()
    }

    fn is_at_boundary(&self) -> bool {
        matches!(self.peek(), None | Some(Ok(Lexeme::Symbol(Kind::Comma))))
    }

    fn take(&mut self, symbol: Kind) -> bool {
        self.peek() == Some(Ok(Lexeme::Symbol(symbol))) && self.lexemes.next().is_some()
    }

    fn span(&self) -> Span {
        let bytes = self.lexemes.span();
        Span { file: self.file, start: bytes.start as u32, end: bytes.end as u32 }
    }
}
