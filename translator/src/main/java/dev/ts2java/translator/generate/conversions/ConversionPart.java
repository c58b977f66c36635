package dev.ts2java.translator.generate.conversions;

import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.Part;

/** A part of the generator that converts values. */
public abstract class ConversionPart extends Part {
  protected ConversionPart(Frame frame) {
    super(frame);
  }

  protected final Expressions expressions() {
    return new Expressions(frame);
  }

  protected final Coercions coercions() {
    return new Coercions(frame);
  }

  protected final NullStates states() {
    return new NullStates(frame);
  }

  protected final Joins joins() {
    return new Joins(frame);
  }

  protected final Narrowing narrowing() {
    return new Narrowing(frame);
  }

  protected final Structures structures() {
    return new Structures(frame);
  }

  protected final Generics generics() {
    return new Generics(frame);
  }

  protected final Primitives primitives() {
    return new Primitives(frame);
  }

  protected final Containers containers() {
    return new Containers(frame);
  }

  protected final JdkCollections jdk() {
    return new JdkCollections(frame);
  }

  protected final Iterables iterables() {
    return new Iterables(frame);
  }

  protected final Futures futures() {
    return new Futures(frame);
  }

  protected final Lambdas lambdas() {
    return new Lambdas(frame);
  }

  protected final DynamicValues dynamicValues() {
    return new DynamicValues(frame);
  }
}
