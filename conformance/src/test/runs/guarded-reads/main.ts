// Reads that a test keeps inside their string, and look-alikes that it does not.

function trailing(text: string): number {
  let count = 0;
  for (let i = text.length - 1; i >= 0; i--) {
    if (text[i] !== "=") break;
    count++;
  }
  return count;
}

function slack(text: string): number {
  return text.endsWith("!") ? -2 : 0;
}

function pairs(text: string): string {
  const end = text.length - trailing(text);
  const padding = trailing(text);
  const length = text.length - padding;
  let out = "";
  let i = 0;
  for (; i < length - 1; i += 2) out += `${text.charCodeAt(i) + text.charCodeAt(i + 1)} `;
  if (i < length) out += text.charCodeAt(i);
  return `${out}/${end}`;
}

function beyond(text: string): string {
  const extra = slack(text);
  const length = text.length - extra;
  let out = "";
  let i = 0;
  for (; i < length; i += 1) out += `${text.charCodeAt(i)} `;
  return out;
}

function otherwise(text: string): number[] {
  const codes: number[] = [];
  const length = text.length;
  let i = 0;
  while (i < length) {
    if (++i > 0 && i < length) codes.push(text.charCodeAt(i));
    else codes.push(text.charCodeAt(i));
  }
  if (i < length) codes.push(0);
  codes.push(text.charCodeAt(i));
  return codes;
}

function passed(text: string): unknown[] {
  const seen: unknown[] = [];
  const keep = (code: unknown): void => void seen.push(code);
  const store = new Store();
  for (let i = 0; i < text.length; i++) {
    keep(text.charCodeAt(i));
    store.add(text.charCodeAt(i), text.charCodeAt(i));
  }
  return [...seen, ...store.all];
}

class Store {
  readonly all: unknown[] = [];

  add(anything: unknown, code?: number): void {
    this.all.push(anything, code);
  }
}

for (const text of ["", "a", "abc==", "abcd=", "==", "ab!"]) {
  console.log(pairs(text), beyond(text), otherwise(text).join(), passed(text).join());
}
export {};
