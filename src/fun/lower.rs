//! From a `.fun` program to the core tree. Every value is an object, and each lambda a subclass of `Closure`.
//!
//! ```text
//! def add(a) { a + b }       class add extends Closure {
//!                                Object run(Object[] arguments) {
//!                                    Object[] frame = {environment, arguments[0]};
//!                                    return Fun.add(frame[1], frame[0][SLOT_OF_B]);
//!                                }
//!                            }
//! ```

use mjc_base::name::Name;
use mjc_base::stack::with_room;
use mjc_tree::{
    self as tree, Body, Callee, Checks, Class, ClassId, ClassKind, Expression, FieldId, FrontEnd, Local, LocalId,
    Method, MethodId, Place, Position, Program, Statement, StatementKind, Type,
};
use rustc_hash::FxHashMap;
use ssm_source::{Diagnostic, FileId, Sources, Span};

use super::ast::{Term, TermKind};
use super::scopes::{Scopes, Slot};

/// The locals of every function's method. The program's own method has the same, and no use for the first two.
const CLOSURE: LocalId = LocalId(0);
const ARGUMENTS: LocalId = LocalId(1);
const FRAME: LocalId = LocalId(2);

/// A lowered program, as the linker sees it.
pub struct Lowered<'a> {
    pub entry: MethodId,
    /// The Java front end, for all that the program does not define itself.
    library: &'a mut dyn FrontEnd,
    closure: ClassId,
    bodies: FxHashMap<MethodId, Body>,
    /// The `run` method of each lambda's class.
    methods: FxHashMap<ClassId, MethodId>,
}

struct Lowering<'a, 'b> {
    lowered: Lowered<'a>,
    program: &'b mut Program,
    sources: &'b Sources,
    file: tree::FileId,
    /// `Object[]`, the class of frames and of argument lists.
    frame_class: ClassId,
    runtime: ClassId,
    scopes: Scopes,
    errors: Vec<Diagnostic>,
}

pub fn lower<'a>(
    terms: &[Term],
    sources: &Sources,
    file: FileId,
    program: &mut Program,
    library: &'a mut dyn FrontEnd,
) -> Result<Lowered<'a>, Vec<Diagnostic>> {
    let [object, closure, runtime] = [tree::OBJECT, "mjc.runtime.Closure", "mjc.runtime.Fun"]
        .map(|name| library.find_class(program, name).expect("the library has the classes of `.fun`"));
    let mut lowering = Lowering {
        lowered: Lowered {
            entry: MethodId(0),
            library,
            closure,
            bodies: FxHashMap::default(),
            methods: FxHashMap::default(),
        },
        file: program.add_file(tree::File {
            name: sources.name(file).to_owned(),
            text: sources.text(file).into(),
            is_library: false,
        }),
        frame_class: program.array_class(object),
        program,
        sources,
        runtime,
        scopes: Scopes::default(),
        errors: Vec::new(),
    };
    lowering.lowered.entry = lowering.function("program", None, terms, Span::new(file, 0..0)).1;
    if lowering.errors.is_empty() { Ok(lowering.lowered) } else { Err(lowering.errors) }
}

impl Lowering<'_, '_> {
    /// A class with a method for `body`. Without `parameters` it is the whole program.
    fn function(
        &mut self,
        name: &str,
        parameters: Option<&[(Name, Span)]>,
        body: &[Term],
        span: Span,
    ) -> (ClassId, MethodId) {
        let (name, line) = (Name::new(name), self.sources.line(span));
        let class =
            Class { superclass: Some(self.lowered.closure), ..Class::new(name.clone(), name, ClassKind::Ordinary) };
        let class = self.program.add_class(class);
        let mut statements = vec![self.open_frame(parameters, body).at(Position::line(line))];
        let mut values: Vec<Expression> = body.iter().map(|term| self.term(term)).collect();
        self.scopes.close();

        let result = parameters.map(|_| values.pop().unwrap_or_else(|| self.number(0)));
        statements.extend(values.into_iter().map(Statement::evaluate));
        let (types, result_type) =
            if result.is_some() { (vec![Type::Reference; 2], Type::Reference) } else { (Vec::new(), Type::Void) };
        statements.extend(
            result.map(|result| Statement { position: result.position, kind: StatementKind::Return(Some(result)) }),
        );
        let locals =
            ["closure", "arguments", "frame"].map(|name| Local { name: Some(Name::new(name)), ty: Type::Reference });
        let body = Body { locals: locals.into(), labels: 0, statement: Statement::block(vec![FRAME], statements) };
        let (name, file) = (Name::new("run"), self.file);
        let method =
            Method { name, class, parameters: types, result: result_type, file, line, is_hidden: false, body: None };
        let method = self.program.add_method(method);
        self.lowered.bodies.insert(method, body);
        self.lowered.methods.insert(class, method);
        (class, method)
    }

    /// `frame = {closure.environment, arguments[0], ..., null, ...}`
    fn open_frame(&mut self, parameters: Option<&[(Name, Span)]>, body: &[Term]) -> Statement {
        let written = parameters.unwrap_or_default();
        let mut first_seen: FxHashMap<&Name, Span> = FxHashMap::default();
        for &(ref name, span) in written {
            if let Some(first) = first_seen.insert(name, span) {
                self.errors.push(
                    Diagnostic::error(span, format!("there is already a parameter `{name}`")).related(first, "here"),
                );
            }
        }
        let variables = self.scopes.open(written.iter().map(|(name, _)| name.clone()), body);
        let mut slots: Vec<Expression> =
            parameters.map(|_| self.call_runtime("environment", vec![local(CLOSURE)])).into_iter().collect();
        slots.extend(
            (0..written.len() as i32).map(|index| Expression::read(element(local(ARGUMENTS), index), Type::Reference)),
        );
        slots.resize(variables + 1, Expression::zero(Type::Reference));
        Statement::assign(Place::Local(FRAME), Expression::array_of(self.frame_class, slots))
    }

    fn term(&mut self, term: &Term) -> Expression {
        let span = term.span;
        let value = with_room(|| match &term.kind {
            TermKind::Number(value) => self.number(*value),
            TermKind::Variable(name) => self.variable(name, span),
            TermKind::Assign(name, value) => Expression::assign(place(self.slot(name, span)), self.term(value)),
            TermKind::Define(name, value) => self.definition(name, value, span),
            TermKind::Lambda(parameters, body) => self.closure("lambda", parameters, body, span),
            TermKind::Call(function, arguments) => {
                let (function, arguments) = (self.term(function), self.terms(arguments));
                self.call_runtime(
                    "call",
                    vec![function, Expression::array_of(self.frame_class, arguments), self.place_text(span)],
                )
            }
            TermKind::Primitive(primitive, operands) => {
                let operands = self.terms(operands).into_iter().chain([self.place_text(span)]);
                self.call_runtime(primitive.method, operands.collect())
            }
        });
        value.at(Position::line(self.sources.line(span)))
    }

    fn terms(&mut self, terms: &[Term]) -> Vec<Expression> {
        terms.iter().map(|term| self.term(term)).collect()
    }

    /// A function sees its own name. Any other value sees what the name meant before.
    fn definition(&mut self, name: &Name, value: &Term, span: Span) -> Expression {
        let value = match &value.kind {
            TermKind::Lambda(parameters, body) => {
                self.scopes.define(name);
                self.closure(name, parameters, body, span)
            }
            _ => self.term(value),
        };
        self.scopes.define(name);
        Expression::assign(place(self.slot(name, span)), value)
    }

    fn closure(&mut self, name: &str, parameters: &[(Name, Span)], body: &[Term], span: Span) -> Expression {
        let (class, _) = self.function(name, Some(parameters), body, span);
        self.call_runtime(
            "close",
            vec![Expression::new_object(class), local(FRAME), Expression::int(parameters.len() as i32)],
        )
    }

    fn variable(&mut self, name: &Name, span: Span) -> Expression {
        let slot = self.slot(name, span);
        let value = Expression::read(place(slot), Type::Reference);
        if slot.is_forward {
            self.call_runtime("defined", vec![value, Expression::string(name), self.place_text(span)])
        } else {
            value
        }
    }

    fn slot(&mut self, name: &Name, span: Span) -> Slot {
        self.scopes.find(name).unwrap_or_else(|| {
            let error = Diagnostic::error(span, format!("`{name}` is not defined here"))
                .help(format!("define it first: `def {name} = ...`"));
            self.errors.push(error.suggest(name, self.scopes.names()));
            Slot { hops: 0, index: 0, is_forward: false }
        })
    }

    fn number(&mut self, value: i32) -> Expression {
        self.call_runtime("number", vec![Expression::int(value)])
    }

    /// `file:line:column`, for an error at run time.
    fn place_text(&self, span: Span) -> Expression {
        Expression::string(&self.sources.place(span))
    }

    fn call_runtime(&mut self, name: &str, arguments: Vec<Expression>) -> Expression {
        let method =
            self.lowered.library.find_method(self.program, self.runtime, name).expect("`Fun` has each primitive");
        Expression::call(Callee::Direct(method), arguments, Checks::NONE, Type::Reference)
    }
}

fn local(local: LocalId) -> Expression {
    Expression::local(local, Type::Reference)
}

/// Frames and argument lists have known sizes, so nothing is checked.
fn element(array: Expression, index: i32) -> Place {
    Place::Element { array: Box::new(array), index: Box::new(Expression::int(index)), checks: Checks::NONE }
}

fn place(slot: Slot) -> Place {
    let frame = (0..slot.hops).fold(local(FRAME), |frame, _| Expression::read(element(frame, 0), Type::Reference));
    element(frame, slot.index)
}

impl FrontEnd for Lowered<'_> {
    fn define(&mut self, program: &mut Program, method: MethodId) -> Option<Body> {
        self.bodies.remove(&method).or_else(|| self.library.define(program, method))
    }

    fn implementation(&mut self, program: &mut Program, class: ClassId, method: MethodId) -> Option<MethodId> {
        match self.methods.get(&class) {
            Some(&run) if program[method].name == program[run].name => Some(run),
            Some(_) => self.library.implementation(program, self.closure, method),
            None => self.library.implementation(program, class, method),
        }
    }

    fn find_class(&mut self, program: &mut Program, qualified_name: &str) -> Option<ClassId> {
        self.library.find_class(program, qualified_name)
    }

    fn find_method(&mut self, program: &mut Program, class: ClassId, name: &str) -> Option<MethodId> {
        self.library.find_method(program, class, name)
    }

    fn find_field(&mut self, program: &mut Program, class: ClassId, name: &str) -> Option<FieldId> {
        self.library.find_field(program, class, name)
    }
}
