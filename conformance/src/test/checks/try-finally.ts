interface Connection { query(sql: string): string[]; close(): void }

declare function connect(): Connection;
declare function tryConnect(): Connection | null;

export function closing() {
  let connection: Connection | null = null;
  try {
    connection = connect();
    connection.query("select 1");
  } finally {
    connection.close(); // TS18047
    connection?.close();
  }
  return connection.query("select 2");
}

export function swallowed() {
  let connection: Connection | undefined;
  try {
    connection = connect();
  } catch {
    connection.close(); // TS18048
  }
  return connection.query("select 1"); // TS18048
}

export function rethrown() {
  let connection: Connection;
  try {
    connection = connect();
  } catch (cause) {
    throw new Error("No database", { cause });
  }
  return connection.query("select 1");
}

export function unassigned() {
  let rows: string[];
  try {
    rows = connect().query("select 1");
  } catch {
    console.log("failed");
  }
  return rows.length; // TS2454
}

export function resetInside(connection: Connection | null) {
  if (!connection) return;
  try {
    connection = tryConnect();
    connection = connect();
  } catch {
    connection.close(); // TS18047
  }
}

export function guardInside(connection: Connection | null) {
  try {
    if (!connection) return [];
  } finally {
    console.log(connection.query("select 1")); // TS18047
  }
  return connection.query("select 2");
}

export function assignedInFinally(): number {
  let elapsed: number | undefined;
  try {
    connect();
  } finally {
    elapsed = Date.now();
  }
  return elapsed;
}
