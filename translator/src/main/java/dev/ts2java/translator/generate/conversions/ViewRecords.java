package dev.ts2java.translator.generate.conversions;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Generic;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.View;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.Shapes;
import dev.ts2java.translator.java.ClassDecl;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Builds the views that a class's code needs, as records nested in it. */
final class ViewRecords extends ConversionPart {
  /** A longer name leaves out what is viewed. */
  private static final int LONGEST_NAME = 40;

  /** How many views of two generic types may be made inside each other, and in all. */
  private static final int NESTED = 3;

  private static final int ALIKE = 12;

  ViewRecords(Frame frame) {
    super(frame);
  }

  /** A value inside the record that shows it as one of another type. */
  Value of(Value value, JavaType wanted) {
    Map<String, JavaType> renamed = apartFromMethods(value.type(), wanted);
    JavaType source = value.type().boxed().substitute(renamed);
    JavaType target = wanted.substitute(renamed);
    Map<List<JavaType>, ClassDecl> views = frame.program.viewsIn(frame.owner);
    List<JavaType> key = List.of(source, target);
    List<String> variables = key.stream().flatMap(Shapes::variablesIn).distinct().toList();
    if (!views.containsKey(key)) {
      Local viewed = Local.declared("viewed", source, true);
      ClassDecl empty =
          new ClassDecl(
              JavaMember.Heading.of(Modifier.PRIVATE),
              ClassDecl.Kind.RECORD,
              nameFor(source, target, views.values()),
              null,
              variables.stream().map(it -> declared(it, variables)).toList(),
              List.of(new ClassDecl.Component(Doc.NONE, List.of(), List.of(), viewed)),
              null,
              List.of(target, Java.type(View.class)),
              List.of(),
              List.of());
      // A member of the view may need the view again.
      views.put(key, empty);
      views.put(key, empty.withMembers(methods(viewed, target)));
    }
    return Value.of(
        wanted,
        new JavaExpr.New(
            JavaType.of(
                new JavaType.Inner(
                    frame.owner.id(), Objects.requireNonNull(views.get(key)).name())),
            variables.isEmpty() ? JavaExpr.Inference.NOWHERE : JavaExpr.Inference.HERE,
            List.of(value),
            Effect.OPAQUE));
  }

  /**
   * Whether the methods of a view have led to ever more views between the same generic types, with
   * other arguments each time.
   */
  boolean keepsGrowing(JavaType source, JavaType target) {
    Map<List<JavaType>, ClassDecl> views = frame.program.viewsIn(frame.owner);
    List<ClassDecl> alike =
        views.entrySet().stream()
            .filter(it -> it.getKey().get(0).base().equals(source.boxed().base()))
            .filter(it -> it.getKey().get(1).base().equals(target.base()))
            .map(Map.Entry::getValue)
            .toList();
    long unfinished = alike.stream().filter(it -> it.members().isEmpty()).count();
    return !views.containsKey(List.of(source.boxed(), target))
        && (unfinished >= NESTED || (unfinished > 0 && alike.size() >= ALIKE));
  }

  /** A variable keeps its bound, which the types that are viewed may ask for. */
  private JavaMember.TypeParameter declared(String name, List<String> all) {
    Generic variable = frame.genericOf(JavaType.of(new JavaType.Variable(name)));
    DataType bound = variable == null ? null : variable.bound();
    return variable != null
            && bound != null
            && Shapes.variablesIn(plan.of(bound)).allMatch(all::contains)
        ? generics().declare(List.of(variable)).get(0)
        : JavaMember.TypeParameter.unbounded(name);
  }

  /** Other names for the variables that a generic method of the view would hide. */
  private Map<String, JavaType> apartFromMethods(JavaType source, JavaType target) {
    Set<String> hiding =
        ((Form.Data) plan.classOf(target).form())
            .methods().stream().flatMap(it -> it.variables().stream()).collect(Collectors.toSet());
    List<String> own = Stream.of(source, target).flatMap(Shapes::variablesIn).toList();
    Map<String, JavaType> renamed = new HashMap<>();
    for (String variable : own) {
      String name = variable;
      while (hiding.contains(name) || (!name.equals(variable) && own.contains(name))) {
        name += variable;
      }
      if (!name.equals(variable)) {
        renamed.put(variable, JavaType.of(new JavaType.Variable(name)));
      }
    }
    return renamed;
  }

  private String nameFor(JavaType source, JavaType target, Collection<ClassDecl> others) {
    String both = nameOf(source) + "As" + nameOf(target);
    String wanted =
        source.base().equals(target.base()) || both.length() > LONGEST_NAME
            ? "As" + nameOf(target)
            : both;
    Set<String> taken = others.stream().map(ClassDecl::name).collect(Collectors.toSet());
    String name = wanted;
    for (int i = 2; taken.contains(name); i++) {
      name = wanted + i;
    }
    return name;
  }

  private String nameOf(JavaType type) {
    JavaType.Base base = type.base();
    return base instanceof JavaType.Own
        ? plan.classOf(type).name().simpleName()
        : base instanceof Library it
            ? it.type().getSimpleName().replace("[]", "")
            : base instanceof JavaType.Variable it
                ? it.name()
                : ((JavaType.Foreign) base).name().simpleName();
  }

  private List<JavaMember> methods(Local component, JavaType target) {
    Form.Data data = (Form.Data) plan.classOf(target).form();
    Span span = frame.place;
    Variable viewed = frame.program.variable("viewed");
    Expr object = new Expr.Read(span, viewed);
    Frame inside = new Frame(frame.program, frame.owner);
    inside.place = span;
    inside.literals.push(target);
    inside.enter(
        Stream.of(component.type(), target)
            .flatMap(Shapes::variablesIn)
            .flatMap(
                it -> Stream.ofNullable(frame.genericOf(JavaType.of(new JavaType.Variable(it)))))
            .filter(it -> it.bound() != null)
            .toList());
    inside.bind(viewed, component.read());
    Lambdas functions = new Lambdas(inside);
    List<JavaMember> all = new ArrayList<>();
    for (Form.Accessor accessor : data.declared()) {
      JavaType type = shapes.typeOf(accessor, target);
      Expr property = new Expr.Property(span, object, accessor.key());
      Form.Constant constant = accessor.constant();
      Expr value =
          constant != null
              ? constantOf(constant, span)
              : members.method(component.type(), accessor.key(), null, false) != null
                      && shapes.signatureOf(type.content()) != null
                  ? forwarding(property, type)
                  : shapes.has(component.type(), accessor.key()) || mayHaveMore(component.type())
                      ? property
                      : new Expr.Nothing(span, false);
      all.add(
          functions.overriding(
              Function.returning(List.of(), value),
              Signature.plain(accessor.name(), List.of(), type)));
      if (data.changes().written().contains(accessor.key())) {
        Variable given = frame.program.variable(accessor.name());
        all.add(
            functions.overriding(
                Function.returning(
                    List.of(given),
                    new Expr.Assign(span, property, "", new Expr.Read(span, given))),
                Signature.plain(
                    plan.plan().setterOf(target, accessor.name()), List.of(type), null)));
      }
    }
    for (Form.Method method : data.methods()) {
      List<Variable> parameters =
          method.parameters().stream().map(it -> frame.program.variable(it.name())).toList();
      all.add(
          functions.overriding(
              Lambdas.forwarding(
                  parameters,
                  method.rest(),
                  component.type().base() == Library.OBJECT
                      ? new Expr.Index(
                          span, object, new Expr.Constant(span, method.key(), null), true)
                      : new Expr.Property(span, object, method.key())),
              plan.signatureOf(method, target)));
    }
    return all;
  }

  /** Whether a value may have keys that its type lacks: from a subtype, or from an assignment. */
  private boolean mayHaveMore(JavaType type) {
    return frame.program.facts.types().mayAddKeys(frame.place.file())
        || (plan.formOf(type) instanceof Form.Data it && it.kind() == Form.Kind.INTERFACE);
  }

  private static Expr constantOf(Form.Constant constant, Span span) {
    Object value = constant.value();
    return value == null ? new Expr.Nothing(span, true) : new Expr.Constant(span, value, null);
  }

  /** A method where a property with a function is expected. */
  private Expr forwarding(Expr method, JavaType wanted) {
    Signature signature = shapes.signatureOf(wanted.content());
    List<Variable> parameters =
        signature == null
            ? List.of()
            : signature.parameters().stream().map(it -> frame.program.variable("it")).toList();
    return new Expr.Lambda(
        method.span(),
        Lambdas.forwarding(parameters, signature != null && signature.rest(), method),
        null);
  }
}
