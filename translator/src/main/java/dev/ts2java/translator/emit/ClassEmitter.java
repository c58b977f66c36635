package dev.ts2java.translator.emit;

import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.ts2java.runtime.json.JsonDefaults;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Builds what every class has, whatever its form: name, comment, supertypes and nested classes. */
final class ClassEmitter {
  private ClassEmitter() {}

  static TypeSpec.Builder emit(JavaClass type, FileScope file) {
    return emit(type, new Scope(file));
  }

  private static TypeSpec.Builder emit(JavaClass type, Scope outer) {
    Scope header = outer.with(type.variables());
    Scope body = outer.inside(type);
    Form form = type.form();
    TypeSpec.Builder spec;
    boolean coded = form instanceof Form.Statics || isCoded(type);
    if (coded) {
      spec = outer.file().behaviour().emit(type, body);
    } else if (form instanceof Form.Data data) {
      spec = new DataEmitter(type, data, body).emit();
    } else if (form instanceof Form.Union union) {
      spec = union(type, union, header, body);
    } else if (form instanceof Form.Enumeration enumeration) {
      spec =
          enumeration.open()
              ? EnumEmitter.open(type, enumeration, body)
              : EnumEmitter.enumeration(type, enumeration, body);
    } else if (form instanceof Form.Wrapper wrapper) {
      spec = EnumEmitter.wrapper(type, wrapper, body);
    } else if (form instanceof Form.Tuple tuple) {
      spec =
          tuple.changes().any()
              ? MutableClassEmitter.emit(
                  type, type.name().simpleName(), tuple.items(), tuple.changes(), Set.of(), body)
              : Records.record(type.name().simpleName(), tuple.items(), Set.of(), body);
    } else {
      spec =
          TypeSpec.interfaceBuilder(type.name().simpleName())
              .addAnnotation(Marks.of(FunctionalInterface.class, outer))
              .addMethods(Methods.of(((Form.Callback) form).method(), Map.of(), body));
    }
    List<Form.Accessor> components =
        form instanceof Form.Data data
                && data.kind() == Form.Kind.VALUE
                && !data.wide()
                && !data.changes().any()
            ? data.stored()
            : List.of();
    Javadoc.of(type.doc(), components, outer).ifPresent(spec::addJavadoc);
    if (type.doc().isDeprecated()) {
      spec.addAnnotation(Marks.of(Deprecated.class, outer));
    }
    if (!(form instanceof Form.Callback) && !coded) {
      spec.addAnnotations(Marks.ofClass(type, false, header));
    }
    spec.addMethods(Methods.getters(type, isInterface(type), false, body));
    spec.addModifiers(Modifier.PUBLIC)
        .addTypeVariables(header.declare(coded ? List.of() : type.variables()));
    type.interfaces().stream()
        .filter(parent -> !isCoded(outer.file().index.classOf(parent)))
        .forEach(parent -> spec.addSuperinterface(header.type(parent)));
    if (outer.file().index.inheritedMethods(type).containsValue(true)) {
      outer.file().noteDeprecatedUse();
    }
    for (int id : type.nested()) {
      JavaClass nested = outer.file().index.plan().get(id);
      boolean plainClass =
          nested.form() instanceof Form.Data data
              ? data.kind() == Form.Kind.VALUE && (data.wide() || data.changes().any())
              : nested.form() instanceof Form.Tuple tuple && tuple.changes().any();
      spec.addType(nest(emit(nested, body), plainClass || isInterface(type)));
    }
    if (!type.defaults().isEmpty()) {
      TypeName defaults =
          ParameterizedTypeName.get(
              body.name(JsonDefaults.class),
              body.type(new JavaType(new JavaType.Own(type.id()), type.defaults(), List.of())));
      spec.addType(
          nest(
              TypeSpec.interfaceBuilder(JavaClass.DEFAULTS)
                  .addModifiers(Modifier.PUBLIC)
                  .addJavadoc("The type arguments that JSON is read with where none are given.\n")
                  .addSuperinterface(defaults),
              isInterface(type)));
    }
    return spec;
  }

  private static boolean isCoded(JavaClass type) {
    return type.form() instanceof Form.Data data && data.kind() == Form.Kind.CLASS;
  }

  private static boolean isInterface(JavaClass type) {
    return type.form() instanceof Form.Union
        || type.form() instanceof Form.Callback
        || (type.form() instanceof Form.Data data
            && data.kind() != Form.Kind.VALUE
            && !isCoded(type));
  }

  /** JavaPoet wants {@code static} on whatever an interface holds, and leaves it out in print. */
  static TypeSpec nest(TypeSpec.Builder nested, boolean isStatic) {
    return (isStatic ? nested.addModifiers(Modifier.STATIC) : nested).build();
  }

  private static TypeSpec.Builder union(
      JavaClass type, Form.Union union, Scope header, Scope body) {
    ClassIndex index = body.file().index;
    TypeSpec.Builder spec =
        TypeSpec.interfaceBuilder(type.name().simpleName()).addModifiers(Modifier.SEALED);
    // Members that are all nested here are permitted without a clause, but their order is lost.
    union
        .members()
        .forEach(id -> spec.addPermittedSubclass(header.name(index.plan().get(id).name())));
    Map<String, Boolean> inherited = index.inheritedMethods(type);
    union.shared().stream()
        .filter(it -> !inherited.containsKey(it.name()))
        .forEach(
            it ->
                spec.addMethod(
                    Methods.accessor(it, false, body).addModifiers(Modifier.ABSTRACT).build()));
    return spec;
  }
}
