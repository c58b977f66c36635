package dev.ts2java.translator.generate.context;

import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Value;
import java.util.List;

/** The Java of a function. */
public record FunctionBody(List<Local> parameters, List<JavaStmt> statements) {
  public Value asLambda() {
    return Java.lambda(parameters, statements);
  }
}
