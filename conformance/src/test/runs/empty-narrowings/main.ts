// A value that is narrowed to null, undefined or never fits a type that its declared one does not.
function codes(text: string | null | undefined): number[] | null | undefined {
  if (text == null) return text;
  return [...text].map((letter) => letter.charCodeAt(0));
}

function wrapped(id: string | number | null): string[] | null {
  return id === null ? id : [String(id)];
}

function lengths(box: { text?: string }): number[] | undefined {
  if (box.text === undefined) return box.text;
  return [box.text.length];
}

function isText(id: string | number): boolean {
  if (typeof id === "string") return true;
  if (typeof id === "number") return false;
  return id;
}

async function looked(id: string | number | null | undefined): Promise<void> {
  console.log(typeof id === "string" ? await Promise.resolve([id]) : typeof id === "number" ? null : id);
}

console.log(codes("ab"), codes(null), codes(undefined), wrapped(null), wrapped(4));
console.log(lengths({}), lengths({ text: "abc" }), isText("a"), isText(1));
looked("a").then(() => looked(1)).then(() => looked(undefined));
