export type Status = "open" | "in-progress" | "DONE" | "" | "+1" | "-1";

export type Level = 1 | 2.5 | -3;

export type Color = "red" | "green" | (string & {});

export interface Ticket {
  version: 2;
  status: Status;
  level: Level;
  color: Color;
  mixed: "all" | 0 | true;
}
