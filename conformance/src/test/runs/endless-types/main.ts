interface Row<Items extends unknown[]> {
  readonly items: [...Items];
  concat<More extends unknown[]>(more: Row<More>): Row<[...Items, ...More]>;
  nest<Item>(item: Item): Row<[Items, Item]>;
}
function row<Items extends unknown[]>(...items: Items): Row<Items> {
  return {
    items,
    concat: (more) => row(...items, ...more.items),
    nest: (item) => row(items, item),
  };
}
const all = row(1, "a").concat(row(true)).nest(2);
console.log(all.items, all.items[1] + 1);

interface Chain<T> { value(): T; pair<U>(other: U): Chain<[T, U]>; list(): Chain<T[]> }
const chain = (value: unknown): any => ({
  value: () => value,
  pair: (other: unknown) => chain([value, other]),
  list: () => chain([value]),
});
const typed: Chain<number> = chain(1);
console.log(typed.list().list().list().list().list().value(), typed.pair("a").value()[1]);
export {};
