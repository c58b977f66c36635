interface Employee { name: string; hours: number; rate: number; bonus: number; manager: Employee; union: boolean }

function hire(name, hours, rate): Employee {
  return { name, hours, rate, bonus: null, manager: null, union: undefined };
}

function gross(employee: Employee): number {
  return employee.hours * employee.rate + employee.bonus;
}

function band(amount: number): string {
  switch (true) {
    case amount > 1000:
      return "high";
    case amount > 0:
      return "low";
  }
}

function topOf(employee: Employee) {
  while (employee.manager) employee = employee.manager;
  return employee.name;
}

function largest(amounts: number[]): number {
  let best: number = null;
  for (const amount of amounts) {
    if (best === null || amount > best) best = amount;
  }
  return best;
}

const ada = hire("Ada", 40, 30);
const bo = hire("Bo", 10, null);
const cy = hire("Cy", undefined, 20);
bo.manager = ada;
cy.manager = bo;
ada.bonus = 150;
ada.union = true;

const staff = [ada, bo, cy];
for (const employee of staff) {
  console.log(employee.name, gross(employee), band(gross(employee)), topOf(employee), employee.union, !employee.union);
}
console.log(largest([]), largest(staff.map(gross)), largest([]) + 1, largest([]) >= 0);
console.log(staff.map((it) => it.bonus), staff.map((it) => it.bonus).join("|"));
bo.bonus += 5;
cy.bonus++;
console.log(bo.bonus, cy.bonus, -bo.rate, Math.max(bo.rate, -1), Math.round(cy.hours), isNaN(cy.hours));
console.log(JSON.stringify(bo));
console.log("rate: " + bo.rate + ", hours: " + cy.hours, JSON.stringify(band(0)), JSON.stringify([band(0)]));
