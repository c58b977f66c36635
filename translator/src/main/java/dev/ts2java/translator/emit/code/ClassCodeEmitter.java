package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.JsError;
import dev.ts2java.translator.emit.Decisions;
import dev.ts2java.translator.emit.Javadoc;
import dev.ts2java.translator.emit.Scope;
import dev.ts2java.translator.plan.Demands;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Signature;
import dev.ts2java.translator.plan.Spelling;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import org.checkerframework.dataflow.qual.Pure;

/** Builds the class of a TypeScript class. Its public fields get the accessors that a model has. */
final class ClassCodeEmitter {
  private final CodeEmitter program;
  private final JavaClass type;
  private final ClassCode code;
  private final Scope scope;
  private final TypeSpec.Builder spec;

  ClassCodeEmitter(CodeEmitter program, JavaClass type, ClassCode code, Scope scope) {
    this.program = program;
    this.type = type;
    this.code = code;
    this.scope = scope;
    this.spec = TypeSpec.classBuilder(type.name().simpleName());
  }

  TypeSpec.Builder emit() {
    JavaType base = program.members.baseOf(type.type());
    if (base != null) {
      String error = code.errorName();
      spec.superclass(
          error == null || error.equals("Error")
              ? scope.type(base)
              : scope.name(JsError.class).nestedClass(error));
    }
    if (program.plan.isSubtype(type.type(), Value.ERROR)) {
      // Without it, javac's -Xlint warns of each exception.
      spec.addField(
          FieldSpec.builder(long.class, "serialVersionUID")
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
              .initializer("1L")
              .build());
    }
    if (code.isAbstract()) {
      spec.addModifiers(Modifier.ABSTRACT);
    }
    if (program.demands.has(Demands.Kind.FINAL, type.id())) {
      spec.addModifiers(Modifier.FINAL);
    } else if (((Form.Data) type.form()).inUnion()) {
      spec.addModifiers(Modifier.NON_SEALED);
    }
    spec.addTypeVariables(frame(List.of()).generics.declare(code.variables()));
    Untranslatable.reporting(code.constructor().span(), program.diagnostics, this::constructor)
        .ifPresent(spec::addMethods);
    code.fields()
        .forEach(
            it ->
                Untranslatable.reporting(it.span(), program.diagnostics, () -> field(it))
                    .ifPresent(spec::addField));
    code.methods()
        .forEach(
            it ->
                Untranslatable.reporting(it.span(), program.diagnostics, () -> method(it))
                    .ifPresent(spec::addMethods));
    Untranslatable.reporting(
        type.span(),
        program.diagnostics,
        () -> {
          new Reification(frame(List.of())).addTo(spec);
          return spec;
        });
    JavaType item =
        code.methods().stream().anyMatch(it -> it.name().equals(Function.ITERATOR))
            ? frame(List.of()).sequences.itemOf(type.type())
            : null;
    if (item != null) {
      iterable(item);
    }
    return code.loading().isEmpty()
        ? spec
        : spec.addStaticBlock(frame(List.of()).statements.sequence(code.loading()));
  }

  private void iterable(JavaType item) {
    spec.addSuperinterface(scope.type(JavaType.of(Library.ITERABLE, item)))
        .addMethod(
            MethodSpec.methodBuilder("iterator")
                .addAnnotation(scope.name(Override.class))
                .addModifiers(Modifier.PUBLIC)
                .returns(ParameterizedTypeName.get(scope.name(Iterator.class), scope.type(item)))
                .addStatement("return $L().iterator()", Spelling.inCode(Function.ITERATOR))
                .build());
  }

  private Frame frame(List<String> variables) {
    Frame frame = new Frame(program, type, scope.with(variables));
    frame.generics.enter(code.variables());
    return frame;
  }

  private List<MethodSpec> constructor() {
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
    if (code.base() != null && !unneeded) {
      return new BaseCall(frame(List.of()), function, signature).constructors();
    }
    return unneeded
        ? List.of()
        : new MethodEmitter(frame(List.of()), function, signature).emit(false);
  }

  private FieldSpec field(ClassCode.Field declared) {
    boolean isStatic = declared.traits().contains(Function.Trait.STATIC);
    ClassMembers.Field field =
        Objects.requireNonNull(program.members.field(type.type(), declared.name(), isStatic));
    Frame frame = frame(List.of());
    frame.place = declared.span();
    program.decisions.add(
        new Decisions.Holder(
            type, declared.span(), declared.name(), declared.type(), field.name(), field.type()));
    boolean late = field.type().state() == NullState.NULLABLE_OPTIONAL;
    FieldSpec.Builder built =
        FieldSpec.builder(
            late ? Statics.late(field.type(), !isStatic, scope) : scope.type(field.type()),
            field.name());
    built.addModifiers(
        (field.accessor() != null
                ? List.of(Modifier.PRIVATE)
                : MethodEmitter.modifiersOf(declared.traits(), program))
            .toArray(Modifier[]::new));
    boolean settable =
        declared.writes() == ClassCode.Writes.ANY_TIME
            || declared.writes() == ClassCode.Writes.LATE
            || ((Form.Data) type.form()).changes().written().contains(declared.name());
    boolean isFinal = declared.writes() == ClassCode.Writes.ONCE && !settable;
    if (isFinal) {
      built.addModifiers(Modifier.FINAL);
    }
    Javadoc.of(declared.doc(), List.of(), scope).ifPresent(built::addJavadoc);
    built.addAnnotations(Javadoc.deprecation(declared.doc(), scope));
    if (declared.name().startsWith("#")) {
      built.addModifiers(Modifier.TRANSIENT);
    } else if (!isStatic && !field.name().equals(declared.name())) {
      built.addAnnotation(
          AnnotationSpec.builder(scope.name(scope.keyAnnotation()))
              .addMember("value", "$S", declared.name())
              .build());
    }
    Expr initializer = declared.initializer();
    if (initializer != null) {
      built.initializer(Statics.initializer(frame, initializer, field.type()));
    } else if (field.type().state().wraps() && !isFinal) {
      built.initializer(frame.states.nothing(field.type(), false).code());
    }
    if (field.accessor() != null) {
      accessors(field, settable);
    }
    return built.build();
  }

  private void accessors(ClassMembers.Field field, boolean settable) {
    Span span = field.declared().span();
    Expr own =
        new Expr.Property(span, new Expr.Self(span, Expr.Self.Of.CLASS), field.declared().name());
    Set<Function.Trait> open = Set.of(Function.Trait.PUBLIC);
    MethodSpec getter =
        new MethodEmitter(
                frame(List.of()),
                Function.returning(List.of(), own).withTraits(open),
                Signature.plain(field.name(), List.of(), field.shown()))
            .emit(false)
            .get(0);
    spec.addMethod(getter.toBuilder().addAnnotation(scope.name(Pure.class)).build());
    if (settable) {
      Variable given = program.variable(field.name());
      spec.addMethods(
          new MethodEmitter(
                  frame(List.of()),
                  Function.returning(
                          List.of(given),
                          new Expr.Assign(span, own, "", new Expr.Read(span, given)))
                      .withTraits(open),
                  Signature.plain(
                      program.members.names.setter(type.type(), field.name()),
                      List.of(field.shown()),
                      null))
              .emit(false));
    }
  }

  private List<MethodSpec> method(Function function) {

    Signature signature = program.members.signatureOf(function, type.type());
    ClassMembers.Method inherited =
        function.is(Function.Trait.STATIC)
            ? null
            : program.members.inherited(
                type.type(), function.name(), ClassMembers.kindOf(function));
    boolean bridged = inherited != null && needsBridge(signature, inherited.signature());
    boolean implemented =
        !function.is(Function.Trait.STATIC)
            && type.interfaces().stream()
                .anyMatch(
                    it ->
                        program.plan.formOf(it) instanceof Form.Data data
                            && data.kind() != Form.Kind.CLASS
                            && data.methods().stream()
                                .anyMatch(each -> each.key().equals(function.name())));
    boolean overrides =
        implemented
            || (signature.name().equals("toString") && signature.parameters().isEmpty())
            || (inherited != null
                && !bridged
                && inherited.signature().parameters().size() == signature.parameters().size());
    List<MethodSpec> all =
        new ArrayList<>(
            new MethodEmitter(frame(signature.variables()), function, signature).emit(overrides));
    if (inherited != null && bridged) {
      int count = inherited.signature().parameters().size();
      all.removeIf(it -> it.parameters().size() == count && count < signature.parameters().size());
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
      all.add(
          MethodEmitter.overriding(
              frame(signature.variables()),
              Lambdas.forwarding(parameters, inherited.signature().rest(), own),
              inherited.signature()));
    }
    return all;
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
