package dev.ts2java.translator.java;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.runtime.json.PropertyKey;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.ModelOptions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** A part of a class. */
public sealed interface JavaMember
    permits ClassDecl,
        JavaMember.Field,
        JavaMember.Method,
        JavaMember.CompactConstructor,
        JavaMember.Initializer,
        JavaMember.EnumConstant {
  /** The same with its code rewritten. */
  JavaMember rewrite(TreeRewriter rewriter);

  /** An annotation, with its elements. */
  record Annotation(Class<?> type, List<Map.Entry<String, Value>> elements) {
    public static Annotation of(Class<?> type) {
      return new Annotation(type, List.of());
    }

    public static Annotation of(Class<?> type, String element, Value value) {
      return of(type).with(element, value);
    }

    /** The one that gives a member's name in TypeScript. */
    public static Annotation ofKey(String key, ModelOptions options) {
      return of(
          options.jackson() ? JsonProperty.class : PropertyKey.class, "value", Value.constant(key));
    }

    public Annotation with(String element, Value value) {
      return new Annotation(
          type, Stream.concat(elements.stream(), Stream.of(Map.entry(element, value))).toList());
    }
  }

  /** What stands before a declaration. */
  record Heading(Doc doc, List<Annotation> annotations, Set<Modifier> modifiers) {
    public static Heading of(Modifier... modifiers) {
      return new Heading(Doc.NONE, List.of(), Set.of(modifiers));
    }

    public Heading with(Doc comment) {
      return new Heading(comment, annotations, modifiers);
    }

    public Heading with(String comment) {
      return with(new Doc(comment, List.of()));
    }

    public Heading with(Annotation annotation) {
      return with(List.of(annotation));
    }

    public Heading with(List<Annotation> more) {
      return more.isEmpty()
          ? this
          : new Heading(
              doc, Stream.concat(annotations.stream(), more.stream()).toList(), modifiers);
    }

    public Heading with(Modifier modifier) {
      return new Heading(
          doc,
          annotations,
          Stream.concat(modifiers.stream(), Stream.of(modifier))
              .collect(Collectors.toUnmodifiableSet()));
    }
  }

  /** A type parameter. */
  record TypeParameter(String name, JavaType bound) {
    /** One that may stand for a nullable type. */
    public static TypeParameter unbounded(String name) {
      return new TypeParameter(name, Value.ANY);
    }
  }

  /**
   * A field. That of an anonymous class is named as a local variable is, since it could hide one.
   *
   * @param key its name in TypeScript, which it says in an annotation where its own differs
   * @param late whether it is null until it is first assigned
   */
  record Field(
      Heading heading,
      List<JavaType.Mark> constraints,
      Local variable,
      @Nullable String key,
      boolean late,
      @Nullable Value initializer)
      implements JavaMember {
    public Field(Heading heading, String name, JavaType type, @Nullable Value initializer) {
      this(heading, List.of(), Local.named(name, type), null, false, initializer);
    }

    @Override
    public JavaMember rewrite(TreeRewriter rewriter) {
      return initializer == null ? this : with(rewriter.isolated(initializer));
    }

    public Field with(Value changed) {
      return new Field(heading, constraints, variable, key, late, changed);
    }
  }

  /**
   * A method, or without a name a constructor. An abstract one has an empty body.
   *
   * @param earlyReceiver the type of {@code this}, where it may be called while that is made
   * @param contract what its calls prove in TypeScript; a pass adds the annotation if the body
   *     shows the same
   */
  record Method(
      Heading heading,
      List<TypeParameter> variables,
      @Nullable JavaType result,
      String name,
      @Nullable JavaType earlyReceiver,
      List<Local> parameters,
      List<JavaStmt> body,
      @Nullable Contract contract)
      implements JavaMember {
    public Method(
        Heading heading,
        @Nullable JavaType result,
        String name,
        List<Local> parameters,
        List<JavaStmt> body) {
      this(heading, List.of(), result, name, null, parameters, body, null);
    }

    @Override
    public Method rewrite(TreeRewriter rewriter) {
      return with(heading, rewriter.function(parameters, body));
    }

    public Method with(Heading changed, List<JavaStmt> statements) {
      return new Method(
          changed, variables, result, name, earlyReceiver, parameters, statements, contract);
    }
  }

  /** An initializer block. */
  record Initializer(boolean isStatic, List<JavaStmt> body) implements JavaMember {
    @Override
    public JavaMember rewrite(TreeRewriter rewriter) {
      return new Initializer(isStatic, rewriter.function(List.of(), body));
    }
  }

  /** The public compact constructor of a record. */
  record CompactConstructor(List<JavaStmt> body) implements JavaMember {
    @Override
    public JavaMember rewrite(TreeRewriter rewriter) {
      return new CompactConstructor(rewriter.function(List.of(), body));
    }
  }

  /** A constant of an enum, with the literal that it is made from. */
  record EnumConstant(Doc doc, String name, Value value) implements JavaMember {
    @Override
    public JavaMember rewrite(TreeRewriter rewriter) {
      return this;
    }
  }
}
