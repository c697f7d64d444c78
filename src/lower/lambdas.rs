//! Lambdas and method references: each is a class with a field for each capture, and one method, its body.
//!
//! A lambda that captures nothing is allocated once and kept in a static field.
//!
//! ```text
//! x -> x + n      class Main$$Lambda$1 implements IntUnaryOperator {
//!                     int val$n;
//!                     int applyAsInt(int x) { return x + this.val$n; }
//!                 }
//! ```

use std::rc::Rc;

use mjc_base::name::Name;
use mjc_check::symbols::{ClassId, LambdaId, LocalId, MethodId};
use mjc_tree::{self as tree, Checks, ClassKind, Expression, Place, Statement, Type};

use super::builder::{Builder, Receiver, block, set};
use super::captures::Closure;
use super::class_initializers::initialize;
use super::declarations::value_type;
use super::expressions::is_not_null;
use super::inner_classes::CaptureFields;
use super::null_messages::Action;
use super::{Context, Definition, Origin};

pub struct LambdaClass {
    pub fields: CaptureFields,
    class: tree::ClassId,
    method: tree::MethodId,
    only_instance: Option<tree::FieldId>,
}

impl Builder<'_> {
    pub fn new_lambda(&mut self, lambda: LambdaId) -> Expression {
        let declared = self.context.lambda_class(lambda, self.class, self.method);
        if let Some((local, receiver)) = self.context.checked.bodies()[lambda].bound.clone().as_deref() {
            let value = self.required(receiver, Action::Unexplained);
            self.substitutes.insert(*local, value);
        }
        let hidden = declared.fields.iter().map(|(&capture, &field)| (field, self.value_of(capture))).collect();
        let mut instance = self.allocate(declared.class, hidden);

        let interfaces = self.context.checked.bodies()[lambda].interfaces.clone();
        let initializations = initialize(self.context.initialized_among(&interfaces));
        if !initializations.is_empty() {
            instance = Expression::block(Vec::new(), initializations, instance);
        }
        let Some(field) = declared.only_instance else { return instance };
        let place = Place::Static { field, checks: Checks::NONE };
        let kept = Expression::read(place.clone(), Type::Reference);
        Expression::conditional(is_not_null(kept.clone()), kept, Expression::assign(place, instance))
    }

    pub fn lambda_body(&mut self, lambda: LambdaId) -> Statement {
        self.receiver = Receiver::Lambda(self.context.tables.lambdas[&lambda].clone());
        let body = self.context.checked.bodies()[lambda].body.clone();
        let mut statements = Vec::new();
        for (index, &parameter) in body.parameters.iter().enumerate() {
            if let Some(class) = self.context.parameter_cast(lambda, index, parameter) {
                let local = tree::LocalId(index as u32 + 1);
                statements.push(set(local, self.read(local).cast(class)).at(self.position(body.span)));
            }
        }
        statements.push(self.written_body(&body));
        block(Vec::new(), statements)
    }
}

impl Context<'_> {
    /// `host` is the method in which the lambda stands, and `outer` the class.
    fn lambda_class(&mut self, lambda: LambdaId, outer: ClassId, host: tree::MethodId) -> Rc<LambdaClass> {
        if let Some(known) = self.tables.lambdas.get(&lambda) {
            return known.clone();
        }
        let count = self.tables.lambda_counts.entry(outer).or_default();
        let number = std::mem::replace(count, *count + 1);
        let class = self.declare_lambda_class(lambda, outer, number);
        let name = format!("lambda${}${number}", host_name(&self.program[host].name));
        let method = self.declare_lambda_method(lambda, outer, Name::new(&name));

        let captures = self.captures(Closure::Lambda(lambda, outer));
        let fields = self.declare_capture_fields(class, &captures);
        let only_instance = fields.is_empty().then(|| {
            let name = Name::new("instance");
            self.program.add_field(tree::Field { name, class, ty: Type::Reference, is_static: true, rank: 0 })
        });
        let declared = Rc::new(LambdaClass { fields, class, method, only_instance });
        self.tables.lambdas.insert(lambda, declared.clone());
        declared
    }

    fn declare_lambda_class(&mut self, lambda: LambdaId, outer: ClassId, number: u32) -> tree::ClassId {
        let name = format!("{}$$Lambda${}", self.checked.symbols()[outer].binary_name, number + 1);
        let simple_name = name.rsplit('.').next().unwrap_or(&name);
        let mut class = tree::Class::new(Name::new(&name), Name::new(simple_name), ClassKind::Ordinary);
        class.superclass = Some(self.class(ClassId::OBJECT));
        for interface in self.checked.bodies()[lambda].interfaces.clone() {
            class.interfaces.push(self.class(interface));
        }
        let class = self.program.add_class(class);
        self.tables.origins.insert(class, Origin::Lambda(lambda));
        class
    }

    fn declare_lambda_method(&mut self, lambda: LambdaId, outer: ClassId, name: Name) -> tree::MethodId {
        let (symbols, symbol) = (self.checked.symbols(), &self.checked.bodies()[lambda]);
        let parameters = symbol.body.parameters.iter().map(|&parameter| value_type(&symbols[parameter].ty));
        let header = tree::Method {
            parameters: std::iter::once(Type::Reference).chain(parameters).collect(),
            result: value_type(&symbol.result),
            is_hidden: symbol.is_method_reference,
            ..self.header(name, outer, symbol.body.span)
        };
        self.add_method(header, Definition::Lambda(lambda))
    }

    /// The cast that a parameter needs because a method that the lambda implements takes something wider.
    fn parameter_cast(&mut self, lambda: LambdaId, index: usize, parameter: LocalId) -> Option<tree::ClassId> {
        let ty = self.checked.symbols()[parameter].ty.clone();
        self.checked.bodies()[lambda].methods.clone().into_iter().find_map(|method| {
            let declared = self.checked.symbols()[method].parameters[index].clone();
            self.narrowing(&declared, &ty)
        })
    }

    /// What a call of `selector` runs: the body, a default method or one of `Object`'s.
    pub fn lambda_implementation(&mut self, lambda: LambdaId, selector: MethodId) -> Option<tree::MethodId> {
        let symbol = &self.checked.bodies()[lambda];
        let (methods, interfaces) = (symbol.methods.clone(), symbol.interfaces.clone());
        let is_the_body = methods.into_iter().any(|method| {
            self.checked.symbols()[method].name == self.checked.symbols()[selector].name
                && self.checked.overrides(method, selector, interfaces[0])
        });
        if is_the_body {
            return Some(self.tables.lambdas[&lambda].method);
        }
        interfaces.into_iter().find_map(|interface| self.implementation(interface, selector))
    }
}

/// How the name of a lambda's method mentions the method around it.
fn host_name(method: &str) -> &str {
    match method {
        "<init>" => "new",
        "<clinit>" => "static",
        _ => method.strip_prefix("lambda$").and_then(|rest| rest.rsplit_once('$')).map_or(method, |(host, _)| host),
    }
}
