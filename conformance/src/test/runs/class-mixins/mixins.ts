export type Constructor<T = {}> = new (...args: any[]) => T;

const FIRST_VERSION = 1;

/** Counts the changes to an object. */
export function Versioned<TBase extends Constructor>(Base: TBase) {
  return class extends Base {
    version = FIRST_VERSION;
    touch(): number { return ++this.version; }
  };
}

export const Tagged = <TBase extends Constructor<{ id: string }>>(Base: TBase) =>
  class extends Base {
    readonly tags: string[];
    constructor(...args: any[]) {
      super(...args);
      this.tags = [`id:${this.id}`];
    }
    tag(name: string): this {
      this.tags.push(name);
      return this;
    }
  };

export function Loud<TBase extends Constructor<{ describe(): string }>>(Base: TBase) {
  class Shouting extends Base {
    override describe(): string { return super.describe().toUpperCase(); }
  }
  return Shouting;
}
