import note from "../log";
import { lastRegistered, register } from "../registry";

note("autosave sees", lastRegistered?.name);
register({ name: "autosave" });
