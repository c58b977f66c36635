import { applyPatches, cleanupSemantic, makeDiff, makePatches } from "../../node_modules/@sanity/diff-match-patch/src/index";
import { dice, measure } from "../measure";

const WORDS = "the a harbour pilot tide ferry leaves at noon from north south pier with cargo and mail".split(" ");
const roll = dice(7);
const words = Array.from({ length: 1200 }, (_, i) => WORDS[roll(WORDS.length)] + (i % 14 === 13 ? ".\n" : " "));
const before = words.join("");
const after = words.map((word) => (roll(12) === 0 ? `${WORDS[roll(WORDS.length)]} ` : word)).join("");

measure(() => {
  const diffs = cleanupSemantic(makeDiff(before, after, { timeout: 0 }));
  const [patched] = applyPatches(makePatches(before, diffs), before);
  return diffs.length + patched.length;
});
