//! The typed trees that have been made so far.

use std::ops::{Index, IndexMut};
use std::rc::Rc;

use mjc_base::id_map::IdMap;

use super::{Body, Initializers, Lambda, Statement};
use crate::symbols::{ClassId, LambdaId, MethodId};

#[derive(Default)]
pub struct Bodies {
    pub(crate) methods: IdMap<MethodId, Rc<Body>>,
    pub(crate) initializers: IdMap<ClassId, Rc<Initializers>>,
    /// For each class that was checked whole, its methods and constructors in the order declared.
    pub(crate) whole_classes: IdMap<ClassId, Vec<MethodId>>,
    lambdas: Vec<Lambda>,
}

impl Bodies {
    pub(crate) fn add_lambda(&mut self, lambda: Lambda) -> LambdaId {
        self.lambdas.push(lambda);
        LambdaId(self.lambdas.len() as u32 - 1)
    }

    /// The methods and constructors that have a body, of a class that was checked whole: any class of the user's, and
    /// any local one.
    pub fn of_class(&self, class: ClassId) -> Vec<(MethodId, Rc<Body>)> {
        let methods = self.whole_classes.get(&class).into_iter().flatten();
        methods.filter_map(|method| Some((*method, self.methods.get(method)?.clone()))).collect()
    }

    /// Likewise its initialisers.
    pub fn initializers_of(&self, class: ClassId) -> Rc<Initializers> {
        self.initializers.get(&class).cloned().unwrap_or_default()
    }

    /// The outermost statements of every method, lambda and initialiser, in no order.
    pub fn statements(&self) -> impl Iterator<Item = &Statement> {
        let bodies = self.methods.values().chain(self.lambdas.iter().map(|lambda| &lambda.body));
        let initializers = self.initializers.values().flat_map(|all| [&all.of_class, &all.of_instance]);
        bodies.map(|body| &body.statements).chain(initializers).flatten()
    }
}

impl Index<LambdaId> for Bodies {
    type Output = Lambda;

    fn index(&self, lambda: LambdaId) -> &Lambda {
        &self.lambdas[lambda.0 as usize]
    }
}

impl IndexMut<LambdaId> for Bodies {
    fn index_mut(&mut self, lambda: LambdaId) -> &mut Lambda {
        &mut self.lambdas[lambda.0 as usize]
    }
}
