class Room {
  on(name: string): boolean
  leave(): void {}
}
new Room().on("joined");
// gives TS2391
