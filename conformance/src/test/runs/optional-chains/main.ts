interface Address { city: string; zip?: string; floor?: number }
interface User { name: string; admin?: boolean; address?: Address; tags?: string[]; score?: number | null }

function describe(user: User, fallback: number[]): string {
  const zip = user.address?.zip ?? "none";
  const floor = user.address?.floor ?? fallback.length;
  const same = (user.address ? user.address.city.length : 0.5) === fallback[0];
  const role = user.admin ? "admin" : "user";
  if (user.address && user.address.city === "Oslo") {
    return `${role} in ${user.address.city} ${user.address.city.length} ${floor / 2}`;
  }
  if (user.score != null && user.score > 1) return `${user.score} ${user.score * 2}`;
  return `${role} ${zip} ${floor / 2} ${same} ${user.tags?.length}`;
}
console.log(describe({ name: "a" }, [0.5]));
console.log(describe({ name: "b", admin: true, address: { city: "Oslo", floor: 3 } }, []));
console.log(describe({ name: "c", address: { city: "Rome", zip: "00100" }, tags: ["x"], score: null }, [4]));
console.log(describe({ name: "d", score: 2 }, [1]));

// A default is only evaluated where it is needed.
function loud(text: string): string {
  console.log(`making ${text}`);
  return text;
}
function cityOf(user: User): string {
  return user.address ? user.address.city : loud(user.name);
}
console.log(cityOf({ name: "e" }), cityOf({ name: "f", address: { city: "Bern" } }));

function label(count: number): string {
  let text: string;
  if (count === 0) text = "none";
  else if (count === 1) text = "one";
  else throw new RangeError("many");
  return text;
}
console.log(label(0), label(1));

// A union says once what its members have in common.
class Post { cost(kg: number): number { return kg * 2; } }
class Courier { readonly fast = true; cost(kg: number): number { return kg + 5; } }
function cheapest(carriers: (Post | Courier)[]): number {
  return Math.min(...carriers.map((it) => it.cost(4)));
}
function last(samples: Int16Array | Float64Array): number {
  return samples[samples.length - 1];
}
console.log(cheapest([new Post(), new Courier()]), last(new Int16Array([1, 2])), last(new Float64Array([0.5])));
