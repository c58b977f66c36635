enum Paper { A4, Letter }

interface Job { copies: number; title: string }

const DEFAULTS: Job = { copies: 1, title: "untitled" };

function submit(given?: Partial<Job>) {
  const job: Job = { ...DEFAULTS, ...given };
  console.log(job.copies, job.title);
}

function tray(paper: Paper, mode: string, duplex: boolean) {
  switch (paper) {
    case Paper.A4:
      console.log("upper tray");
      break;
    default:
      console.log("lower tray");
  }
  switch (mode) {
    case "draft":
      console.log("fast");
      break;
    case null:
      console.log("no mode");
      break;
    default:
      console.log("fine");
  }
  console.log(duplex ? 2 : 1, duplex === true, paper === Paper.A4, paper + 1, Paper[paper]);
}

function feed(pages: number[], done: () => void) {
  try {
    for (const page of pages) console.log("page", page);
    done();
  } catch (error) {
    console.log("jammed", error instanceof TypeError);
  }
}

submit({ copies: undefined });
submit({ title: null });
submit();
tray(Paper.A4, "draft", true);
tray(null, null, null);
tray(undefined, undefined, undefined);
feed([1], () => console.log("done"));
feed(null, null);
feed([2], undefined);
