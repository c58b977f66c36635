interface Guest {
  visitId: number;
}

interface Member {
  login: string;
  roles?: readonly Role[];
  suspendedUntil: number | null;
}

type Role = "reader" | "editor" | "owner";
type Visitor = Guest | Member;

const ROLES: readonly Role[] = ["reader", "editor", "owner"];

const isMember = (visitor: Visitor | null | undefined): visitor is Member => visitor != null && "login" in visitor;

function isRole(text: string | undefined): text is Role {
  return ROLES.some((role) => role === text);
}

function isNonEmpty<T>(items: readonly T[] | undefined): items is readonly T[] {
  return items !== undefined && items.length > 0;
}

class Context {
  visitor?: Visitor | null;
  constructor(readonly now: number) {}

  assertSignedIn(): asserts this is { visitor: Member } {
    if (!isMember(this.visitor)) throw new Error(this.visitor === null ? "signed out" : `not a member: ${this.visitor?.visitId}`);
  }

  topRole(): Role | undefined {
    const visitor = this.visitor;
    const known = isMember(visitor);
    if (!known || !isNonEmpty(visitor.roles)) return undefined;
    return visitor.roles.reduce((best, role) => (ROLES.indexOf(role) > ROLES.indexOf(best) ? role : best));
  }
}

function authorise(context: Context, wanted?: string): string {
  const held = context.topRole() ?? "reader";
  context.assertSignedIn();
  const { login, suspendedUntil } = context.visitor;
  const suspended = suspendedUntil !== null && suspendedUntil > context.now;
  if (suspended) return `${login} must wait ${suspendedUntil - context.now}`;
  const needed = isRole(wanted) ? wanted : "owner";
  return `${login} ${ROLES.indexOf(held) >= ROLES.indexOf(needed) ? "may" : "may not"} act as ${needed}`;
}

const visitors: (Visitor | null | undefined)[] = [
  undefined,
  null,
  { visitId: 0 },
  { login: "wen", roles: ["editor", "reader"], suspendedUntil: null },
  { login: "xia", roles: [], suspendedUntil: 0 },
  { login: "yuri", suspendedUntil: 130 },
];
const context = new Context(100);
for (const visitor of visitors) {
  context.visitor = visitor;
  try {
    console.log(authorise(context, "editor"), "/", authorise(context));
  } catch (error) {
    console.log("refused:", (error as Error).message);
  }
}
console.log(visitors.filter(isMember).map((member) => member.roles?.[0]), visitors.find(isMember)?.login);
