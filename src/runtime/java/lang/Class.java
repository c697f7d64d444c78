package java.lang;

import mjc.runtime.Machine;
import mjc.runtime.Types;

/** An instance is a view of a descriptor in the code, so this class can have no instance fields. */
public final class Class<T> implements java.io.Serializable {
    private static final int INTERFACE = 1;
    private static final int ARRAY = 2;
    private static final int PRIMITIVE = 3;
    /** A superclass that only this library has. */
    private static final int PASSED_OVER = 4;

    private Class() {}

    public String getName() {
        return Types.stringAt(Machine.nameOf(descriptor()));
    }

    public String getSimpleName() {
        return Types.stringAt(Machine.simpleNameOf(descriptor()));
    }

    /** Null for a local or anonymous class, whose binary name has a digit after a dollar sign. */
    public String getCanonicalName() {
        String name = getTypeName();
        for (int dollar = name.indexOf('$'); dollar >= 0; dollar = name.indexOf('$', dollar + 1)) {
            if (dollar + 1 < name.length() && Character.isDigit(name.charAt(dollar + 1))) return null;
        }
        int simpleStart = name.length() - getSimpleName().length();
        return name.substring(0, simpleStart).replace('$', '.') + getSimpleName();
    }

    public String getTypeName() {
        return isArray() ? getComponentType().getTypeName() + "[]" : getName();
    }

    public String getPackageName() {
        if (isArray()) return getComponentType().getPackageName();
        if (isPrimitive()) return "java.lang";
        String name = getName();
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(0, dot);
    }

    @Override
    public String toString() {
        return (isInterface() ? "interface " : isPrimitive() ? "" : "class ") + getName();
    }

    public boolean isArray() {
        return Machine.kindOf(descriptor()) == ARRAY;
    }

    public boolean isInterface() {
        return Machine.kindOf(descriptor()) == INTERFACE;
    }

    public boolean isPrimitive() {
        return Machine.kindOf(descriptor()) == PRIMITIVE;
    }

    public boolean isEnum() {
        return getSuperclass() == (Object) Enum.class;
    }

    public boolean isRecord() {
        return getSuperclass() == (Object) Record.class;
    }

    public boolean isAnonymousClass() {
        return getSimpleName().isEmpty();
    }

    public boolean isInstance(Object value) {
        return value != null && Types.isSubtype(Machine.descriptorOf(value), descriptor());
    }

    public boolean isAssignableFrom(Class<?> other) {
        return Types.isSubtype(other.descriptor(), descriptor());
    }

    @SuppressWarnings("unchecked")
    public T cast(Object value) {
        if (value != null && !isInstance(value)) {
            throw new ClassCastException("Cannot cast " + value.getClass().getName() + " to " + getName());
        }
        return (T) value;
    }

    public Class<?> getComponentType() {
        return orNull(Machine.elementOf(descriptor()));
    }

    public Class<?> componentType() {
        return getComponentType();
    }

    @SuppressWarnings("unchecked")
    public Class<? super T> getSuperclass() {
        int superclass = Machine.superclassOf(descriptor());
        while (superclass != 0 && Machine.kindOf(superclass) == PASSED_OVER) {
            superclass = Machine.superclassOf(superclass);
        }
        return (Class<? super T>) orNull(superclass);
    }

    @SuppressWarnings("unchecked")
    public T[] getEnumConstants() {
        return (T[]) Types.enumValues(descriptor());
    }

    /** As under java without -ea. */
    public boolean desiredAssertionStatus() {
        return false;
    }

    private int descriptor() {
        return Machine.addressOf(this) - 1;
    }

    private static Class<?> orNull(int descriptor) {
        return descriptor == 0 ? null : Machine.classObject(descriptor);
    }
}
