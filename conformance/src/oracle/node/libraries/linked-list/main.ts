import { LinkedList } from "../../node_modules/@lumino/collections/src/linkedlist";

const stops = LinkedList.from(["pier", "market", "depot"]);
const market = stops.firstNode!.next!;
stops.insertBefore("bridge", market);
stops.insertAfter("school", market);
stops.addFirst("ferry");
console.log([...stops], stops.length, stops.first, stops.last);
stops.removeNode(market);
console.log(stops.removeFirst(), stops.pop(), [...stops.retro()]);
for (const node of stops.nodes()) console.log(node.prev?.value, node.value, node.next?.value);
stops.clear();
console.log(stops.isEmpty, stops.first, stops.removeLast());
