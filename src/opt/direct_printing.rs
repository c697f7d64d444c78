//! Prints text and numbers as they come, without making strings. Only the minimal runtime asks for this.
//!
//! ```text
//! System.out.println("n=" + n);      putChar('n'); putChar('='); printLine(n);
//! System.out.print("f=" + f(2));     t = f(2); putChar('f'); putChar('='); Minimal.printNumber(t);
//! ```
//!
//! Java evaluates every operand before it prints any. So if one has an effect or can fail, all are first kept in
//! locals.

use mjc_tree::*;

use crate::folding::as_constant;
use crate::walk::{Subtree, rewrite};

const STANDARD_OUT: &str = "mjc.runtime.StandardOut";
const CONCATENATION: &str = "mjc.runtime.Concatenation";
const MINIMAL: &str = "mjc.runtime.Minimal";

/// Leaves alone a call that prints anything but strings, `int`s, `char`s and `boolean`s.
pub fn print_directly(program: &mut Program, library: &mut dyn FrontEnd, body: &mut Body) {
    let Body { statement, locals, .. } = body;
    let mut printing = Printing { program, library, locals };
    Subtree::Statement(statement).for_each(&mut |node| {
        if let Subtree::Expression(call) = node
            && let Some(replacement) = printing.replacement(call)
        {
            rewrite(call, |_| replacement);
        }
    });
}

struct Printing<'a> {
    program: &'a mut Program,
    library: &'a mut dyn FrontEnd,
    locals: &'a mut Vec<Local>,
}

/// A value, and the type as which it is printed. A reference is a string.
type Piece = (Expression, Type);

impl Printing<'_> {
    fn replacement(&mut self, call: &Expression) -> Option<Expression> {
        let (method, arguments) = self.call_in(STANDARD_OUT, call)?;
        let ends_line = match &*self.program[method].name {
            "print" => false,
            "println" => true,
            _ => return None,
        };
        let mut pieces = match arguments {
            [] => Vec::new(),
            [only] => self.pieces_of(only, self.program[method].parameters[0])?,
            _ => return None,
        };
        let (locals, mut statements) = self.evaluate_first(&mut pieces);
        let last_number = pieces.pop_if(|(_, ty)| ends_line && *ty == Type::Int);
        if ends_line && last_number.is_none() {
            pieces.push((Expression::string("\n"), Type::Reference));
        }
        for piece in pieces {
            self.print(piece, &mut statements)?;
        }
        statements.extend(last_number.map(|(number, _)| native("printLine", number)));
        Some(Expression::block(locals, statements, Expression::zero(Type::Void)))
    }

    fn call_in<'e>(&self, class: &str, call: &'e Expression) -> Option<(MethodId, &'e [Expression])> {
        let ExpressionKind::Call { callee: Callee::Direct(method), ref arguments, .. } = call.kind else { return None };
        (self.program[self.program[method].class].name == class).then_some((method, arguments))
    }

    /// `a + b` has been lowered to `new Concatenation().add(a).add(b).finish()`.
    fn pieces_of(&mut self, text: &Expression, ty: Type) -> Option<Vec<Piece>> {
        let Some((finish, [chain])) = self.call_in(CONCATENATION, text) else {
            let is_constant_text = matches!(as_constant(text), Some(Constant::String(_)));
            return (is_word(ty) || is_constant_text).then(|| vec![(text.clone(), ty)]);
        };
        // The overload for a `String` comes first; the one for an `Object` would have to call `toString`.
        let add_string = self.library.find_method(self.program, self.program[finish].class, "add")?;
        let (mut chain, mut pieces) = (chain, Vec::new());
        while let (add, [before, operand]) = self.call_in(CONCATENATION, chain)? {
            let ty = self.program[add].parameters[1];
            pieces.push((is_word(ty) || add == add_string).then(|| (operand.clone(), ty))?);
            chain = before;
        }
        pieces.reverse();
        Some(pieces)
    }

    /// The locals, and the statements that fill them, if printing a piece at a time could change the order of effects.
    fn evaluate_first(&mut self, pieces: &mut [Piece]) -> (Vec<LocalId>, Vec<Statement>) {
        let (mut locals, mut statements) = (Vec::new(), Vec::new());
        if pieces.iter_mut().skip(1).all(|(value, _)| !Subtree::Expression(value).any(|node| self.may_act(node))) {
            return (locals, statements);
        }
        for (value, _) in pieces.iter_mut().filter(|(value, _)| as_constant(value).is_none()) {
            let local = LocalId(self.locals.len() as u32);
            self.locals.push(Local { name: None, ty: value.ty });
            locals.push(local);
            let read = Expression::local(local, value.ty);
            statements.push(Statement::assign(Place::Local(local), std::mem::replace(value, read)));
        }
        (locals, statements)
    }

    /// False only for the common nodes that are sure to have no effect and not to fail.
    fn may_act(&self, node: &mut Subtree<'_>) -> bool {
        use ExpressionKind::{Binary, Conditional, Constant, Convert, Logical, Read, Unary};
        match node.expression() {
            Some(
                Constant(_) | Read(Place::Local(_)) | Unary { .. } | Convert(_) | Logical { .. } | Conditional { .. },
            ) => false,
            Some(Read(Place::Static { field, .. })) => {
                self.program.class_to_initialize(self.program[*field].class).is_some()
            }
            Some(Read(Place::Field { checks, .. }) | Binary { checks, .. }) => *checks != Checks::NONE,
            _ => true,
        }
    }

    fn print(&mut self, (value, ty): Piece, statements: &mut Vec<Statement>) -> Option<()> {
        if let Some(Constant::String(units)) = as_constant(&value) {
            let characters = units.iter().map(|&unit| Expression::constant(Constant::Int(unit.into()), Type::Char));
            statements.extend(characters.map(|character| native("putChar", character)));
        } else if ty == Type::Char {
            statements.push(native("putChar", value));
        } else {
            let name = match ty {
                Type::Boolean => "printBoolean",
                Type::Reference => "printString",
                _ => "printNumber",
            };
            let class = self.library.find_class(self.program, MINIMAL)?;
            statements.push(call(Callee::Direct(self.library.find_method(self.program, class, name)?), value));
        }
        Some(())
    }
}

fn is_word(ty: Type) -> bool {
    matches!(ty, Type::Int | Type::Char | Type::Boolean)
}

fn native(name: &'static str, argument: Expression) -> Statement {
    call(Callee::Native(name), argument)
}

fn call(callee: Callee, argument: Expression) -> Statement {
    Statement::evaluate(Expression::call(callee, vec![argument], Checks::NONE, Type::Void))
}
