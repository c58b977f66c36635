type Events = { open: [id: number]; data: [chunk: string, last: boolean]; close: [] };
class Emitter<E extends Record<string, unknown[]>> {
  private handlers: { [K in keyof E]?: Array<(...args: E[K]) => void> } = {};
  on<K extends keyof E>(name: K, fn: (...args: E[K]) => void): () => void {
    (this.handlers[name] ??= []).push(fn);
    return () => this.off(name, fn);
  }
  off<K extends keyof E>(name: K, fn: (...args: E[K]) => void) {
    this.handlers[name] = this.handlers[name]?.filter((h) => h !== fn);
  }
  emit<K extends keyof E>(name: K, ...args: E[K]) {
    this.handlers[name]?.forEach((h) => h(...args));
  }
}
const e = new Emitter<Events>();
const stop = e.on("data", (chunk, last) => console.log(chunk, last));
e.on("open", (id) => console.log("open", id + 1));
e.emit("open", 1);
e.emit("data", "x", false);
stop();
e.emit("data", "y", true);
e.emit("close");
export {};
