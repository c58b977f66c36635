import { createParser } from "../../node_modules/eventsource-parser/src/index";

const parser = createParser({
  onEvent: (event) => console.log("event", event.id, event.event, JSON.stringify(event.data)),
  onRetry: (delay) => console.log("retry", delay),
  onComment: (comment) => console.log("comment", comment),
  onError: (error) => console.log("error", error.type, error.message),
});
const stream = ": hello\nretry: 300\nid: 1\nevent: tide\ndata: high\r\ndata: 4.2\n\nretry: soon\ncolour: red\ndata:last\r\r";
for (let i = 0; i < stream.length; i += 7) parser.feed(stream.slice(i, i + 7));
parser.reset({ consume: true });
