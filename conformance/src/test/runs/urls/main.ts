// Builds the links of a paged listing, and reads a request's query.

interface Filter {
  text: string;
  tags: string[];
  page?: number;
}

function linkTo(base: string | URL, filter: Filter): URL {
  const url = new URL("../orders", base);
  url.searchParams.set("q", filter.text);
  for (const tag of filter.tags) url.searchParams.append("tag", tag);
  if (filter.page !== undefined) url.searchParams.set("page", String(filter.page));
  url.hash = "results";
  return url;
}

function filterOf(params: URLSearchParams): Filter {
  return { text: params.get("q") ?? "", tags: params.getAll("tag"), page: params.has("page") ? Number(params.get("page")) : 1 };
}

const link = linkTo("https://shop.example:443/api/v2/", { text: "tea & café", tags: ["green", "loose leaf"] });
console.log(link.href, link.origin, link.pathname);
console.log(filterOf(link.searchParams));

link.port = "8443";
link.pathname += "/open";
link.search = "?b=2&a=1&b=1";
link.searchParams.sort();
console.log(`${link}`, JSON.stringify({ link }), link.searchParams.size);
for (const [name, value] of link.searchParams) console.log(name, value);
link.searchParams.forEach((value, name) => console.log(`${name}: ${value}`));

const form = new URLSearchParams({ grant_type: "refresh", scope: "read write" });
form.delete("missing");
console.log(form.toString(), Object.fromEntries(form), [...form.keys()], form);
console.log(new URLSearchParams([["a", "1"], ["a", "2"]]).toString(), [...new URLSearchParams("x=%zz&y").entries()]);

for (const text of ["/relative", "mailto:ann@shop.example"]) {
  try {
    const parsed: unknown = new URL(text);
    console.log(parsed instanceof URL ? parsed.protocol : "other");
  } catch (error) {
    console.log(String(error), URL.canParse(text), URL.canParse(text, link));
  }
}

const id = crypto.randomUUID();
console.log(id.length, /^[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$/.test(id), id === crypto.randomUUID());

export {};
