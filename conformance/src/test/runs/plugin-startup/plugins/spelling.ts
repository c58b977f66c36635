import { register } from "../registry";

export const spelling = register({
  name: "spelling",
  after: "autosave",
  activate: (host) => (host === "editor" ? "en-GB" : null),
});
