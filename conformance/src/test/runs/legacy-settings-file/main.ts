interface Proxy {
  host: string;
  port: number;
}

interface Settings {
  name: string;
  retries: number;
  proxy: Proxy;
  tags: string[];
}

function load(text: string): Settings {
  return JSON.parse(text);
}

export function summary(settings: Settings, prefix: string): string {
  if (prefix == null) prefix = "-";
  const retries = settings.retries == null ? 3 : settings.retries;
  const route = settings.proxy ? settings.proxy.host + ":" + (settings.proxy.port || 8080) : "direct";
  const tags = settings.tags || [];
  return `${prefix} ${settings.name} x${retries} via ${route} [${tags.join(",")}]`;
}

const files = [
  '{"name":"full","retries":0,"proxy":{"host":"gate","port":3128},"tags":["a","b"]}',
  '{"name":"nulls","retries":null,"proxy":null,"tags":null}',
  '{"name":"sparse","proxy":{"host":"gate"}}',
];
for (const text of files) {
  const settings = load(text);
  console.log(summary(settings, "*"), settings.retries, settings.tags);
  console.log(JSON.stringify(settings));
}

const draft = {} as Settings;
console.log(draft.name, draft.retries);
draft.name = "draft";
console.log(summary(draft, undefined));

try {
  console.log(draft.proxy.host);
} catch (error) {
  console.log(error instanceof TypeError, error.name);
}
try {
  console.log(load(files[1]).tags.length);
} catch (error) {
  console.log(error instanceof TypeError, error.name);
}
