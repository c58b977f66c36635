import { parse, stringify } from "../../node_modules/comment-parser/src/index";

const blocks = parse(`
/**
 * Moors a boat.
 * @param {string} name what it is called
 * @param {number} [berth=4] where
 * @returns {{ ok: boolean }} the outcome
 */`);
for (const block of blocks) {
  console.log(block.description);
  for (const tag of block.tags) console.log(tag.tag, tag.type, tag.name, tag.optional, tag.default, tag.description);
  console.log(stringify(block));
}
