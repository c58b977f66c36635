abstract class Job {
  /** Runs first, where a job has it. */
  protected prepare?(attempt: number): void;
  label?(): string;
  recover?(error: string): Promise<boolean>;
  onDone?(result: string): void;

  async run(): Promise<string> {
    this.prepare?.(1);
    const name = this.label ? this.label() : "job";
    const result = `${name} ${(await this.recover?.("timeout")) ?? "failed"}`;
    if (typeof this.onDone === "function") this.onDone(result);
    return result;
  }
}

class Plain extends Job {}

class Backup extends Job {
  private disk = "sda";
  protected override prepare(attempt: number) { console.log("mounting", this.disk, attempt); }
  override label() { return "backup"; }
  override async recover(error: string) { return error === "timeout"; }
}

class Nightly extends Backup {
  override label() { return `nightly ${super.label()}`; }
}

async function main() {
  const plain = new Plain();
  plain.onDone = (result) => console.log("done:", result);
  for (const job of [plain, new Backup(), new Nightly()]) {
    console.log(await job.run(), job.label === undefined);
  }
  console.log(new Nightly().label());
}
main();
