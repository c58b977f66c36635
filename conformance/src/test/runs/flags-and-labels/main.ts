enum Perm {
  None = 0,
  R = 1 << 0,
  W = 1 << 1,
  X = 1 << 2,
  RW = R | W,
}
let p: Perm = Perm.R;
p |= Perm.X;
console.log(
  p,
  Perm[p],
  Perm[Perm.RW],
  (p & Perm.W) !== 0,
  Object.keys(Perm).filter((k) => isNaN(Number(k))),
);
outer: for (var i = 0; i < 3; i++) {
  for (var j = 0; j < 3; j++) {
    if (j > i) continue outer;
    if (i == 2) break outer;
  }
}
console.log(i, j!);
function fall(n: number) {
  let o = "";
  switch (n) {
    case 0:
      o += "a";
    default:
      o += "d";
    case 1:
      o += "b";
      break;
    case 2: {
      o += "c";
    }
  }
  return o;
}
console.log([0, 1, 2, 3].map(fall));
function fin() {
  for (const x of [1, 2]) {
    try {
      if (x == 1) continue;
      return "r";
    } finally {
      console.log("f", x);
    }
  }
}
console.log(fin());
console.log(
  [1.5, -0, 1e21, 1e-7].map(String),
  (25).toString(2).padStart(8, "0"),
  parseInt("12px"),
  Number(""),
  "a-b".split("-", 1),
  "abc".at(-1),
);
console.log(
  ["1", "2"].map(Number),
  [0, 1, ""].filter(Boolean),
  [" a "].map((x) => x.trim()),
  [1.2, 2.7].map(Math.round),
  Math.max(...new Set([1, 3])),
);
console.log(
  String.raw`a\n${1}`,
  new Set("hello").size,
  [..."héllo"].reverse().join(""),
  Object.entries({ b: 1, 2: 1, a: 1, 1: 1 }).map(([k]) => k),
);
class Range {
  constructor(
    private a: number,
    private b: number,
  ) {}
  *[Symbol.iterator]() {
    for (let i = this.a; i < this.b; i++) yield i;
  }
}
const [x, y = 9, ...rest] = new Range(1, 5);
console.log(
  x,
  y,
  rest,
  Math.max(...new Range(0, 3)),
  Array.from(new Range(0, 2), (n) => n * 2),
);
const frozen = Object.freeze({ a: 1, list: Object.freeze([1]) });
console.log(frozen);
export {};
