// The program tests for the null that an assertion has promised away.
interface Link { value: number; next: Link }

function chain(values: number[]): Link {
  let head: Link = null!;
  for (const value of values) head = { value, next: head };
  return head;
}
let text = "";
for (let at = chain([1, 2, 3]); at; at = at.next) text += at.value;
console.log(text);
