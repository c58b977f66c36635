package dev.ts2java.frontend.schema.read;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.ir.Dialect;
import dev.ts2java.frontend.schema.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the decorators of the libraries that decorated classes use, by what each exports. */
final class DecoratorLibraries {
  /** What the path of a decorator that carries no rule starts with. */
  static final String NOTE = "note.";

  /** A module with both of two exports, and the names of its decorators. */
  private record Fingerprint(String first, String second, String prefix, String decorators) {}

  private static final List<Fingerprint> FINGERPRINTS =
      List.of(
          new Fingerprint(
              "ValidateNested",
              "IsOptional",
              "",
              "(?!Validat(or|ion\\w+)$|MetadataStorage)[A-Z][a-z]\\w*|registerDecorator"),
          new Fingerprint("plainToClass", "Expose", "", "Type|Transform|Expose|Exclude"),
          new Fingerprint("PartialType", "OmitType", "", "(Partial|Pick|Omit|Intersection)Type"),
          new Fingerprint("applyDecorators", "Injectable", "", "applyDecorators"),
          new Fingerprint(
              "ApiProperty",
              "ApiHideProperty",
              NOTE,
              "Api(\\w*Property\\w*|ExtraModels|Schema|Extension)"),
          new Fingerprint(
              "Field",
              "InputType",
              NOTE,
              "(Hide)?Field|(Input|Object|Args|Interface)Type|Directive|Extensions"),
          new Fingerprint(
              "PrimaryGeneratedColumn",
              "Entity",
              NOTE,
              "\\w*Column|(Child|View|Base)?Entity|(One|Many)To(One|Many)|JoinTable|RelationId|Index|Unique"
                  + "|Check|Generated|TableInheritance|Tree(Parent|Children)?|(Before|After)[A-Z]\\w+"),
          new Fingerprint("Prop", "SchemaFactory", NOTE, "Prop|Schema|Virtual"));

  private DecoratorLibraries() {}

  static Map<Symbol, Value.Export> exportsOf(Symbol module, Names names) {
    Map<Symbol, Value.Export> found = new HashMap<>();
    for (Fingerprint it : FINGERPRINTS) {
      if (valueOf(module, it.first(), names) != null
          && valueOf(module, it.second(), names) != null) {
        Pattern decorators = Pattern.compile(it.decorators());
        for (String name : names.exportNames(module)) {
          Symbol symbol = decorators.matcher(name).matches() ? valueOf(module, name, names) : null;
          if (symbol != null) {
            found.put(symbol, new Value.Export(Dialect.CLASS_VALIDATOR, it.prefix() + name));
          }
        }
      }
    }
    return found;
  }

  private static @Nullable Symbol valueOf(Symbol module, String name, Names names) {
    Symbol found = names.export(module, name, Meaning.VALUE);
    return found == Symbol.UNTYPED ? null : found;
  }
}
