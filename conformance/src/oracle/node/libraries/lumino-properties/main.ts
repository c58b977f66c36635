import { AttachedProperty } from "../../node_modules/@lumino/properties/src/index";

class Box { constructor(public name: string) {} }
const width = new AttachedProperty<Box, number>({
  name: "width",
  create: () => 10,
  coerce: (_, value) => Math.min(value, 50),
  changed: (box, before, after) => console.log(box.name, before, after),
});
const box = new Box("a");
console.log(width.get(box));
width.set(box, 70);
width.set(box, 50);
AttachedProperty.clearData(box);
console.log(width.get(box));
