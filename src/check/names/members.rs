//! Finds the members of a type by name, inherited ones included.

use std::rc::Rc;

use mjc_base::name::Name;
use mjc_syntax::ast::{Identifier, Modifier, ModifierSet};

use crate::Checker;
use crate::symbols::{ClassId, FieldId, MethodId};
use crate::types::{ClassType, Type};

/// A method or a field, with the class that declares it as seen from the type that it was found in.
#[derive(Clone)]
pub struct Member<Id> {
    pub id: Id,
    pub owner: ClassType,
}

pub enum FieldLookup {
    Found(Member<FieldId>),
    Ambiguous(FieldId, FieldId),
    Inaccessible(FieldId),
    Missing,
}

/// The methods of one name, split by whether the code being checked may call them.
#[derive(Default)]
pub struct MethodLookup {
    pub accessible: Vec<Member<MethodId>>,
    pub inaccessible: Vec<Member<MethodId>>,
}

impl Checker {
    pub(crate) fn member_class(&mut self, class: ClassId, name: Name) -> Option<ClassId> {
        let declared_in = |checker: &Checker, class: ClassId| checker.symbols[class].member_classes.get(&name).copied();
        // Asking for the ancestors resolves the header, which may itself be what names this member.
        declared_in(self, class).or_else(|| {
            let inherited = self.ancestors(class).iter().find_map(|&ancestor| declared_in(self, ancestor))?;
            let modifiers = self.symbols[inherited].modifiers;
            let is_private = modifiers.has(Modifier::Private);
            let is_foreign = self.symbols[inherited].unit.package != self.symbols[class].unit.package;
            let is_package_bound = !modifiers.has(Modifier::Public) && !modifiers.has(Modifier::Protected);
            let stays_behind = is_private || is_foreign && is_package_bound;
            (!stays_behind).then_some(inherited)
        })
    }

    /// As [`Checker::member_class`], but reports a name that `class` inherits from two sides.
    pub(super) fn only_member_class(&mut self, class: ClassId, name: Identifier) -> Option<ClassId> {
        let found = self.member_class(class, name.name)?;
        let owner = self.symbols[found].outer?;
        let ancestors = if owner == class { Rc::default() } else { self.ancestors(class) };
        let rival = ancestors.iter().find(|&&other| {
            let member = self.symbols[other].member_classes.get(&name.name);
            member.is_some_and(|&member| !self.symbols[member].modifiers.has(Modifier::Private))
                && !self.is_subclass(owner, other)
        });
        if let Some(&rival) = rival {
            let (one, other) = (self.show_class(owner), self.show_class(rival));
            self.error(name.span, format!("`{}` could be the class in `{one}` or that in `{other}`", name.name));
        }
        Some(found)
    }

    pub(crate) fn find_field(&mut self, site: &Type, name: Name, is_super: bool) -> FieldLookup {
        let mut result = FieldLookup::Missing;
        let mut hiders: Vec<ClassId> = Vec::new();
        for bound in self.class_bounds(site) {
            for &ancestor in self.ancestors(bound.class).iter() {
                let Some(field) = self.field_named(ancestor, name) else { continue };
                let modifiers = self.symbols[field].modifiers;
                if self.is_library_secret(ancestor, modifiers)
                    || hiders.iter().any(|&hider| self.is_subclass(hider, ancestor))
                {
                    continue;
                }
                hiders.push(ancestor);
                let is_accessible = self.is_accessible_in(site, &bound, ancestor, modifiers, is_super);
                result = match (result, self.class_as_super(&bound, ancestor)) {
                    (FieldLookup::Found(first), _) if is_accessible => return FieldLookup::Ambiguous(first.id, field),
                    (_, Some(owner)) if is_accessible => FieldLookup::Found(Member { id: field, owner }),
                    (FieldLookup::Missing, _) => FieldLookup::Inaccessible(field),
                    (earlier, _) => earlier,
                };
            }
        }
        result
    }

    /// The methods called `name` that a value of type `site` has: an overridden one is left out.
    pub(crate) fn find_methods(&mut self, site: &Type, name: Name, is_super: bool) -> MethodLookup {
        let mut lookup = MethodLookup::default();
        for bound in self.class_bounds(site) {
            for &ancestor in self.ancestors(bound.class).iter() {
                for &method in self.methods_named(ancestor, name).iter() {
                    let declared = &self.symbols[method];
                    let modifiers = declared.modifiers;
                    let stays_in_interface =
                        declared.is_static() && self.symbols[ancestor].is_interface() && ancestor != bound.class;
                    if stays_in_interface || self.is_library_secret(ancestor, modifiers) {
                        continue;
                    }
                    let Some(owner) = self.class_as_super(&bound, ancestor) else { continue };
                    let member = Member { id: method, owner };
                    // Every array has a public `clone`.
                    let is_array_clone = site.element().is_some() && name == "clone";
                    if is_array_clone || self.is_accessible_in(site, &bound, ancestor, modifiers, is_super) {
                        self.add_unless_overridden(&mut lookup.accessible, member, &bound);
                    } else {
                        lookup.inaccessible.push(member);
                    }
                }
            }
        }
        lookup
    }

    /// A type parameter is like a subclass of its bound: it does not have the private members (JLS 4.4).
    fn is_accessible_in(
        &mut self,
        site: &Type,
        bound: &ClassType,
        owner: ClassId,
        modifiers: ModifierSet,
        is_super: bool,
    ) -> bool {
        let is_parameter = self.symbols.is_type_parameter(site);
        !(is_parameter && modifiers.has(Modifier::Private))
            && self.is_accessible(owner, modifiers, (!is_super).then_some(bound.class))
    }

    fn add_unless_overridden(&mut self, found: &mut Vec<Member<MethodId>>, new: Member<MethodId>, site: &ClassType) {
        let overriding = found.iter().position(|old| {
            old.id == new.id || old.owner.class != new.owner.class && self.overrides(old.id, new.id, site.class)
        });
        let Some(position) = overriding else { return found.push(new) };
        // Of two abstract methods from unrelated supertypes, the one with raw parameters or else the narrower
        // result speaks for both.
        let old = &found[position];
        if self.symbols[old.id].is_abstract() && !self.is_subclass(old.owner.class, new.owner.class) {
            let [old_result, new_result] =
                [old, &new].map(|member| self.member_type(&member.owner, &self.symbols[member.id].result));
            let [is_old_raw, is_new_raw] =
                [[old.id, new.id], [new.id, old.id]].map(|[one, other]| self.has_erased_signature(one, other, site));
            if is_new_raw && !is_old_raw || !self.is_erased_subtype(&old_result, &new_result) {
                found[position] = new;
            }
        }
    }

    pub(crate) fn find_constructors(&mut self, ty: &ClassType, is_super: bool) -> MethodLookup {
        let mut lookup = MethodLookup::default();
        for &constructor in self.constructors(ty.class).iter() {
            let modifiers = self.symbols[constructor].modifiers;
            let is_for_subclass = is_super && modifiers.has(Modifier::Protected);
            let is_accessible = is_for_subclass || self.is_accessible(ty.class, modifiers, Some(ty.class));
            let list = if is_accessible { &mut lookup.accessible } else { &mut lookup.inaccessible };
            list.push(Member { id: constructor, owner: ty.clone() });
        }
        lookup
    }
}
