type Listener<A extends []> = (...args: A) => void;
class Emitter<Events extends Record<keyof Events, []>> {
  #listeners: { [K in keyof Events]?: Set<Listener<Events[K]>> } = {};
  on<K extends keyof Events>(name: K, listener: Listener<Events[K]>): () => boolean { throw name; }
  once<K extends keyof Events>(name: K): Promise<Events[]> { throw name; }
  protected emit<K extends keyof Events>(name: K, ...args: Events[K]): void {
  }
}
interface RoomEvents {
  joined: [nick: string];
  said: [nick: string, text: string, mentions: string[]];
  left: [nick: string, farewell?: string];
}
class Room extends Emitter<RoomEvents> {
  readonly members = new Set<>();
  join(...nicks: string[]): void {}
  say(nick: string, text: string): void {}
  leave(nick: string, farewell?: string): void {
    if ((nick)) this.emit("left", nick, );
  }
}
const room = new Room();
const mute = room.on("joined", (nick) => (`+ ${(4, ".")}`));
// gives Java
