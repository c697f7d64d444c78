//! Expressions in prefix form.

use mjc_base::stack::with_room;

use super::{Printer, in_angles, joined, parameters, pattern, ty};
use crate::ast::*;

impl Printer {
    /// Each after a space.
    pub(super) fn operands<'a>(&mut self, operands: impl IntoIterator<Item = &'a Expression>) {
        for operand in operands {
            self.text.push(' ');
            with_room(|| self.expression(operand));
        }
    }

    fn form<'a>(&mut self, head: &str, operands: impl IntoIterator<Item = &'a Expression>) {
        self.form_with(head, |printer| printer.operands(operands));
    }

    fn form_with(&mut self, head: &str, print_rest: impl FnOnce(&mut Printer)) {
        self.text.push('(');
        self.text += head;
        print_rest(self);
        self.text.push(')');
    }

    fn expression(&mut self, expression: &Expression) {
        use ExpressionKind::*;
        let qualified = |class: &Option<Box<Type>>, keyword| {
            class.as_ref().map_or(String::new(), |class| ty(class) + ".") + keyword
        };
        match &expression.kind {
            Literal(value) => self.text += &literal(value),
            Name(name) => self.text += &name.name,
            This(class) => self.text += &qualified(class, "this"),
            Super(class) => self.text += &qualified(class, "super"),
            ClassLiteral(class) => self.text += &(ty(class) + ".class"),
            Parenthesized(inner) => self.expression(inner),
            Field { target, name } => self.form(&format!(".{}", name.name), [&**target]),
            Index { array, index } => self.form("[]", [&**array, index]),
            Call(call) => {
                let dot = if call.target.is_some() { "." } else { "" };
                let head = format!("call {dot}{}{}", in_angles(&call.type_arguments, ty), call.name.name);
                self.form(&head, call.target.iter().chain(&call.arguments));
            }
            ConstructorCall(call) => {
                let (dot, keyword) =
                    (if call.outer.is_some() { "." } else { "" }, if call.is_super { "super" } else { "this" });
                self.form(&format!("call {dot}{keyword}"), call.outer.iter().chain(&call.arguments));
            }
            New(new) => self.form_with(
                &format!("{}new {}", if new.outer.is_some() { "." } else { "" }, ty(&new.ty)),
                |printer| {
                    printer.operands(new.outer.iter().chain(&new.arguments));
                    printer.indented(|printer| new.body.iter().for_each(|body| printer.class(body)));
                },
            ),
            NewArray(new) => self.form(&format!("new {}", ty(&new.ty)), new.lengths.iter().chain(&new.initializer)),
            ArrayInitializer(elements) => self.form("array", elements),
            Unary { operator, operand } => self.form(operator.symbol(), [&**operand]),
            Step { operator, is_prefix, target } => {
                self.form(&format!("{}{}", if *is_prefix { "pre" } else { "post" }, operator.symbol()), [&**target]);
            }
            Binary { operator, left, right, .. } => self.form(operator.symbol(), [&**left, right]),
            Assign { operator, target, value, .. } => {
                self.form(&format!("{}=", operator.map_or("", BinaryOperator::symbol)), [&**target, value]);
            }
            Conditional { condition, then, otherwise } => self.form("?:", [&**condition, then, otherwise]),
            Cast { types, operand } => self.form(&format!("cast {}", joined(types, " & ", ty)), [&**operand]),
            InstanceOf(test) => self.form_with("instanceof", |printer| {
                printer.operands([&test.operand]);
                printer.text += &format!(" {}", pattern(&test.pattern));
            }),
            Lambda(lambda) => {
                self.form_with(&format!("lambda {}", parameters(&lambda.parameters)), |printer| match &lambda.body {
                    LambdaBody::Expression(value) => printer.operands([value]),
                    LambdaBody::Block(block) => printer.statements(&block.statements),
                })
            }
            MethodReference(reference) => {
                let head = format!("::{}", reference.name.as_ref().map_or("new", |name| name.name.as_str()));
                match &reference.target {
                    ReferenceTarget::Expression(target) => self.form(&head, [target]),
                    ReferenceTarget::Type(target) => self.form(&format!("{head} {}", ty(target)), None),
                }
            }
            Switch(switch) => self.form_with("switch", |printer| printer.switch(switch)),
        }
    }
}

fn literal(value: &Literal) -> String {
    match value {
        Literal::Int(value) => value.to_string(),
        Literal::Long(value) => format!("{value}L"),
        Literal::Float(value) => format!("{value:?}f"),
        Literal::Double(value) => format!("{value:?}"),
        Literal::Boolean(value) => value.to_string(),
        Literal::Char(unit) => quoted('\'', &[*unit]),
        Literal::String(units) => quoted('"', units),
        Literal::Null => "null".to_owned(),
    }
}

fn quoted(quote: char, units: &[u16]) -> String {
    let escaped = char::decode_utf16(units.iter().copied()).map(|decoded| match decoded {
        Ok('\n') => "\\n".to_owned(),
        Ok(special) if special == quote || special == '\\' => format!("\\{special}"),
        Ok(control) if control.is_control() => format!("\\u{:04x}", u32::from(control)),
        Ok(plain) => plain.to_string(),
        Err(half) => format!("\\u{:04x}", half.unpaired_surrogate()),
    });
    format!("{quote}{}{quote}", escaped.collect::<String>())
}
