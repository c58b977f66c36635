interface Order {
  id: string;
  customer?: { name: string; address: { city: string; zip?: string } | null };
  lines?: { sku: string; count: number }[];
  total?(): number;
}

export function results(order: Order | null) {
  const id: string = order?.id; // TS2322
  const maybe: string | undefined = order?.customer?.name.trim();
  const notNull: string | null = order?.customer?.address?.city; // TS2322
  const city = order?.customer?.address.city; // TS18047
  const sku = order?.lines?.[0].sku ?? "none";
  const total = order?.total?.() + 1; // TS2532
  const broken = (order?.customer).name; // TS2532
  order?.total(); // TS2722
  return { id, maybe, notNull, city, sku: sku.length, total, broken };
}

export function truthy(order?: Order) {
  if (order?.customer?.address) console.log(order.id, order.customer.address.city);
  else console.log(order.id); // TS18048
  if (order?.lines?.length) console.log(order.lines[0].sku);
  if (order?.total?.()) console.log(order.total());
  if (!order?.customer) return;
  console.log(order.customer.name);
}

export function compared(order: Order | undefined, city: string, zip?: string) {
  if (order?.id === "1") console.log(order.lines);
  if (order?.id !== "1") console.log(order.lines); // TS18048
  if (order?.customer?.address?.city === city) console.log(order.customer.address.zip);
  if (order?.customer?.address?.zip === zip) console.log(order.id); // TS18048
  if (order?.customer !== undefined) console.log(order.customer.name);
  if (order?.customer?.address !== null) console.log(order.id); // TS18048
  if (order?.customer?.address != null) console.log(order.customer.address.city);
  if (order?.lines?.length > 0) console.log(order.id); // TS18048 TS18048
  if ((order?.lines?.length ?? 0) > 0) console.log(order.id); // TS18048
}

export function guarded(order: Order | null, box?: { content: unknown }) {
  if (typeof order?.customer?.name === "string") console.log(order.customer.address);
  if (typeof order?.id !== "undefined") console.log(order.id);
  if (box?.content instanceof Date) console.log(box.content.getTime());
  if (Array.isArray(order?.lines)) console.log(order.lines.length);
}

type Event = { type: "click"; x: number } | { type: "key"; code: string };

export function switched(event: Event | undefined) {
  switch (event?.type) {
    case "click": return event.x;
    case undefined: return event.code; // TS18048
    default: return event.code; // TS18048
  }
}

export function defaulted(event: Event | null) {
  switch (event?.type) {
    case "key": return event.code;
    default: return event.x; // TS18047
  }
}

export function assignedThroughChain(box?: { label: string }) {
  box?.label = ""; // TS2779
}
