enum Status { Open, Paid, Shipped }

interface Customer { id: string; credit: number; referrer?: string }

abstract class Carrier {
  protected lastLabel: string;
  abstract quote(weight: number): number;
  label(): string {
    return this.lastLabel;
  }
}

class Post extends Carrier {
  quote(weight: number) {
    this.lastLabel = "post " + weight;
    return 4 + weight;
  }
}

class Courier extends Carrier {
  quote(weight: number): number {
    if (weight > 5) return null;
    this.lastLabel = "courier " + weight;
    return 9;
  }
}

class Order {
  status: Status = null;
  shippedOn: string;
  carrier = null;
  price: number;

  constructor(public customer: Customer, public weight?: number) {}

  get summary(): string {
    if (this.status === Status.Shipped) return `${this.customer.id} on ${this.shippedOn}`;
  }
}

const customers: Record<string, Customer> = { c1: { id: "c1", credit: 20 }, c2: { id: "c2", credit: null, referrer: null } };

async function load(id: string): Promise<Customer> {
  if (!id) return null;
  return customers[id];
}

async function place(id: string, weight?: number): Promise<Order> {
  const customer = await load(id);
  if (!customer) {
    console.log("no customer:", customer);
    return;
  }
  const order = new Order(customer, weight);
  const carriers: Carrier[] = [new Courier(), new Post()];
  for (const carrier of carriers) {
    order.price = carrier.quote(order.weight);
    console.log(carrier.label(), order.price);
    if (order.price != null) {
      order.carrier = carrier;
      break;
    }
  }
  if (customer.credit >= order.price) {
    order.status = Status.Shipped;
    order.shippedOn = "Monday";
  }
  return order;
}

async function main() {
  const requests: [string, number][] = [["c1", 8], ["c2", 1], ["c1", undefined], ["c9", 1], [null, 1]];
  for (const [id, weight] of requests) {
    let order: Order;
    try {
      order = await place(id, weight);
      console.log(order?.summary, order?.status, order && order.carrier.label(), order?.customer.referrer);
    } finally {
      console.log(order ? "placed" : order);
    }
  }
}

main();
