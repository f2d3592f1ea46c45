//! Case selection (12.3), for case actions and expressions, variants and labelled array tuples.

use crate::checker::{Checker, all, counted, optional};
use crate::codes;
use crate::term::{Class, Operand, Term};
use chill_model::{Constant, ModeId, RangeSet, Selection};
use chill_source::Span;
use chill_syntax::Form;
use chill_syntax::ast::{self, CaseLabel, CaseLabelList};
use rustc_hash::FxHashSet;
use std::collections::BTreeSet;

/// For each selector the values that choose an alternative, or None for any.
pub(crate) type Row = Vec<Option<RangeSet>>;

/// What is known of the values that labels are matched against.
#[derive(Clone)]
pub(crate) struct Selector {
    pub mode: ModeId,
    pub class: Class,
    /// The values that it can have.
    pub domain: RangeSet,
}

/// How many missing values a message lists.
const LISTED: usize = 8;
/// How many steps the search for gaps and overlaps may take.
const MOST_STEPS: usize = 20_000_000;

impl<'a> Checker<'a> {
    /// Also tells whether all selectors are literal.
    pub(crate) fn selection<S, T>(
        &mut self,
        syntax: &'a ast::Case<S>,
        mut alternative: impl FnMut(&mut Self, &'a S) -> Option<T>,
    ) -> Option<(Selection<T>, bool)> {
        let head = self.selection_head(syntax);
        let bodies = all(syntax.alternatives.iter().map(|(_, body)| alternative(self, body)));
        let otherwise = optional(syntax.otherwise.as_ref(), |body| alternative(self, body))?;
        let (selectors, rows) = head?;
        let literal = selectors.iter().all(|(operand, _)| operand.literal);
        let selectors =
            selectors.into_iter().map(|(operand, range)| (operand.value, range)).collect();
        Some((
            Selection {
                selectors,
                alternatives: rows.into_iter().zip(bodies?).collect(),
                otherwise,
            },
            literal,
        ))
    }

    fn selection_head<S>(&mut self, syntax: &'a ast::Case<S>) -> Option<(Vec<Ranged>, Vec<Row>)> {
        if !syntax.ranges.is_empty() && syntax.ranges.len() != syntax.selectors.len() {
            let (selectors, modes) =
                (counted(syntax.selectors.len(), "selector"), counted(syntax.ranges.len(), "mode"));
            self.error(
                codes::CASE_LABEL,
                syntax.ranges[0].span,
                format!("this CASE has {selectors}, but its range list has {modes}"),
            )
            .hint("name one discrete mode for each selector");
            return None;
        }
        let ranged = syntax
            .selectors
            .iter()
            .enumerate()
            .map(|(index, each)| self.ranged(each, syntax.ranges.get(index)));
        let ranged = all(ranged)?;
        let selectors = all(ranged.iter().map(|(operand, range)| match range {
            Some(range) => self.selector(*range, Class::Value),
            None => self.selector(operand.mode(), operand.class),
        }))?;
        let specifications: Vec<_> =
            syntax.alternatives.iter().map(|(labels, _)| &labels[..]).collect();
        let rows = self.case_labels(
            &specifications,
            &selectors,
            syntax.otherwise.is_some(),
            syntax.heading,
        )?;
        Some((ranged, rows))
    }

    /// A selector, with its mode in the range list (6.4).
    fn ranged(
        &mut self,
        syntax: &'a ast::Expression,
        range: Option<&'a ast::Mode>,
    ) -> Option<Ranged> {
        let Some(written) = range else { return Some((self.discrete(syntax, None)?, None)) };
        if !matches!(written.kind, ast::ModeKind::Named(_)) {
            self.admit(Form::ModeAsRange, written.span)?;
        }
        let range = self.mode(written)?;
        let Some((low, high)) =
            self.modes().discrete(range).map(|discrete| (discrete.low, discrete.high))
        else {
            return self.fail(
                codes::CASE_LABEL,
                written.span,
                format!("{} is not a discrete mode", self.describe(range)),
            );
        };
        let operand = self.compatible_operand(syntax, range)?;
        let own = self.modes().discrete(operand.mode())?;
        if operand.class == Class::Value && !(own.contains(low) && own.contains(high)) {
            let message = format!(
                "{} has values that the selector, of {}, cannot have",
                self.describe(range),
                self.describe(operand.mode())
            );
            self.error_about(codes::CASE_LABEL, written.span, message, &[range, operand.mode()]);
            return None;
        }
        Some((operand, Some(range)))
    }

    pub(crate) fn selector(&self, mode: ModeId, class: Class) -> Option<Selector> {
        let domain = match self.modes().discrete(mode)? {
            discrete if class == Class::Derived && discrete.is_integer() => {
                RangeSet::range(i64::MIN.into(), u64::MAX.into())
            }
            discrete => discrete.named_values(),
        };
        Some(Selector { mode, class, domain })
    }

    /// The selectors of a tag-less variant, which take their classes from its labels (3.13.4).
    pub(crate) fn selectors_of_labels(
        &mut self,
        specifications: &[&'a [CaseLabelList]],
    ) -> Option<Vec<Selector>> {
        let first = specifications.first()?;
        all(first.iter().enumerate().map(|(column, list)| {
            let labels = specifications
                .iter()
                .filter_map(|lists| lists.get(column))
                .flat_map(|list| &list.labels);
            let expressions: Vec<_> = labels
                .filter_map(|label| match label {
                    CaseLabel::Single(expression) | CaseLabel::Range(expression, _) => {
                        Some(expression)
                    }
                    CaseLabel::Else(_) => None,
                })
                .collect();
            let Some(&telling) =
                expressions.iter().find(|each| !self.needs_context(each)).or(expressions.first())
            else {
                return self.fail(
                    codes::VARIANT,
                    list.span,
                    "no label says what mode this variant is selected by",
                );
            };
            let operand = self.label_operand(telling, None)?.0;
            self.selector(self.modes().root(operand.mode()), operand.class)
        }))
    }

    /// Evaluates labels, and checks that they are consistent and, unless there is an ELSE part, complete.
    pub(crate) fn case_labels(
        &mut self,
        specifications: &[&'a [CaseLabelList]],
        selectors: &[Selector],
        has_else: bool,
        heading: Span,
    ) -> Option<Vec<Row>> {
        let rows = all(specifications.iter().map(|lists| self.row(lists, selectors)));
        let mut rows = rows?;
        for (column, selector) in selectors.iter().enumerate() {
            let cells = rows.iter().filter_map(|row| row[column].as_ref());
            let explicit: RangeSet = cells.flat_map(|cell| cell.ranges().iter().copied()).collect();
            if selector.class == Class::Derived && self.is_integer(selector.mode) {
                self.integer_mode_for(
                    explicit.first().unwrap_or(0),
                    explicit.last().unwrap_or(0),
                    heading,
                )?;
            }
            for (row, lists) in rows.iter_mut().zip(specifications) {
                if lists[column].labels.iter().any(|label| matches!(label, CaseLabel::Else(_))) {
                    row[column] = row[column]
                        .as_ref()
                        .map(|cell| cell.union(&selector.domain.difference(&explicit)));
                }
            }
        }
        let mut coverage = Coverage {
            rows: &rows,
            selectors,
            seen: FxHashSet::default(),
            steps: 0,
            gaps: Vec::new(),
            overlap: None,
        };
        coverage.search(&(0..rows.len()).collect::<Vec<_>>(), &mut Vec::new());
        if coverage.steps > MOST_STEPS {
            return self.fail(
                codes::LIMIT,
                heading,
                "these labels have too many combinations to check",
            );
        }
        if let Some((values, first, second)) = coverage.overlap {
            let whole = |lists: &[CaseLabelList]| {
                lists.iter().map(|list| list.span).reduce(Span::to).unwrap_or(heading)
            };
            let message = format!(
                "{} already chooses another alternative",
                self.show_combination(&values, selectors)
            );
            self.error(codes::CASE_OVERLAP, whole(specifications[second]), message)
                .related(whole(specifications[first]), "this one");
            return None;
        }
        if !has_else && !coverage.gaps.is_empty() {
            let missing = self.show_gaps(&coverage.gaps, selectors);
            return self.fail(
                codes::CASE_INCOMPLETE,
                heading,
                format!("no label covers {missing}"),
            );
        }
        Some(rows)
    }

    fn row(&mut self, lists: &'a [CaseLabelList], selectors: &[Selector]) -> Option<Row> {
        if lists.len() != selectors.len() {
            let message = format!(
                "expected {}, one for each selector, but found {}",
                counted(selectors.len(), "label list"),
                lists.len()
            );
            return self.fail(codes::CASE_LABEL, lists.first()?.span, message);
        }
        all(lists.iter().zip(selectors).map(|(list, selector)| {
            let ranges = all(list.labels.iter().map(|label| self.label(label, selector)))?;
            Some((!list.labels.is_empty()).then(|| ranges.into_iter().flatten().collect()))
        }))
    }

    /// The values that a label names. ELSE names none.
    fn label(&mut self, label: &'a CaseLabel, selector: &Selector) -> Option<Option<(i128, i128)>> {
        let context = Some(selector.mode);
        let (lower, upper) = match label {
            CaseLabel::Else(_) => return Some(None),
            CaseLabel::Single(expression) => self.label_operand(expression, context)?,
            CaseLabel::Range(lower, upper) => {
                self.needing_constant(|checker| checker.operand_pair(lower, upper, context))?
            }
        };
        let selecting =
            Operand::constant(Constant::Undefined, selector.mode, selector.class, lower.span());
        for bound in [&lower, &upper] {
            if !self.classes_compatible(&selecting, bound) {
                let message = format!(
                    "this label is {}, but the selector is {}",
                    self.describe_operand(bound),
                    self.describe_operand(&selecting)
                );
                self.error_about(
                    codes::CASE_LABEL,
                    bound.span(),
                    message,
                    &[bound.mode(), selector.mode],
                );
                return None;
            }
        }
        let (low, high) = self.literal_range(&lower, &upper, codes::CASE_LABEL)?;
        for (bound, value) in [(&lower, low), (&upper, high)] {
            if selector.class == Class::Value
                && !self.modes().discrete(selector.mode)?.contains(value)
            {
                let message = format!(
                    "the label {} is outside {}",
                    self.show(value, bound.mode()),
                    self.describe_with_bounds(selector.mode)
                );
                self.error_about(codes::CASE_LABEL, bound.span(), message, &[selector.mode]);
                return None;
            }
        }
        Some(Some((low, high)))
    }

    /// The bounds of a label that is one value or a mode.
    fn label_operand(
        &mut self,
        syntax: &'a ast::Expression,
        context: Option<ModeId>,
    ) -> Option<(Operand, Operand)> {
        match self.needing_constant(|checker| checker.term(syntax, context))? {
            Term::Mode(mode) if self.modes().discrete(mode).is_some() => {
                let (low, high) = self.modes().bounds(mode);
                let bound = |value| {
                    Operand::constant(Constant::Discrete(value), mode, Class::Value, syntax.span)
                        .literal_if(true)
                };
                Some((bound(low), bound(high)))
            }
            Term::Mode(mode) => self.fail(
                codes::CASE_LABEL,
                syntax.span,
                format!(
                    "a mode that stands as a label is discrete, and {} is not",
                    self.describe(mode)
                ),
            ),
            term => {
                let operand = self.operand_of(term, syntax.span)?;
                let operand = self.string_as_element(operand);
                self.require_discrete(&operand)?;
                Some((operand.clone(), operand))
            }
        }
    }

    fn show_combination(&self, values: &[(i128, i128)], selectors: &[Selector]) -> String {
        let shown =
            selectors.iter().enumerate().map(|(column, selector)| match values.get(column) {
                Some(&(low, high)) => format!("({})", self.show_range(low, high, selector.mode)),
                None => "(*)".to_owned(),
            });
        shown.collect::<Vec<_>>().join(",")
    }

    fn show_gaps(&self, gaps: &[Runs], selectors: &[Selector]) -> String {
        // The elements of a set are easier to read one by one than as ranges.
        let mut shown: Vec<String> = match selectors {
            [only]
                if only.domain.count() <= 256
                    && !self.is_integer(only.mode)
                    && !self.is_character(only.mode) =>
            {
                gaps.iter()
                    .flat_map(|gap| gap[0].0..=gap[0].1)
                    .map(|value| self.show(value, only.mode))
                    .collect()
            }
            [only] => {
                gaps.iter().map(|gap| self.show_range(gap[0].0, gap[0].1, only.mode)).collect()
            }
            _ => gaps.iter().map(|gap| self.show_combination(gap, selectors)).collect(),
        };
        if shown.len() > LISTED {
            shown.truncate(LISTED);
            shown.push("and more".to_owned());
        }
        shown.join(if selectors.len() == 1 { ", " } else { "; " })
    }
}

/// A selector and the mode that the range list gives it.
type Ranged = (Operand, Option<ModeId>);

/// A run of values for each of the first selectors.
type Runs = Vec<(i128, i128)>;

/// Splits the values of each selector in turn into runs that the same alternatives accept.
struct Coverage<'r> {
    rows: &'r [Row],
    selectors: &'r [Selector],
    /// The same alternatives give the same answer for the selectors that remain.
    seen: FxHashSet<(usize, Vec<usize>)>,
    steps: usize,
    gaps: Vec<Runs>,
    /// Values that two alternatives accept, and those alternatives.
    overlap: Option<(Runs, usize, usize)>,
}

impl Coverage<'_> {
    /// `rows` are the alternatives that accept the runs in `chosen`, one for each earlier selector.
    fn search(&mut self, rows: &[usize], chosen: &mut Runs) {
        let column = chosen.len();
        self.steps += rows.len() + 1;
        match (rows, self.selectors.get(column)) {
            _ if self.steps > MOST_STEPS || self.overlap.is_some() => {}
            ([], _) if column > 0 => {
                self.gaps.extend((self.gaps.len() <= LISTED).then(|| chosen.clone()))
            }
            (&[first, second, ..], None) => {
                self.overlap =
                    Some((chosen.iter().map(|run| (run.0, run.0)).collect(), first, second))
            }
            (_, Some(selector)) if self.seen.insert((column, rows.to_vec())) => {
                self.split(selector, rows, chosen)
            }
            _ => {}
        }
    }

    fn split(&mut self, selector: &Selector, rows: &[usize], chosen: &mut Runs) {
        let column = chosen.len();
        let cells = rows
            .iter()
            .map(|&row| (Some(row), self.rows[row][column].as_ref().unwrap_or(&selector.domain)));
        let mut edges = Vec::new();
        for (row, cell) in cells.chain([(None, &selector.domain)]) {
            edges.extend(
                cell.ranges().iter().flat_map(|&(low, high)| [(low, row), (high + 1, row)]),
            );
        }
        edges.sort_unstable();
        let mut open = BTreeSet::new();
        for pair in edges.windows(2) {
            let [(from, row), (until, _)] = [pair[0], pair[1]];
            if !open.remove(&row) {
                open.insert(row);
            }
            if from < until && open.contains(&None) {
                chosen.push((from, until - 1));
                self.search(&open.iter().flatten().copied().collect::<Vec<_>>(), chosen);
                chosen.pop();
            }
        }
    }
}
