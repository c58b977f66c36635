type Callback = (error: Error, output: string) => void;

interface Job {
  id: number;
  input: string;
  startedAt: number;
  output: string;
}

let nextId = 1;
let current = null;
const finished = [];
const stats = { longest: null, lastInput: "", failures: 0 };

function create(input: string): Job {
  return { id: nextId++, input, startedAt: null, output: undefined };
}

function convert(input: string, callback: Callback) {
  if (!input) {
    callback(new Error("no input"), null);
    return;
  }
  callback(null, input === "skip" ? undefined : input.toUpperCase());
}

function convertLater(input: string): Promise<string> {
  return new Promise<string>((resolve, reject) => {
    convert(input, function (error, output) {
      if (error) reject(error);
      else resolve(output);
    });
  });
}

async function work(job: Job, clock: number): Promise<number> {
  current = job;
  job.startedAt = clock;
  stats.lastInput = job.input;
  try {
    job.output = await convertLater(job.input);
  } catch (error) {
    stats.failures++;
    return null;
  } finally {
    current = null;
  }
  finished.push(job.id);
  if (job.output) {
    if (stats.longest === null || job.output.length > stats.longest) stats.longest = job.output.length;
    return job.output.length;
  }
}

async function main() {
  const jobs = [create("report"), create("skip"), create("ok"), create(null)];
  console.log(jobs[0], stats);
  let clock = 100;
  for (const job of jobs) {
    const pending = work(job, clock++);
    console.log("running", current && current.id);
    console.log(job.id, await pending, job.output, current);
  }
  console.log(finished, stats);
}

main();
