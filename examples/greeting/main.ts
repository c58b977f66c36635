export interface User { id: string; email: string | null; nickname?: string; phone?: string | null }

export function nameOf(user: User): string {
  return user.nickname ?? user.id;
}

export function greet(user: User, greeting = "Hello"): string {
  return `${greeting}, ${nameOf(user)}`;
}

console.log(greet({ id: "u1", email: null }));
console.log(greet({ id: "u2", email: "al@example.com", nickname: "Al" }, "Hi"));
