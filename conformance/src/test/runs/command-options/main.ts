interface Options {
  command: string | null;
  files: string[];
  jobs?: number;
  colour?: boolean | null;
  defines?: Map<string, string | undefined>;
}

function parse(argv: readonly string[]): Options {
  const options: Options = { command: null, files: [] };
  const rest = [...argv];
  let word: string | undefined;
  while ((word = rest.shift()) !== undefined) {
    if (word === "--") {
      options.files.push(...rest.splice(0));
      break;
    }
    if (!word.startsWith("-")) {
      if (options.command === null) options.command = word;
      else options.files.push(word);
      continue;
    }
    const [flag, inline] = word.split("=");
    switch (flag) {
      case "-j":
      case "--jobs":
        options.jobs = Number(inline ?? rest.shift()) || 1;
        break;
      case "--colour":
        options.colour = inline === "auto" ? null : inline !== "never";
        break;
      default:
        if (!flag.startsWith("-D")) throw new Error(`unknown option ${flag}`);
        options.defines ??= new Map();
        options.defines.set(flag.slice(2), inline);
    }
  }
  return options;
}

function colourMode(colour: boolean | null | undefined): string {
  switch (colour) {
    case undefined:
      return "from the config";
    case null:
      return "from the terminal";
    default:
      return colour ? "on" : "off";
  }
}

const lines = ["build a.c b.c -j 4 --colour", "--jobs=0 --colour=auto -DFAST -DLEVEL=2", "run --colour=never -- -x", "lint -j", "-q"];
for (const line of lines) {
  try {
    const { command, files: [first = "(stdin)", ...others], jobs, colour, defines } = parse(line.split(" "));
    console.log(command ?? "help", first, others, jobs, colourMode(colour));
    defines?.forEach((value, name) => console.log(`  ${name} is ${value}`, defines.has(name)));
  } catch (error) {
    console.log(error instanceof Error ? error.message : "unknown failure");
  }
}
console.log(parse([]), parse(["-DA"]).defines);
