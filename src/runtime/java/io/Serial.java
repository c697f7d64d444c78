package java.io;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Marks a member that serves serialisation. */
@Target({ElementType.METHOD, ElementType.FIELD})
public @interface Serial {}
