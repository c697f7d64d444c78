//! The numbers by which symbols are named. Each is a place in one table.

use mjc_base::id_map::Id;

macro_rules! ids {
    ($($id:ident)*) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub struct $id(pub(crate) u32);

        impl Id for $id {
            #[inline]
            fn index(self) -> usize {
                self.0 as usize
            }
        }
    )*};
}

ids!(ClassId MethodId FieldId LocalId LambdaId TypeVariableId InferenceId);

impl ClassId {
    /// The checker loads `java.lang.Object` before any other class.
    pub const OBJECT: ClassId = ClassId(0);
}
