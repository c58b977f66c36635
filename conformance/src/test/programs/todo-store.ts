interface Todo {
  readonly id: number;
  readonly text: string;
  readonly done: boolean;
}

interface State {
  todos: readonly Todo[];
  view: "all" | "open";
}

const actions = {
  add: (text: string) => ({ type: "add", text }) as const,
  change: (id: number, patch: Partial<Omit<Todo, "id">>) => ({ type: "change", id, patch }) as const,
  view: (view: State["view"]) => ({ type: "view", view }) as const,
};

type Action = ReturnType<(typeof actions)[keyof typeof actions]>;

function reduce(state: State, action: Action): State {
  switch (action.type) {
    case "add":
      return { ...state, todos: [...state.todos, { id: state.todos.length + 1, text: action.text, done: false }] };
    case "change":
      return { ...state, todos: state.todos.map((it) => (it.id === action.id ? { ...it, ...action.patch } : it)) };
    case "view":
      return { ...state, view: action.view };
    default:
      return action satisfies never;
  }
}

function createStore<S, A>(reducer: (state: S, action: A) => S, initial: S) {
  let state = initial;
  const watchers: (() => void)[] = [];
  return {
    get state() {
      return state;
    },
    dispatch(...batch: A[]) {
      state = batch.reduce(reducer, state);
      for (const watcher of watchers) watcher();
    },
    watch<T>(select: (state: S) => T, react: (now: T, before: T | undefined) => void) {
      let seen: T | undefined;
      watchers.push(() => {
        const now = select(state);
        if (!Object.is(now, seen)) react(now, seen);
        seen = now;
      });
    },
  };
}

const visible = ({ todos, view }: State) => todos.filter((it) => view === "all" || !it.done);

const store = createStore(reduce, { todos: [], view: "all" });
store.watch((state) => visible(state).length, (now, before) => console.log(`${before?.toFixed() ?? "-"} -> ${now}`));
store.dispatch(actions.add("water plants"), actions.add("post letter"));
store.dispatch(actions.change(1, { done: true }), actions.change(2, { text: "post parcel" }));
store.dispatch(actions.view("open"));
console.log(visible(store.state).map(({ id, text }) => `${id}. ${text.toUpperCase()}`));

export {};
