//! Statements, each of which can complete normally as far as `javac` can tell.

use super::{Generator, Type};

impl Generator {
    pub(super) fn statements(&mut self, most: usize, depth: usize) -> String {
        (0..=self.below(most)).map(|_| self.statement(depth)).collect()
    }

    fn block(&mut self, depth: usize) -> String {
        let outer_locals = self.locals.len();
        let statements = self.statements(3, depth);
        self.locals.truncate(outer_locals);
        format!("{{\n{statements}}}")
    }

    fn statement(&mut self, depth: usize) -> String {
        let ty = self.any_type();
        let statement = match self.below(if depth == 0 { 7 } else { 14 }) {
            0 | 1 => {
                let (name, value) = (self.fresh("local"), self.expression(ty, 2));
                self.locals.push((ty, name.clone()));
                format!("{} {name} = {value};", ty.name())
            }
            2..5 => self.effect(ty, 2) + ";",
            5 => format!("note({});", self.expression(Type::Int, 3)),
            6 => format!("if ({}) {};", self.expression(Type::Boolean, 2), self.jump()),
            7 => format!("if ({}) {}", self.expression(Type::Boolean, 2), self.block(depth - 1)),
            8 => format!(
                "if ({}) {} else {}",
                self.expression(Type::Boolean, 2),
                self.block(depth - 1),
                self.block(depth - 1)
            ),
            9 | 10 => self.counting_loop(depth - 1),
            11 => self.switch(depth - 1),
            _ => self.attempt(depth - 1),
        };
        statement + "\n"
    }

    fn jump(&mut self) -> String {
        match self.below(if self.counters.is_empty() { 3 } else { 9 }) {
            0 => "throw new IllegalStateException()".to_owned(),
            1 | 2 => format!("return {}", self.expression(self.result, 2)),
            3 | 4 => self.pick(&["break", "continue"]).to_owned(),
            _ => format!("{} {}", self.pick(&["break", "continue"]), self.pick(&self.counters.clone())),
        }
    }

    fn counting_loop(&mut self, depth: usize) -> String {
        let (counter, bound) = (self.fresh("i"), 1 + self.below(4));
        let also = if self.one_in(4) { format!(" && {}", self.expression(Type::Boolean, 1)) } else { String::new() };
        self.counters.push(counter.clone());
        let body = self.block(depth);
        self.counters.pop();
        match self.below(5) {
            0 => format!("int {counter} = 0;\n{counter}: while ({counter}++ < {bound}{also}) {body}"),
            1 => format!("int {counter} = 0;\n{counter}: do {body} while (++{counter} < {bound}{also});"),
            2 => format!("{counter}: for (int {counter} : {}) {body}", self.pick(&["ints", "bytes", "chars"])),
            _ => format!("{counter}: for (int {counter} = 0; {counter} < {bound}{also}; {counter}++) {body}"),
        }
    }

    /// With labels close together or far apart, and cases that fall through.
    fn switch(&mut self, depth: usize) -> String {
        let (spacing, cases) = (self.pick(&[1, 1, 1000]), 2 + self.below(5));
        let mut text = format!("switch (({} & 7) * {spacing} - 2) {{\n", self.expression(Type::Int, 2));
        let default = self.below(cases + 1);
        for case in 0..cases {
            let label =
                if case == default { "default".to_owned() } else { format!("case {}", case as i32 * spacing - 2) };
            text += &format!("{label}: {}\n{}", self.block(depth / 2), if self.one_in(3) { "" } else { "break;\n" });
        }
        text + "}"
    }

    fn attempt(&mut self, depth: usize) -> String {
        const CAUGHT: [&str; 3] =
            ["RuntimeException", "ArithmeticException | IllegalStateException", "IndexOutOfBoundsException"];
        let mut text = format!("try {}", self.block(depth));
        let has_catch = !self.one_in(3);
        if has_catch {
            text += &format!(" catch ({} {}) {}", self.pick(&CAUGHT), self.fresh("e"), self.block(depth / 2));
        }
        if !has_catch || self.one_in(2) {
            text += &format!(" finally {}", self.block(depth / 2));
        }
        text
    }
}
