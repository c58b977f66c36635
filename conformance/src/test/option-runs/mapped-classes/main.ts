export type Uuid = string;
export interface Order { id: Uuid; total: number; due?: string; links: string[]; currency?: string }

export function isDue(order: Order, today: string): boolean {
  return order.due !== undefined && order.due <= today;
}

export function discounted(order: Order, rate: number): Order {
  return { ...order, total: order.total * (1 - rate) };
}

export function inCurrencyOf(order: Order, other: Order): Order {
  return other.currency === undefined ? order : { ...order, currency: other.currency };
}

function find(orders: Order[], id: Uuid): Order | undefined {
  return orders.find((order) => order.id === id);
}

const id = "123e4567-e89b-12d3-a456-426614174000";
const order: Order = { id, total: 12.5, due: "2030-01-31", links: ["urn:a"] };
const free = JSON.parse(`{"id":"${id}","total":0,"links":[]}`) as Order;
console.log(order, JSON.stringify(discounted(inCurrencyOf(order, free), 0.2)));
console.log(isDue(order, "2030-02-01"), isDue(free, "2030-02-01"), free.due ?? "never");
console.log(order.id === free.id, find([free], order.id) === free, order.id.slice(0, 8), order.id.length);
console.log(free.total ? "paid" : "free", order.total > 10, order.total.toFixed(2), typeof order.id);
console.log(`${order.id} costs ${order.total}`, "due " + order.due, order.links.includes("urn:a"));
for (const link of order.links) {
  console.log(link.toUpperCase());
}
const totals = new Map<Uuid, number>([[order.id, order.total]]);
console.log(totals.get(free.id), [order, free].map((it) => it.total).reduce((sum, it) => sum + it, 0));

export function width(reference: Uuid | number): number {
  return typeof reference === "string" ? reference.length : reference;
}
console.log(width(id), width(7), [free.id, order.id].sort().join());
