//! `switch`: a chain of comparisons, a binary search, or a table of addresses where the values are dense.

use mjc_tree::{Case, LabelId};

use super::carriers::{Assigned, Expression, Held, Statement};
use crate::code::{Label, Opcode, Operand, Register};
use crate::generator::Generator;
use crate::layout::entry_offset;

/// Up to this many values are compared one by one.
const LONGEST_CHAIN: usize = 4;
/// A table may have this many entries for each value in it.
const SPARSEST_TABLE: i64 = 3;

/// Where the value that is switched on is kept.
#[derive(Clone, Copy)]
enum Selector {
    Held(Held),
    Slot(i32),
}

impl Generator<'_> {
    pub fn switch(&mut self, label: LabelId, value: Expression, cases: Vec<Case<Statement>>) {
        self.breakable(label, "endswitch", |generator| {
            let mut entries = Vec::new();
            let mut starts = Vec::new();
            let default = generator.code.label("default");
            for case in &cases {
                let start = if case.is_default { default } else { generator.code.label("case") };
                entries.extend(case.values.iter().map(|&value| (value, start)));
                starts.push(start);
            }
            generator.with_slots(|generator| generator.select(value, entries, default));
            let has_default = starts.contains(&default);
            for (case, start) in cases.into_iter().zip(starts) {
                generator.code.bind(start);
                case.body.generate(generator);
            }
            if !has_default {
                generator.code.bind(default);
            }
        });
    }

    fn select(&mut self, value: Expression, mut entries: Vec<(i32, Label)>, default: Label) {
        let selector = value.deferred(Assigned::NONE).map(Selector::Held).unwrap_or_else(|| {
            value.push(self);
            let slot = self.frame.take(1);
            self.code.with(Opcode::Stl, slot).saying("the value to switch on");
            Selector::Slot(slot)
        });
        if self.is_optimized {
            entries.sort_unstable_by_key(|&(value, _)| value);
        }
        self.search(selector, &entries, default);
    }

    fn search(&mut self, selector: Selector, entries: &[(i32, Label)], default: Label) {
        if entries.len() <= LONGEST_CHAIN || !self.is_optimized {
            for &(value, start) in entries {
                self.branch_if(selector, Opcode::Eq, value, start);
            }
            return self.code.jump(default);
        }
        let (lowest, highest) = (entries[0].0, entries[entries.len() - 1].0);
        if i64::from(highest) - i64::from(lowest) < SPARSEST_TABLE * entries.len() as i64 {
            self.branch_if(selector, Opcode::Lt, lowest, default);
            self.branch_if(selector, Opcode::Gt, highest, default);
            return self.jump_through_table(selector, entries, default);
        }
        let (lower, higher) = entries.split_at(entries.len() / 2);
        let upper_half = self.code.label("higher");
        self.branch_if(selector, Opcode::Ge, higher[0].0, upper_half);
        self.search(selector, lower, default);
        self.code.bind(upper_half);
        self.search(selector, higher, default);
    }

    fn jump_through_table(&mut self, selector: Selector, entries: &[(i32, Label)], default: Label) {
        let (table, depth, lowest) = (self.code.label("table"), self.code.depth, entries[0].0);
        self.push_selector(selector);
        self.code.apply(Opcode::Sub, lowest);
        self.code.apply(Opcode::Lsl, 1);
        self.code.emit(Opcode::Ldc, Operand::Label(table), 0);
        self.code.plain(Opcode::Add);
        self.code.with(Opcode::Lda, entry_offset(0));
        self.code.store_register(Register::PC);
        self.code.bind(table);
        let mut next = i64::from(lowest);
        for &(value, start) in entries {
            for target in (next..value.into()).map(|_| default).chain([start]) {
                self.code.emit(Opcode::Ldc, Operand::Label(target), 0);
            }
            next = i64::from(value) + 1;
        }
        self.code.depth = depth;
    }

    fn branch_if(&mut self, selector: Selector, comparison: Opcode, value: i32, target: Label) {
        self.push_selector(selector);
        self.code.apply(comparison, value);
        self.code.branch(true, target);
    }

    fn push_selector(&mut self, selector: Selector) {
        match selector {
            Selector::Held(held) => self.push_held(held),
            Selector::Slot(slot) => drop(self.code.with(Opcode::Ldl, slot)),
        }
    }
}
