package dev.ts2java.translator.generate.data;

import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.translator.java.ClassDecl;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.JavaMember.Field;
import dev.ts2java.translator.java.JavaMember.Heading;
import dev.ts2java.translator.java.JavaMember.Method;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Generates a class that carries one JSON value: an enum, or a record around a value. */
final class Enums {
  private static final Heading PUBLIC = Heading.of(Modifier.PUBLIC);

  private final JavaClass type;
  private final JavaType self;
  private final Accessors accessors;

  Enums(JavaClass type, Accessors accessors) {
    this.type = type;
    this.self = type.type();
    this.accessors = accessors;
  }

  ClassDecl closed(Form.Enumeration form) {
    Form.Accessor value = valueOf(form.valueType(), form.valueType());
    Local held = Local.named(value.name(), form.valueType());
    List<JavaMember> members = new ArrayList<>(aliases(form));
    distinct(form)
        .forEach(
            it ->
                members.add(
                    new JavaMember.EnumConstant(
                        it.doc(), it.name(), Java.literalAs(form.valueType(), it.value()))));
    members.add(
        new Field(Heading.of(Modifier.PRIVATE, Modifier.FINAL), held.name(), held.type(), null));
    members.add(
        new Method(
            Heading.of(), null, "", List.of(held), List.of(Accessors.store(value, held.read()))));
    members.add(Accessors.returning(PUBLIC, held.type(), held.name(), List.of(), held.read()));
    members.add(
        lookUp(
            held,
            Java.raise(
                IllegalArgumentException.class,
                Java.binary(
                    Value.STRING,
                    Value.constant("Unknown " + type.name().simpleName() + ": "),
                    "+",
                    held.read()))));
    return ClassDecl.of(ClassDecl.Kind.ENUM, type.name().simpleName(), members);
  }

  /** A record with an enum's constants and methods, which can hold a new value too. */
  ClassDecl open(Form.Enumeration form) {
    ClassDecl own = wrapper(new Form.Wrapper(form.valueType(), distinct(form), form.valueType()));
    Local held = Local.named("value", form.valueType());
    List<JavaMember> members = new ArrayList<>(own.members());
    members.addAll(aliases(form));
    members.add(
        Accessors.returning(
            PUBLIC.with(Modifier.STATIC),
            Java.arrayOf(self),
            "values",
            List.of(),
            Value.of(
                Java.arrayOf(self),
                new JavaExpr.ArrayOf(
                    self, distinct(form).stream().map(it -> named(it.name())).toList()))));
    members.add(lookUp(held, new JavaStmt.Return(Java.create(self, held.read()))));
    members.add(
        Accessors.returning(
            PUBLIC.with("Whether the TypeScript type has this value."),
            Value.BOOLEAN,
            "isKnown",
            List.of(),
            Java.callStatic(
                    Effect.READS, JavaType.of(Library.LIST, self), Arrays.class, "asList", values())
                .call(Effect.READS, Value.BOOLEAN, "contains", Accessors.self())));
    return own.withMembers(members);
  }

  ClassDecl wrapper(Form.Wrapper form) {
    ClassDecl own =
        Records.of(
            type.name().simpleName(),
            List.of(valueOf(form.valueType(), form.validated())),
            new Accessors(accessors.plan, self, Set.of()));
    return own.withMembers(
        Stream.concat(
                own.members().stream(),
                form.members().stream()
                    .map(
                        it ->
                            constant(
                                it,
                                Java.create(self, Java.literalAs(form.valueType(), it.value())))))
            .toList());
  }

  private Form.Accessor valueOf(JavaType held, JavaType validated) {
    return new Form.Accessor(
        "value", "value", held, Form.Role.ITEM, null, Doc.NONE, type.span(), validated);
  }

  private static List<Form.Member> distinct(Form.Enumeration form) {
    return form.members().stream().filter(it -> it.sameAs() == null).toList();
  }

  private List<JavaMember> aliases(Form.Enumeration form) {
    return form.members().stream()
        .filter(it -> it.sameAs() != null)
        .map(it -> constant(it, named(Objects.requireNonNull(it.sameAs()))))
        .toList();
  }

  private JavaMember constant(Form.Member member, Value value) {
    return new Field(
        Heading.of(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL).with(member.doc()),
        member.name(),
        self,
        value);
  }

  private Value own() {
    return Value.of(self, new JavaExpr.ClassRef(Java.raw(self), true));
  }

  private Value named(String constant) {
    return Java.constant(self, own(), constant);
  }

  private Value values() {
    return own().call(Effect.READS, Java.arrayOf(self), "values");
  }

  private Method lookUp(Local sought, JavaStmt otherwise) {
    Local constant = Local.named("constant", self);
    Value held = constant.read().field(sought.type(), "value", JavaExpr.Stability.ALWAYS);
    Value same =
        sought.type().isPrimitive()
            ? Java.binary(Value.BOOLEAN, held, "==", sought.read())
            : held.call(Effect.READS, Value.BOOLEAN, "equals", sought.read());
    return new Method(
        PUBLIC.with(Modifier.STATIC),
        self,
        "fromValue",
        List.of(sought),
        List.of(
            new JavaStmt.ForEach(
                null,
                constant,
                values(),
                List.of(
                    new JavaStmt.If(
                        same, List.of(new JavaStmt.Return(constant.read())), List.of()))),
            otherwise));
  }
}
