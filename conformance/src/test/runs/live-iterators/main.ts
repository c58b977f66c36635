// Iterators that see their collection change, and a method that two built-in types share.

const sessions = new Map([["ann", 3], ["bob", 0], ["cy", 5]]);
for (const user of sessions.keys()) {
  if (user === "ann") {
    sessions.delete("bob");
    sessions.set("dee", 1);
  }
  console.log("key", user);
}
for (const minutes of sessions.values()) {
  sessions.set("cy", 50);
  console.log("value", minutes);
}

const oldest = sessions.keys();
sessions.delete("ann");
console.log(oldest.next().value);
sessions.clear();
console.log(oldest.next().done);

const seen = new Set([1]);
for (const [id] of seen.entries()) {
  if (id < 8) seen.add(id * 2);
}
const before = [...seen.keys()];
seen.clear();
console.log(before);

const queue = ["root"];
for (const [position, name] of queue.entries()) {
  if (position < 2) queue.push(`${name}/child`);
  console.log(position, name);
}
for (const position of queue.keys()) {
  console.log(position, queue.pop());
}

function hex(amount: number | bigint): string {
  return amount.toString(16);
}
console.log(hex(255), hex(2n ** 70n));

export {};
