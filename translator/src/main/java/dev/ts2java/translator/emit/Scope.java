package dev.ts2java.translator.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaName;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.ModelOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Spells types for one place in a file. It resolves names as javac does, since JavaPoet knows
 * nothing of inherited member types, nor that a record's header sees its nested classes.
 */
final class Scope {
  private static final ClassValue<JavaName> LIBRARY_NAMES =
      new ClassValue<>() {
        @Override
        protected JavaName computeValue(Class<?> library) {
          return new JavaName(library.getPackageName(), ClassName.get(library).simpleNames());
        }
      };

  private final FileScope file;
  private final @Nullable Scope outer;
  private final Map<String, Set<JavaName>> memberTypes;
  private final List<String> variables;
  private final int depth;

  // A record and its builder spell each type several times, and JavaPoet checks each new name.
  private final Map<JavaName, ClassName> spelledNames = new HashMap<>();

  private final Map<JavaType, String> texts = new HashMap<>();

  Scope(FileScope file) {
    this(file, null, Map.of(), List.of(), 0);
  }

  private Scope(
      FileScope file,
      @Nullable Scope outer,
      Map<String, Set<JavaName>> memberTypes,
      List<String> variables,
      int depth) {
    this.file = file;
    this.outer = outer;
    this.memberTypes = memberTypes;
    this.variables = variables;
    this.depth = depth;
  }

  /** In a class's body. */
  Scope inside(int planned) {
    JavaClass type = file.index.plan().get(planned);
    return new Scope(file, this, file.index.memberTypes(type), type.variables(), depth + 1);
  }

  /** In the body of a builder or an implementation, which sees no further types. */
  Scope deeper() {
    return new Scope(file, this, Map.of(), List.of(), depth + 1);
  }

  /** In the body of a view or an anonymous class, which sees the types inside its supertypes. */
  Scope implementing(List<JavaType> supertypes) {
    Map<String, Set<JavaName>> inherited = new HashMap<>();
    supertypes.stream()
        .filter(it -> it.base() instanceof JavaType.Own)
        .forEach(it -> inherited.putAll(file.index.memberTypes(file.index.classOf(it))));
    return new Scope(file, this, inherited, List.of(), depth + 1);
  }

  /** Where a simple name means a member type that is inherited from a library. */
  Scope hiding(String simpleName) {
    return new Scope(file, this, Map.of(simpleName, Set.of()), List.of(), depth);
  }

  /** In a generic method, or in the clauses before a class's body. */
  Scope with(List<String> moreVariables) {
    return new Scope(file, this, Map.of(), moreVariables, depth);
  }

  FileScope file() {
    return file;
  }

  ModelOptions options() {
    return file.index.plan().options();
  }

  /** How many levels a declaration here is indented by. */
  int depth() {
    return depth;
  }

  /** JavaPoet prints the name of a type variable as it is given. */
  private TypeName spelled(JavaType type) {
    return TypeVariableName.get(text(type));
  }

  private ClassName classOf(JavaType type) {
    if (type.base() instanceof JavaType.Inner it) {
      JavaClass owner = file.index.plan().get(it.owner());
      return owner.fixedMembers().contains(it.name())
          ? name(owner.name().nested(it.name()))
          : verbatim(List.of(it.name()));
    }
    return name(nameOf(type));
  }

  private JavaName nameOf(JavaType type) {
    JavaType.Base base = type.base();
    return base instanceof JavaType.Platform it
        ? nameOf(it.type())
        : base instanceof JavaType.Library it
            ? nameOf(it.type())
            : base instanceof JavaType.Foreign it ? it.name() : file.index.classOf(type).name();
  }

  /** A type as it is printed, with any further annotations. */
  String text(JavaType type, Class<?>... annotations) {
    String known = annotations.length == 0 ? texts.get(type) : null;
    if (known == null) {
      List<AnnotationSpec> all = new ArrayList<>(Marks.annotations(type, this));
      for (Class<?> it : annotations) {
        all.add(Marks.of(it, this));
      }
      known = spell(type, all);
      if (annotations.length == 0) {
        texts.put(type, known);
      }
    }
    return known;
  }

  private String spell(JavaType type, List<AnnotationSpec> annotations) {
    Class<?> known =
        type.base() instanceof JavaType.Library it
            ? it.type()
            : type.base() instanceof JavaType.Platform it ? it.type() : null;
    if (type.base() instanceof JavaType.Variable it) {
      return TypeVariableName.get(it.name()).annotated(annotations).toString();
    } else if (known != null && known.isArray()) {
      return ArrayTypeName.of(
              spelled(
                  type.arguments().isEmpty()
                      ? Java.type(Objects.requireNonNull(known.getComponentType()))
                      : type.arguments().get(0)))
          .annotated(annotations)
          .toString();
    } else if (known != null && known.isPrimitive()) {
      return TypeName.get(known).annotated(annotations).toString();
    }
    // JavaPoet would write "Outer. @Nullable Inner", so it is only given the last name.
    String name = classOf(type).simpleName();
    if (annotations.isEmpty() && type.arguments().isEmpty()) {
      return name;
    }
    int start = annotations.isEmpty() ? 0 : name.lastIndexOf('.') + 1;
    ClassName last = verbatim(List.of(name.substring(start)));
    TypeName whole =
        type.arguments().isEmpty()
            ? last
            : ParameterizedTypeName.get(
                last, type.arguments().stream().map(this::spelled).toArray(TypeName[]::new));
    return name.substring(0, start)
        + (annotations.isEmpty() ? whole : whole.annotated(annotations));
  }

  ClassName name(Class<?> library) {
    return name(nameOf(library));
  }

  static JavaName nameOf(Class<?> library) {
    return LIBRARY_NAMES.get(library);
  }

  /** The shortest name that means the class here, and does not start inside another file. */
  ClassName name(JavaName target) {
    ClassName known = spelledNames.get(target);
    if (known == null) {
      known = spell(target);
      spelledNames.put(target, known);
    }
    return known;
  }

  private ClassName spell(JavaName target) {
    boolean sameFile = target.outer(1).equals(file.top.name());

    List<String> names = target.simpleNames();
    for (int length = sameFile ? names.size() : 1; length > 1; length--) {
      if (Set.of(target.outer(length)).equals(lookUp(names.get(length - 1)))) {
        return verbatim(names.subList(length - 1, names.size()));
      }
    }
    if (lookUp(names.get(0)) == null) {
      if (target.packageName().equals(file.top.name().packageName())) {
        return verbatim(names);
      } else if (file.mayImport(target.packageName(), names.get(0))) {
        return file.spelling(target);
      }
    }
    return qualified(target);
  }

  /** What a comment calls the class of a TypeScript name, without importing it; null if none. */
  @Nullable String link(String typeScriptName) {
    JavaName target = file.index.named(typeScriptName);
    if (target == null) {
      return null;
    }
    boolean visible =
        target.packageName().equals(file.top.name().packageName())
            && lookUp(target.simpleNames().get(0)) == null;
    return visible ? String.join(".", target.simpleNames()) : target.canonical();
  }

  /**
   * What stands before a static member's dot. Where a field hides the first part of the class's
   * name, the member is imported, and that is nothing.
   */
  String beforeStatic(JavaType type, String member) {
    ClassName name = classOf(type);
    if (!isHidden(name) || type.base() instanceof JavaType.Inner) {
      return name.toString();
    }
    JavaName owner = nameOf(type);
    return isHidden(qualified(owner)) && file.importStatic(real(owner), member)
        ? ""
        : owner.canonical();
  }

  private boolean isHidden(ClassName name) {
    String start = name.simpleNames().get(0);
    int dot = start.indexOf('.');
    return file.hasField(dot < 0 ? start : start.substring(0, dot));
  }

  /** What a simple name means as a member type or a type variable; null where it is neither. */
  private @Nullable Set<JavaName> lookUp(String simpleName) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      Set<JavaName> found =
          scope.variables.contains(simpleName) ? Set.of() : scope.memberTypes.get(simpleName);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  static ClassName real(JavaName name) {
    return ClassName.get(
        name.packageName(),
        name.simpleNames().get(0),
        name.simpleNames().stream().skip(1).toArray(String[]::new));
  }

  private ClassName qualified(JavaName name) {
    return verbatim(List.of(name.canonical()));
  }

  private ClassName verbatim(List<String> parts) {
    return file.index.verbatim(String.join(".", parts));
  }
}
