// Properties that a type does not declare stay with their object.
interface Named { name: string }
interface Pet { name: string; legs: number }

const copy = (it: Named): Named => ({ ...it });
const pet: Pet = { name: "Rex", legs: 4 };
console.log(JSON.stringify(copy(pet)), Object.keys(copy(pet)));

const tagged: Named = { name: "Tom" };
(tagged as any).tag = 7;
console.log((tagged as any).tag, "tag" in tagged, Object.keys(tagged));
delete (tagged as any).tag;
console.log("tag" in tagged, JSON.stringify(tagged));

const secret = Symbol("secret");
const vault = { label: "a", [secret]: 42 };
console.log(vault[secret], Object.keys(vault), Object.getOwnPropertySymbols(vault).length);

const list = [1, 2];
(list as any).origin = "file";
console.log((list as any).origin, list.length);

const counter = { total: 1 };
Object.defineProperty(counter, "hidden", { value: 5, enumerable: false });
console.log((counter as any).hidden, Object.keys(counter));
