type Action = { type: "add"; payload: number } | { type: "rename"; payload: string } | { type: "clear"; payload: null };
type Answer = { data: string[]; error: undefined } | { data: undefined; error: Error };

declare function ask(): Answer;
declare function attempt(): [Error, null] | [null, { id: number }];

export function constants(action: Action) {
  const { type, payload } = action;
  if (type === "add") return payload.toFixed();
  if (type === "rename") return payload.trim();
  return payload.toString(); // TS18047
}

export function parameters({ type, payload }: Action) {
  switch (type) {
    case "add": return payload + 1;
    case "rename": return payload.length;
    default: return payload;
  }
}

export function variables(action: Action) {
  let { type, payload } = action;
  if (type === "add") console.log(payload.toString()); // TS18047
}

export function dataOrError() {
  const { data, error } = ask();
  console.log(data.length); // TS18048
  if (error) return error.message;
  return data.join();
}

export function tuple() {
  const [error, record] = attempt();
  if (error !== null) return record.id; // TS18047
  return record.id;
}

export function inLoop(actions: Action[]) {
  for (const { type, payload } of actions) {
    if (type !== "clear") console.log(payload.toString());
  }
  return actions.map(({ type, payload }) => (type === "rename" ? payload.toUpperCase() : ""));
}

type Callback = (...args: [error: Error, text: undefined] | [error: null, text: string]) => void;

export const done: Callback = (error, text) => {
  if (error === null) console.log(text.length);
  else console.log(error.message, text.length); // TS18048
};

export function iterator(source: Iterator<string, undefined>) {
  const { done, value } = source.next();
  if (!done) console.log(value.length);
  console.log(value.length); // TS18048
}
