package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.ir.Function;
import org.jspecify.annotations.Nullable;

/** Some code that can take a lock. */
final class Site {
  enum Kind {
    /** The statements of a module. */
    MODULE,
    FUNCTION,
    CONSTRUCTOR,
    /** A field's initializer or the arguments of {@code super}, which run before the body. */
    PROLOGUE,
    /** The call of the base's constructor, which guards itself. */
    BASE,
    /** What runs when a class is loaded. */
    STATICS
  }

  final Kind kind;
  final Guards.Key key;
  final Node.Region body;
  final @Nullable Site outer;
  final int module;

  /** The id of the Java class that it is in. */
  final int owner;

  @Nullable Function function;

  /** The function as a value. */
  @Nullable Cell value;

  /** The object, where it is a method or an accessor. */
  @Nullable Cell home;

  Site(Kind kind, Guards.Key key, Node.Region body, @Nullable Site outer, int module, int owner) {
    this.kind = kind;
    this.key = key;
    this.body = body;
    this.outer = outer;
    this.module = module;
    this.owner = owner;
  }

  boolean is(Function.Trait trait) {
    return function != null && function.is(trait);
  }
}
