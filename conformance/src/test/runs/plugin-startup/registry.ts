import note from "./log";

export interface Plugin {
  name: string;
  after?: string;
  activate?(host: string): string | null;
}

const plugins = new Map<string, Plugin>();
export let lastRegistered: Plugin | undefined;

export function register(plugin: Plugin): Plugin {
  note("register", plugin.name);
  plugins.set(plugin.name, plugin);
  return (lastRegistered = plugin);
}

export const lookUp = (name?: string): Plugin | undefined => (name ? plugins.get(name) : undefined);
export const names = (): string[] => Array.from(plugins.keys());

note("registry", plugins.size);
