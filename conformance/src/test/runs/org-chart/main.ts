interface Employee {
  name: string;
  manager: Employee | null;
  reports?: Employee[];
  desk?: { floor: number; phones?: (string | null)[] } | null;
  greeting?: (visitor?: string) => string;
  labels?: Record<string, string>;
}

function hire(name: string, manager: Employee | null = null, extra: Partial<Pick<Employee, "desk" | "labels">> = {}): Employee {
  const employee: Employee = { name, manager, ...extra };
  if (manager) (manager.reports ??= []).push(employee);
  return employee;
}

function chain(employee: Employee): string[] {
  const names: string[] = [];
  let at: Employee | null = employee;
  do {
    names.unshift(at.name);
    at = at.manager;
  } while (at);
  return names;
}

function headcount({ reports = [] }: Employee): number {
  return reports.reduce((sum, report) => sum + headcount(report), 1);
}

let lookups = 0;
function find(root: Employee, name: string): Employee | undefined {
  lookups++;
  if (root.name === name) return root;
  for (const report of root.reports ?? []) {
    const found = find(report, name);
    if (found) return found;
  }
  return undefined;
}

const chief = hire("Odile", null, { desk: { floor: 0, phones: [null, "x100"] } });
const lead = hire("Pavel", chief, { desk: null, labels: { team: "core" } });
hire("Quinn", lead, { desk: { floor: 3 } });
hire("Rosa", lead);
lead.greeting = (visitor = "stranger") => `Hello, ${visitor}`;

for (const name of ["Odile", "Pavel", "Quinn", "Nobody"]) {
  const person = find(chief, name);
  console.log(name, person?.manager?.manager?.name, person?.desk, person?.desk?.floor ?? "remote");
  console.log(" ", person?.desk?.phones?.[0], person?.desk?.phones?.[1]?.length, person?.labels?.["team"]);
  console.log(" ", person?.greeting?.(), person?.manager?.greeting?.(name).toUpperCase(), person?.reports?.length);
  if (person?.manager) console.log("  under", person.manager.name, chain(person).join(" > "));
  if (person?.desk?.floor === 0) console.log("  ground floor", person.desk.floor);
}

// The arguments of a skipped call are not evaluated.
lookups = 0;
console.log(chief.greeting?.(find(chief, "Rosa")?.name), lookups);
console.log(lead.greeting?.(find(chief, "Rosa")?.name), lookups);
console.log(headcount(chief), headcount(find(chief, "Rosa")!), chief.reports![0]!.reports!.map((it) => it.name));
