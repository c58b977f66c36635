type Status = "open" | "closed";
interface Ticket { id: string; status: Status; note?: string }
interface Assigned { id: string; status: Status; note?: string; owner: string }

const LABELS: Record<Status, string> = { open: "To do", closed: "Done" };

function describe(ticket: Ticket): string {
  switch (ticket.status) {
    case "open":
      return "waiting";
    case "closed":
      return "finished";
    default:
      return "something new";
  }
}

const text = '{"id":"a","status":"snoozed","owner":"nobody","until":5}';
const first = JSON.parse(text) as Ticket;
const second = JSON.parse(text) as Ticket;
const known: Ticket = { id: "b", status: "open" };
console.log(describe(first), describe(known), `${first.status}`, LABELS[known.status]);
console.log(first.status === second.status, first.status === "open", known.status !== "open");
console.log(first, Object.keys(first), known);

const closed: Ticket = { ...first, status: "closed" };
const assigned: Assigned = { ...closed, owner: "Ada" };
console.log(JSON.stringify(closed), JSON.stringify(assigned));
console.log(JSON.stringify({ ...known, ...first }), JSON.stringify({ ...first, ...known }));
export {};
