interface Form { name: string; age: number; note?: string }
function withField(form: Form, field: keyof Form, value: string | number): Form {
  return { ...form, [field]: value };
}
const form: Form = { name: "Ann", age: 30 };
console.log(withField(form, "age", 31), withField(form, "note", "new"), form);

type Operator = "or" | "and";
const either = "or" as Operator;
const operators = {
  [either]: (a: number, b: number) => a | b,
  and: (a: number, b: number) => a & b,
} as Record<Operator, (a: number, b: number) => number>;
console.log(operators.or(1, 2), operators.and(1, 3));

interface Hit { id: number; [key: string]: any }
const stored = new Map<number, Record<string, unknown>>([[1, { title: "Tea" }]]);
function hitFor(id: number): Hit {
  const hit: Hit = { id };
  Object.assign(hit, stored.get(id));
  return hit;
}
console.log(hitFor(1), hitFor(2));

class Account {
  id = 0;
  owner = "";
  constructor(given?: Partial<Account>) {
    Object.assign(this, given);
  }
}
const fill = (account: Account, row: Record<string, any>): Account => Object.assign(account, row);
console.log(new Account(), new Account({ owner: "Bo" }), fill(new Account(), { id: 4 }).id);

let size: number;
let others: { colour: string };
({ size, ...others } = { size: 1, colour: "red" });
const [first, ...[second, third]] = [1, 2, 3];
console.log(size, others, first, second, third);

type Action = { type: "set"; field: "name" | "email"; value: string } | { type: "reset" } | { type: "touch"; field: "name" | "email" };
interface State { values: { name: string; email: string }; touched: Partial<Record<"name" | "email", boolean>>; errors: string[] }
const initial: State = { values: { name: "", email: "" }, touched: {}, errors: [] };
function reducer(state: State, action: Action): State {
  switch (action.type) {
    case "set": return { ...state, values: { ...state.values, [action.field]: action.value } };
    case "touch": return { ...state, touched: { ...state.touched, [action.field]: true } };
    case "reset": return initial;
  }
}
const actions: Action[] = [{ type: "set", field: "email", value: "a@b" }, { type: "touch", field: "email" }, { type: "touch", field: "name" }];
const end = actions.reduce(reducer, initial);
console.log(JSON.stringify(end), Object.keys(end.touched), reducer(end, { type: "reset" }) === initial);
