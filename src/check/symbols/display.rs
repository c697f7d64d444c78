//! Types and members as a message shows them: the way a programmer would write them.

use ssm_source::{Diagnostic, Span};

use super::{ClassId, MethodId, Nesting, Symbols, Type, Wildcard};

/// Deeper type arguments are shown as `...`.
const DEEPEST_SHOWN: u32 = 6;

impl Symbols {
    pub fn show(&self, ty: &Type) -> String {
        self.show_at(ty, 0)
    }

    fn show_at(&self, ty: &Type, depth: u32) -> String {
        let show = |inner: &Type| self.show_at(inner, depth + 1);
        let join = |parts: &[Type], separator: &str| parts.iter().map(show).collect::<Vec<String>>().join(separator);
        match self.follow(ty) {
            Type::Array(element) => format!("{}[]", self.show_at(element, depth)),
            _ if depth > DEEPEST_SHOWN => "...".to_owned(),
            Type::Primitive(primitive) => primitive.keyword().to_owned(),
            Type::Void => "void".to_owned(),
            Type::Null => "null".to_owned(),
            Type::Class(ty) => {
                let own = self[ty.class].own_type_parameters().len();
                match &ty.arguments()[ty.arguments().len().saturating_sub(own)..] {
                    [] => self.show_class(ty.class),
                    arguments => format!("{}<{}>", self.show_class(ty.class), join(arguments, ", ")),
                }
            }
            Type::Variable(variable) => {
                let variable = &self[*variable];
                variable.captured.as_ref().map_or_else(|| variable.name.to_string(), show)
            }
            Type::Wildcard(wildcard) => match &**wildcard {
                Wildcard::Unbounded => "?".to_owned(),
                Wildcard::Extends(bound) => format!("? extends {}", show(bound)),
                Wildcard::Super(bound) => format!("? super {}", show(bound)),
            },
            Type::Intersection(parts) => join(parts, " & "),
            Type::Inference(variable) => show(&Type::Variable(self[*variable].parameter)),
            Type::Error => "?".to_owned(),
        }
    }

    pub fn show_class(&self, class: ClassId) -> String {
        let class = &self[class];
        match class.supertypes.last() {
            Some(supertype) if class.nesting == Nesting::Anonymous => {
                format!("anonymous {}", self.show_class(supertype.class))
            }
            _ => class.name.to_string(),
        }
    }

    /// `name(int, String...)`.
    pub fn show_method(&self, method: MethodId) -> String {
        self.show_method_with(method, &self[method].parameters)
    }

    pub fn show_method_with(&self, method: MethodId, parameters: &[Type]) -> String {
        let method = &self[method];
        let mut shown = parameters.iter().map(|ty| self.show(ty)).collect::<Vec<String>>().join(", ");
        if method.is_varargs
            && let Some(fixed) = shown.strip_suffix("[]")
        {
            shown = format!("{fixed}...");
        }
        let name = if method.is_constructor() { self.show_class(method.class) } else { method.name.to_string() };
        format!("{name}({shown})")
    }

    /// Marks a declaration beside an error, unless it stands in the library, whose source users do not have.
    pub fn with_declaration(&self, diagnostic: Diagnostic, class: ClassId, span: Span, text: &str) -> Diagnostic {
        if self[class].is_library() { diagnostic } else { diagnostic.related(span, text) }
    }
}
