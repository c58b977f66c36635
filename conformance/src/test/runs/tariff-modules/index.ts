export * from "./fares.js";
export { Zone, BASE_FARES as fares } from "./zones.js";

console.log("index loaded");
