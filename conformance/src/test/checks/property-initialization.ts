export class Fields {
  missing: string; // TS2564
  nullable: string | null; // TS2564
  optional?: string;
  undefinable: string | undefined;
  promised!: string;
  given = "";
  anything: any;
  unknown: unknown;
  static shared: string;
  declare external: string;
  #hidden: number; // TS2564
  readonly fixed: number; // TS2564
}

export class InConstructor {
  always: string;
  sometimes: string; // TS2564
  bothBranches: number;
  byMethod: string[]; // TS2564
  byCallback: Date; // TS2564
  #secret: string;

  constructor(readonly id: string, verbose: boolean) {
    this.always = id;
    this.#secret = id;
    if (verbose) {
      this.sometimes = id;
      this.bothBranches = 1;
    } else {
      this.bothBranches = 2;
    }
    this.reset();
    [1].forEach(() => { this.byCallback = new Date(); });
  }

  reset() {
    this.byMethod = [this.#secret];
  }
}

export class EarlyExit {
  afterThrow: string;
  afterReturn: string; // TS2564

  constructor(text: string | null) {
    if (text === null) throw new Error("no text");
    this.afterThrow = text;
    if (text === "") return;
    this.afterReturn = text;
  }
}

export class ReadTooEarly {
  width: number;
  area: number;

  constructor(width?: number) {
    this.area = this.width ** 2; // TS2565
    this.width = width; // TS2322
  }
}

export abstract class Base<T> {
  abstract name: string;
  protected current: T; // TS2564
}

export class InferredInConstructor {
  label;
  limit;

  constructor(limited: boolean) {
    this.label = "queue";
    if (limited) this.limit = 10;
  }

  room() {
    return this.limit - this.label.length; // TS2532
  }
}

export class FieldsOutOfOrder {
  twice = this.once * 2; // TS2729
  once = 1;
  later = () => this.last;
  last = this.once;
}
export class BeforeSuper extends FieldsOutOfOrder {
  constructor() {
    console.log(this.once); // TS17009
    super();
    console.log(this.once);
  }
}
