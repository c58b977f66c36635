package dev.ts2java.frontend.passes;

import dev.ts2java.frontend.ir.Model;
import java.util.function.UnaryOperator;

/** One step from a model to the next, under the name by which it can be asked for. */
public record Pass(String name, UnaryOperator<Model> change) {}
