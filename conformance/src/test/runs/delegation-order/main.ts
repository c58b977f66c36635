function* letters() { try { yield "a"; yield "b"; } finally { console.log("closed"); } }
async function* all(): AsyncGenerator<number | string> {
  yield* [1, 2];
  console.log("after the array");
  yield* new Set([3]);
  yield* letters();
}
async function main() {
  for await (const it of all()) {
    console.log("got", it);
    if (it === "a") break;
  }
  console.log("done");
}
main();
let ticks: Promise<void> = Promise.resolve();
for (let i = 0; i < 22; i++) ticks = ticks.then(() => console.log("tick", i));
export {};
