interface Team {
  name: string;
  seed: number;
}

interface Match {
  home: Team | null;
  away: Team | null;
  score?: { home: number; away: number; penalties?: "home" | "away" };
}

function broken(why: string): never {
  throw new RangeError(why);
}

function winner(match: Match): Team | null | undefined {
  const { home, away, score } = match;
  if (home === null || away === null) return home ?? away;
  if (score === undefined) return undefined;
  if (score.home !== score.away) return score.home > score.away ? home : away;
  if (!score.penalties) broken(`${home.name} and ${away.name} drew`);
  return match[score.penalties];
}

function pairUp(teams: (Team | null)[]): Match[] {
  const matches: Match[] = [];
  for (let i = 0; i < teams.length; i += 2) matches.push({ home: teams[i], away: teams.at(i + 1) ?? null });
  return matches;
}

function play(match: Match): void {
  const contested = match.home !== null && match.away !== null;
  if (!contested) return;
  const home = match.home!.name.length % 3;
  const away = match.away!.name.length % 3;
  match.score = { home, away };
  if (home === away) match.score.penalties = match.home!.seed < match.away!.seed ? "home" : "away";
}

function line(match: Match): string {
  const names = [match.home, match.away].map((team) => team?.name ?? "(bye)").join(" v ");
  if (!match.score) return names;
  const extra = match.score.penalties && `, ${match.score.penalties.toUpperCase()} on penalties`;
  return `${names} ${match.score.home}:${match.score.away}${extra ?? ""}`;
}

let remaining: (Team | null)[] = ["Otters", "Herons", "Foxes", "Elks", "Wrens"].map((name, seed) => ({ name, seed }));
while (remaining.length > 1) {
  const round = pairUp(remaining);
  round.forEach(play);
  console.log(round.map(line).join(" | "));
  remaining = round.map((match) => winner(match) ?? null);
}
const champion = remaining[0] ?? broken("no champion");
console.log(champion.name, winner({ home: champion, away: champion }));

export {};
