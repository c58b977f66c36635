import { parse } from "../../node_modules/comment-parser/src/index";
import { dice, measure } from "../measure";

const TAGS = ["@param {string} name what it is called", "@param {number} [berth=4] where", "@returns {{ ok: boolean }} the outcome", "@throws when the tide is out"];
const roll = dice(13);
const comment = () => `/**\n * Moors a boat.\n${Array.from({ length: 4 }, () => ` * ${TAGS[roll(TAGS.length)]}\n`).join("")} */\nfunction moor() {}\n`;
const source = Array.from({ length: 100 }, comment).join("\n");

measure(() => parse(source).reduce((sum, block) => sum + block.tags.length, 0));
