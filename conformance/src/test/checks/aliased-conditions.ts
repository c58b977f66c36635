interface Upload { readonly file: { size: number } | null; name: string | null }
type Input = { kind: "text"; text: string } | { kind: "number"; value: number };

export function simple(name: string | null) {
  const present = name !== null;
  const missing = !present;
  if (present) console.log(name.length);
  if (!missing) console.log(name.length);
  if (missing) console.log(name.length); // TS18047
  return present ? name.trim() : "";
}

export function combined(from?: Date, to?: Date) {
  const bounded = from !== undefined && to !== undefined;
  const either = from || to;
  if (bounded) console.log(to.getTime() - from.getTime());
  if (either) console.log(from.getTime()); // TS18048
}

export function notConstant(name: string | null) {
  let present = name !== null;
  if (present) console.log(name.length); // TS18047
}

export function annotated(name: string | null) {
  const present: boolean = name !== null;
  if (present) console.log(name.length); // TS18047
}

export function subjectAssigned(name: string | null) {
  const present = name !== null;
  if (present) console.log(name.length); // TS18047
  name = null;
}

export function properties(upload: Upload) {
  const hasFile = upload.file !== null;
  const hasName = upload.name !== null;
  if (hasFile) console.log(upload.file.size);
  if (hasName) console.log(upload.name.length); // TS18047
}

export function discriminant(input: Input) {
  const isText = input.kind === "text";
  const kind = input.kind;
  const { kind: tag } = input;
  if (isText) console.log(input.text);
  if (kind === "number") console.log(input.value);
  switch (tag) {
    case "text": return input.text;
    case "number": return input.text; // TS2339
  }
}

export function valueAlias(upload: Upload | undefined) {
  const file = upload?.file;
  if (file) console.log(file.size, upload.name);
}

export function readTooEarly() {
  const probe = { test: () => true };
  if (passed) {} // TS2448 TS2454
  const passed = probe.test();
}
