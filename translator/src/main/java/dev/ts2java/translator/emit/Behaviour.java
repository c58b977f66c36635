package dev.ts2java.translator.emit;

import com.palantir.javapoet.TypeSpec;
import dev.ts2java.translator.plan.JavaClass;

/** Builds the classes that hold code: those of modules, and TypeScript's own classes. */
@FunctionalInterface
public interface Behaviour {
  /** The class with its members and its superclass. */
  TypeSpec.Builder emit(JavaClass type, Scope body);
}
