function fail(message: string): never {
  throw new Error(message);
}

function throwsQuietly(message: string) {
  throw new Error(message);
}

const arrowFail = (message: string): never => {
  throw new Error(message);
};

const typedFail: (message: string) => never = arrowFail;

export function declared(name: string | null) {
  if (name === null) fail("no name");
  return name.length;
}

export function notAnnotated(name: string | null) {
  if (name === null) throwsQuietly("no name");
  return name.length; // TS18047
}

export function throughConstants(first: string | null, second: string | null) {
  if (first === null) arrowFail("no first");
  if (second === null) typedFail("no second");
  return first.length + second.length; // TS18047
}

export function returned(name: string | null): number {
  if (name === null) return arrowFail("no name");
  return name.length;
}

export function endsInCall(code: number): string {
  if (code === 200) return "ok";
  fail(`status ${code}`);
}

export function inExpression(name?: string) {
  const sure = name ? name : fail("no name");
  name || fail("no name");
  return sure.length + name.length; // TS18048
}

export class Reader {
  private stop(reason: string): never {
    throw new SyntaxError(reason);
  }

  next(tokens: string[]): string {
    const token = tokens.shift();
    if (token === undefined) this.stop("end of input");
    return token;
  }
}

export function throughParameter(log: { fatal(text: string): never }, port?: number) {
  const copy = log;
  if (port === undefined) copy.fatal("no port");
  console.log(port.toFixed()); // TS18048
  if (port === undefined) log.fatal("no port");
  return port.toFixed();
}
