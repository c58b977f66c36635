// A booking calendar that moves dates about. Local times are only read back as local times.
interface Booking {
  guest: string;
  from: Date;
  until?: Date;
}

function addDays(date: Date, days: number): Date {
  const moved = new Date(date);
  moved.setUTCDate(moved.getUTCDate() + days);
  return moved;
}

function readDate(input: string | number | Date): Date | undefined {
  const date = input instanceof Date ? input : new Date(input);
  return isNaN(date.getTime()) ? undefined : date;
}

const bookings: Booking[] = [
  { guest: "Ode", from: new Date("2032-02-27T15:00:00+01:00") },
  { guest: "Pia", from: new Date(Date.UTC(2031, 11, 31, 23, 59, 59, 999)) },
];
bookings[0].until = addDays(bookings[0].from, 3);
bookings.sort((a, b) => +a.from - +b.from);
console.log(bookings, JSON.stringify(bookings), bookings[0].from < bookings[1].from);
for (const input of ["2032-13-01", "soon", "Tue, 02 Mar 2032 10:00:00 GMT", "March 5, 2032 3:04 PM UTC", 86400000, new Date(0)]) {
  console.log(readDate(input)?.toISOString() ?? "invalid");
}
const invalid = new Date("never");
console.log(invalid, `${invalid}`, invalid.getUTCFullYear(), JSON.stringify({ invalid }), invalid.setUTCHours(1), invalid.setUTCFullYear(2000));
try {
  new Date(NaN).toISOString();
} catch (error) {
  console.log(String(error));
}
const local = new Date(2032, 0, 31, 9, 30);
local.setMonth(local.getMonth() + 1);
local.setHours(25, 0, 0, 0);
console.log(local.getFullYear(), local.getMonth(), local.getDate(), local.getDay(), local.getHours(), local.toDateString(), new Date(2032, 2, 0).getDate());
console.log(local.toLocaleDateString("en-US"), local.toLocaleTimeString("en-GB"), new Date("2032/3/5").getDate(), new Date(local.toString()).getTime() === local.getTime());
const alias = bookings[0].from;
const copy = structuredClone(bookings);
alias.setTime(0);
console.log(bookings[0].from.toUTCString(), copy[0].from.toJSON(), alias === bookings[0].from, typeof alias, alias.valueOf());
const revived = JSON.parse('{"at":"2032-01-01T00:00:00.000Z","n":1,"drop":2}', (key, value) => (key === "at" ? new Date(value) : key === "drop" ? undefined : value));
console.log(revived, revived.at instanceof Date);
const loaded = JSON.parse(JSON.stringify({ guest: "Quin", from: "2032-05-06" })) as { guest: string; from: string };
console.log(new Date(loaded.from).getUTCDay());
const stored = JSON.parse(JSON.stringify(bookings[1])) as Booking;
console.log(stored.guest, new Date(stored.from).toISOString());
