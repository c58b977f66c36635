class TreeNode<K, V> {
  left: TreeNode<K, V> = null;
  right: TreeNode<K, V> = null;
  parent: TreeNode<K, V>;

  constructor(public key: K, public value: V) {}
}

class SearchTree<K, V> {
  private root: TreeNode<K, V> = null;

  constructor(private compare: (a: K, b: K) => number) {}

  put(key: K, value: V): V {
    let parent: TreeNode<K, V>;
    let node = this.root;
    while (node != null) {
      const order = this.compare(key, node.key);
      if (order === 0) {
        const old = node.value;
        node.value = value;
        return old;
      }
      parent = node;
      node = order < 0 ? node.left : node.right;
    }
    const added = new TreeNode(key, value);
    added.parent = parent;
    if (!parent) this.root = added;
    else if (this.compare(key, parent.key) < 0) parent.left = added;
    else parent.right = added;
  }

  get(key: K): V {
    const node = this.find(this.root, key);
    return node && node.value;
  }

  parentKey(key: K): K {
    const node = this.find(this.root, key);
    return node && node.parent && node.parent.key;
  }

  each(visit: (key: K, value: V) => void, node = this.root): void {
    if (node === null) return;
    this.each(visit, node.left);
    visit(node.key, node.value);
    this.each(visit, node.right);
  }

  private find(node: TreeNode<K, V>, key: K): TreeNode<K, V> {
    if (!node) return null;
    const order = this.compare(key, node.key);
    return order === 0 ? node : this.find(order < 0 ? node.left : node.right, key);
  }
}

function firstOr<T>(items: T[], fallback?: T): T {
  return items.length > 0 ? items[0] : fallback;
}

const stock = new SearchTree<string, number>((a, b) => (a < b ? -1 : a > b ? 1 : 0));
console.log(stock.put("pear", 3), stock.put("apple", null), stock.put("quince", 0), stock.put("pear", 4));
console.log(stock.get("pear"), stock.get("apple"), stock.get("fig"), stock.get("quince"));
console.log(stock.parentKey("apple"), stock.parentKey("pear"), stock.parentKey("fig"));
const lines: string[] = [];
let total = 0;
stock.each((name, count) => {
  lines.push(`${name}=${count}`);
  total += count;
});
console.log(lines, total);
console.log(firstOr(lines), firstOr<number>([]), firstOr<number>([], null), firstOr([7], 1) + 1);
