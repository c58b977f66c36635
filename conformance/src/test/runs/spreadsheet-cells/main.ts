type Cell = string | number | boolean | null | undefined;

interface CellError {
  error: "#DIV/0!" | "#VALUE!";
}

function show(cell: Cell | CellError): string {
  switch (typeof cell) {
    case "string":
      return `"${cell}"`;
    case "number":
      return Number.isInteger(cell) ? cell.toString() : cell.toFixed(2);
    case "boolean":
      return cell ? "TRUE" : "FALSE";
    case "undefined":
      return "";
    default:
      return cell === null ? "NULL" : cell.error;
  }
}

function toNumber(cell: Cell): number | undefined {
  if (typeof cell === "number") return cell;
  if (typeof cell === "boolean") return +cell;
  if (!cell) return undefined;
  const parsed = parseFloat(cell);
  return isNaN(parsed) ? undefined : parsed;
}

function average(range: Cell | Cell[]): number | CellError {
  const cells = Array.isArray(range) ? range : [range];
  let sum = 0;
  let counted = 0;
  for (const cell of cells) {
    const value = toNumber(cell);
    if (value === undefined) continue;
    if (value !== value) return { error: "#VALUE!" };
    sum += value;
    counted += 1;
  }
  return counted ? sum / counted : { error: "#DIV/0!" };
}

const sheet: Cell[][] = [
  ["3 kg", 4, true, null],
  ["", undefined, null],
  [0, false, "0", NaN],
];
for (let row = 0; row < sheet.length; row++) {
  const cells = sheet[row];
  console.log(cells.map(show).join("|"), "=>", show(average(cells)));
  console.log(" ", cells.filter(Boolean), cells.map((cell) => typeof cell).join(), cells.join("-"));
  console.log(" ", cells[0] || "empty", cells[1] ?? "unset", cells[2] && "set", cells[3] === undefined);
}
console.log(average("7.5"), average(null), sheet[5]?.[0], sheet[0].indexOf(null), sheet[1].includes(undefined));
console.log(JSON.stringify(sheet));
