//! Whether the cases of a switch cover every value (JLS 14.11.1.1), and if not, a value that they miss.
//!
//! The cases are the rows of a table, which starts with one column: the selector. A column whose type is an enum or is
//! sealed is split, into a table for each constant or subclass. A column whose type is a record is replaced by a column
//! for each component. For `record P(S l, S r)` and `sealed interface S permits A, B`:
//!
//! ```text
//! case P(A a, A b)      l = A:  r = A      misses r = B, so `P(A _, B _)`
//! case P(B a, S b)      l = B:  r = S      covers all
//! ```

use mjc_base::stack::with_room;
use mjc_syntax::ast::{ClassKind, Modifier};
use rustc_hash::FxHashSet;

use crate::symbols::{ClassId, ClassType, Type};
use crate::typed::{CaseConstant, CaseLabel, Pattern, PatternKind, SwitchCase};
use crate::types::Types;

#[derive(Clone, Copy)]
enum Cell<'a> {
    Anything,
    Pattern(&'a Pattern),
    Constant(&'a CaseConstant),
}

/// Here and in the list of types, the first column comes last.
type Row<'a> = Vec<Cell<'a>>;

/// For each column, a label for values that no row takes.
type Missed = Option<Vec<String>>;

const ANYTHING: &str = "_";

/// `Err` has the label of a case that is missing, if one short of `default` would help.
pub fn check_coverage(types: &mut Types, selector: &Type, cases: &[SwitchCase]) -> Result<(), Option<String>> {
    let labels = cases.iter().filter(|case| !case.is_guarded()).flat_map(|case| &case.labels);
    let rows = labels.map(|label| match label {
        CaseLabel::Constant(constant) => vec![Cell::Constant(constant)],
        CaseLabel::Pattern(pattern) => vec![Cell::Pattern(pattern)],
        CaseLabel::Default => vec![Cell::Anything],
    });
    match missed(types, rows.collect(), vec![selector.clone()]) {
        Some(mut labels) => Err(labels.pop().filter(|label| label != ANYTHING)),
        None => Ok(()),
    }
}

fn missed(types: &mut Types, mut rows: Vec<Row>, mut columns: Vec<Type>) -> Missed {
    let Some(ty) = columns.pop() else { return rows.is_empty().then(Vec::new) };
    for cell in rows.iter_mut().filter_map(|row| row.last_mut()) {
        if let Cell::Pattern(Pattern { kind: PatternKind::Type(_), ty: tested, .. }) = cell
            && takes_all(types, tested, &ty)
        {
            *cell = Cell::Anything;
        }
    }
    if rows.iter().any(|row| {
        row.iter().all(|cell| matches!(cell, Cell::Anything | Cell::Pattern(Pattern { is_total: true, .. })))
    }) {
        return None;
    }
    let is_told_apart = rows.iter().any(|row| !matches!(row.last(), Some(Cell::Anything)));
    let mut bounds = if is_told_apart { types.class_bounds(&ty) } else { Vec::new() }.into_iter();
    let Some(first) = bounds.next() else { return missed_by_all(types, &rows, columns) };
    // It is enough to cover one part of an intersection.
    let labels = with_room(|| missed_of_class(types, &rows, &columns, &first))?;
    bounds.all(|bound| missed_of_class(types, &rows, &columns, &bound).is_some()).then_some(labels)
}

fn takes_all(types: &mut Types, tested: &Type, ty: &Type) -> bool {
    types.is_erased_subtype(ty, tested)
        || types
            .names
            .bounding_classes(ty)
            .into_iter()
            .any(|class| ty.element().is_none() && types.is_erased_subtype(&Type::raw(class), tested))
}

fn missed_of_class(types: &mut Types, rows: &[Row], columns: &[Type], ty: &ClassType) -> Missed {
    let class = &types.symbols()[ty.class];
    match class.kind {
        ClassKind::Enum => missed_constant(types, rows, columns, ty.class),
        ClassKind::Record => missed_components(types, rows, columns, ty),
        _ if class.modifiers.has(Modifier::Sealed) => missed_subclass(types, rows, columns, ty),
        _ => missed_by_all(types, rows, columns.to_vec()),
    }
}

/// For a column that cannot be split, only the rows that take anything count.
fn missed_by_all(types: &mut Types, rows: &[Row], columns: Vec<Type>) -> Missed {
    let mut labels = with_room(|| missed(types, without_first_column(rows, |_| None), columns))?;
    labels.push(ANYTHING.to_owned());
    Some(labels)
}

/// The rows that take anything in the first column, or for whose cell there `replace` gives others; without that cell.
fn without_first_column<'a>(rows: &[Row<'a>], replace: impl Fn(Cell<'a>) -> Option<Row<'a>>) -> Vec<Row<'a>> {
    let rest = |row: &Row<'a>| {
        let (&first, rest) = row.split_last()?;
        let replacement = replace(first).or(matches!(first, Cell::Anything).then(Vec::new))?;
        Some([rest, &replacement].concat())
    };
    rows.iter().filter_map(rest).collect()
}

fn missed_constant(types: &mut Types, rows: &[Row], columns: &[Type], class: ClassId) -> Missed {
    let named: FxHashSet<&CaseConstant> = rows
        .iter()
        .filter_map(|row| if let Cell::Constant(constant) = row.last()? { Some(*constant) } else { None })
        .collect();
    // A constant stands only at the top, where there is no other column.
    if named.is_empty() && !columns.is_empty() {
        return missed_by_all(types, rows, columns.to_vec());
    }
    let mut constants = (0..).zip(&types.symbols()[class].declaration.enum_constants);
    let (_, constant) = constants.find(|&(ordinal, _)| !named.contains(&CaseConstant::Enum { class, ordinal }))?;
    Some(vec![if named.is_empty() { ANYTHING.to_owned() } else { constant.name.name.to_string() }])
}

fn missed_subclass(types: &mut Types, rows: &[Row], columns: &[Type], sealed: &ClassType) -> Missed {
    if !types.symbols()[sealed.class].modifiers.has(Modifier::Abstract)
        && let Some(labels) = missed_by_all(types, rows, columns.to_vec())
    {
        return Some(labels);
    }
    let ty = Type::Class(sealed.clone());
    types.names.permitted_subclasses(sealed.class).into_iter().find_map(|class| {
        let subclass = Type::Class(types.as_subclass(&ty, class));
        if !types.is_castable_reference(&ty, &subclass) {
            return None;
        }
        let mut labels = missed(types, rows.to_vec(), [columns, &[subclass]].concat())?;
        let (label, class) = (labels.last_mut()?, &types.symbols()[class]);
        if label == ANYTHING {
            *label = format!("{} _", class.name);
        } else if class.kind == ClassKind::Enum {
            *label = format!("{}.{label}", class.name);
        }
        Some(labels)
    })
}

fn missed_components(types: &mut Types, rows: &[Row], columns: &[Type], record: &ClassType) -> Missed {
    fn parts<'a>(cell: Cell<'a>, record: ClassId) -> Option<Row<'a>> {
        match cell {
            Cell::Pattern(Pattern { kind: PatternKind::Record(parts), ty, .. }) if ty.as_class() == Some(record) => {
                Some(parts.iter().rev().map(|(_, part)| Cell::Pattern(part)).collect())
            }
            _ => None,
        }
    }
    if !rows.iter().filter_map(|row| row.last()).any(|&cell| parts(cell, record.class).is_some()) {
        return missed_by_all(types, rows, columns.to_vec());
    }
    let components: Vec<Type> = types.components_of(record).into_iter().rev().map(|(_, ty)| ty).collect();
    let rows = without_first_column(rows, |cell| match cell {
        Cell::Anything => Some(vec![Cell::Anything; components.len()]),
        other => parts(other, record.class),
    });
    let mut labels = missed(types, rows, [columns, &components].concat())?;
    let inner: Vec<String> = labels.drain(columns.len()..).rev().collect();
    labels.push(format!("{}({})", types.symbols()[record.class].name, inner.join(", ")));
    Some(labels)
}
