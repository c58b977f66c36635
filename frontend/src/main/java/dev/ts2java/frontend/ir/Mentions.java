package dev.ts2java.frontend.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Walks the uses of types in the IR, without entering the definitions that they name. */
public final class Mentions {
  private Mentions() {}

  /** Every use in a body, at any depth. */
  public static Stream<TypeUse> in(Body body) {
    List<TypeUse> all = new ArrayList<>();
    directlyIn(body).forEach(it -> gather(it, all));
    return all.stream();
  }

  /** A use, and those inside it. */
  public static Stream<TypeUse> in(TypeUse use) {
    List<TypeUse> all = new ArrayList<>();
    gather(use, all);
    return all.stream();
  }

  private static void gather(TypeUse use, List<TypeUse> all) {
    all.add(use);
    for (TypeUse part : DataTypes.partsOf(use.type())) {
      gather(part, all);
    }
  }

  private static Stream<TypeUse> directlyIn(Body body) {
    if (body instanceof Body.ObjectBody it) {
      return Stream.of(
              it.fields().stream().map(Body.Field::type),
              it.indexes().stream().map(TypeUse::of),
              it.methods().stream().flatMap(method -> directlyIn(method.signature())),
              it.supertypes().stream().map(supertype -> TypeUse.of(supertype.type())))
          .flatMap(uses -> uses);
    } else if (body instanceof Body.UnionBody it) {
      return it.members().stream().map(TypeUse::of);
    } else if (body instanceof Body.TupleBody it) {
      return it.items().stream().map(Body.Item::type);
    } else if (body instanceof Body.FunctionBody it) {
      return Stream.concat(
          it.parameters().stream().map(Body.Item::type), Stream.ofNullable(it.result()));
    }
    return body instanceof Body.RecursiveBody it
        ? Stream.of(TypeUse.of(it.content()))
        : Stream.empty();
  }
}
