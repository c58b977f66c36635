import { FLAT, Meter, price } from "./tariffs";

const meter = new Meter();
const add = meter.add.bind(meter);
meter.tick();
add(2);
console.log(price(FLAT, meter.units) + (FLAT.fee ?? 0));
