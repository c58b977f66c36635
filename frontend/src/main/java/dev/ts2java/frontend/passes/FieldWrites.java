package dev.ts2java.frontend.passes;

import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Member;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.Temporaries;
import dev.ts2java.frontend.ir.Walker;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells which declared fields of a typed model change once their objects are made. */
final class FieldWrites extends Walker {
  private final Set<Member> assigned = new HashSet<>();
  private final Set<Member> readonly = new HashSet<>();

  /** The model, until a question has needed a walk over its code. */
  private @Nullable Model unwalked;

  private FieldWrites() {}

  static FieldWrites in(Model model) {
    FieldWrites found = new FieldWrites();
    found.unwalked = model;
    model.modules().forEach(module -> module.classes().forEach(found::noteFields));
    return found;
  }

  private void noteFields(ClassCode code) {
    for (ClassCode.Field it : code.fields()) {
      if (it.writes() == ClassCode.Writes.ONCE || it.writes() == ClassCode.Writes.READONLY) {
        readonly.add(new Member.Declared(code.definition(), it.name(), Member.Kind.FIELD));
      }
    }
  }

  @Override
  public void expression(Expr node) {
    if (EffectSummary.placeOf(node) instanceof Expr.Property it) {
      assigned.add(it.member());
    }
    super.expression(node);
  }

  boolean isAssigned(Member field) {
    if (unwalked != null) {
      model(unwalked);
      unwalked = null;
    }
    return assigned.contains(field) && !readonly.contains(field);
  }

  /** Whether it is the same whenever it is evaluated, as a read-only field of a constant is. */
  boolean isFixed(Expr value) {
    if (value instanceof Expr.Narrowed it) {
      return isFixed(it.operand());
    }
    return Temporaries.isFixed(value)
        || (value instanceof Expr.Property it
            && readonly.contains(it.member())
            && isFixed(it.owner()));
  }
}
