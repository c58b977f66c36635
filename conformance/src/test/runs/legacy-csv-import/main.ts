interface Row { id: number; name: string; email: string; age: number; tags: string[] }

function cell(cells: string[], index: number): string {
  const text = cells[index];
  if (text === undefined) return;
  return text.trim() === "" ? null : text.trim();
}

function toNumber(text: string): number {
  if (text == null) return null;
  const value = Number(text);
  return isNaN(value) ? undefined : value;
}

function parse(line: string): Row {
  const cells = line.split(",");
  const tags = cell(cells, 4);
  return {
    id: toNumber(cell(cells, 0)),
    name: cell(cells, 1),
    email: cell(cells, 2),
    age: toNumber(cell(cells, 3)),
    tags: tags ? tags.split(";") : null,
  };
}

function importAll(lines: string[], callback: (error: Error, rows?: Row[]) => void) {
  if (!lines || !lines.length) return callback(new Error("nothing to import"));
  callback(null, lines.map(parse));
}

function describe(label, value, unit = null) {
  return label + ": " + value + (unit ? " " + unit : "");
}

importAll(null, (error, rows) => console.log(error.message, rows));
importAll(["1,Ann,ann@example.com,31,new;vip", "2,,,x", "3,Cal"], (error, rows) => {
  console.log(error, rows.length);
  const byDomain: { [domain: string]: number } = {};
  const ages = new Map<number, number>();
  const missing = [];
  for (const row of rows) {
    console.log(row);
    console.log(JSON.stringify(row));
    const domain = row.email && row.email.split("@")[1];
    if (domain) byDomain[domain] = (byDomain[domain] || 0) + 1;
    else missing.push(domain);
    ages.set(row.id, row.age);
  }
  byDomain["example.org"] = null;
  console.log(byDomain, ages, missing, byDomain["example.net"]);
  console.log(ages.get(1) + 1, ages.get(2) + 1, ages.get(3) + 1, ages.get(4));
  const { name, age = -1, tags } = rows[1];
  console.log(name, age, tags, typeof name, typeof rows[2].email);
  console.log(describe("age", rows[0].age, "years"), describe("age", rows[2].age));
});
