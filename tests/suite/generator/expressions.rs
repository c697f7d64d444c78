//! Expressions. Each may be assigned to the type asked for, and often has a narrower one, so that operands mix.

use super::{ARRAY_LENGTH, Generator, Signature, Type};

impl Generator {
    pub(super) fn expression(&mut self, wanted: Type, depth: usize) -> String {
        let ty = if self.one_in(4) { self.type_where(|ty| ty.widens_to(wanted)) } else { wanted };
        if depth == 0 {
            return self.leaf(ty);
        }
        let depth = depth - 1;
        match self.below(14) {
            0 | 1 => self.leaf(ty),
            2 => self.place(ty, depth),
            3 | 4 => format!("({})", self.effect(ty, depth)),
            5 => {
                let condition = self.expression(Type::Boolean, depth);
                format!("({condition} ? {} : {})", self.expression(ty, depth), self.expression(ty, depth))
            }
            6 => self.any_call(ty, depth),
            7 => self.cast(ty, depth),
            _ => match ty {
                Type::Boolean => self.test(depth),
                Type::Byte | Type::Short | Type::Char => self.cast(ty, depth),
                Type::Int if self.one_in(4) => self.special_int(depth),
                _ => self.arithmetic(ty, depth),
            },
        }
    }

    fn leaf(&mut self, ty: Type) -> String {
        match self.below(4) {
            0 => self.literal(ty),
            1 if ty == Type::Int && !self.counters.is_empty() => self.pick(&self.counters.clone()),
            _ => self.variable(ty),
        }
    }

    pub(super) fn literal(&mut self, ty: Type) -> String {
        const EDGES: [i64; 14] =
            [0, 1, -1, 2, 8, 31, 32, 63, 255, 65_536, (1 << 31) - 1, -(1 << 31), i64::MAX, i64::MIN];
        const ODD_REALS: [&str; 6] = ["0.0", "-0.0", "0.1", "1e30", "-1e-30", "2147483648.5"];
        let whole = match self.below(4) {
            0 => self.pick(&EDGES),
            1 => self.random.bits() as i64,
            _ => self.below(40) as i64 - 10,
        };
        match ty {
            Type::Boolean => (whole % 2 == 0).to_string(),
            Type::Byte | Type::Short | Type::Char => format!("(({}) {})", ty.name(), whole as i32),
            Type::Int => format!("({})", whole as i32),
            Type::Long => format!("({whole}L)"),
            Type::Float | Type::Double => {
                let digits =
                    if self.one_in(4) { self.pick(&ODD_REALS).to_owned() } else { format!("{}.25", whole % 1000) };
                format!("({digits}{})", &ty.name()[..1])
            }
        }
    }

    fn variable(&mut self, ty: Type) -> String {
        let locals: Vec<String> =
            self.locals.iter().filter(|local| local.0 == ty).map(|local| local.1.clone()).collect();
        if locals.is_empty() || self.one_in(4) { format!("{}Static", ty.name()) } else { self.pick(&locals) }
    }

    /// Something that can be assigned. Now and then, reaching it throws.
    fn place(&mut self, ty: Type, depth: usize) -> String {
        match self.below(5) {
            0 => {
                let bound =
                    if self.one_in(12) { format!("% {}", ARRAY_LENGTH + 1) } else { format!("& {}", ARRAY_LENGTH - 1) };
                format!("{}s[{} {bound}]", ty.name(), self.expression(Type::Int, depth))
            }
            1 => format!("{}.{}Field", self.node(depth), ty.name()),
            _ => self.variable(ty),
        }
    }

    fn node(&mut self, depth: usize) -> String {
        match self.below(30) {
            0 => format!("({} ? first : nowhere)", self.expression(Type::Boolean, depth)),
            1..8 => format!("({} ? first : second)", self.expression(Type::Boolean, depth)),
            8 | 9 => "new Leaf()".to_owned(),
            _ => self.pick(&["first", "second"]).to_owned(),
        }
    }

    /// An assignment or a step, of exactly the type `ty`.
    pub(super) fn effect(&mut self, ty: Type, depth: usize) -> String {
        let place = self.place(ty, depth);
        let is_real = matches!(ty, Type::Float | Type::Double);
        match self.below(6) {
            0 | 1 => format!("{place} = {}", self.expression(ty, depth)),
            _ if ty == Type::Boolean => {
                format!("{place} {}= {}", self.pick(&["&", "|", "^"]), self.expression(ty, depth))
            }
            2 if self.one_in(2) => format!("{}{place}", self.pick(&["++", "--"])),
            2 => format!("{place}{}", self.pick(&["++", "--"])),
            3 if !is_real => {
                format!(
                    "{place} {}= {}",
                    self.pick(&["&", "|", "^", "<<", ">>", ">>>"]),
                    self.expression(Type::Long, depth)
                )
            }
            _ => {
                let operand_type = self.type_where(|ty| ty != Type::Boolean);
                let (operator, operand) = self.operation(operand_type, depth);
                format!("{place} {operator}= {operand}")
            }
        }
    }

    /// An operator that every number has, and its right operand. Most divisors are kept from zero.
    fn operation(&mut self, ty: Type, depth: usize) -> (&'static str, String) {
        let (operator, operand) = (self.pick(&["+", "+", "-", "-", "*", "*", "/", "%"]), self.expression(ty, depth));
        let needs_guard = matches!(operator, "/" | "%") && ty.widens_to(Type::Long) && !self.one_in(6);
        (operator, if needs_guard { format!("({operand} | 1)") } else { operand })
    }

    fn arithmetic(&mut self, ty: Type, depth: usize) -> String {
        let (left, is_whole) = (self.expression(ty, depth), ty.widens_to(Type::Long));
        match self.below(8) {
            0 => format!("({} {left})", if is_whole { self.pick(&["-", "~", "+"]) } else { "-" }),
            1 if is_whole => format!("({left} {} {})", self.pick(&["&", "|", "^"]), self.expression(ty, depth)),
            2 if is_whole => {
                format!("({left} {} {})", self.pick(&["<<", ">>", ">>>"]), self.expression(Type::Long, depth))
            }
            _ => {
                let (operator, right) = self.operation(ty, depth);
                format!("({left} {operator} {right})")
            }
        }
    }

    fn test(&mut self, depth: usize) -> String {
        let ty = self.any_type();
        let (ty, operators): (Type, &[&str]) = match self.below(8) {
            0 => return format!("(!{})", self.expression(Type::Boolean, depth)),
            1 => return format!("({} instanceof Leaf)", self.node(depth)),
            2..5 => (Type::Boolean, &["&&", "||", "&&", "||", "&", "|", "^"]),
            _ if ty == Type::Boolean => (ty, &["==", "!="]),
            _ => (ty, &["<", "<=", ">", ">=", "==", "!="]),
        };
        format!("({} {} {})", self.expression(ty, depth), self.pick(operators), self.expression(ty, depth))
    }

    fn cast(&mut self, ty: Type, depth: usize) -> String {
        let from = self.type_where(|from| (from == Type::Boolean) == (ty == Type::Boolean));
        format!("(({}) {})", ty.name(), self.expression(from, depth))
    }

    /// What is not arithmetic and gives an `int`.
    fn special_int(&mut self, depth: usize) -> String {
        let (operand, other_type) = (self.expression(Type::Int, depth), self.any_type());
        match self.below(6) {
            0 => format!("{}.step({operand}, {})", self.node(depth), self.expression(Type::Long, depth)),
            1 => format!("(+(boxed += {operand}))"),
            2 => format!("(\"\" + {operand} + {}).hashCode()", self.expression(other_type, depth)),
            3 => {
                // `javac` takes `yield (...);` for a call if a comma stands inside.
                let (plain, yielded) = (self.expression(Type::Int, depth), self.expression(Type::Int, depth));
                let attempt = format!(
                    "try {{ yield 0 + ({yielded}); }} catch (ArithmeticException {}) {{ yield 0; }}",
                    self.fresh("e")
                );
                format!("(switch ({operand} & 3) {{ case 0, 2 -> {plain}; default -> {{ {attempt} }} }})")
            }
            _ => format!("note({operand})"),
        }
    }

    fn any_call(&mut self, ty: Type, depth: usize) -> String {
        let fitting: Vec<Signature> =
            self.methods.iter().filter(|method| method.result.widens_to(ty)).cloned().collect();
        if fitting.is_empty() {
            return self.leaf(ty);
        }
        let method = self.pick(&fitting);
        self.call(&method, depth)
    }

    pub(super) fn call(&mut self, method: &Signature, depth: usize) -> String {
        let arguments: Vec<String> = method.parameters.iter().map(|&ty| self.expression(ty, depth)).collect();
        format!("{}({})", method.name, arguments.join(", "))
    }
}
