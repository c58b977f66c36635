interface Logger { log(text: string): string; warn(text: string): string }
const logger: Logger = { log(text) { return "log " + text; }, warn(text) { return "warn " + this.log(text); } };
const old = logger.log;
logger.log = (text) => old(text).toUpperCase();
console.log(logger.log("a"), logger.warn("b"));
const api = { get(id: number) { return id + 1; } };
api.get = (id) => id * 10;
console.log(api.get(2));
interface Clock { now(): number }
class Fixed implements Clock { now() { return 1; } }
function freeze(clock: Clock) { clock.now = () => 99; }
const fixed = new Fixed();
freeze(fixed);
console.log(fixed.now());
type Sink = { write(n: number): void };
const sink: Sink = { write(n) { console.log("one", n); } };
sink.write = (n) => console.log("two", n);
sink.write(1);

const write = sink.write.bind(sink);
sink.write = (n) => write(n + 1);
sink.write(2);
export {};
