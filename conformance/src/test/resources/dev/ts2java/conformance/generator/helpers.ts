type Mode = "on" | "off" | "idle";
type Id = string | number;
class Failure extends Error {}
let clock = 0;
function tick(): number { console.log("tick", clock); return clock++; }
function trace<T>(label: number, value: T): T { console.log("at", label); return value; }
function same<T>(value: T): T { return value; }
async function later<T>(value: T): Promise<T> { console.log("wait"); return value; }
