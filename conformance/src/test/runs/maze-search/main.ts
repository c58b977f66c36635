type Position = readonly [row: number, column: number];

const MOVES = { up: [-1, 0], down: [1, 0], left: [0, -1], right: [0, 1] } as const;
type Move = keyof typeof MOVES;

interface Visit {
  at: Position;
  came?: { from: Visit; by: Move };
}

function locate(rows: string[], mark: string): Position | undefined {
  for (let row = 0; row < rows.length; row++) {
    const column = rows[row].indexOf(mark);
    if (column !== -1) return [row, column];
  }
}

function solve(rows: string[]): { moves: Move[] | null; distances: (number | null)[][] } {
  const distances = rows.map((row) => new Array<number | null>(row.length).fill(null));
  const start = locate(rows, "S")!;
  distances[start[0]][start[1]] = 0;
  const queue: Visit[] = [{ at: start }];
  while (queue.length > 0) {
    const visit = queue.shift()!;
    const [row, column] = visit.at;
    if (rows[row][column] === "E") return { moves: backtrack(visit), distances };
    for (const move of Object.keys(MOVES) as Move[]) {
      const [down, right] = MOVES[move];
      const tile = rows[row + down]?.[column + right];
      if (!tile || tile === "#" || distances[row + down][column + right] !== null) continue;
      distances[row + down][column + right] = distances[row][column]! + 1;
      queue.push({ at: [row + down, column + right], came: { from: visit, by: move } });
    }
  }
  return { moves: null, distances };
}

function backtrack({ came }: Visit): Move[] {
  return came ? [...backtrack(came.from), came.by] : [];
}

for (const maze of [["S.#.", ".##E", "...."], ["S#", "#E"], ["S."]]) {
  const { moves, distances } = solve(maze);
  console.log(locate(maze, "E"), moves?.map((move) => move[0].toUpperCase()).join("") ?? "no way out");
  for (const row of distances) console.log(row.map((steps) => `${steps ?? "."}`.padStart(2)).join(""));
}
console.log(solve(["SE", "#."]));
