//! Finds the value of an expression in a scope. Integers have 64 bits, so a sum of `int`s does not wrap.

use std::cmp::Ordering;

use ssm_assembly::instruction::{Register, Word};
use ssm_assembly::source_map::Contents;
use ssm_machine::Machine;
use ssm_source::nearest;

use super::syntax::Expression;
use crate::debugger::scope::{Scope, last_part};
use crate::debugger::values::{Plain, Value, entries, objects};

type Evaluation<T> = Result<T, String>;

pub fn evaluate<'a>(expression: &Expression, scope: Scope<'a>) -> Evaluation<Value<'a>> {
    let machine = scope.machine;
    let plain = match expression {
        Expression::Constant(constant) => constant.clone(),
        Expression::Name(name) => return named(name, scope),
        Expression::Field(owner, name) => {
            // `Shape.count` is one global's name, unless `Shape` is a value.
            let global = || scope.find(&dotted_name(expression)?);
            return match evaluate(owner, scope) {
                Ok(owner) => field(machine, &owner, name).or_else(|why| global().ok_or(why)),
                Err(why) => global().ok_or(why),
            };
        }
        Expression::Item(owner, index) => return item(machine, &evaluate(owner, scope)?, &plain(index, scope)?),
        Expression::Not(operand) => Plain::Truth(!holds(operand, scope)?),
        Expression::Binary(left, "&&", right) => Plain::Truth(holds(left, scope)? && holds(right, scope)?),
        Expression::Binary(left, "||", right) => Plain::Truth(holds(left, scope)? || holds(right, scope)?),
        Expression::Binary(left, operator, right) => {
            let (left, right) = (plain(left, scope)?, plain(right, scope)?);
            binary(&left, operator, &right).ok_or_else(|| {
                let [left, right] = [left, right].map(|operand| Value::Plain(operand).show(machine));
                format!("cannot compute {left} {operator} {right}")
            })?
        }
    };
    Ok(Value::Plain(plain))
}

/// As on the machine, any number but 0 is true.
pub fn holds(condition: &Expression, scope: Scope) -> Evaluation<bool> {
    match plain(condition, scope)? {
        Plain::Truth(truth) => Ok(truth),
        Plain::Integer(number) => Ok(number != 0),
        other => Err(format!("{} is neither true nor false", Value::Plain(other).show(scope.machine))),
    }
}

fn plain(expression: &Expression, scope: Scope) -> Evaluation<Plain> {
    match evaluate(expression, scope)? {
        Value::Unset(_) => Err(format!("`{}` has no value yet", dotted_name(expression).unwrap_or_default())),
        value => value.plain(scope.machine).ok_or_else(|| "the arguments can be compared only one by one".into()),
    }
}

fn dotted_name(expression: &Expression) -> Option<String> {
    match expression {
        Expression::Name(name) => Some(name.clone()),
        Expression::Field(owner, name) => Some(format!("{}.{name}", dotted_name(owner)?)),
        _ => None,
    }
}

fn named<'a>(name: &str, scope: Scope<'a>) -> Evaluation<Value<'a>> {
    let number = |word: Word| Value::Plain(Plain::Integer(word.into()));
    (scope.find(name))
        .or_else(|| Register::from_name(name).map(|register| number(scope.machine.register(register))))
        .or_else(|| scope.machine.program.address_of(name).map(number))
        .ok_or_else(|| unknown("variable, register or label", name, scope.variables().map(|found| last_part(found.0))))
}

pub(in crate::debugger) fn unknown<'a>(kind: &str, name: &str, known: impl Iterator<Item = &'a str>) -> String {
    let suggestion = nearest(name, known).map_or(String::new(), |near| format!("; did you mean `{near}`?"));
    format!("there is no {kind} `{name}`{suggestion}")
}

fn field<'a>(machine: &'a Machine, owner: &Value<'a>, name: &str) -> Evaluation<Value<'a>> {
    // The count comes first, since a collection's own `size` field may be absent, or mean something else.
    let count = matches!(name, "length" | "size").then(|| count(machine, owner)).flatten();
    let found = count.map(|count| Value::Plain(Plain::Integer(count as i64))).or_else(|| owner.field(machine, name));
    found.ok_or_else(|| match owner.object(machine) {
        Some(object) => unknown("field", name, objects(machine).fields(object).into_iter().map(|field| field.0)),
        None => format!("{} has no field `{name}`", owner.show(machine)),
    })
}

/// Of the items or characters.
fn count(machine: &Machine, value: &Value) -> Option<usize> {
    let items = match value {
        Value::Arguments => return Some(machine.settings.arguments.len()),
        Value::Plain(Plain::Text(text)) => return Some(text.encode_utf16().count()),
        _ => match objects(machine).contents(value.object(machine)?) {
            Contents::Array(items) | Contents::List(items) | Contents::Map(items) | Contents::Text(items) => items,
            Contents::Fields | Contents::Record | Contents::Entry | Contents::Value(_) | Contents::Name(_) => {
                return None;
            }
        },
    };
    let (least, most) = items.size_hint();
    Some(if most == Some(least) { least } else { items.count() })
}

fn item<'a>(machine: &'a Machine, owner: &Value<'a>, index: &Plain) -> Evaluation<Value<'a>> {
    let objects = objects(machine);
    let position = integer(index).and_then(|index| Word::try_from(index).ok()).filter(|&index| index >= 0);
    let shown = || Value::Plain(index.clone()).show(machine);
    let found = match owner.object(machine).map(|object| (object, objects.contents(object))) {
        Some((array, Contents::Array(_))) => {
            position.and_then(|index| objects.element(array, index)).map(Value::Stored)
        }
        Some((_, Contents::List(mut items) | Contents::Text(mut items))) => {
            position.and_then(|index| items.nth(index as usize)).map(Value::Stored)
        }
        Some((_, Contents::Map(items))) => {
            let is_wanted = |key: &Value| key.plain(machine).is_some_and(|key| are_equal(&key, index) == Some(true));
            let entry = entries(machine, items).find(|entry| is_wanted(&entry.0));
            return entry.map(|entry| entry.1).ok_or_else(|| format!("the map has no key {}", shown()));
        }
        None if *owner == Value::Arguments => {
            let argument = position.and_then(|index| machine.settings.arguments.get(index as usize));
            argument.map(|argument| Value::Plain(Plain::Text(argument.clone())))
        }
        _ => return Err(format!("{} has no items", owner.show(machine))),
    };
    found.ok_or_else(|| format!("index {} is out of bounds for length {}", shown(), count(machine, owner).unwrap_or(0)))
}

/// `None` if the operands do not suit the operator.
fn binary(left: &Plain, operator: &str, right: &Plain) -> Option<Plain> {
    let ordered = |wanted: fn(Ordering) -> bool| Some(Plain::Truth(order(left, right)?.is_some_and(wanted)));
    let computed = |on_integers: fn(i64, i64) -> Option<i64>, on_reals: fn(f64, f64) -> f64| match integer(left)
        .zip(integer(right))
    {
        Some((left, right)) => on_integers(left, right).map(Plain::Integer),
        None => Some(Plain::Double(on_reals(real(left)?, real(right)?))),
    };
    match operator {
        "==" => are_equal(left, right).map(Plain::Truth),
        "!=" => are_equal(left, right).map(|are_equal| Plain::Truth(!are_equal)),
        "<" => ordered(Ordering::is_lt),
        "<=" => ordered(Ordering::is_le),
        ">" => ordered(Ordering::is_gt),
        ">=" => ordered(Ordering::is_ge),
        "+" => computed(i64::checked_add, |left, right| left + right),
        "-" => computed(i64::checked_sub, |left, right| left - right),
        "*" => computed(i64::checked_mul, |left, right| left * right),
        "/" => computed(i64::checked_div, |left, right| left / right),
        "%" => computed(i64::checked_rem, |left, right| left % right),
        _ => None,
    }
}

/// Texts are equal by their characters, and other objects by their addresses.
fn are_equal(left: &Plain, right: &Plain) -> Option<bool> {
    match (left, right) {
        (Plain::Address(_), _) | (_, Plain::Address(_)) | (Plain::Truth(_), Plain::Truth(_)) => Some(left == right),
        _ => order(left, right).map(|order| order == Some(Ordering::Equal)),
    }
}

/// The inner `None` is for NaN, and the outer one for values of different kinds.
fn order(left: &Plain, right: &Plain) -> Option<Option<Ordering>> {
    Some(match (left, right, integer(left).zip(integer(right))) {
        (Plain::Text(left), Plain::Text(right), _) => Some(left.cmp(right)),
        (.., Some((left, right))) => Some(left.cmp(&right)),
        _ => real(left)?.partial_cmp(&real(right)?),
    })
}

fn integer(value: &Plain) -> Option<i64> {
    match *value {
        Plain::Integer(number) => Some(number),
        Plain::Character(code) => Some(code.into()),
        _ => None,
    }
}

fn real(value: &Plain) -> Option<f64> {
    match *value {
        Plain::Float(number) => Some(number.into()),
        Plain::Double(number) => Some(number),
        _ => integer(value).map(|number| number as f64),
    }
}
