// The object of a `for…in` is evaluated once, although its keys are looked for in each turn.
const stock: Record<string, number> = { tea: 1, cup: 2, jam: 3 };

function current(): Record<string, number> {
  console.log("asked");
  return stock;
}
for (const key in current()) {
  delete stock.cup;
  console.log(key);
}

async function fetched(): Promise<Record<string, number>> {
  return current();
}
async function main(): Promise<void> {
  for (const key in await fetched()) {
    delete stock.jam;
    console.log(key);
  }
}
main();
