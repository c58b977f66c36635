const readings = [1, , 3, , ,];
console.log(readings, readings.length, readings[1], 1 in readings, Object.keys(readings));
readings.forEach((value, index) => console.log(index, value));
for (const value of readings) console.log(value ?? "none");
console.log(readings.map((it) => (it ?? 0) * 2), readings.join("-"), JSON.stringify(readings), [...readings]);

const seats = ["ann", "bob", "cy"];
console.log(delete seats[1], delete seats[7]);
console.log(seats, seats.length, seats[1] ?? "free", seats.filter(() => true), seats.indexOf("cy"));

class Slots {
  private readonly jobs: (string | undefined)[] = [];
  add(job: string): number {
    return this.jobs.push(job) - 1;
  }
  cancel(id: number): void {
    delete this.jobs[id];
  }
  show(): void {
    console.log(this.jobs);
  }
}
const slots = new Slots();
const first = slots.add("build");
slots.add("test");
slots.cancel(first);
slots.show();

type Command = [name: string, ...values: number[], verbose: boolean];
function describe(command: Command): string {
  const [name, ...others] = command;
  return `${name} ${command[0]} ${command.length} ${command[command.length - 1]} ${others.join("|")}`;
}
const more = [2, 3];
const commands: Command[] = [["none", false], ["sum", 1, ...more, true]];
for (const command of commands) console.log(describe(command), command, JSON.stringify(command));
const path: [...string[], number] = ["a", "b", 4];
console.log(path[0], path[1], path.at(-1), [...path]);
