package dev.ts2java.frontend.schema.expand;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.schema.DecoratedClass;
import dev.ts2java.frontend.schema.DecoratedProperty;
import dev.ts2java.frontend.schema.Decorator;
import dev.ts2java.frontend.schema.Frame;
import dev.ts2java.frontend.schema.Value;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the interface of a decorated class: its own types, with the null states of its rules. */
final class DecoratedTypes {
  private final Expansion expansion;
  private final DecoratedClasses classes;

  DecoratedTypes(Expansion expansion, DecoratedClasses classes) {
    this.expansion = expansion;
    this.classes = classes;
  }

  Declaration.Interface of(DecoratedClass type) {
    Declaration.ClassDeclaration node = type.node();
    boolean extendsParent = extendsParent(type);
    List<Member> members = new ArrayList<>();
    for (DecoratedProperty property : type.properties().values()) {
      if (type.holds(property) && !(extendsParent && isAsInherited(type, property))) {
        members.add(property(type, property));
      }
    }
    node.members().stream()
        .filter(Member.Index.class::isInstance)
        .forEach(it -> members.add((Member) new CodeRewriter(expansion).code(it)));
    List<TypeNode.Reference> bases = new ArrayList<>();
    if (extendsParent) {
      bases.add(referenceTo(Objects.requireNonNull(type.parent()), type));
    }
    Set<Modifiers.Keyword> keywords = new HashSet<>(node.modifiers().keywords());
    keywords.remove(Modifiers.Keyword.ABSTRACT);
    keywords.add(Modifiers.Keyword.DECORATED);
    Span doc =
        SchemaDocs.of(
            node.span(),
            node.modifiers().doc(),
            descriptionIn(classes.reader.decoratorsOf(node).stream()),
            List.of());
    return new Declaration.Interface(
        node.span(),
        new Modifiers(keywords, List.of(), doc),
        Objects.requireNonNull(node.name()),
        node.typeParameters(),
        bases,
        members);
  }

  /** A class stays a subtype unless its decorators take a property away or widen one. */
  private boolean extendsParent(DecoratedClass type) {
    DecoratedClass parent = type.parent();
    return parent != null
        && parent.properties().values().stream()
            .filter(parent::holds)
            .allMatch(
                inherited -> {
                  DecoratedProperty own =
                      Objects.requireNonNull(type.properties().get(inherited.name()));
                  return type.holds(own)
                      && (mayBeAbsent(parent, inherited) || !mayBeAbsent(type, own))
                      && (inherited.has("isOptional") || !own.has("isOptional"));
                });
  }

  private boolean isAsInherited(DecoratedClass type, DecoratedProperty property) {
    DecoratedClass parent = Objects.requireNonNull(type.parent());
    DecoratedProperty inherited = parent.properties().get(property.name());
    return inherited != null
        && !property.sources().isEmpty()
        && parent.holds(inherited)
        && inherited.checks().equals(property.checks());
  }

  private Member property(DecoratedClass type, DecoratedProperty property) {
    Member.Property written = property.declaration();
    Span span = property.sources().isEmpty() ? written.span() : DecoratedClasses.placeOf(type);
    TypeNode values = typeOf(type, property);
    Span doc =
        SchemaDocs.of(
            span,
            written.modifiers().doc(),
            descriptionIn(property.others().stream()),
            DecoratedTags.of(property, expansion.withLimits));
    return new Member.Property(
        span,
        new Modifiers(
            written.modifiers().has(Modifiers.Keyword.READONLY)
                ? Set.of(Modifiers.Keyword.READONLY)
                : Set.of(),
            List.of(),
            doc),
        new PropertyName.Text(
            property.sources().isEmpty() ? written.name().span() : span, property.name()),
        mayBeAbsent(type, property),
        false,
        property.has("isOptional")
            ? Syntax.union(span, List.of(values, Syntax.word(span, TypeNode.Word.NULL)))
            : values,
        null);
  }

  /** An exposed property is set where the JSON lacks it, which takes its initial value away. */
  private static boolean mayBeAbsent(DecoratedClass type, DecoratedProperty property) {
    boolean isInitialized = property.initializer() != null;
    if (!type.reads(property)) {
      return !isInitialized;
    } else if (isInitialized
        && property.all(Decorator.Expose.class).noneMatch(Decorator.Expose::reading)) {
      return property.optional() && property.all(Decorator.Transform.class).findAny().isPresent();
    }
    return property.optional()
        || property.has("isOptional")
        || property.checks().stream().anyMatch(it -> dependsOnOthers(it, property.name()));
  }

  /** Whether it is a {@code ValidateIf} that looks at more of the object than this property. */
  private static boolean dependsOnOthers(Decorator.Check check, String name) {
    if (!check.method().equals("validateIf")
        || !(check.arguments().get(0) instanceof Value.Closure it)
        || it.routine().parameters().isEmpty()) {
      return false;
    }
    Routine routine = it.routine();
    return !(routine.parameters().get(0).binding() instanceof Binding.Identifier object)
        || usesMoreThan(Objects.requireNonNull(routine.body()), object.name(), name);
  }

  private static boolean usesMoreThan(Node code, String object, String property) {
    if (code instanceof Expression.Access it
        && it.object() instanceof Expression.Identifier
        && it.name().text().equals(property)) {
      return false;
    }
    return (code instanceof Expression.Identifier it && it.name().equals(object))
        || Children.of(code).stream().anyMatch(part -> usesMoreThan(part, object, property));
  }

  /** A written type has its meaning in its own file, so an heir names it through its source. */
  private TypeNode typeOf(DecoratedClass type, DecoratedProperty property) {
    Span span = DecoratedClasses.placeOf(type);
    List<TypeNode> all = new ArrayList<>();
    for (DecoratedClass source : property.sources()) {
      DecoratedProperty inherited =
          Objects.requireNonNull(source.properties().get(property.name()));
      all.add(
          source.holds(inherited)
              ? new TypeNode.Indexed(
                  span, referenceTo(source, type), new TypeNode.Literal(span, property.name()))
              : alias(source, inherited));
    }
    return all.isEmpty()
        ? declared(type, property)
        : all.size() == 1 ? all.get(0) : new TypeNode.Intersection(span, all);
  }

  /** For a property that its source hides, and an heir does not. */
  private TypeNode alias(DecoratedClass source, DecoratedProperty property) {
    Span span = DecoratedClasses.placeOf(source);
    Name name =
        expansion.additions.typeName(
            span, Hint.of(source.symbol().name()).then(property.name()).whole());
    expansion.additions.add(
        new Declaration.TypeAlias(
            span, Syntax.synthetic(false, null), name, List.of(), typeOf(source, property)));
    return Syntax.reference(span, Additions.keyOf(name));
  }

  private TypeNode declared(DecoratedClass type, DecoratedProperty property) {
    Member.Property node = property.declaration();
    Span span = node.span();
    Expression initializer = node.initializer();
    if (node.type() != null) {
      return new CodeRewriter(expansion).type(node.type(), node);
    } else if (initializer == null) {
      return Syntax.word(span, TypeNode.Word.ANY);
    }
    DecoratedClass made =
        initializer instanceof Expression.New it ? classes.reader.named(it.callee()) : null;
    if (made != null && classes.isRead(made.symbol())) {
      return erased(made, expansion.additions.keyOf(made.symbol()), span);
    } else if (!(initializer instanceof Expression.Cast)
        && expansion.evaluator.valueOf(initializer, new Frame(null)) instanceof Value.Constant it) {
      Value.EnumMember member = it.member();
      return member != null
          ? Syntax.reference(span, expansion.additions.keyOf(member.enumeration()))
          : node.modifiers().has(Modifiers.Keyword.READONLY)
              ? new TypeNode.Literal(span, it.value())
              : Syntax.word(span, wordOf(it.value()));
    }
    Name function =
        new Name(
            span,
            classes.initializerOf(
                initializer, Hint.of(type.symbol().name()).then(property.name())));
    return Syntax.provided(
        span, "ResultOf", new TypeNode.Query(span, List.of(function), List.of()));
  }

  private static TypeNode.Word wordOf(Object constant) {
    if (constant instanceof String || constant instanceof Boolean) {
      return constant instanceof String ? TypeNode.Word.STRING : TypeNode.Word.BOOLEAN;
    }
    return constant instanceof Double ? TypeNode.Word.NUMBER : TypeNode.Word.BIGINT;
  }

  private TypeNode.Reference referenceTo(DecoratedClass source, DecoratedClass heir) {
    Declaration.ClassDeclaration node = heir.node();
    Span span = DecoratedClasses.placeOf(heir);
    String key = expansion.additions.keyOf(source.symbol());
    expansion.needs.use(source.symbol(), Meaning.TYPE);
    return heir.parent() == null
        ? erased(source, key, span)
        : new TypeNode.Reference(
            span,
            List.of(new Name(span, key)),
            node.baseArguments().stream()
                .map(it -> new CodeRewriter(expansion).type(it, node))
                .toList());
  }

  /** A class by some name, with {@code any} for each type argument. */
  static TypeNode.Reference erased(DecoratedClass type, String name, Span span) {
    return new TypeNode.Reference(
        span,
        List.of(new Name(span, name)),
        Collections.nCopies(
            type.node().typeParameters().size(), Syntax.word(span, TypeNode.Word.ANY)));
  }

  private static @Nullable String descriptionIn(Stream<Decorator> decorators) {
    return decorators
        .flatMap(
            it ->
                it instanceof Decorator.Note note
                    ? Stream.ofNullable(note.description())
                    : Stream.empty())
        .reduce((first, last) -> last)
        .orElse(null);
  }
}
