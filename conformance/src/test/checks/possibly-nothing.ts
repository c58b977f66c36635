interface Ticket {
  title: string;
  owner: { name: string } | null;
  due?: Date;
  tags?: string[] | null;
  points: number | null;
  onClose?: () => void;
  onOpen: (() => void) | null;
  onMove?: ((column: string) => void) | null;
}

declare function find(id: number): Ticket | null;
declare function first(): Ticket | undefined;
declare function cached(): Ticket | null | undefined;

export function named(ticket: Ticket, other: Ticket | null, third?: Ticket) {
  console.log(other.title); // TS18047
  console.log(third.title); // TS18048
  console.log(ticket.owner.name); // TS18047
  console.log(ticket.due.getTime()); // TS18048
  console.log(ticket.tags.length); // TS18049
  console.log(other.owner.name); // TS18047 TS18047
  console.log(ticket.tags[0]); // TS18049
  other.title = "renamed"; // TS18047
}

export function unnamed(tickets: (Ticket | null)[]) {
  console.log(find(1).title); // TS2531
  console.log(first().title); // TS2532
  console.log(cached().title); // TS2533
  console.log(tickets[0].title); // TS2531
  console.log((first() ?? find(2)).title); // TS2531
  console.log(tickets.pop().title); // TS2533
}

export function called(ticket: Ticket) {
  ticket.onOpen(); // TS2721
  ticket.onClose(); // TS2722
  ticket.onMove("done"); // TS2723
  ticket.onClose?.();
  if (ticket.onMove) ticket.onMove("done");
}

export function operands(ticket: Ticket, bonus?: number) {
  const doubled = ticket.points * 2; // TS18047
  const total = 1 + bonus; // TS18048
  const label = "points: " + ticket.points;
  const large = ticket.points > 8; // TS18047
  const negated = -bonus; // TS18048
  ticket.points++; // TS18047
  bonus -= 1; // TS18048
  return [doubled, total, label, large, negated, `${ticket.due}`, !ticket.owner];
}

export class Board {
  selected: Ticket | null = null;

  title() {
    return this.selected.title; // TS2531
  }

  hasOwner() {
    return "name" in this.selected?.owner; // TS2533
  }
}

export const castNothing = undefined as { size: number }; // TS2352
export const optionalTag = (tag?: (texts: TemplateStringsArray) => void) => tag`a`; // TS2349
