// Each turn of a loop has its own variable, and each evaluation of an arrow gives a new function.
function skipping(): number[] {
  const reads: (() => number)[] = [];
  for (let i = 0; i < 6; i++) {
    reads.push(() => i);
    if (i % 2 === 0) i++;
  }
  return reads.map((read) => read());
}

function continuing(): number[] {
  const reads: (() => number)[] = [];
  turns: for (let i = 0; i < 9; i++) {
    reads.push(() => i);
    for (const step of [1, 2]) {
      i += step;
      if (i === 1) continue turns;
    }
  }
  return reads.map((read) => read());
}

function assignedByTheClosure(): number[] {
  const bumps: (() => number)[] = [];
  for (let i = 0; i < 5; i++) {
    const bump = () => ++i;
    bump();
    bumps.push(bump);
  }
  return bumps.map((bump) => bump());
}

function capturedInTheHead(sizes: number[]): number[] {
  const reads: (() => number)[] = [];
  for (let i = 0; sizes.some((size) => size > i); reads.push(() => i), i++) {
    if (i === 1) continue;
    console.log("turn", i);
  }
  return reads.map((read) => read());
}

async function waiting(): Promise<number[]> {
  const reads: (() => number)[] = [];
  for (let i = 0; i < 5; i++) {
    reads.push(() => i);
    i += await Promise.resolve(1);
    if (i === 1) continue;
    console.log("after", i);
  }
  return reads.map((read) => read());
}

function fallenInto(level: number): void {
  switch (level) {
    case 1:
      console.log("first");
    case 2:
      for (let i = 0; i < 2; i++) {
        ["a"].forEach((name) => console.log(name, i));
      }
  }
}

function makeListener(): () => string {
  return () => "heard";
}

console.log(skipping(), continuing(), assignedByTheClosure(), capturedInTheHead([1, 3]));
fallenInto(1);
const first = makeListener();
const listeners = new Set([first, makeListener(), makeListener(), first]);
console.log(first === makeListener(), listeners.size, first());
waiting().then((reads) => console.log(reads));
