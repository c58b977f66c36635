import { ArrayExt, chain, each, enumerate, every, filter, map, once, range, reduce, repeat, retro, some, stride, take, toArray, toObject, zip } from "../../node_modules/@lumino/algorithm/src/index";

const data = [5, 3, 8, 3, 1, 9];
console.log(ArrayExt.firstIndexOf(data, 3), ArrayExt.lastIndexOf(data, 3), ArrayExt.findFirstValue(data, (n) => n > 5), ArrayExt.findLastValue(data, (n) => n > 50));
ArrayExt.rotate(data, 2);
ArrayExt.move(data, 0, 3);
ArrayExt.insert(data, 1, 7);
console.log(data, ArrayExt.removeAt(data, 2), ArrayExt.removeAllOf(data, 3), ArrayExt.slice(data, { step: -1 }));
console.log(ArrayExt.lowerBound([1, 3, 5], 4, (a, b) => a - b), ArrayExt.shallowEqual([1], [1]));
console.log([...take(map(filter(range(20), (n) => n % 3 === 0), (n) => n * n), 4)], toArray(chain([1], once(2), repeat(3, 2))));
console.log([...zip([1, 2], [3, 4, 5])], [...enumerate(["a", "b"], 1)], [...retro([1, 2])], [...stride([1, 2, 3, 4], 2)]);
console.log(reduce([1, 2, 3], (a, b) => a + b), every([1], (n) => n > 0), some([1], (n) => n > 1), toObject([["a", 1]] as [string, number][]));
each(["x", "y"], (value, index) => { console.log(value, index); });
