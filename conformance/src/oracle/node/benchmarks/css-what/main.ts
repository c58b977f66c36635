import { parse, stringify } from "../../node_modules/css-what/src/index";
import { dice, measure } from "../measure";

const PARTS = ["div", ".card", "#main", 'a[href^="https:" i]', "li:nth-child(2n + 1)", "p::first-line", ":not(.done, [hidden])", "svg|path", "input[type=text]"];
const JOINS = [" ", " > ", " + ", " ~ ", ", "];
const roll = dice(11);
const selectors = Array.from({ length: 300 }, () => Array.from({ length: 5 }, () => PARTS[roll(PARTS.length)] + JOINS[roll(JOINS.length)]).join("") + "*");

measure(() => selectors.reduce((sum, selector) => sum + stringify(parse(selector)).length, 0));
