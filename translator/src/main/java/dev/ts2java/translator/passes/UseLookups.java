package dev.ts2java.translator.passes;

import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsStrings;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Streams;
import dev.ts2java.translator.java.Syntax;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Takes away an {@code Optional} that is opened as soon as it is made, and uses the method that the
 * JDK has for the whole: {@code getOrDefault}, {@code containsKey}, {@code computeIfAbsent} and
 * {@code startsWith}.
 */
final class UseLookups extends BlockRewriter {
  /** {@code map.get(key)}. */
  private record Lookup(Value map, Value key) {
    static @Nullable Lookup in(Value value, String method) {
      return value.code() instanceof JavaExpr.Call it
              && it.receiver().type().base() == Library.MAP
              && it.name().equals(method)
          ? new Lookup(it.receiver(), it.arguments().get(0))
          : null;
    }

    boolean is(@Nullable Lookup other) {
      return other != null
          && map.repeatable()
          && key.repeatable()
          && Syntax.same(map, other.map)
          && Syntax.same(key, other.key);
    }

    JavaType item() {
      return map.type().arguments().get(1);
    }
  }

  @Override
  public Value value(Value given) {
    Value value = super.value(given);
    if (!(value.code() instanceof JavaExpr.Call call)) {
      return value;
    }
    if ((call.is(Js.class, "string") || call.is(Js.class, "truthy"))
        && call.arguments().get(0).code() instanceof JavaExpr.Conditional) {
      return value.written(
          call.on(call.receiver(), List.of(Java.forOverloads(call.arguments().get(0)))));
    }
    if (call.is(Js.class, "string")
        && call.arguments().get(0).type().equals(Value.STRING.in(NullState.OPTIONAL))) {
      return textOf(call.arguments().get(0));
    }
    Value stream = call.name().equals("size") ? Streams.behind(call.receiver()) : null;
    if (stream != null
        && stream.code() instanceof JavaExpr.Call last
        && last.name().equals("filter")) {
      return Java.cast(Value.INT, stream.call(Effect.OPAQUE, JavaType.of(Library.LONG), "count"))
          .typed(value.type());
    } else if (call.is(Optional.class, "ofNullable") && call.typeArguments().isEmpty()) {
      Value inside = call.arguments().get(0);

      boolean isSame =
          inside.code() instanceof JavaExpr.Call it
              && it.name().equals("orElse")
              && Syntax.isNull(it.arguments().get(0))
              && it.receiver().type().equals(value.type());
      return isSame ? ((JavaExpr.Call) inside.code()).receiver() : value;
    }
    Value shorter =
        call.receiver().state().wraps()
            ? opened(call, value.type())
            : call.name().equals("equals") ? character(call) : null;
    if (call.is(Nullish.class, "ofOptional") && call.typeArguments().isEmpty()) {
      Value inside = nullableIn(call.arguments().get(0));
      shorter =
          inside == null ? null : Java.callStatic(value.type(), Nullish.class, "ofDefined", inside);
    }
    return shorter == null ? value : shorter.typed(value.type());
  }

  /** A string that may be undefined, as text. */
  private static Value textOf(Value optional) {
    Value inside = nullableIn(optional);
    Value missing = Value.constant("undefined");
    return inside == null || inside.code() instanceof JavaExpr.Conditional
        ? optional.call(Effect.READS, Value.STRING, "orElse", missing)
        : Java.callStatic(Value.STRING, Objects.class, "requireNonNullElse", inside, missing);
  }

  private static @Nullable Value opened(JavaExpr.Call call, JavaType type) {
    Value inside = nullableIn(call.receiver());
    Lookup lookup = inside == null ? null : Lookup.in(inside, "get");
    Value argument = call.arguments().isEmpty() ? null : call.arguments().get(0);
    if (call.name().equals("orNull")
        || (call.name().equals("orElse") && argument != null && Syntax.isNull(argument))) {
      return inside != null ? inside : valueOrNull(call.receiver());
    } else if (inside == null || lookup == null) {
      return null;
    } else if (call.name().equals("orElse") && argument != null && !argument.type().mayBeNull()) {
      return lookup.map().call(Effect.READS, type, "getOrDefault", lookup.key(), argument);
    } else if (call.name().equals("isPresent")) {
      return lookup.map().call(Effect.READS, type, "containsKey", lookup.key());
    }
    Value failure = argument == null ? null : Streams.soleResultOf(argument);
    return call.name().equals("orElseThrow")
            && failure != null
            && failure.code() instanceof JavaExpr.New it
        ? Java.callStatic(type, Objects.class, "requireNonNull", inside, it.arguments().get(0))
        : null;
  }

  /** A choice between an empty {@code Optional} and a new one, as one between null and a value. */
  private static @Nullable Value valueOrNull(Value wrapper) {
    if (!(wrapper.code() instanceof JavaExpr.Conditional it)) {
      return null;
    }
    boolean emptyFirst = Presence.isEmpty(it.whenTrue());
    Value full = emptyFirst ? it.whenFalse() : it.whenTrue();
    if (!Presence.isEmpty(emptyFirst ? it.whenTrue() : it.whenFalse())
        || !(full.code() instanceof JavaExpr.Call made)
        || !made.is(Optional.class, "of")
        || !made.typeArguments().isEmpty()) {
      return null;
    }
    Value value = made.arguments().get(0);
    return Value.of(
        value.type(),
        new JavaExpr.Conditional(
            it.condition(), emptyFirst ? Value.NULL : value, emptyFirst ? value : Value.NULL));
  }

  /** The value, or null, that a new wrapper is made of; null for any other wrapper. */
  private static @Nullable Value nullableIn(Value wrapper) {
    if (wrapper.code() instanceof JavaExpr.Conditional it && !wrapper.content().isPrimitive()) {
      Value yes = nullableIn(it.whenTrue());
      Value no = nullableIn(it.whenFalse());
      return yes == null || no == null
          ? null
          : Value.of(yes.type(), new JavaExpr.Conditional(it.condition(), yes, no));
    }
    return wrapper.code() instanceof JavaExpr.Call it
            && (it.home() == Optional.class || it.home() == Nullish.class)
            && (it.name().equals("ofNullable") || it.name().equals("ofDefined"))
            && it.typeArguments().isEmpty()
            && !it.arguments().get(0).type().isPrimitive()
        ? it.arguments().get(0)
        : null;
  }

  /** {@code text[i] === "x"}, which is false outside the text. */
  private static @Nullable Value character(JavaExpr.Call equals) {
    boolean comesFirst = equals.receiver().constant() != null;
    Value literal = comesFirst ? equals.receiver() : equals.arguments().get(0);
    Value read =
        comesFirst ? AccessPath.behindOrNull(equals.arguments().get(0)) : equals.receiver();
    return literal.code() instanceof JavaExpr.Literal it
            && it.value() instanceof String text
            && text.length() == 1
            && read.code() instanceof JavaExpr.Call call
            && call.is(JsStrings.class, comesFirst ? "element" : "charAt")
            && call.arguments().size() == 2
            && call.arguments().get(1).type().base() == Library.INT
        ? call.arguments()
            .get(0)
            .call(Effect.READS, Value.BOOLEAN, "startsWith", literal, call.arguments().get(1))
        : null;
  }

  @Override
  public List<JavaStmt> block(List<JavaStmt> given) {
    List<JavaStmt> all = super.block(given);
    for (int i = 0; i < all.size(); i++) {
      int next = i + 1;
      while (next < all.size() && all.get(next) instanceof JavaStmt.Origin) {
        next++;
      }
      if (next < all.size()
          && all.get(next) instanceof JavaStmt.If test
          && all.get(i) instanceof JavaStmt.Declare it) {
        fillAfterReading(it, test, all, i, next);
      }
      if (next < all.size() && all.get(i) instanceof JavaStmt.If test) {
        fillBeforeReading(test, all, i, next);
      }
    }
    return all;
  }

  /** {@code v = map.get(k); if (v == null) { v = made; map.put(k, v); }} */
  private static void fillAfterReading(
      JavaStmt.Declare read, JavaStmt.If test, List<JavaStmt> all, int at, int next) {
    Local local = read.local();
    Value first = read.value();
    Lookup lookup = first == null ? null : Lookup.in(first, "get");
    List<Value> steps = stepsOf(test);
    if (lookup == null
        || !(test.condition().code() instanceof JavaExpr.Unary not)
        || !Syntax.same(not.operand(), Java.binary(Value.BOOLEAN, local.read(), "!=", Value.NULL))
        || steps.isEmpty()
        || steps.size() > 2
        || !lookup.is(Lookup.in(steps.get(steps.size() - 1), "put"))) {
      return;
    }
    Value stored = ((JavaExpr.Call) steps.get(steps.size() - 1).code()).arguments().get(1);
    Value assignment = steps.size() == 1 ? stored : steps.get(0);
    Value filled =
        assignment.code() instanceof JavaExpr.Assign it
                && Syntax.isRead(it.target(), local)
                && (steps.size() == 1 || Syntax.isRead(stored, local))
                && Uses.in(all).of(local).writes == 1
                && local.type().content().boxed().equals(lookup.item())
            ? computing(lookup, it.value())
            : null;
    if (filled != null) {
      Local value = Local.declared(local.name(), lookup.item(), true);
      all.subList(at + 1, next + 1).clear();
      all.replaceAll(
          Syntax.replacing(it -> Syntax.isRead(it, local) ? value.read().typed(it.type()) : null)
              ::statement);
      all.set(at, new JavaStmt.Declare(value, filled));
    }
  }

  /** {@code if (!map.containsKey(k)) { map.put(k, made); } map.get(k).…} */
  private static void fillBeforeReading(JavaStmt.If test, List<JavaStmt> all, int at, int next) {
    List<Value> steps = stepsOf(test);
    Lookup lookup =
        test.condition().code() instanceof JavaExpr.Unary not
            ? Lookup.in(not.operand(), "containsKey")
            : null;
    Value head = Heads.firstOf(all.get(next));
    if (lookup == null
        || head == null
        || steps.size() != 1
        || !lookup.is(Lookup.in(steps.get(0), "put"))) {
      return;
    }
    Value filled = computing(lookup, ((JavaExpr.Call) steps.get(0).code()).arguments().get(1));
    Value shorter = filled == null ? null : startingWith(head, lookup, filled);
    if (shorter != null) {
      all.set(next, Heads.with(all.get(next), shorter));
      all.remove(at);
    }
  }

  /** A chain of calls with another start, if it starts by requiring the value of a key. */
  private static @Nullable Value startingWith(Value chain, Lookup lookup, Value start) {
    if (!(chain.code() instanceof JavaExpr.Call it)) {
      return null;
    } else if (it.is(Objects.class, "requireNonNull")) {
      return lookup.is(Lookup.in(it.arguments().get(0), "get")) ? start : null;
    }
    Value receiver = startingWith(it.receiver(), lookup, start);
    return receiver == null ? null : chain.written(it.on(receiver, it.arguments()));
  }

  /** What an {@code if} without an {@code else} evaluates; none where it does more. */
  private static List<Value> stepsOf(JavaStmt.If test) {
    List<JavaStmt> then = JavaStmt.printed(test.then());
    return test.otherwise().isEmpty() && then.stream().allMatch(JavaStmt.Evaluate.class::isInstance)
        ? then.stream().map(it -> ((JavaStmt.Evaluate) it).value()).toList()
        : List.of();
  }

  /** The JDK's maps fail where the function changes them, so it may call none of the program's. */
  private static @Nullable Value computing(Lookup lookup, Value made) {
    boolean fits =
        !lookup.item().mayBeNull()
            && !made.isLambda()
            && !Interference.of(List.of(new JavaStmt.Evaluate(made))).writes
            && Syntax.count(
                    made,
                    it ->
                        it.code() instanceof JavaExpr.Read read
                            ? !read.local().isFinal() || read.local().type().mayBeNull()
                            : it.code() instanceof JavaExpr.This
                                || (it.code() instanceof JavaExpr.Member && it.type().mayBeNull())
                                || (it.code() instanceof JavaExpr.ClassRef home && home.implied()))
                == 0;
    Value function =
        Java.lambda(
            List.of(Local.temporary("unused", lookup.key().type())),
            List.of(new JavaStmt.Return(made)));
    return fits
        ? lookup.map().call(Effect.WRITES, lookup.item(), "computeIfAbsent", lookup.key(), function)
        : null;
  }
}
