package dev.ts2java.translator.generate.declarations;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.ClassName;
import dev.ts2java.runtime.js.Getter;
import dev.ts2java.runtime.js.JsError;
import dev.ts2java.runtime.js.KeyOnceAssigned;
import dev.ts2java.translator.generate.context.ClassMembers;
import dev.ts2java.translator.generate.context.Demotions;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.ProgramContext;
import dev.ts2java.translator.generate.conversions.Containers;
import dev.ts2java.translator.generate.conversions.Generics;
import dev.ts2java.translator.generate.conversions.Lambdas;
import dev.ts2java.translator.generate.expressions.Reification;
import dev.ts2java.translator.java.CodeClass;
import dev.ts2java.translator.java.Decisions;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.CollectionBases;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Signature;
import dev.ts2java.translator.plan.Spelling;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.checkerframework.dataflow.qual.Pure;
import org.jspecify.annotations.Nullable;

/**
 * Generates the class of a TypeScript class. Its public fields get the accessors that a model has.
 */
public final class InstanceClass {
  private static final Set<Function.Trait> OPEN = Set.of(Function.Trait.PUBLIC);

  private final ProgramContext program;
  private final JavaClass type;
  private final ClassCode code;
  private final List<JavaMember> all = new ArrayList<>();

  public InstanceClass(ProgramContext program, JavaClass type, ClassCode code) {
    this.program = program;
    this.type = type;
    this.code = code;
  }

  public CodeClass generate() {
    if (program.plan.isSubtype(type.type(), Value.ERROR)) {
      // Without it, javac's -Xlint warns of each exception.
      JavaType number = JavaType.of(Library.LONG);
      all.add(
          new JavaMember.Field(
              JavaMember.Heading.of(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL),
              "serialVersionUID",
              number,
              Java.literal(number, 1L)));
    }
    all.addAll(program.locks.declare(type, program.spansPackages));
    if (code.variables().stream()
        .anyMatch(
            it -> it.bound() != null && program.plan.of(it.bound()).base() != Library.ERROR)) {
      program.plan.plan().classes().values().stream()
          .filter(it -> program.plan.codeOf(it.id()) == null)
          .forEach(new Demotions(frame())::ofBoundsIn);
    }
    add(code.constructor().span(), this::constructors);
    code.fields().forEach(it -> add(it.span(), () -> field(it)));
    code.methods().forEach(it -> add(it.span(), () -> method(it)));
    add(type.span(), () -> new Reification(frame()).members());
    JavaType item =
        code.methods().stream().anyMatch(it -> it.name().equals(Function.ITERATOR))
            ? program.shapes.itemOf(type.type())
            : null;
    if (item != null) {
      all.add(iterator(item));
    }
    if (!code.loading().isEmpty()) {
      all.add(new JavaMember.Initializer(true, frame().statements(code.loading())));
    }
    all.addAll(program.viewsIn(type).values());
    return new CodeClass(
        type.id(),
        code.constructor().is(Function.Trait.RENAMED)
            ? List.of(
                JavaMember.Annotation.of(
                    ClassName.class, "value", Value.constant(code.constructor().name())))
            : List.of(),
        modifiers(),
        new Generics(frame()).declare(code.variables()),
        base(),
        item == null ? inheritedMap() : List.of(JavaType.of(Library.ITERABLE, item)),
        all);
  }

  /** A map further up is named again, since its {@code Entry} hides any other of that name. */
  private List<JavaType> inheritedMap() {
    JavaType collection = program.plan.collectionAbove(type.type());
    return collection != null
            && collection.base() == Library.MAP
            && code.base() instanceof DataType.Defined
        ? List.of(collection)
        : List.of();
  }

  private void add(Span place, Supplier<List<? extends JavaMember>> members) {
    Untranslatable.reporting(place, program.diagnostics, members).ifPresent(all::addAll);
  }

  private Set<Modifier> modifiers() {
    Set<Modifier> modifiers =
        code.isAbstract() ? EnumSet.of(Modifier.ABSTRACT) : EnumSet.noneOf(Modifier.class);
    if (program.facts.values().isFinalClass(type.id())) {
      modifiers.add(Modifier.FINAL);
    }
    return modifiers;
  }

  private @Nullable JavaType base() {
    Class<?> collection = CollectionBases.of(code.base());
    if (collection != null) {
      return Java.type(
          collection, Objects.requireNonNull(program.members.baseOf(type.type())).arguments());
    }
    String error = code.errorName();
    return Stream.of(JsError.class.getClasses())
        .filter(it -> it.getSimpleName().equals(error))
        .findFirst()
        .map(it -> Java.type(it))
        .orElse(program.members.baseOf(type.type()));
  }

  private JavaMember iterator(JavaType item) {
    JavaType result = Java.type(Iterator.class, item);
    Signature signature =
        Objects.requireNonNull(program.members.method(type.type(), Function.ITERATOR, null, false))
            .signature();
    Value own =
        Value.of(type.type(), new JavaExpr.This(false, null))
            .call(
                Effect.WRITES,
                JavaType.of(Library.ITERABLE, item),
                Spelling.inCode(Function.ITERATOR),
                signature.rest()
                    ? List.of(
                        new Containers(frame())
                            .instance(signature.parameters().get(0), ArrayList.class, List.of()))
                    : List.of());
    return new JavaMember.Method(
        JavaMember.Heading.of(Modifier.PUBLIC).with(JavaMember.Annotation.of(Override.class)),
        result,
        "iterator",
        List.of(),
        List.of(new JavaStmt.Return(own.call(Effect.WRITES, result, "iterator"))));
  }

  private Frame frame() {
    Frame frame = new Frame(program, type);
    frame.enter(code.variables());
    return frame;
  }

  /** For a method that may be called while its object is made. */
  private Frame frame(String key, boolean isSetter) {
    Frame frame = frame();
    frame.constructing = program.facts.values().isCalledEarly(type.id(), key, isSetter);
    return frame;
  }

  private List<JavaMember.Method> constructors() {
    Function function = code.constructor();
    boolean unneeded =
        function.parameters().isEmpty()
            && function.is(Function.Trait.PUBLIC)
            && function.doc().text().isEmpty()
            && function.body().stream()
                .allMatch(
                    it ->
                        it instanceof Stmt.Evaluate call
                            && it.callsSuper()
                            && ((Expr.Call) call.expression()).arguments().isEmpty());
    Signature signature = program.members.constructorOf(type.type());
    return unneeded
        ? List.of()
        : code.base() != null
            ? new BaseCall(frame(), function, signature).constructors()
            : new Overloads(frame(), function, signature).generate();
  }

  private List<JavaMember> field(ClassCode.Field declared) {
    boolean isStatic = declared.traits().contains(Function.Trait.STATIC);
    ClassMembers.Field field =
        Objects.requireNonNull(program.members.field(type.type(), declared.name(), isStatic));
    Frame frame = frame();
    frame.place = declared.span();
    program.decisions.add(
        new Decisions.Holder(
            type, declared.span(), declared.name(), declared.type(), field.name(), field.type()));
    boolean settable =
        declared.writes() == ClassCode.Writes.ANY_TIME
            || declared.writes() == ClassCode.Writes.LATE
            || ((Form.Data) type.form()).changes().written().contains(declared.name());
    boolean isFinal = declared.writes() == ClassCode.Writes.ONCE && !settable;
    boolean hidden = declared.name().startsWith("#");
    JavaMember.Heading heading =
        (field.accessor() != null
                ? JavaMember.Heading.of(Modifier.PRIVATE)
                : Overloads.headingOf(declared.traits(), program))
            .with(declared.doc());
    heading = isFinal ? heading.with(Modifier.FINAL) : heading;
    if (declared.traits().contains(Function.Trait.KEY_ONCE_ASSIGNED) && !hidden) {
      heading = heading.with(JavaMember.Annotation.of(KeyOnceAssigned.class));
    }
    if (isStatic
        && !field.name().equals(declared.name())
        && program.facts.types().isDynamicIn(type.span().file())) {
      heading = heading.with(Lambdas.memberName(declared.name()));
    }
    // A late field is null until it is first assigned; an object's shows that as undefined.
    boolean late = field.type().state() == NullState.NULLABLE_OPTIONAL;
    JavaType held =
        !late
            ? field.type()
            : isStatic
                ? field.type().content()
                : field.type().content().with(JavaType.Flag.NULL_MEANS_ABSENT);
    Expr given = declared.initializer();
    Value start =
        given != null && program.numbers.isInt(type, declared)
            ? new Fields(frame).whole(given, field.type())
            : new Fields(frame).initializer(given, field.type(), isFinal);
    if (start != null && given != null && program.facts.values().guards().locks(given, type.id())) {
      start = program.locks.around(start, frame);
    }
    if (start != null && declared.traits().contains(Function.Trait.ASSIGNED_BY_BASE)) {
      // Java runs an initializer after the base's constructor, whose value it must not replace.
      Value early =
          Value.of(type.type(), new JavaExpr.This(false, null))
              .field(held, field.name(), JavaExpr.Stability.UNTIL_A_CALL);
      start = Java.callStatic(held, Objects.class, "requireNonNullElse", early, start);
    }
    JavaMember own =
        new JavaMember.Field(
            hidden ? heading.with(Modifier.TRANSIENT) : heading,
            List.of(),
            Local.named(field.name(), held),
            hidden || isStatic ? null : declared.name(),
            late,
            start);
    return Stream.concat(
            Stream.of(own), field.accessor() == null ? Stream.empty() : accessors(field, settable))
        .toList();
  }

  private Stream<JavaMember.Method> accessors(ClassMembers.Field field, boolean settable) {
    Span span = field.declared().span();
    String key = field.declared().name();
    Expr own = new Expr.Property(span, new Expr.Self(span, Expr.Self.Of.CLASS), key);
    List<JavaMember.Method> getter =
        new Overloads(
                frame(key, false),
                Function.returning(List.of(), own).withTraits(OPEN),
                Signature.plain(field.name(), List.of(), field.shown()))
            .generate(Pure.class);
    Variable given = program.variable(field.name());
    return !settable
        ? getter.stream()
        : Stream.concat(
            getter.stream(),
            new Overloads(
                    frame(key, true),
                    Function.returning(
                            List.of(given),
                            new Expr.Assign(span, own, "", new Expr.Read(span, given)))
                        .withTraits(OPEN),
                    Signature.plain(
                        program.members.names.setter(type.type(), field.name()),
                        List.of(field.shown()),
                        null))
                .generate().stream());
  }

  private List<JavaMember.Method> method(Function function) {
    boolean isStatic = function.is(Function.Trait.STATIC);
    Signature signature = program.members.signatureOf(function, type.type());
    ClassMembers.Method inherited =
        isStatic
            ? null
            : program.members.inherited(
                type.type(), function.name(), ClassMembers.kindOf(function));
    boolean bridged = inherited != null && needsBridge(signature, inherited.signature());
    boolean implemented =
        !isStatic
            && type.interfaces().stream()
                .anyMatch(
                    it ->
                        program.plan.formOf(it) instanceof Form.Data data
                            && data.kind() != Form.Kind.CLASS
                            && data.methods().stream()
                                .anyMatch(each -> each.key().equals(function.name())));
    List<Class<?>> annotations = new ArrayList<>();
    if (function.is(Function.Trait.GETTER)
        && program.facts.types().isDynamicIn(type.span().file())) {
      annotations.add(Getter.class);
    }
    if (implemented
        || (signature.name().equals("toString") && signature.parameters().isEmpty())
        || (inherited != null
            && !bridged
            && inherited.signature().parameters().size() == signature.parameters().size())) {
      annotations.add(Override.class);
    }
    List<JavaMember.Method> overloads =
        new ArrayList<>(
            new Overloads(
                    isStatic ? frame() : frame(function.name(), function.is(Function.Trait.SETTER)),
                    function,
                    signature)
                .generate(annotations.toArray(Class<?>[]::new)));
    if (inherited != null && bridged) {
      int count = inherited.signature().parameters().size();
      overloads.removeIf(
          it -> it.parameters().size() == count && count < signature.parameters().size());
      List<Variable> parameters =
          IntStream.range(0, count)
              .mapToObj(
                  i ->
                      program.variable(
                          i < function.parameters().size()
                              ? function.parameters().get(i).variable().name()
                              : "unused"))
              .toList();
      Span span = function.span();
      Expr own = new Expr.Property(span, new Expr.Self(span, Expr.Self.Of.CLASS), function.name());
      overloads.add(
          new Lambdas(frame())
              .overriding(
                  Lambdas.forwarding(parameters, inherited.signature().rest(), own),
                  inherited.signature()));
    }
    if (!isStatic && signature.name().equals("toString")) {
      declaredToString(function).ifPresent(overloads::add);
    }
    return overloads;
  }

  /** An interface spells {@code toString} with an underscore, and a class has to have that too. */
  private Optional<JavaMember.Method> declaredToString(Function function) {
    Span span = function.span();
    Expr own = new Expr.Property(span, new Expr.Self(span, Expr.Self.Of.CLASS), function.name());
    return type.interfaces().stream()
        .flatMap(
            it ->
                program.plan.formOf(it) instanceof Form.Data data && data.kind() != Form.Kind.CLASS
                    ? data.methods().stream()
                    : Stream.empty())
        .filter(it -> it.key().equals("toString"))
        .map(Signature::of)
        .filter(it -> !it.name().equals("toString"))
        .findFirst()
        .map(
            it -> {
              List<Variable> parameters =
                  it.parameters().stream().map(each -> program.variable("argument")).toList();
              return new Lambdas(frame())
                  .overriding(Lambdas.forwarding(parameters, it.rest(), own), it);
            });
  }

  /**
   * Whether a method takes other classes than the one that it overrides, and so would only overload
   * it.
   */
  private static boolean needsBridge(Signature own, Signature inherited) {
    return IntStream.range(0, inherited.parameters().size())
        .anyMatch(
            i ->
                !own.parameters().get(i).base().equals(inherited.parameters().get(i).base())
                    && !(own.parameters().get(i).base() instanceof JavaType.Variable));
  }
}
