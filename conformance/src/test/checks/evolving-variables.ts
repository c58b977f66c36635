declare function flip(): boolean;

export function followsAssignments() {
  let value;
  console.log(value.toString()); // TS18048
  value = "text";
  console.log(value.length);
  value = 3;
  console.log(value.length); // TS2339
}

export function joins() {
  let label;
  let none = null;
  if (flip()) {
    label = "yes";
    none = new Date();
  }
  console.log(label.trim(), none.getTime()); // TS18048 TS18047
  return label ?? "no";
}

export const joined: string = joins();

export function inLoop(words: string[]) {
  let longest = null;
  for (const word of words) {
    if (longest === null || word.length > longest.length) longest = word;
  }
  const sure: string = longest; // TS2322
  return sure;
}

export function captured() {
  let total; // TS7034
  const read = () => total; // TS7005
  total = 1;
  return read;
}

export function arrays(words: string[]) {
  const lengths = [];
  for (const word of words) lengths.push(word.length);
  const numbers: number[] = lengths;
  lengths.push(null);
  const still: number[] = lengths; // TS2322
  return lengths.map((it) => it.toFixed()).concat(`${numbers} ${still}`); // TS18047
}

export function byIndex() {
  let cells = [];
  cells[0] = "a";
  cells.unshift(1);
  const mixed: (string | number)[] = cells;
  cells = [true];
  const flags: boolean[] = cells;
  return [mixed, flags];
}

export function readWhileEmpty() {
  const items = []; // TS7034
  console.log(items.length);
  return items; // TS7005
}

export function inProperty() {
  const state = { items: [], owner: null };
  state.items.push("a"); // TS2345
  state.owner = "Kim"; // TS2322
}

export function neverAssigned() {
  let note;
  function summary(): undefined { return note; }
}
