function isBlank(text) {
  return text == null || text.trim().length === 0;
}

function capitalise(word) {
  return word && word.charAt(0).toUpperCase() + word.slice(1);
}

const pad = (text, width) => {
  while (text.length < width) text += ".";
  return text;
};

function show(value) {
  if (typeof value === "number") return value.toFixed(1);
  if (value === null) return "none";
  return String(value);
}

function sum(values, start?) {
  let total = start || 0;
  for (const value of values) total += value;
  return total;
}

function pick(source, key) {
  return source[key];
}

export function count(value): number {
  return value;
}

function factorial(n) {
  return n <= 1 ? 1 : n * factorial(n - 1);
}

class Wrapper {
  lines = [];
  width;

  constructor(width) {
    this.width = width;
  }

  add(word) {
    if (isBlank(word)) return;
    const last = this.lines.length - 1;
    if (last >= 0 && this.lines[last].length + word.length < this.width) this.lines[last] += " " + word;
    else this.lines.push(word);
    return this.lines.length;
  }
}

console.log(isBlank("  "), isBlank(null), isBlank(undefined), isBlank("a"));
console.log(["tea", "", null].map(capitalise), pad("ab", 4));
console.log(show(2), show("x"), show(null), show(undefined), show(true));
console.log(sum([1, 2, null]), sum([1], 5), sum([undefined, 1]), factorial(5));
console.log(pick({ a: 1, b: null }, "b"), pick({ a: 1, b: null }, "c"));
console.log(count(3), count(null), count(undefined));
const wrapper = new Wrapper(9);
console.log(wrapper.add("the"), wrapper.add(null), wrapper.add("quick"), wrapper.add("fox"), wrapper.lines);
