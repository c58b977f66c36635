type Listener<A extends unknown[]> = (...args: A) => void;

class Emitter<Events extends Record<keyof Events, unknown[]>> {
  #listeners: { [K in keyof Events]?: Set<Listener<Events[K]>> } = {};

  on<K extends keyof Events>(name: K, listener: Listener<Events[K]>): () => boolean {
    const listeners = (this.#listeners[name] ??= new Set());
    listeners.add(listener);
    return () => listeners.delete(listener);
  }

  once<K extends keyof Events>(name: K): Promise<Events[K]> {
    return new Promise((resolve) => {
      const stop = this.on(name, (...args) => {
        stop();
        resolve(args);
      });
    });
  }

  protected emit<K extends keyof Events>(name: K, ...args: Events[K]): void {
    this.#listeners[name]?.forEach((listener) => listener(...args));
  }
}

interface RoomEvents {
  joined: [nick: string];
  said: [nick: string, text: string, mentions: string[]];
  left: [nick: string, farewell?: string];
}

class Room extends Emitter<RoomEvents> {
  readonly members = new Set<string>();

  join(...nicks: string[]): void {
    for (const nick of nicks) {
      this.members.add(nick);
      this.emit("joined", nick);
    }
  }

  say(nick: string, text: string): void {
    const mentions = Array.from(text.matchAll(/@(\w+)/g), (match) => match[1]);
    this.emit("said", nick, text, mentions.filter((it) => this.members.has(it)));
  }

  leave(nick: string, farewell?: string): void {
    if (this.members.delete(nick)) this.emit("left", nick, farewell);
  }
}

const room = new Room();
const mute = room.on("joined", (nick) => console.log(`+ ${nick.padEnd(4, ".")}`));
room.on("said", (nick, text, mentions) => console.log(`<${nick}> ${text.length} characters`, mentions));
room.on("left", (nick, farewell) => console.log(`- ${nick}`, farewell?.trim() ?? "(silently)"));
room.once("left").then(([nick]) => console.log(`${nick} was first to go`));
room.join("ann", "raj");
console.log(mute(), mute());
room.join("lee");
room.say("ann", "lunch, @raj and @nobody?");
room.leave("raj", " bye ");
room.leave("lee");

export {};
