const sleep = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));
async function read(): Promise<{ port: number }> { await sleep(5); return { port: 80 }; }
console.log("loading");
export const config = await read();
export let retries = 0;
for (const wait of [1, 2]) { await sleep(wait); retries++; }
export const url = `localhost:${config.port}`;
export function describe() { return `${url} after ${retries}`; }
setTimeout(() => console.log("later"), 20);
