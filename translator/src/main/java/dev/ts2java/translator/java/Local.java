package dev.ts2java.translator.java;

import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.Spelling;

/**
 * A local variable or a parameter. Its uses point at this object, so its name can be chosen last.
 */
public final class Local {
  private static final String UNNAMED = "<cast>";

  private final JavaType type;
  private final boolean isFinal;
  private final boolean inSource;
  private String name;

  private Local(String name, JavaType type, boolean isFinal, boolean inSource) {
    this.name = name;
    this.type = type;
    this.isFinal = isFinal;
    this.inSource = inSource;
  }

  /** One that the TypeScript has too, and that has the first claim to its name. */
  public static Local declared(String name, JavaType type, boolean isFinal) {
    return new Local(Spelling.inCode(name), type, isFinal, true);
  }

  /** One whose name is settled, as that of a field is. */
  public static Local named(String name, JavaType type) {
    return new Local(name, type, false, true);
  }

  /** One that the translation needs, and assigns once. The name may be several words. */
  public static Local temporary(String name, JavaType type) {
    return new Local(Spelling.inCode(name), type, true, false);
  }

  /** One that the translation needs, and that a loop assigns in each turn. */
  public static Local accumulator(String name, JavaType type) {
    return new Local(Spelling.inCode(name), type, false, false);
  }

  /** A temporary that is to be named after its class. */
  public static Local unnamed(JavaType type) {
    return new Local(UNNAMED, type, true, false);
  }

  /** The name that it would like, until it has been given one. */
  public String name() {
    return name;
  }

  public boolean isUnnamed() {
    return name.equals(UNNAMED);
  }

  public void rename(String chosen) {
    name = chosen;
  }

  public JavaType type() {
    return type;
  }

  /** Whether it is assigned only once. */
  public boolean isFinal() {
    return isFinal;
  }

  public boolean isInSource() {
    return inSource;
  }

  public Value read() {
    return Value.of(type, new JavaExpr.Read(this));
  }
}
