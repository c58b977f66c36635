export interface Issue {
  state: "open" | "closed";
  closed_by?: string | null;
  milestone?: string;
  labels: (string | null)[];
}

export interface ClosedIssue extends Issue {
  state: "closed";
  closed_by: string;
  labels: string[];
}

export type PlannedIssue = Issue & { milestone: string };
