export const started: string[] = [];

export default function note(step: string, detail?: string | number | null): void {
  started.push(step);
  console.log(`[${started.length}] ${step}${detail == null ? "" : `: ${detail}`}`);
}

note("log");
