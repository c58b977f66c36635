package dev.ts2java.frontend.passes;

import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Member;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.Rewriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A spread copies its properties at once, and the Java reads them when it builds the object. Where
 * a later entry may write to one, as in {@code {...p, x: p.y++}}, this pass spreads a copy. Of an
 * instance of a class, it names the properties instead.
 */
final class SnapshotSpreads extends Rewriter {
  private final Model model;
  private final Set<Integer> classes = new HashSet<>();
  private final FieldWrites writes;

  private SnapshotSpreads(Model model) {
    this.model = model;
    this.writes = FieldWrites.in(model);
    model.modules().forEach(module -> module.classes().forEach(it -> classes.add(it.definition())));
  }

  static Model run(Model model) {
    return new SnapshotSpreads(model).model(model);
  }

  @Override
  public Expr expression(Expr node) {
    Expr done = children(node);
    if (!(done instanceof Expr.ObjectOf literal)) {
      return done;
    }
    List<Expr.Entry> entries = new ArrayList<>();
    for (int i = 0; i < literal.entries().size(); i++) {
      Expr.Entry entry = literal.entries().get(i);
      entries.addAll(
          entry.name() == null && entry.key() == null
              ? spread(entry, literal.entries().subList(i + 1, literal.entries().size()))
              : List.of(entry));
    }
    return new Expr.ObjectOf(literal.span(), entries, literal.type());
  }

  private List<Expr.Entry> spread(Expr.Entry entry, List<Expr.Entry> later) {
    Expr source = entry.value();
    if (source instanceof Expr.ObjectOf
        || source.valueType().nullable()
        || source.valueType().optional()
        || !(source.valueType().type() instanceof DataType.Defined type)
        || !(model.definitions().get(type.definition()).body() instanceof Body.ObjectBody body)) {
      return List.of(entry);
    }
    EffectSummary effects = EffectSummary.of(later.stream().map(Expr.Entry::value).toList());
    List<Expr.Entry> exposed = new ArrayList<>();
    for (Body.Field field : body.fields()) {
      Member member = new Member.Declared(type.definition(), field.name(), Member.Kind.FIELD);
      if (effects.mayWrite(field.name())
          && writes.isAssigned(member)
          && later.stream().noneMatch(it -> field.name().equals(it.name()))) {
        exposed.add(
            new Expr.Entry(
                field.name(),
                null,
                new Expr.Property(source.span(), source, field.name(), member, field.type())));
      }
    }
    if (exposed.isEmpty()) {
      return List.of(entry);
    } else if (!classes.contains(type.definition()) && body.methods().isEmpty()) {
      return List.of(
          new Expr.Entry(null, null, new Expr.ObjectOf(source.span(), List.of(entry), type)));
    }
    return EffectSummary.of(List.of(source)).isEmpty()
        ? Stream.concat(Stream.of(entry), exposed.stream()).toList()
        : List.of(entry);
  }
}
