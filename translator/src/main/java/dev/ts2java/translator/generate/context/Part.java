package dev.ts2java.translator.generate.context;

import dev.ts2java.translator.plan.CodePlan;

/**
 * One part of the generator, at work on one method. A part has no state of its own, and each
 * layer's base class offers only the parts of that layer and those below it.
 */
public abstract class Part {
  protected final Frame frame;
  protected final CodePlan plan;
  protected final Shapes shapes;
  protected final ClassMembers members;

  protected Part(Frame frame) {
    this.frame = frame;
    this.plan = frame.program.plan;
    this.shapes = frame.program.shapes;
    this.members = frame.program.members;
  }
}
