// Values that are made in place, where Java sees a narrower class than TypeScript's type.

interface Animal { name: string }
interface Dog extends Animal { tricks: number }
type Outcome = { ok: true; value: number } | { ok: false; why: string };

function dog(name: string): Dog {
  return { name, tricks: 2 };
}
function find(all: Animal[], position: number): Animal | undefined {
  return all[position];
}

const all: Animal[] = [{ name: "cat" }];
console.log(((dog("rex") as Animal | undefined) ?? find(all, 0) ?? dog("spare")).name);
console.log(({ ok: false, why: "late" } as Outcome).ok ? "yes" : "no");
export {};
