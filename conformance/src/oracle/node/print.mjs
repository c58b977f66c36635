// Prints tsc's types in the canonical form that the frontend's TypePrinter describes.
import ts from "typescript";

const { TypeFlags: Is, SymbolFlags, ObjectFlags, ElementFlags } = ts;
const CONTAINERS = ["Set", "ReadonlySet", "Map", "ReadonlyMap", "Promise", "PromiseLike"];

const sorted = (texts, separator) => [...new Set(texts)].sort().join(separator);
const value = (it) => (typeof it === "string" ? `"${it}"` : `${it}`);
const partsOf = (type) => (type.isIntersection() ? type.types : [type]);
const modifiersOf = (symbol) => (symbol.valueDeclaration ? ts.getCombinedModifierFlags(symbol.valueDeclaration) : 0);

export class Printer {
  #printed = new Map();

  constructor(program) {
    this.program = program;
    this.checker = program.getTypeChecker();
  }

  whole(type, depth) {
    return this.isPlainObject(type) ? this.#object(type, depth) : this.#print(type, depth);
  }

  isPlainObject(type) {
    const isOwn = (it) => it.flags & Is.Object && !this.#isList(it) && !this.#isBuiltIn(this.#interfaceOf(it));
    return !this.#isNever(type) && partsOf(type).every(isOwn);
  }

  /** The public properties that have a name. */
  properties(type) {
    const hidden = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;
    return this.checker
      .getPropertiesOfType(type)
      .filter((it) => !/^__[@#]/.test(it.escapedName) && it.name !== "prototype")
      .filter((it) => !(modifiersOf(it) & hidden));
  }

  members(type, depth) {
    const members = new Map();
    for (const property of this.properties(type)) {
      const optional = property.flags & SymbolFlags.Optional;
      members.set(
        (isReadonly(property) ? "readonly " : "") + property.name + (optional ? "?" : ""),
        this.#slot(this.checker.getTypeOfSymbol(property), optional, depth),
      );
    }
    for (const index of this.checker.getIndexInfosOfType(type)) {
      const label = `${index.isReadonly ? "readonly " : ""}[${this.#print(index.keyType, 1)}]`;
      members.set(label, this.#print(index.type, depth));
    }
    for (const [label, signatures] of [["()", type.getCallSignatures()], ["new()", type.getConstructSignatures()]]) {
      if (signatures.length > 0) {
        members.set(label, sorted(signatures.map((it) => this.#signature(it, depth)), " and "));
      }
    }
    return members;
  }

  #signature(signature, depth) {
    if (signature.typeParameters) return "generic";
    const result = this.#print(signature.getReturnType(), depth);
    const lists = [[]];
    for (const parameter of signature.parameters) {
      const type = this.checker.getTypeOfSymbol(parameter);
      const node = parameter.valueDeclaration;
      if (!node?.dotDotDotToken) {
        const optional = node?.questionToken || node?.initializer;
        lists[0].push({ type, flags: optional ? ElementFlags.Optional : ElementFlags.Required });
      } else if (lists[0].length === 0) {
        return `${this.#print(type, depth)} => ${result}`;
      } else {
        const start = lists.pop();
        lists.push(...(type.isUnion() ? type.types : [type]).map((it) => [...start, ...this.#elementsOf(it)]));
      }
    }
    return `${sorted(lists.map((it) => (depth === 0 ? "…" : this.#list(it, depth))), " | ")} => ${result}`;
  }

  #slot(type, optional, depth) {
    if (!optional) return this.#print(type, depth);
    return this.#union((type.isUnion() ? type.types : [type]).filter((it) => !(it.flags & Is.Undefined)), depth);
  }

  #print(type, depth) {
    const key = `${type.id}/${depth}`;
    if (!this.#printed.has(key)) this.#printed.set(key, this.#compute(type, depth));
    return this.#printed.get(key);
  }

  #compute(type, depth) {
    const { flags } = type;
    if (type.isUnion()) return this.#union(type.types, depth);
    if (this.#isNever(type)) return "never";
    if (flags & Is.Any) return "any";
    if (flags & Is.EnumLiteral) {
      return `${(type.symbol.flags & SymbolFlags.EnumMember ? type.symbol.parent : type.symbol).name}(${value(type.value)})`;
    }
    if (flags & Is.Enum) return "number";
    if (flags & (Is.StringLiteral | Is.NumberLiteral)) return value(type.value);
    if (flags & Is.BigIntLiteral) return `${type.value.negative ? "-" : ""}${type.value.base10Value}n`;
    if (flags & Is.UniqueESSymbol) return "unique symbol";
    if (type.intrinsicName) return type.intrinsicName;
    if (flags & Is.TemplateLiteral) {
      const rest = type.types.map((hole, i) => `\${${this.#print(hole, 1)}}${type.texts[i + 1]}`);
      return `\`${type.texts[0]}${rest.join("")}\``;
    }
    if (flags & Is.StringMapping) return `${type.symbol.name}<${this.#print(type.type, 1)}>`;
    if (flags & Is.Substitution) return this.#print(type.baseType, depth);
    if (type.isThisType) return this.#print(type.getConstraint(), depth);
    if (flags & Is.Instantiable) return "generic";
    if (this.#interfaceOf(type)) return this.#instance(type, depth);
    if (type.isIntersection() && !this.isPlainObject(type)) {
      return `(${sorted(type.types.map((it) => this.#print(it, depth)), " & ")})`;
    }
    if (depth === 0) return "…";
    if (!this.#isList(type)) return this.#object(type, depth);
    const readonly = type.target.readonly || type.symbol?.name === "ReadonlyArray";
    return (readonly ? "readonly " : "") + this.#list(this.#elementsOf(type), depth);
  }

  #union(types, depth) {
    const members = new Set(types.map((it) => this.#print(it, depth)));
    members.delete("never");
    if (members.has("true") && members.has("false")) {
      members.delete("true");
      members.delete("false");
      members.add("boolean");
    }
    return sorted(members, " | ") || "never";
  }

  #instance(type, depth) {
    const symbol = this.#interfaceOf(type);
    const name = symbol.declarations[0].name?.text ?? symbol.name;
    const count = type.target?.typeParameters?.length ?? 0;
    if (count === 0 || depth === 0 || (this.#isBuiltIn(symbol) && !CONTAINERS.includes(name))) return name;
    const printed = this.checker.getTypeArguments(type).slice(0, count).map((it) => this.#print(it, depth - 1));
    return `${name}<${printed.join(", ")}>`;
  }

  #object(type, depth) {
    const members = this.members(type, depth - 1);
    return `{${[...members.keys()].sort().map((label) => `${label}: ${members.get(label)}`).join("; ")}}`;
  }

  #list(elements, depth) {
    const items = elements.map(({ type, flags }) => {
      const optional = flags & ElementFlags.Optional;
      const item = this.#slot(type, optional, depth - 1);
      return flags & ElementFlags.Variable ? `...${item}` : optional ? `${item}?` : item;
    });
    return `[${items.join(", ")}]`;
  }

  #elementsOf(list) {
    if (!this.#isList(list)) return [{ type: list, flags: ElementFlags.Rest }];
    const types = this.checker.getTypeArguments(list);
    return (list.target.elementFlags ?? [ElementFlags.Rest]).map((flags, i) => ({ type: types[i], flags }));
  }

  /** An intersection with clashing tags is only found to be empty when it is looked into. */
  #isNever(type) {
    return type.isIntersection() && this.checker.isTypeAssignableTo(type, this.checker.getNeverType());
  }

  #isList(type) {
    return this.checker.isArrayType(type) || this.checker.isTupleType(type);
  }

  #interfaceOf(type) {
    const named = type.flags & Is.Object && (type.target ?? type).objectFlags & ObjectFlags.ClassOrInterface;
    return named && !this.#isList(type) ? type.symbol : undefined;
  }

  #isBuiltIn(symbol) {
    return symbol?.declarations.some((it) => this.program.isSourceFileDefaultLibrary(it.getSourceFile()));
  }
}

function isReadonly(symbol) {
  const checks = ts.getCheckFlags(symbol);
  if (checks & (ts.CheckFlags.Readonly | ts.CheckFlags.Mapped | ts.CheckFlags.Synthetic)) {
    return checks & ts.CheckFlags.Readonly;
  }
  return (
    modifiersOf(symbol) & ts.ModifierFlags.Readonly ||
    symbol.flags & SymbolFlags.EnumMember ||
    (symbol.flags & SymbolFlags.Accessor) === SymbolFlags.GetAccessor
  );
}
