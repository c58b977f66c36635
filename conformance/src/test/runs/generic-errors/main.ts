// Java has no generic exception, so the type's argument is checked where it is read.
class Failure<T> extends Error {
  constructor(readonly detail: T) { super("failed"); }
}
function risky(): void { throw new Failure<{ code: number }>({ code: 7 }); }
try {
  risky();
} catch (error) {
  if (error instanceof Failure) console.log(error.message, error.detail.code);
}
console.log(new Failure("text").detail.toUpperCase());
