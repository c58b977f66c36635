package dev.ts2java.translator.generate.conversions;

import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.runtime.js.AsyncIterator;
import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.translator.generate.context.Alternative;
import dev.ts2java.translator.generate.context.Demotions;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.Check;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Takes a value of type {@code any} or {@code unknown} as one of another type, with a check. */
public final class DynamicValues extends ConversionPart {

  public DynamicValues(Frame frame) {
    super(frame);
  }

  public Value to(Value value, JavaType target) {
    JavaType content = target.content();
    if (target.state() == NullState.PLAIN) {
      return cast(states().stored(value), target);
    }
    if (content.base() == Library.VOID && target.state() != NullState.NULLISH) {
      return expressions()
          .thenGives(value, states().nothing(target, target.state() == NullState.NULLABLE));
    } else if (content.base() == Library.OBJECT && target.state().wraps()) {
      return states()
          .restated(
              Java.callStatic(
                  content.in(NullState.NULLISH), Dynamic.class, "nullish", states().stored(value)),
              target.state())
          .typed(target);
    }
    return frame.prelude.holding(
        states().stored(value),
        "value",
        held -> {
          Supplier<Value> nothing =
              () ->
                  target.state() == NullState.NULLISH
                      ? joins()
                          .either(
                              states().is(held, true),
                              () -> Value.NULL,
                              () -> Value.UNDEFINED,
                              target)
                      : states().nothing(target, target.state() == NullState.NULLABLE);
          return joins().either(states().isThere(held), () -> cast(held, content), nothing, target);
        });
  }

  /** The last resort, for two types that have no static conversion. */
  Value atRunTime(Value value, JavaType target) {
    if (isClass(value.type()) && isClass(target)) {
      new Demotions(frame).ofClass(target, value.type());
    }
    frame.program.diagnostics.report(
        Problem.CONVERTED_AT_RUN_TIME.at(
            frame.place, frame.inMessage(value.type()), frame.inMessage(target)));
    return cast(coercions().to(value, Value.ANY), target);
  }

  private boolean isClass(JavaType type) {
    return plan.formOf(type) instanceof Form.Data it && it.kind() == Form.Kind.CLASS;
  }

  /** Whether any value can be shown as one of a type, which is an interface with methods. */
  private boolean takesViews(JavaType type) {
    return plan.formOf(type) instanceof Form.Data it
        && it.kind() == Form.Kind.SERVICE
        && plan.mayBeView(type)
        && shapes.othersOf(type) == null;
  }

  /** The runtime cannot make a view, so the members that need one are tried here, by their keys. */
  private Value asMember(Value held, List<Alternative> members, JavaType union) {
    if (members.isEmpty()) {
      return checked(held, union);
    }
    // A value that fits several is taken for the one that says most about it.
    Alternative best =
        Collections.max(
            members, Comparator.comparingInt(it -> requiredKeysOf(it.content()).size()));
    JavaType member = best.content();
    List<Alternative> others = members.stream().filter(it -> !it.equals(best)).toList();
    Value test = matches(held, member, !others.isEmpty());
    return joins()
        .either(
            test,
            () -> coercions().plain(viewed(held, member), union),
            () -> asMember(held, others, union),
            union);
  }

  private List<String> requiredKeysOf(JavaType type) {
    Form.Data data = (Form.Data) plan.classOf(type).form();
    return Stream.concat(
            data.methods().stream().map(Form.Method::key),
            data.declared().stream()
                .filter(
                    it ->
                        !it.type().state().admitsUndefined() && it.type().base() != Library.OBJECT)
                .map(Form.Accessor::key))
        .distinct()
        .toList();
  }

  /**
   * Whether a value has the methods and the constants of an interface, and its other properties too
   * where it has rivals.
   */
  private Value matches(Value held, JavaType type, boolean hasRivals) {
    Form.Data data = (Form.Data) plan.classOf(type).form();
    List<Value> arguments = new ArrayList<>(List.of(held));
    (hasRivals ? requiredKeysOf(type).stream() : data.methods().stream().map(Form.Method::key))
        .distinct()
        .forEach(it -> arguments.add(Value.constant(it)));
    Value test = Java.callStatic(Effect.READS, Value.BOOLEAN, Dynamic.class, "hasAll", arguments);
    for (Form.Accessor it : data.declared()) {
      Form.Constant constant = it.constant();
      Object value = constant == null ? null : constant.value();
      if (value != null) {
        Value own = Java.callStatic(Value.ANY, Js.class, "get", held, Value.constant(it.key()));
        test =
            Java.and(
                test,
                () ->
                    Java.callStatic(
                        Value.BOOLEAN, Js.class, "strictEquals", own, Value.constant(value)));
      }
    }
    return test;
  }

  private Value cast(Value value, JavaType type) {
    JavaType boxed = type.boxed().content();

    if (type.base() == Library.OBJECT) {
      return Java.callStatic(type, Js.class, "present", value, frame.addedCheck(Check.PRESENCE));
    } else if (type.base() == Library.LIST && isReified(type.arguments().get(0))) {
      return Java.callStatic(
          Effect.OPAQUE,
          type,
          Js.class,
          "castList",
          value,
          Java.classLiteral(type.arguments().get(0)),
          frame.addedCheck());
    } else if (type.equals(JavaType.of(Library.LIST, Value.ANY))
        || type.equals(JavaType.of(Library.MAP, Value.STRING, Value.ANY))) {
      return Java.callStatic(
          type,
          Js.class,
          type.base() == Library.LIST ? "asList" : "asObject",
          value,
          frame.addedCheck());
    } else if (type.base() == Library.LIST
        || (type.base() == Library.MAP && type.arguments().get(0).equals(Value.STRING))) {
      JavaType open =
          type.base() == Library.LIST
              ? JavaType.of(Library.LIST, Value.ANY)
              : JavaType.of(Library.MAP, Value.STRING, Value.ANY);
      return coercions().plain(cast(value, open), type);
    } else if (boxed.base() == Library.BOXED_INT || boxed.base() == Library.BOXED_LONG) {
      return coercions().plain(cast(value, Value.DOUBLE), type);
    } else if (type.base() instanceof JavaType.Variable) {
      boolean mayNeedView = generics().isBounded(type) && takesViews(generics().boundOf(type));
      Value bare =
          value.state().wraps() ? Java.callStatic(Value.ANY, Dynamic.class, "of", value) : value;
      return unchecked(mayNeedView ? viewed(bare, generics().boundOf(type)) : bare, type);
    } else if (shapes.signatureOf(type) != null) {
      return frame.prelude.around(
          () -> lambdas().as(frame.named(frame.prelude.store("function", value)), type));
    } else if (type.base() == Library.VOID) {
      return expressions().thenGives(value, states().asNever(states().smuggled(), type));
    } else if (type.base() == Library.ITERABLE || type.base() == Library.ITERATOR) {
      return coercions().plain(iterable(value, (Library) type.base()), type);
    } else if (type.base() == Library.ASYNC_ITERATOR) {
      JavaType item = type.arguments().get(0);
      return Java.callStatic(
              Effect.READS,
              type,
              AsyncIterator.class,
              "of",
              value,
              containers().change(Value.ANY, item),
              frame.addedCheck())
          .withTypes(item);
    } else if (type.base() == Library.ITERATION) {
      return coercions()
          .plain(
              Java.callStatic(
                  JavaType.of(Library.ITERATION, Value.ANY), Dynamic.class, "iteration", value),
              type);
    } else if (takesViews(type)) {
      return viewed(value, type);
    }
    List<Alternative> withViews =
        shapes.membersOf(type).stream()
            .filter(it -> takesViews(it.content()))
            .sorted(
                Comparator.comparingInt(
                    it -> -((Form.Data) plan.classOf(it.content()).form()).methods().size()))
            .toList();
    return withViews.isEmpty()
        ? checked(value, type)
        : frame.prelude.holding(value, "value", held -> asMember(held, withViews, type));
  }

  /** A value that the runtime checks, and converts where it is data of another class. */
  private Value checked(Value value, JavaType type) {
    JavaType boxed = type.boxed().content();
    if (!isReified(boxed)) {
      return unchecked(
          Java.callStatic(
              Effect.OPAQUE,
              Value.ANY,
              Js.class,
              "cast",
              value,
              Java.classLiteral(type),
              frame.addedCheck()),
          type);
    }
    return Java.callStatic(
        Effect.OPAQUE,
        boxed,
        Js.class,
        "cast",
        value,
        Java.classLiteral(boxed),
        frame.addedCheck());
  }

  /** A value as an iterable or an iterator of any items. */
  public Value iterable(Value value, Library kind) {
    frame.warnOfAny();
    return Java.callStatic(
        Effect.WRITES,
        JavaType.of(kind, Value.ANY),
        Dynamic.class,
        kind == Library.ITERATOR ? "iterator" : "iterable",
        states().stored(value),
        frame.addedCheck());
  }

  /** An object of an interface with methods; one of another class gets a view. */
  private Value viewed(Value value, JavaType type) {
    frame.note(Check.VIEW);
    ViewRecords views = new ViewRecords(frame);
    JavaType source = JavaType.of(Library.OBJECT);
    // A view whose type arguments are any leads to no larger ones.
    JavaType shown =
        views.keepsGrowing(source, type)
            ? new JavaType(
                type.base(), Collections.nCopies(type.arguments().size(), Value.ANY), type.marks())
            : type;
    Value view = lambdas().of("it", source, it -> views.of(it, shown));
    return unchecked(
        Java.callStatic(
            Effect.OPAQUE,
            Value.ANY,
            Dynamic.class,
            "implementing",
            value,
            Java.classLiteral(type),
            view,
            frame.addedCheck()),
        type);
  }

  private static boolean isReified(JavaType type) {
    return type.arguments().isEmpty()
        && type.marks().isEmpty()
        && !(type.base() instanceof JavaType.Variable);
  }

  /**
   * Java cannot check a type variable, or a type argument. A value that does not fit fails where it
   * is used.
   */
  public Value unchecked(Value value, JavaType type) {
    frame.note(Check.ERASED);
    return Java.callStatic(Effect.READS, type, Dynamic.class, "as", value).withTypes(type);
  }

  /** A function as one that a call through a value of type any can pass arguments to. */
  public Value callable(Value value) {
    Signature signature = shapes.signatureOf(value.type());
    return signature == null || value.state() != NullState.PLAIN
        ? value
        : new DynamicFunctions(frame).untyped(value, signature);
  }
}
