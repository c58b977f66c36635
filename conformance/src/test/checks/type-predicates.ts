interface Cat { lives: number }
interface Dog { tricks: string[] }

function isCat(pet: Cat | Dog | null): pet is Cat {
  return pet !== null && "lives" in pet;
}

function isNotNull<T>(value: T | null): value is T {
  return value !== null;
}

function isPresent<T>(value: T): value is NonNullable<T> {
  return value != null;
}

const isNothing = (value: unknown): value is null | undefined => value == null;

function hasName(value: string | undefined): boolean {
  return value !== undefined;
}

export function branches(pet: Cat | Dog | null) {
  if (isCat(pet)) return pet.lives;
  console.log(pet.tricks); // TS18047
  return isNotNull(pet) ? pet.tricks.length : pet.tricks; // TS18047
}

export function helpers(name: string | null | undefined, owner: { pet?: Dog }) {
  if (isNotNull(name)) console.log(name.length); // TS18048
  if (isPresent(name)) console.log(name.length);
  if (!isNothing(name)) console.log(name.length);
  if (name !== null && hasName(name)) console.log(name.length); // TS18048
  if (isPresent(owner.pet)) console.log(owner.pet.tricks);
}

export function arrays(pets: (Cat | Dog | null)[], names: (string | null | undefined)[]) {
  const cats: Cat[] = pets.filter(isCat);
  const some: (Cat | Dog)[] = pets.filter(isNotNull);
  const half: string[] = names.filter(isNotNull); // TS2322
  const all: string[] = names.filter(isPresent);
  const written: string[] = names.filter((it): it is string => !!it);
  console.log(pets.find(isCat).lives, pets.findLast(isCat)?.lives); // TS2532
  if (names.every(isPresent)) console.log(names[0].length);
  if (names.some(isPresent)) console.log(names[0].length); // TS2533
  return { cats, some, half, all, written };
}

export class Slot<T> {
  value?: T;

  isFilled(): this is { value: T } {
    return this.value !== undefined;
  }
}

export function method(slot: Slot<string>) {
  if (slot.isFilled()) console.log(slot.value.length);
  else console.log(slot.value.length); // TS18048
}

declare function isScalar(value: unknown): value is string | number | null | undefined;
declare function isTextual(value: unknown): value is string | null;
export function remember(seen: WeakSet<object>, value: unknown) {
  if (!isScalar(value)) seen.add(value);
  if (!isTextual(value)) seen.add(value); // TS2345
}
