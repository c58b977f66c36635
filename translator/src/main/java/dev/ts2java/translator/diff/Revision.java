package dev.ts2java.translator.diff;

import dev.ts2java.frontend.ir.Model;
import dev.ts2java.translator.java.CodeClass;
import dev.ts2java.translator.plan.Plan;
import java.util.List;

/**
 * One version of a model, translated in memory.
 *
 * @param code the classes that hold translated code
 */
public record Revision(Model model, Plan plan, List<CodeClass> code) {}
