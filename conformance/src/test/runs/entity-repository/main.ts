interface Entity {
  readonly id: number;
  deletedAt?: number | null;
}

interface Plant extends Entity {
  species: string;
  heightCm: number | null;
  bed?: string;
}

class Repository<T extends Entity> {
  private readonly rows = new Map<number, T>();

  save(...entities: T[]): void {
    entities.forEach((entity) => this.rows.set(entity.id, entity));
  }

  find(id: number): T | null {
    const row = this.rows.get(id);
    return row && row.deletedAt == null ? row : null;
  }

  remove(id: number, at: number): boolean {
    if (!this.rows.has(id)) return false;
    this.rows.get(id)!.deletedAt = at;
    return true;
  }

  all(where?: (entity: T) => boolean): T[] {
    return [...this.rows.values()].filter((row) => row.deletedAt == null && (where?.(row) ?? true));
  }
}

function groupBy<T, K>(items: readonly T[], keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

function pluck<T, K extends keyof T>(items: T[], key: K): T[K][] {
  return items.map((item) => item[key]);
}

const plants = new Repository<Plant>();
plants.save(
  { id: 1, species: "fern", heightCm: 30, bed: "north" },
  { id: 2, species: "moss", heightCm: 0 },
  { id: 3, species: "ivy", heightCm: null, bed: "north" },
  { id: 4, deletedAt: null, species: "yew", heightCm: 210, bed: "gate" },
);
console.log(plants.remove(1, 0), plants.remove(9, 5), plants.find(1), plants.find(4)?.species);
console.log(pluck(plants.all(), "heightCm"), pluck(plants.all(), "bed"), pluck(plants.all(), "deletedAt"));
plants.find(3)!.heightCm = 55;
for (const [bed, group] of groupBy(plants.all(), (plant) => plant.bed)) console.log(bed, pluck(group, "species"));
console.log(plants.all((plant) => !!plant.heightCm).map(({ id, heightCm }) => [id, heightCm]));
