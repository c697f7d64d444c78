//! Finds accesses that a safe language guards, and gives each a shortcut: one operation for when every check passes.
//!
//! The original operations stay as the slow path for when one fails, so a shortcut need only be right when it is taken.

use ssm_assembly::instruction::Word;

use super::deferred::{Atom, Place, Value};
use super::trace::{Address, Condition, Element, Operation, Trace, Zone};

pub(super) fn add_shortcuts(trace: &mut Trace) {
    let mut operations = std::mem::take(&mut trace.operations);
    let mut start = 0;
    while start < operations.len() {
        let rest = &mut operations[start..];
        start += match indexing(rest, trace).or_else(|| non_null_access(rest, trace)) {
            Some(Found { hoisted, length, fast }) => {
                trace.operations.extend_from_slice(&rest[..hoisted]);
                let slow = rest[hoisted..hoisted + length].to_vec();
                trace.operations.push(Operation::Shortcut { fast: Box::new(fast), slow });
                hoisted + length
            }
            None => {
                trace.operations.push(rest[0].clone());
                1
            }
        };
    }
}

/// The first `hoisted` operations stay in front, and `fast` does the work of the `length` after them.
struct Found {
    hoisted: usize,
    length: usize,
    fast: Operation,
}

/// An access near address 0 is never in the heap, so its zone's check is a check for null too.
fn rules_out_null(address: &Address, pointer: Place, trace: &Trace) -> bool {
    (address.base, address.index) == (Some(Atom::In(pointer)), None)
        && address.zone == Zone::Heap
        && (0..trace.lowest_origin).contains(&address.offset)
}

/// The place that the operation compares with 0, if it leaves on that condition.
fn tested(operation: &Operation, wanted: Condition) -> Option<Place> {
    match *operation {
        Operation::Branch { condition, left, right: Atom::Constant(0), .. } if condition == wanted => left.place(),
        _ => None,
    }
}

/// `pointer != 0`, then an access through it.
fn non_null_access(operations: &[Operation], trace: &Trace) -> Option<Found> {
    let [test, access @ (Operation::Load { address, .. } | Operation::Store { address, .. }), ..] = operations else {
        return None;
    };
    rules_out_null(address, tested(test, Condition::Equal)?, trace).then(|| Found {
        hoisted: 0,
        length: 2,
        fast: access.clone(),
    })
}

/// Perhaps `array != 0`, perhaps `index >= 0`, then `index < array.length`, and perhaps an access of the element.
fn indexing(operations: &mut [Operation], trace: &Trace) -> Option<Found> {
    let non_null = tested(&operations[0], Condition::Equal);
    let mut count = usize::from(non_null.is_some());
    let non_negative = tested(operations.get(count)?, Condition::Less);
    count += usize::from(non_negative.is_some());
    let [Operation::Load { to: length, address, .. }, Operation::Branch { condition, left: index, right, .. }, ..] =
        &operations[count..]
    else {
        return None;
    };
    let (array, length, index, length_offset) = (address.base?.place()?, *length, *index, address.offset);
    let is_check = (*condition, *right) == (Condition::GreaterOrEqual, Atom::in_slot(length))
        && address.words == 1
        && rules_out_null(address, array, trace)
        && non_null.is_none_or(|place| place == array)
        && non_negative.is_none_or(|place| Atom::In(place) == index)
        && (matches!(index, Atom::Constant(_)) || matches!(index, Atom::In(Place::Slot(slot)) if slot != length));
    let array = array.slot().filter(|_| is_check)?;
    count += 2;

    let copies = operations[count..].iter().take_while(|&copy| can_hoist(copy, &operations[..count], trace)).count();
    let element = operations.get(count + copies).filter(|_| array != length);
    let element = element.and_then(|access| element_access(access, array, index, length_offset));
    let indexed = |element| Operation::Index { array, index, length, length_offset, element };
    if element.is_none() {
        return Some(Found { hoisted: 0, length: count, fast: indexed(None) });
    }
    operations[..count + copies].rotate_right(copies);
    Some(Found { hoisted: copies, length: count + 1, fast: indexed(element) })
}

/// The access, and its offset, if it is of the word `index` past a point at or after the array's length.
fn element_access(operation: &Operation, array: Word, index: Atom, length_offset: Word) -> Option<(Element, Word)> {
    let (element, address) = match operation {
        Operation::Load { to, address, .. } => (Element::Load { to: *to }, address),
        Operation::Store { from, address, .. } => (Element::Store { from: *from }, address),
        _ => return None,
    };
    let (terms, index) = ((address.base?.place()?.slot()?, address.index?), index.place()?.slot()?);
    let is_element = (terms == (array, index) || terms == (index, array)) && address.offset >= length_offset;
    (is_element && address.words == 1 && address.zone == Zone::Heap).then_some((element, address.offset))
}

/// Whether a forced write could as well come before `checks`: they do not touch its places, and at each of their exits
/// it is still deferred, with nothing reading what it overwrites.
fn can_hoist(operation: &Operation, checks: &[Operation], trace: &Trace) -> bool {
    let &Operation::Set { to: to @ Place::Slot(_), value } = operation else { return false };
    let is_unseen_at = |exit: usize| {
        let exit = &trace.exits[exit];
        let (deferred, to) = (&exit.point.deferred, to.shifted(-exit.top));
        deferred.get(to).is_some() && !deferred.writes().iter().any(|write| write.1.reads(to))
    };
    checks.iter().all(|check| match *check {
        Operation::Branch { left, right, exit, .. } => {
            is_unseen_at(exit) && ![left, right].into_iter().any(|atom| Value::Atom(atom).reads(to))
        }
        Operation::Load { to: loaded, ref address, exit } => {
            let loaded = Place::Slot(loaded);
            is_unseen_at(exit) && address.base != Some(Atom::In(to)) && loaded != to && !value.reads(loaded)
        }
        _ => false,
    })
}
