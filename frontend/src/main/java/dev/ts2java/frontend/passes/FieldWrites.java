package dev.ts2java.frontend.passes;

import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Member;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.Temporaries;
import dev.ts2java.frontend.ir.Walker;
import java.util.HashSet;
import java.util.Set;

/** Tells which declared fields of a typed model change once their objects are made. */
final class FieldWrites extends Walker {
  private final Set<Member> assigned = new HashSet<>();
  private final Set<Member> readonly = new HashSet<>();

  private FieldWrites() {}

  static FieldWrites in(Model model) {
    FieldWrites found = new FieldWrites();
    found.model(model);
    return found;
  }

  @Override
  public void classCode(ClassCode code) {
    for (ClassCode.Field it : code.fields()) {
      if (it.writes() == ClassCode.Writes.ONCE || it.writes() == ClassCode.Writes.READONLY) {
        readonly.add(new Member.Declared(code.definition(), it.name(), Member.Kind.FIELD));
      }
    }
    super.classCode(code);
  }

  @Override
  public void expression(Expr node) {
    if (EffectSummary.placeOf(node) instanceof Expr.Property it) {
      assigned.add(it.member());
    }
    super.expression(node);
  }

  boolean isAssigned(Member field) {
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
