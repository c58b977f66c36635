interface Task {
  name: string;
  needs?: string[];
  run(inputs: number[]): Promise<number>;
}

type Outcome = { task: string } & ({ ok: true; size: number } | { ok: false; cause: string });

class TaskFailure extends Error {
  override name = "TaskFailure";

  constructor(readonly task: string, options?: ErrorOptions) {
    super(`${task} failed`, options);
  }
}

function* waves(tasks: Task[]): Generator<Task[], string[]> {
  const started = new Set<string>();
  for (;;) {
    const ready = tasks.filter(({ name, needs = [] }) => !started.has(name) && needs.every((it) => started.has(it)));
    if (ready.length === 0) return tasks.map((it) => it.name).filter((name) => !started.has(name));
    ready.forEach((it) => started.add(it.name));
    yield ready;
  }
}

async function withRetries<T>(attempts: number, work: (attempt: number) => Promise<T>): Promise<T> {
  try {
    return await work(attempts);
  } catch (error) {
    if (attempts <= 1) throw error;
    return withRetries(attempts - 1, work);
  }
}

async function* build(tasks: Task[]): AsyncGenerator<Outcome> {
  const sizes = new Map<string, number>();
  for (const wave of waves(tasks)) {
    const settled = await Promise.allSettled(
      wave.map((task) => withRetries(2, () => task.run(task.needs?.map((it) => sizes.get(it) ?? 0) ?? []))),
    );
    for (const [i, result] of settled.entries()) {
      const task = wave[i].name;
      if (result.status === "rejected") {
        yield { task, ok: false, cause: result.reason instanceof TaskFailure ? result.reason.message : "crash" };
      } else {
        sizes.set(task, result.value);
        yield { task, ok: true, size: result.value };
      }
    }
  }
}

(async () => {
  let flaky = true;
  const tasks: Task[] = [
    { name: "bundle", needs: ["styles", "scripts"], run: async (sizes) => sizes.reduce((a, b) => a + b) },
    { name: "styles", run: () => Promise.resolve(12) },
    { name: "scripts", run: () => ((flaky = !flaky) ? Promise.resolve(30) : Promise.reject(new Error("busy"))) },
    { name: "upload", needs: ["bundle"], run: async () => { throw new TaskFailure("upload", { cause: 503 }); } },
  ];
  for await (const outcome of build(tasks)) console.log(outcome.task, outcome.ok ? outcome.size : outcome.cause);
})();

export {};
