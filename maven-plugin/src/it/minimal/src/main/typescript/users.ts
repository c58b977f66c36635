export interface User { id: string; nickname?: string; phone?: string | null; role: "admin" | "guest" }

export function nameOf(user: User): string {
  return user.nickname ?? user.id;
}
