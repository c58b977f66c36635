class Connection {
  static shared: Connection;

  host: string;
  port: number;
  secure: boolean;
  lastError: string = null;
  private queue: string[];
  private onClose: (reason: string) => void;

  constructor(host?: string, port?: number) {
    this.host = host || "localhost";
    if (port) this.port = port;
  }

  static get(): Connection {
    if (!Connection.shared) Connection.shared = new Connection();
    return Connection.shared;
  }

  open(onClose?: (reason: string) => void): void {
    this.queue = [];
    this.onClose = onClose;
    this.secure = this.port === 443;
    this.lastError = null;
  }

  send(message: string): number {
    if (this.queue) return this.queue.push(message);
    this.lastError = "not open";
  }

  close(reason: string = "done"): string[] {
    const unsent = this.queue;
    this.queue = null;
    this.port = null;
    if (this.onClose) this.onClose(reason);
    return unsent;
  }

  describe(): string {
    return `${this.host}:${this.port} secure=${this.secure} error=${this.lastError}`;
  }
}

console.log(Connection.shared, Connection.get().describe());
console.log(Connection.get().send("ping"), Connection.get().lastError, Connection.get().close());

let closedWith: string;
const connection = new Connection("example.org", 443);
connection.open((reason) => (closedWith = reason));
console.log(connection.send("a"), connection.send(null), closedWith, connection.describe());
console.log(connection.close(null), closedWith, connection.port === null, typeof connection.port);
console.log(connection.close(undefined), closedWith, connection.describe());
