package dev.ts2java.translator.generate.conversions;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.translator.analysis.values.CollectionFacts;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the JDK's own collections, where they do what JavaScript's would. */
public final class JdkCollections extends ConversionPart {
  /** The most pairs that {@code Map.of} takes. */
  private static final int PAIRS = 10;

  public JdkCollections(Frame frame) {
    super(frame);
  }

  public CollectionFacts facts() {
    return frame.program.facts.values().collections();
  }

  /** Whether a list at hand has the methods of its Java type, and no holes. */
  public boolean isDense(JavaType item) {
    SourceFile file = frame.place.file();
    if (!areRegular() || !facts().mayHaveHoles(file)) {
      return areRegular();
    }
    return !frame.program.facts.types().isDynamicIn(file)
        && !mayBeAnything(item)
        && facts().holeyItemsIn(file).stream()
            .map(it -> plan.stored(it).content().boxed())
            .noneMatch(it -> mayBeAnything(it) || it.base().equals(item.content().boxed().base()));
  }

  private static boolean mayBeAnything(JavaType item) {
    return item.content().base() == Library.OBJECT
        || item.content().base() instanceof JavaType.Variable;
  }

  /** Whether each collection at hand has the methods of its Java type. */
  public boolean areRegular() {
    return facts().areRegularIn(frame.place.file());
  }

  /** Code that finds members by their names may do anything with a value. */
  private boolean areFollowed() {
    return areRegular() && !frame.program.facts.types().isDynamicIn(frame.place.file());
  }

  /** Whether the list that is made at a place can be unmodifiable. */
  public boolean isConstant(Span made) {
    return facts().isConstant(made) && areFollowed();
  }

  public boolean isConstant(Variable rest) {
    return facts().isConstant(rest) && areFollowed();
  }

  /**
   * Whether no value of a type is null. An object under construction may still have null fields.
   */
  public boolean isNeverNull(JavaType item) {
    return !item.mayBeNull() && item.base() != Library.VOID && !frame.constructing;
  }

  /** Whether the JDK's methods of a map at hand can be asked for the values of a type. */
  public boolean isKey(JavaType key) {
    return !key.mayBeNull() && shapes.signatureOf(key) == null && areRegular();
  }

  /** What a map has under a key, or undefined; null where only the runtime can tell. */
  public @Nullable Value lookUp(Value map, Value key) {
    JavaType item = map.type().arguments().get(1);
    if (!isKey(map.type().arguments().get(0))
        || item.mayBeNull()
        || item.base() == Library.VOID
        || item.base() == Library.OBJECT) {
      return null;
    }
    Value found = map.call(Effect.READS, item.with(JavaType.Flag.NULLABLE), "get", key);
    return Java.callStatic(
        JavaType.of(Library.OPTIONAL, item), Optional.class, "ofNullable", found);
  }

  /** Whether {@code equals} is {@code ===} on the values of a type. It is not for NaN and -0. */
  public boolean comparesByEquals(JavaType item) {
    return item.equals(Value.STRING)
        || (item.state() == NullState.PLAIN
            && plan.formOf(item) instanceof Form.Enumeration it
            && !it.open());
  }

  /** Whether the map or set that is made at a place can be a linked one of the JDK. */
  public boolean canBeLinked(Span made, JavaType type) {
    return comparesByEquals(type.arguments().get(0)) && facts().isUnseen(made) && areFollowed();
  }

  /** An unmodifiable list of some items that are not null. */
  public Value listOf(List<Value> items, JavaType type) {
    return factory(List.class, "of", items, type);
  }

  /** {@code Set.of}; null where that may differ. */
  public @Nullable Value setOf(Span made, List<Expr> items, JavaType type) {
    return isTable(made, items, type)
        ? factory(
            Set.class,
            "of",
            items.stream().map(it -> expressions().to(it, type.arguments().get(0))).toList(),
            type)
        : null;
  }

  /** {@code Map.of}, likewise. */
  public @Nullable Value mapOf(Span made, List<Expr> keys, List<Expr> values, JavaType type) {
    JavaType item = type.arguments().get(1);
    if (!isTable(made, keys, type) || !isNeverNull(item)) {
      return null;
    }
    List<Value> arguments = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      List<Value> pair =
          List.of(
              expressions().to(keys.get(i), type.arguments().get(0)),
              expressions().to(values.get(i), item));
      arguments.addAll(
          keys.size() <= PAIRS
              ? pair
              : List.of(Java.callStatic(Effect.OPAQUE, Value.ANY, Map.class, "entry", pair)));
    }
    return factory(Map.class, keys.size() <= PAIRS ? "of" : "ofEntries", arguments, type);
  }

  /** The JDK's constant collections have no order, and refuse a key that is given twice. */
  private boolean isTable(Span made, List<Expr> keys, JavaType type) {
    Set<Object> distinct = new HashSet<>();
    return facts().isLookupTable(made)
        && canBeLinked(made, type)
        && keys.stream()
            .allMatch(it -> it instanceof Expr.Constant key && distinct.add(key.value()));
  }

  private Value factory(Class<?> home, String name, List<Value> arguments, JavaType type) {
    JavaType item = type.arguments().get(type.arguments().size() - 1);
    return Java.callStatic(Effect.OPAQUE, type, home, name, arguments)
        .withTypes(
            shapes.explicit(item).isEmpty() ? List.of() : type.arguments(),
            JavaExpr.Inference.FROM_TARGET);
  }
}
