interface Token {
  value: string;
  uses: number;
  scope?: string | null;
}

interface Vault {
  read(user: string): Promise<Token | undefined>;
  write?(user: string, token: Token): Promise<void>;
}

const trace: string[] = [];

class Sessions {
  private pending: Promise<Token> | null = null;
  private issued = 0;

  constructor(private readonly vault?: Vault) {}

  async token(user: string): Promise<Token> {
    const token = (await this.vault?.read(user)) ?? (await this.refresh(user));
    token.uses++;
    return token;
  }

  /** Callers that arrive together share one refresh. */
  private refresh(user: string): Promise<Token> {
    return (this.pending ??= this.issue(user).finally(() => {
      this.pending = null;
    }));
  }

  private async issue(user: string): Promise<Token> {
    trace.push(`issue ${user}`);
    const token: Token = { value: `${user}-${++this.issued}`, uses: 0 };
    await this.vault?.write?.(user, token);
    return token;
  }
}

const isAdmin = async (token: Token | null): Promise<boolean> => {
  trace.push(`check ${token?.value}`);
  return token?.scope === "admin";
};

async function main(): Promise<void> {
  const stored = new Map<string, Token>([["root", { value: "r", uses: 5, scope: "admin" }]]);
  const sessions = new Sessions({
    read: async (user) => stored.get(user),
    async write(user, token) {
      stored.set(user, token);
    },
  });
  const [first, second] = await Promise.all([sessions.token("uma"), sessions.token("uma")]);
  console.log(first === second, first);
  const root = await sessions.token("root");
  console.log((await isAdmin(root)) || (await isAdmin(first)), (await isAdmin(null)) && (await isAdmin(root)));
  let total = 1;
  total += (await sessions.token("uma")).uses + (root.scope ? (await sessions.token("root")).uses : 0);
  console.log(`total ${total}, anonymous ${(await new Sessions().token("guest")).value}`);
  console.log(stored);
  console.log(trace.join("; "));
}

void main();
