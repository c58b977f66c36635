declare const parse: ((text: string) => number) | ((text: string, radix?: number) => number);
parse("1", 10);
parse("1", 10, 2); // TS2554
declare const notify: (() => void) | ((count: number) => void);
notify(1);
notify(); // TS2554

declare const loading: Promise<{ id: number }> | Promise<null>;
loading.then((user) => user?.id);
loading.then((user) => user.id); // TS18047
declare const cache: Map<string, { id: number }> | Map<string, null>;
cache.forEach((user) => user?.id);

class Ok<T> {
  constructor(readonly value: T) {}
  isOk(): this is Ok<T> { return true; }
}
class Failed<E> {
  constructor(readonly error: E) {}
  isOk(): this is Ok<never> { return false; }
}
export function unwrap(result: Ok<string> | Failed<Error>) {
  return result.isOk() ? result.value : result.error.message;
}
