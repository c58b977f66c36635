interface Outgoing {
  url: string;
  method?: "GET" | "POST" | "DELETE";
  body?: string | null;
  timeoutMs?: number;
  headers: Record<string, string | undefined>;
}

const HOP_BY_HOP = new Set(["connection", "keep-alive", "upgrade"]);

function normalise(headers: Outgoing["headers"]): Record<string, string> {
  const clean: Record<string, string> = {};
  for (const [name, value] of Object.entries(headers)) {
    const key = name.toLowerCase();
    if (value === undefined || HOP_BY_HOP.has(key)) continue;
    clean[key] = key in clean ? `${clean[key]}, ${value}` : value;
  }
  return clean;
}

/** Turns a request into the one that follows a 303. */
function redirect(request: Outgoing, location: string): void {
  request.url = location;
  request.method = "GET";
  delete request.body;
  delete request.headers["Content-Type"];
}

function describeBody(request: Outgoing): string {
  if (!("body" in request)) return "no body key";
  if (typeof request.body === "string") return `${request.body.length} bytes`;
  return `${request.body} (${typeof request.body})`;
}

const post: Outgoing = {
  url: "/orders",
  method: "POST",
  body: "{}",
  headers: { Accept: "text/html", accept: "*/*", Connection: "close", "Content-Type": "text/json", Cookie: undefined },
};
console.log(normalise(post.headers));
console.log(Object.keys(post), describeBody(post));
redirect(post, "/orders/7");
console.log(Object.keys(post), describeBody(post));
console.log(Object.keys(post.headers).join(), "Cookie" in post.headers, post.headers["Range"]);
console.log(JSON.stringify(post));

const empty: Outgoing = { url: "/ping", body: null, headers: {} };
const unset: Outgoing = { url: "/ping", body: undefined, timeoutMs: undefined, headers: {} };
console.log(describeBody(empty), "|", describeBody(unset));
console.log(empty, unset);

const defaults = { method: "GET" as const, timeoutMs: 3000 };
for (const request of [empty, unset]) {
  const merged: Outgoing = { ...defaults, ...request };
  console.log(merged.method, merged.timeoutMs, "timeoutMs" in request);
}
for (const name in post.headers) console.log(name, "=", post.headers[name] ?? "(unset)");
