type Ballot = readonly (string | null)[];

interface Round {
  counts: Map<string, number>;
  exhausted: number;
  eliminated?: string;
}

function count(ballots: Ballot[], standing: ReadonlySet<string>): Round {
  const round: Round = { counts: new Map([...standing].map((name) => [name, 0])), exhausted: 0 };
  for (const ballot of ballots) {
    const choice = ballot.find((name) => name !== null && standing.has(name));
    if (choice) round.counts.set(choice, round.counts.get(choice)! + 1);
    else round.exhausted++;
  }
  return round;
}

function runOff(ballots: Ballot[]): { winner: string | null; rounds: Round[] } {
  const standing = new Set(ballots.flatMap((ballot) => ballot.filter((name): name is string => name != null)));
  const rounds: Round[] = [];
  while (standing.size) {
    const round = count(ballots, standing);
    rounds.push(round);
    const ranked = [...round.counts].sort(([a, x], [b, y]) => y - x || (a < b ? -1 : 1));
    const [leader, votes] = ranked[0]!;
    if (votes * 2 > ballots.length - round.exhausted) return { winner: leader, rounds };
    round.eliminated = ranked.at(-1)?.[0];
    standing.delete(round.eliminated!);
  }
  return { winner: null, rounds };
}

const ballots: Ballot[] = [
  ["oak", "elm"],
  ["oak", null, "ash"],
  ["elm", "ash"],
  [null, "ash", "elm"],
  ["elm"],
  ["fir"],
  [null, null],
];
const { winner, rounds } = runOff(ballots);
rounds.forEach(({ counts, exhausted, eliminated = "nobody" }, i) => console.log(i + 1, counts, exhausted, eliminated));
console.log(winner, runOff([[null]]));

const mentions: Record<string, number> = {};
for (const name of ballots.flat()) mentions[name ?? "blank"] = (mentions[name ?? "blank"] || 0) + 1;
console.log(mentions, Object.values(mentions).reduce((a, b) => Math.max(a, b)));
console.log(JSON.stringify(Object.fromEntries(rounds[rounds.length - 1].counts)));

const seats = new Map<string, string | null>([["chair", winner], ["treasurer", null]]);
for (const seat of ["chair", "treasurer", "clerk"]) {
  const holder = seats.get(seat);
  console.log(seat, holder, holder === undefined ? "no such seat" : holder === null ? "vacant" : "filled");
}
