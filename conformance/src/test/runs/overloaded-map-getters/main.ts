// A map whose get has overloads gives a value of any type, which the assertion checks.
interface Tree<T> extends Map<string, T | Tree<T>> {
  get(key: ""): T | undefined;
  get(key: string): Tree<T> | undefined;
}
function leaf<T>(tree: Tree<T>): T { return tree.get("")!; }
const tree = new Map([["", 5]]) as Tree<any>;
console.log(leaf(tree));
