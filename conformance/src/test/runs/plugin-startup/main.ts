import { spelling } from "./plugins/spelling";
import "./plugins/autosave";
import * as registry from "./registry";
import type { Plugin } from "./registry";
import log, { started as steps } from "./log";

log("main", registry.lastRegistered?.name);

const active = new Set<string>();
function activate(plugin: Plugin, host: string): void {
  if (active.has(plugin.name)) return;
  const before = registry.lookUp(plugin.after);
  if (before) activate(before, host);
  active.add(plugin.name);
  console.log(plugin.name, plugin.activate?.(host));
}

registry.register({ name: "themes", after: "missing", activate: () => "" });
for (const name of registry.names()) activate(registry.lookUp(name)!, "viewer");
console.log(active, spelling.activate!("editor"), registry.lastRegistered === spelling);
console.log(steps.join(" "));
