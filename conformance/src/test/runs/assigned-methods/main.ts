// A method that code assigns to is a property that holds a function.
class Logger {
  lines: string[] = [];
  log(line: string): void { this.lines.push(line); }
}
const logger = new Logger();
logger.log("a");
logger.log = (line) => { logger.lines.push(line.toUpperCase()); };
logger.log("b");
console.log(logger.lines);

class Button {
  clicks = 0;
  constructor() { this.click = this.click.bind(this); }
  click(): number { return ++this.clicks; }
}
const { click } = new Button();
console.log(click(), click());
