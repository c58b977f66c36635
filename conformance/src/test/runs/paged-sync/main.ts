interface Page<T> {
  items: T[];
  nextCursor: string | null;
}

class Unavailable extends Error {
  constructor(readonly retryAfter?: number) {
    super("service unavailable");
  }
}

class ContactsApi {
  calls = 0;

  constructor(private readonly names: string[], private readonly failOn: Set<number> = new Set()) {}

  async list(cursor?: string, size = 2): Promise<Page<string>> {
    const call = ++this.calls;
    await Promise.resolve();
    if (this.failOn.has(call)) throw new Unavailable(call % 2 ? undefined : call * 10);
    const start = cursor === undefined ? 0 : parseInt(cursor, 10);
    const end = start + size;
    return { items: this.names.slice(start, end), nextCursor: end < this.names.length ? String(end) : null };
  }
}

async function withRetry<T>(action: () => Promise<T>, attempts = 3): Promise<T> {
  let lastError: Error | undefined;
  for (let attempt = 1; attempt <= attempts; attempt++) {
    try {
      return await action();
    } catch (error) {
      if (!(error instanceof Unavailable)) throw error;
      console.log(`attempt ${attempt} failed, waiting ${error.retryAfter ?? "a moment"}`);
      lastError = error;
    }
  }
  throw new Error(`gave up: ${lastError!.message}`);
}

async function syncAll(api: ContactsApi): Promise<string[]> {
  const all: string[] = [];
  let cursor: string | null | undefined;
  try {
    while (cursor !== null) {
      const from: string | undefined = cursor;
      const page: Page<string> = await withRetry(() => api.list(from));
      all.push(...page.items);
      cursor = page.nextCursor;
    }
    return all;
  } finally {
    console.log("stopped at", cursor, "after", api.calls, "calls");
  }
}

async function main(): Promise<void> {
  const names = ["Ines", "Joao", "Kira", "Lev", "Mina"];
  console.log(await syncAll(new ContactsApi(names, new Set([2, 3]))));
  console.log((await syncAll(new ContactsApi([]))).length);
  const failed = await syncAll(new ContactsApi(names, new Set([1, 2, 3]))).catch((error: Error) => {
    console.log(error.message);
    return null;
  });
  console.log(failed?.length ?? "nothing synced");
}

main().then(() => console.log("done"));
console.log("started");
