export interface Base { created_at: string }
export interface Issue extends Base {
  created_at: "now" | "then";
  reactions: { "+1": number; state: "in-progress" | "done" };
  label?: string | number;
  open: boolean;
  isLocked: boolean;
}
export type Draft = Partial<Pick<Issue, "created_at">>;
export interface Clash { class: string; name: string; getName: number; active: boolean; isActive: string }
export type Event = { kind: "a"; at: number } | { kind: "b"; at: number };
export interface Unreached { id: string }
