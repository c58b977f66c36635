type Action =
  | { type: "add"; text: string }
  | { type: "toggle"; id: number }
  | { type: "clear" }
  | { type: "filter"; value: State["filter"] };
interface Todo {
  id: number;
  text: string;
  done: boolean;
  tags?: readonly string[];
}
interface State {
  todos: Todo[];
  filter: "all" | "done";
  next: number;
}
const initial: State = { todos: [], filter: "all", next: 1 };
function reducer(s: State = initial, a: Action): State {
  switch (a.type) {
    case "add":
      return { ...s, next: s.next + 1, todos: [...s.todos, { id: s.next, text: a.text, done: false }] };
    case "toggle":
      return { ...s, todos: s.todos.map((t) => (t.id === a.id ? { ...t, done: !t.done } : t)) };
    case "clear":
      return { ...s, todos: s.todos.filter(({ done }) => !done) };
    case "filter":
      return { ...s, filter: a.value };
    default: {
      const n: never = a;
      throw new Error(String(n));
    }
  }
}
type Middleware<S, A> = (api: { getState(): S }) => (next: (a: A) => void) => (a: A) => void;
function createStore<S, A>(r: (s: S, a: A) => S, init: S, ...ms: Middleware<S, A>[]) {
  let state = init;
  const subs = new Set<() => void>();
  const getState = () => state;
  const dispatch = ms.reduceRight(
    (next, m) => m({ getState })(next),
    (a: A) => {
      state = r(state, a);
      subs.forEach((f) => f());
    },
  );
  return {
    getState,
    dispatch,
    subscribe(f: () => void) {
      subs.add(f);
      return () => subs.delete(f);
    },
  };
}
const logger: Middleware<State, Action> = (api) => (next) => (a) => {
  next(a);
  console.log(a.type, api.getState().todos.length);
};
const store = createStore(reducer, initial, logger);
const un = store.subscribe(() => console.log("changed"));
store.dispatch({ type: "add", text: "a" });
console.log(un(), un());
store.dispatch({ type: "add", text: "b" });
store.dispatch({ type: "toggle", id: 1 });
store.dispatch({ type: "clear" });
console.log(JSON.stringify(store.getState()), initial === store.getState());
const creators = { add: (text: string) => ({ type: "add" as const, text }), clear: () => ({ type: "clear" as const }) };
store.dispatch(creators.add("c"));
store.dispatch(creators.clear());
const handlers: { [K in Action["type"]]: (a: Extract<Action, { type: K }>) => string } = {
  add: (a) => a.text,
  toggle: (a) => `#${a.id}`,
  clear: () => "-",
  filter: (a) => a.value,
};
const act: Action = { type: "toggle", id: 4 };
console.log(handlers.toggle(act), (handlers[act.type] as (a: Action) => string)(act));
