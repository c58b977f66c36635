interface Tile {
  key: string;
  bytes: number;
  expires?: number;
}

interface Mirror {
  name: string;
  get(key: string): Promise<Tile | null>;
}

class TileLoader {
  private readonly pending = new Map<string, Promise<Tile | undefined>>();
  private preferred?: Mirror;
  lastError: Error | null = null;

  constructor(private readonly mirrors: Mirror[]) {}

  load(key: string): Promise<Tile | undefined> {
    let request = this.pending.get(key);
    request ??= this.askAround(key).finally(() => this.pending.delete(key));
    this.pending.set(key, request);
    return request;
  }

  private async askAround(key: string): Promise<Tile | undefined> {
    const candidates = new Set(this.preferred ? [this.preferred, ...this.mirrors] : this.mirrors);
    for (const mirror of candidates) {
      let tile: Tile | null;
      try {
        tile = await mirror.get(key);
      } catch (error) {
        this.lastError = error instanceof Error ? error : null;
        continue;
      }
      if (tile === null) continue;
      this.preferred = mirror;
      return tile;
    }
    return undefined;
  }

  source(): string {
    return this.preferred?.name.toUpperCase() ?? "none yet";
  }
}

function describe(tile: Tile, now: number): string {
  const stale = tile.expires !== undefined && tile.expires <= now;
  return `${tile.key} ${(tile.bytes / 1024).toFixed(1)} kB${stale ? " (stale)" : ""}`;
}

async function main(): Promise<void> {
  const stock: Tile[] = [{ key: "1/0/0", bytes: 2048, expires: 0 }, { key: "1/0/1", bytes: 900 }];
  const loader = new TileLoader([
    { name: "east", get: (key) => Promise.reject(new Error(`east lost ${key}`)) },
    { name: "west", get: async (key) => stock.find((it) => it.key === key) ?? null },
  ]);
  console.log(loader.source(), loader.load("1/0/0") === loader.load("1/0/0"));
  const tiles = await Promise.all(["1/0/0", "1/0/1", "9/9/9"].map((key) => loader.load(key)));
  for (const tile of tiles) console.log(tile ? describe(tile, 5) : "blank");
  console.log(loader.source(), (await loader.load("1/0/1"))!.bytes);
  if (loader.lastError) console.log(loader.lastError.message);
}

main();

export {};
