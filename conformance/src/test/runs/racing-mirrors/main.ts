// Mirrors that race, fail and settle.
function mirror(name: string, delay: number, works: boolean): Promise<string> {
  return new Promise((resolve, reject) => setTimeout(() => (works ? resolve(name) : reject(new Error(`${name} is down`))), delay));
}

function isFulfilled<T>(result: PromiseSettledResult<T>): result is PromiseFulfilledResult<T> {
  return result.status === "fulfilled";
}

async function main(): Promise<void> {
  const results = await Promise.allSettled(["a", "b", "c"].map((name, i) => mirror(name, 3 - i, i !== 1)));
  for (const result of results) {
    if (result.status === "rejected") console.log("failed", result.reason.message);
    else console.log("got", result.value.toUpperCase());
  }
  console.log(results.filter(isFulfilled).map((result) => result.value), results[0], results.map((result) => result.status));
  const [first, second] = await Promise.allSettled([mirror("d", 1, true), Promise.resolve(4)]);
  console.log(first, second);
  console.log(await Promise.any([mirror("e", 1, false), mirror("f", 5, true)]));
  const timeout = new Promise<never>((_, reject) => setTimeout(() => reject(new Error("timeout")), 1));
  console.log(await Promise.race([mirror("g", 40, true), timeout]).catch((error) => error.message));
  try {
    await Promise.any([mirror("h", 2, false), mirror("i", 1, false)]);
  } catch (error) {
    if (error instanceof AggregateError) console.log(error.message, error.errors.map((each) => each.message));
  }
  console.log(await mirror("j", 1, false).then((name) => name, (error) => `no: ${error.message}`));
  console.log(await Promise.all([1, 2].map((n) => (n > 1 ? Promise.resolve(n) : n))));
  const all = new AggregateError([new TypeError("t")], "several");
  console.log(all.name, all.message, all.errors.length);
}

main();
