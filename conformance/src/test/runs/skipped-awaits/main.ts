// An await that an optional chain, a case label or a default may skip, and what runs before one.
async function fetched<T>(value: T): Promise<T> {
  console.log("fetch", value);
  return value;
}

class Shelf {
  next?: Shelf;
  constructor(readonly books: string[]) {}
  at(position: number): string | undefined {
    return this.books[position];
  }
  withBook(book: string): Shelf {
    return new Shelf([...this.books, book]);
  }
}

async function chains(shelf: Shelf | null, report?: (text: string) => void): Promise<void> {
  shelf?.books.push(await fetched("Emma"));
  console.log(shelf?.at(await fetched(0))?.length);
  console.log(shelf?.next?.withBook(await fetched("Kim")).books[await fetched(0)] ?? "no next shelf");
  report?.(await fetched("done"));
}

async function labels(size: number): Promise<void> {
  switch (size) {
    case await fetched(1):
      console.log("one");
    default:
      console.log("one or other");
      break;
    case 2:
    case await fetched(3):
      console.log("two or three");
  }
}

async function defaults(box: { size?: number; label?: string | null }, pair: [number, number?]): Promise<void> {
  const { size = await fetched(10), label = await fetched("none") } = box;
  const [low, high = low + (await fetched(5))] = pair;
  console.log(size, label, low, high);
  let again = 0;
  let name: string | null = "";
  ({ label: name = await fetched("unnamed"), size: again = await fetched(20) } = box);
  console.log(again, name);
}

function noted<T>(value: T): T {
  console.log("note", value);
  return value;
}

async function operands(sizes: number[]): Promise<void> {
  const counts: Record<string, number> = {};
  noted(counts)[await fetched("a")] = sizes[7] ?? (await fetched(4));
  let first = 0;
  let second = 0;
  [first = noted(-1), second = noted(-2)] = await fetched<[number | undefined, number | undefined]>([1, undefined]);
  console.log(counts, first, second);
}

async function main(): Promise<void> {
  const shelf = new Shelf(["Ulysses"]);
  await chains(null);
  await chains(shelf, (text) => console.log(text));
  shelf.next = new Shelf([]);
  await chains(shelf);
  for (const size of [1, 2, 3, 4]) await labels(size);
  await defaults({}, [1]);
  await defaults({ size: 3, label: null }, [1, 2]);
  await operands([]);
}

main();
