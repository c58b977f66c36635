interface Buffer {
  text: string;
}

abstract class Command {
  abstract readonly label: string;
  abstract apply(buffer: Buffer): Command;

  mergedWith(next: Command): Command | undefined {
    return undefined;
  }
}

class Insert extends Command {
  readonly label = "insert";

  constructor(readonly at: number, readonly text: string) {
    super();
  }

  apply(buffer: Buffer): Command {
    buffer.text = buffer.text.slice(0, this.at) + this.text + buffer.text.slice(this.at);
    return new Erase(this.at, this.text.length);
  }
}

class Erase extends Command {
  readonly label = "erase";

  constructor(readonly at: number, readonly count: number) {
    super();
  }

  apply(buffer: Buffer): Command {
    const erased = buffer.text.substring(this.at, this.at + this.count);
    buffer.text = buffer.text.slice(0, this.at) + buffer.text.slice(this.at + this.count);
    return new Insert(this.at, erased);
  }

  override mergedWith(next: Command): Command | undefined {
    const adjoins = next instanceof Erase && next.at === this.at + this.count;
    return adjoins ? new Erase(this.at, this.count + next.count) : super.mergedWith(next);
  }
}

class Editor implements Buffer {
  text = "";
  private readonly stacks: Record<"undo" | "redo", Command[]> = { undo: [], redo: [] };

  run(command: Command): this {
    const inverse = command.apply(this);
    const merged = this.stacks.undo.at(-1)?.mergedWith(inverse);
    if (merged) this.stacks.undo.splice(-1, 1, merged);
    else this.stacks.undo.push(inverse);
    this.stacks.redo.length = 0;
    return this;
  }

  travel(direction: keyof Editor["stacks"]): string {
    const command = this.stacks[direction].pop();
    if (!command) return `nothing to ${direction}`;
    this.stacks[direction === "undo" ? "redo" : "undo"].push(command.apply(this));
    return `${command.label.toUpperCase()}: "${this.text}"`;
  }
}

const editor = new Editor().run(new Insert(0, "good ")).run(new Insert(5, "morning")).run(new Erase(0, 5));
for (const direction of ["undo", "undo", "undo", "redo", "redo"] as const) console.log(editor.travel(direction));

export {};
