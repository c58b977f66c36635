type Maybe<T> = T | null | undefined;

export function strictNull(name: Maybe<string>) {
  if (name !== null) console.log(name.length); // TS18048
  if (name !== undefined) console.log(name.length); // TS18047
  if (name !== null && name !== undefined) console.log(name.length);
  if (name === null || name === undefined) return 0;
  return name.length;
}

export function looseNull(name: Maybe<string>) {
  if (name != null) console.log(name.length);
  if (undefined != name) console.log(name.length);
  if (name == null) {
    const nothing: null | undefined = name;
    const onlyNull: null = name; // TS2322
    return nothing ?? onlyNull;
  }
  return name.trim();
}

export function reversed(count: number | null, limit?: number) {
  if (null === count) return;
  if (void 0 === limit) return;
  console.log(count + limit);
}

export function againstValue(role: Maybe<"admin" | "guest">, wanted: string) {
  if (role === "admin") console.log(role.toUpperCase());
  if (role !== "admin") console.log(role.toUpperCase()); // TS18049
  if (role === wanted) console.log(role.toUpperCase());
  if (role !== "guest" && role != null) {
    const admin: "admin" = role;
    console.log(admin);
  }
}

export function againstNullable(left: string | null, right: string | undefined, third: string | null) {
  if (left === right) console.log(left.length, right.length);
  if (left === third) console.log(left.length); // TS18047
}

export function negated(code: number | null) {
  if (!(code === null)) console.log(code.toFixed());
  if ((code !== null) === true) console.log(code.toFixed());
  return code === null ? code.toFixed() : code.toFixed(); // TS18047
}

export function wrongConnective(from: Date | null, to: Date | null) {
  if (from !== null || to !== null) console.log(from.getTime()); // TS18047
  if (from === null && to === null) return 0;
  return to.getTime() - from.getTime(); // TS18047 TS18047
}

export function booleans(flag: boolean | undefined) {
  if (flag === true) return;
  const rest: false | undefined = flag;
  const decided: boolean = flag; // TS2322
  return rest ?? decided;
}
