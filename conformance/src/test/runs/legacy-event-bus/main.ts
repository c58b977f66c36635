type Listener<T> = (payload: T, done?: () => void) => boolean;

interface Subscription { topic: string; listener: Listener<string>; once: boolean; lastPayload: string }

class Bus {
  private static shared: Bus;
  private subscriptions: Subscription[] = [];
  private onDrop: (topic: string) => void;
  lastTopic: string;
  delivered: number;

  static instance(): Bus {
    if (!Bus.shared) Bus.shared = new Bus();
    return Bus.shared;
  }

  on(topic: string, listener: Listener<string>, once?: boolean): Subscription {
    const subscription: Subscription = { topic, listener, once, lastPayload: undefined };
    this.subscriptions.push(subscription);
    return subscription;
  }

  whenDropped(handler: (topic: string) => void) {
    this.onDrop = handler;
  }

  emit(topic: string, payload: string): boolean {
    this.lastTopic = topic;
    let handled: boolean;
    for (const it of this.subscriptions.filter((s) => s.topic === topic)) {
      it.lastPayload = payload;
      handled = it.listener(payload);
      this.delivered = (this.delivered || 0) + 1;
      if (it.once) this.subscriptions.splice(this.subscriptions.indexOf(it), 1);
      if (handled) break;
    }
    if (handled === undefined && this.onDrop) this.onDrop(topic);
    return handled;
  }
}

const bus = Bus.instance();
console.log(bus.lastTopic, bus.delivered, bus === Bus.instance());
const first = bus.on("save", (payload) => {
  if (payload) return true;
});
const second = bus.on("save", (payload) => payload === null ? false : null, true);
console.log(first.once, second.once, first.lastPayload);
console.log(bus.emit("save", "draft"), bus.emit("save", null), bus.emit("save", undefined));
console.log(first.lastPayload, second.lastPayload, bus.delivered);
bus.whenDropped((topic) => console.log("dropped " + topic));
console.log(bus.emit("load", "x"), bus.lastTopic);
bus.whenDropped(null);
console.log(bus.emit(null, "x"), `${bus.lastTopic}`);
