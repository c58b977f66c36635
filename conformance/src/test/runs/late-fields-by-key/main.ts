// Fields that are assigned after construction, read and written by a key.
class Squares { constructor(readonly all: number[]) {} *[Symbol.iterator]() { yield* this.all; } }
const COLORS = ["white", "black"] as const;
type Color = (typeof COLORS)[number];
class Board {
  white!: Squares;
  black!: Squares;
  turn!: Color;
  static start(): Board { const it = new Board(); it.white = new Squares([1]); it.black = new Squares([2, 3]); it.turn = "black"; return it; }
  clone(): Board { const board = new Board(); for (const color of COLORS) board[color] = this[color]; board.turn = this.turn; return board; }
  first(): number { for (const square of this[this.turn]) { if (square > 0) return square; } return 0; }
}
console.log(Board.start().clone().first());
const ROLES = ["pawn", "king"] as const;
class Side {
  pawn!: number; king!: number; other!: number;
  static make() { const s = new Side(); s.pawn = 1; s.king = 2; return s; }
  clone(): Side { const m = new Side(); for (const role of ROLES) m[role] = this[role]; return m; }
}
console.log(Side.make().clone().king);
