package dev.ts2java.translator.diff;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.translator.java.CodeClass;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.Plan;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One version of a model, translated in memory.
 *
 * @param code the classes that hold translated code
 * @param file the input, where the version is given as one file
 */
public record Revision(Model model, Plan plan, List<CodeClass> code, @Nullable SourceFile file) {
  /** The class of that file's functions and variables, if it has one. */
  Optional<JavaClass> module() {
    return plan.classes().values().stream()
        .filter(it -> it.form().equals(new Form.Statics(true)) && it.span().file().equals(file))
        .findFirst();
  }
}
