package dev.ts2java.translator.emit;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Moves the constraints on a field to after its modifiers, where the Checker Framework wants them.
 * JavaPoet could only put them there as a part of the type, and validators do not look at that.
 */
final class FieldConstraints {
  /** A line that has only an annotation, and so is no part of a record's header. */
  private static final Pattern CONSTRAINT =
      Pattern.compile(
          " *@(jakarta[a-z.]+)?(Valid|Size|Email|Pattern|(Decimal)?M(in|ax))\\b.*(?<![,{}])");

  private static final Pattern FIELD = Pattern.compile("( *private (?:final )?)(.*)");

  private FieldConstraints() {}

  static String afterModifiers(String text) {
    StringBuilder out = new StringBuilder();
    List<String> pending = new ArrayList<>();
    for (String line : text.lines().toList()) {
      Matcher field = FIELD.matcher(line);
      if (CONSTRAINT.matcher(line).matches()) {
        pending.add(line);
        continue;
      } else if (field.matches()) {
        out.append(field.group(1));
        pending.forEach(it -> out.append(it.strip()).append(' '));
        out.append(field.group(2));
      } else {
        pending.forEach(it -> out.append(it).append('\n'));
        out.append(line);
      }
      out.append('\n');
      pending.clear();
    }
    pending.forEach(it -> out.append(it).append('\n'));
    return out.toString();
  }
}
