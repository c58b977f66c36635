interface Link { value: number; next: Link | null }

export function walk(head: Link | null) {
  let total = 0;
  for (let link = head; link; link = link.next) total += link.value;
  let link = head;
  while (link !== null) link = link.next;
  return total + link.value; // TS18047
}

export function backEdge(head: Link) {
  let link: Link | null = head;
  for (let i = 0; i < 3; i++) {
    console.log(link.value); // TS18047
    link = link.next; // TS18047
  }
}

export function last(head: Link) {
  let link = head;
  while (link.next) link = link.next;
  link = link.next; // TS2322
  return link;
}

export function largest(values: number[]) {
  let best: number | null = null;
  for (const value of values) {
    if (best === null || value > best) best = value;
    console.log(best.toFixed());
  }
  return best.toFixed(); // TS18047
}

export function previous(words: string[]) {
  let before: string | undefined;
  for (const word of words) {
    if (before) console.log(before.length);
    console.log(before.length); // TS18048
    before = word;
  }
}

export function retry(attempt: () => string | null) {
  let answer: string | null;
  do answer = attempt();
  while (answer === null);
  console.log(answer.length);
  while (true) {
    answer = attempt();
    if (answer) break;
  }
  return answer.length;
}

export function labelled(rows: (string | null)[][]) {
  outer: for (const row of rows) {
    for (const cell of row) {
      if (cell === null) continue outer;
      console.log(cell.length);
    }
  }
}

export function drain(queue: string[], pattern: RegExp) {
  while (queue.length > 0) console.log(queue.shift().length); // TS2532
  let match: RegExpExecArray | null;
  while ((match = pattern.exec("a1b2")) !== null) console.log(match.index);
}

export function leftByBreak(link: Link | null) {
  while (!link) {
    if (Math.random() > 0.5) break;
    link = { value: 0, next: null };
  }
  return link.value; // TS18047
}
