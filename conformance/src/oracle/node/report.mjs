// Uses an HTML report in headless Chromium, and prints what it has seen as JSON.
// node report.mjs REPORT.html SEARCH FOLDER: the screenshots go into FOLDER.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const [report, query, folder] = process.argv.slice(2);
const address = pathToFileURL(report).href;

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .flatMap((each) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(each, name)))
    .find(existsSync);
if (!executablePath) {
  console.error("Install Chromium, or set CHROMIUM to its path.");
  process.exit(1);
}

const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
const page = await (await browser.newContext({ offline: true, viewport: { width: 1280, height: 760 } })).newPage();
page.setDefaultTimeout(60_000);

const seen = { faults: [], requests: [] };
page.on("pageerror", (error) => seen.faults.push(error.message));
page.on("console", (message) => seen.faults.push(message.text()));
page.on("dialog", (dialog) => (seen.faults.push(`dialog: ${dialog.message()}`), dialog.dismiss()));
page.on("request", (request) => request.url().split("#")[0] !== address && seen.requests.push(request.url()));

/** The selected entry, and whether its marks can be seen in their panes. */
const selection = () =>
  page.evaluate(() => {
    const marked = (id) => {
      const marks = [...document.querySelectorAll(`#${id} [aria-current]`)];
      const pane = document.querySelector(`#${id} .code`).getBoundingClientRect();
      const at = marks[0]?.getBoundingClientRect();
      const visible = at && at.top >= pane.top && at.bottom <= pane.bottom && at.left >= pane.left && at.left < pane.right;
      return visible ? marks.map((it) => it.textContent).join("") : null;
    };
    return { name: document.querySelector("#detail h2 code").textContent, ts: marked("ts"), java: marked("java") };
  });

/** Does something that changes the address, and gives what is then selected. */
async function after(action) {
  await page.evaluate(() => {
    window.moved = new Promise((done) => addEventListener("hashchange", () => done(), { once: true }));
  });
  await action();
  await page.evaluate(() => window.moved);
  return selection();
}

/** The lowest contrast of any text with what is behind it, as WCAG measures it. */
const contrast = () =>
  page.evaluate(() => {
    const light = (colour) =>
      colour
        .match(/[\d.]+/g)
        .slice(0, 3)
        .map((it) => (it / 255 <= 0.04045 ? it / 255 / 12.92 : ((it / 255 + 0.055) / 1.055) ** 2.4))
        .reduce((sum, it, i) => sum + it * [0.2126, 0.7152, 0.0722][i], 0.05);
    const behind = (it) => {
      const own = getComputedStyle(it).backgroundColor;
      return own === "rgba(0, 0, 0, 0)" ? behind(it.parentElement) : own;
    };
    const ratios = [...document.body.querySelectorAll(":not(script)")]
      .filter((it) => [...it.childNodes].some((node) => node.nodeType === Node.TEXT_NODE))
      .map((it) => light(getComputedStyle(it).color) / light(behind(it)));
    return { least: Math.min(...ratios.map((it) => Math.max(it, 1 / it))), dark: light(behind(document.body)) < 0.2 };
  });

const shoot = (name, fullPage = false) => page.screenshot({ path: join(folder, `${name}.png`), fullPage });

await page.goto(address);
seen.summary = await page.locator("#summary button").allTextContents();
seen.count = await page.textContent("#count");

await page.keyboard.press("/");
await page.keyboard.type(query);
seen.found = await after(() => page.keyboard.press("Enter"));
seen.detail = await page.locator("#detail dd").allTextContents();
seen.languages = await page.locator("#languages h3").allTextContents();
seen.source = await page.textContent("#ts .code");
seen.tags = await page.evaluate(() => [...new Set([...document.body.querySelectorAll("*")].map((it) => it.localName))].sort());

seen.linked = await after(() => page.locator("#java a:not([aria-current])").first().click());
seen.back = await after(() => page.goBack());

await page.keyboard.press("/");
await page.keyboard.press("Backspace");
await page.keyboard.press("ArrowDown");
await page.waitForFunction(() => location.hash === "#e1");
await page.keyboard.press("ArrowDown");
seen.second = await selection();
seen.tabStops = [];
for (let i = 0; i < 8 && seen.tabStops.at(-1) !== "Explanation"; i++) {
  await page.keyboard.press("Tab");
  seen.tabStops.push(await page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent));
}

await page.locator("#summary button").nth(1).click();
seen.filtered = await page.textContent("#count");
await page.locator("#summary button").nth(1).click();

await page.fill("#search", query);
await page.keyboard.press("Enter");
await page.fill("#search", "");
await page.locator("#search").blur();
seen.elements = await page.locator("*").count();
seen.light = await contrast();
await shoot("light");

await page.emulateMedia({ colorScheme: "dark" });
seen.dark = await contrast();
await shoot("dark");

await page.setViewportSize({ width: 360, height: 740 });
await page.reload();
seen.reloaded = await selection();
seen.narrowWidth = await page.evaluate(() => document.documentElement.scrollWidth);
await shoot("narrow", true);

await browser.close();
console.log(JSON.stringify(seen));
