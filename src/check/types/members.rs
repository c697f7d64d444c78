//! Finds the members of a type by name, inherited ones included.

use mjc_syntax::ast::{Modifier, ModifierSet};

use super::Types;
use crate::symbols::{ClassId, ClassType, FieldId, MethodId, Type};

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
    /// The classes in which they were looked for.
    pub searched: Vec<ClassId>,
}

impl Types<'_> {
    pub fn find_field(&mut self, site: &Type, name: &str, is_super: bool) -> FieldLookup {
        let mut result = FieldLookup::Missing;
        let mut hiders: Vec<ClassId> = Vec::new();
        for bound in self.class_bounds(site) {
            for &ancestor in self.names.ancestors(bound.class).iter() {
                let Some(field) = self.names.field_named(ancestor, name) else { continue };
                let modifiers = self.symbols()[field].modifiers;
                if self.names.is_internal_to_library(ancestor, modifiers)
                    || hiders.iter().any(|&hider| self.names.is_subclass(hider, ancestor))
                {
                    continue;
                }
                hiders.push(ancestor);
                let is_accessible = self.is_accessible_in(site, &bound, ancestor, modifiers, is_super);
                result = match (result, self.names.class_as_super(&bound, ancestor)) {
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
    pub fn find_methods(&mut self, site: &Type, name: &str, is_super: bool) -> MethodLookup {
        let mut lookup = MethodLookup::default();
        for bound in self.class_bounds(site) {
            for &ancestor in self.names.ancestors(bound.class).iter() {
                lookup.searched.push(ancestor);
                for &method in self.names.methods_named(ancestor, name).iter() {
                    let declared = &self.symbols()[method];
                    let modifiers = declared.modifiers;
                    let stays_in_interface =
                        declared.is_static() && self.symbols()[ancestor].is_interface() && ancestor != bound.class;
                    if stays_in_interface || self.names.is_internal_to_library(ancestor, modifiers) {
                        continue;
                    }
                    let Some(owner) = self.names.class_as_super(&bound, ancestor) else { continue };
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
        let is_parameter = self.symbols().is_type_parameter(site);
        !(is_parameter && modifiers.has(Modifier::Private))
            && self.names.is_accessible(owner, modifiers, (!is_super).then_some(bound.class))
    }

    fn add_unless_overridden(&mut self, found: &mut Vec<Member<MethodId>>, new: Member<MethodId>, site: &ClassType) {
        let overriding = found.iter().position(|old| {
            old.id == new.id || old.owner.class != new.owner.class && self.overrides(old.id, new.id, site.class)
        });
        let Some(position) = overriding else { return found.push(new) };
        // Of two abstract methods from unrelated supertypes, the one with raw parameters or else the narrower
        // result is kept.
        let old = &found[position];
        if self.symbols()[old.id].is_abstract() && !self.names.is_subclass(old.owner.class, new.owner.class) {
            let [old_result, new_result] =
                [old, &new].map(|member| self.symbols().member_type(&member.owner, &self.symbols()[member.id].result));
            let [is_old_raw, is_new_raw] =
                [[old.id, new.id], [new.id, old.id]].map(|[one, other]| self.has_erased_signature(one, other, site));
            if is_new_raw && !is_old_raw || !self.is_erased_subtype(&old_result, &new_result) {
                found[position] = new;
            }
        }
    }

    pub fn find_constructors(&mut self, ty: &ClassType, is_super: bool) -> MethodLookup {
        let mut lookup = MethodLookup { searched: vec![ty.class], ..MethodLookup::default() };
        for &constructor in self.names.constructors(ty.class).iter() {
            let modifiers = self.symbols()[constructor].modifiers;
            let is_for_subclass = is_super && modifiers.has(Modifier::Protected);
            let is_accessible = is_for_subclass || self.names.is_accessible(ty.class, modifiers, Some(ty.class));
            let list = if is_accessible { &mut lookup.accessible } else { &mut lookup.inaccessible };
            list.push(Member { id: constructor, owner: ty.clone() });
        }
        lookup
    }
}
