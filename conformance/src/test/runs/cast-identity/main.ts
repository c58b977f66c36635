// An object that comes back from a value of any type is still the same object.
interface Account { id: string; balance: number }

const stored: Record<string, unknown> = JSON.parse('{"main":{"id":"a","balance":5}}');
const first = stored.main as Account;
const second = stored.main as Account;
first.balance += 10;
console.log(first === second, first === stored.main, second.balance, JSON.stringify(stored));

function groupBy<T, K extends string>(items: T[], keyOf: (it: T) => K): Record<K, T[]> {
  const groups = {} as Record<K, T[]>;
  for (const it of items) (groups[keyOf(it)] ??= []).push(it);
  return groups;
}
const accounts: Account[] = [{ id: "x", balance: 1 }, { id: "y", balance: -1 }];
const bySign = groupBy(accounts, (it) => (it.balance < 0 ? "debt" : "credit"));
bySign.debt[0].balance = -2;
console.log(bySign.debt[0] === accounts[1], accounts[1].balance);
