//! `A & B` stands for a class that inherits from both, so its parts must agree as supertypes do (JLS 4.9).

use ssm_source::Span;

use crate::Checker;
use crate::symbols::MethodId;
use crate::types::{ClassType, Type};

impl Checker {
    pub(super) fn check_intersection(&mut self, parts: &[Type], span: Span) {
        let classes: Vec<&ClassType> =
            parts.iter().filter_map(|part| if let Type::Class(ty) = part { Some(ty) } else { None }).collect();
        for (index, &later) in classes.iter().enumerate() {
            for &earlier in &classes[..index] {
                if let Some(clash) = self.ancestor_clash(earlier, later).or_else(|| self.method_clash(earlier, later)) {
                    let [one, other] = [earlier, later].map(|ty| self.show(&Type::Class(ty.clone())));
                    return self.error(span, format!("no class can be both a `{one}` and a `{other}`: {clash}"));
                }
            }
        }
    }

    fn ancestor_clash(&mut self, one: &ClassType, other: &ClassType) -> Option<String> {
        self.ancestors(other.class).iter().find_map(|&ancestor| {
            let views = [self.class_as_super(one, ancestor)?, self.class_as_super(other, ancestor)?].map(Type::Class);
            (!self.is_same_type(&views[0], &views[1]))
                .then(|| format!("they give `{}` different type arguments", self.show_class(ancestor)))
        })
    }

    fn method_clash(&mut self, one: &ClassType, other: &ClassType) -> Option<String> {
        for name in self.inherited_names(other.class, Checker::method_names) {
            for second in self.nearest_methods(other.class, name) {
                for first in self.nearest_methods(one.class, name) {
                    if self.have_clashing_results((first, one), (second, other)) {
                        return Some(format!(
                            "their methods `{}` have different result types",
                            self.show_method(second)
                        ));
                    }
                }
            }
        }
        None
    }

    fn have_clashing_results(&mut self, one: (MethodId, &ClassType), other: (MethodId, &ClassType)) -> bool {
        let is_inheritable = |method: MethodId| !self.symbols[method].is_static() && !self.symbols[method].is_private();
        if !is_inheritable(one.0) || !is_inheritable(other.0) || self.symbols[one.0].is_constructor() {
            return false;
        }
        let [mut first, mut second] = [one, other].map(|(method, site)| {
            let mut types = self.signature_types(method, one.0, site);
            types.truncate(self.symbols[method].parameters.len() + 1);
            types
        });
        let [Some(first_result), Some(second_result)] = [first.pop(), second.pop()] else { return false };
        self.are_same_types(&first, &second)
            && !self.may_return(&first_result, &second_result, true)
            && !self.may_return(&second_result, &first_result, true)
    }
}
