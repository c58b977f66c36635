import { fares, type Rider, Tariff, Zone } from "./index.js";

console.log("main loaded");
const sunday = new Tariff("sunday", 1.5);
const riders: (Rider | undefined)[] = [undefined, { age: 0, pass: null }, { pass: [Zone.Inner] }];

for (const zone of Object.values(Zone)) {
  console.log(zone, riders.map((rider) => Tariff.standard.quote(zone, rider)), sunday.quote(zone) ?? "closed");
}
fares[Zone.Airport] = 9;
delete fares[Zone.Inner];
console.log(fares, Tariff.standard.quote(Zone.Airport), sunday.quote(Zone.Inner), Tariff.quotes);
console.log(JSON.stringify({ zone: Zone.Outer, fare: sunday.quote(Zone.Outer), other: sunday.quote(Zone.Inner) }));
