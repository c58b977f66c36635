interface Post {
  title: string;
  summary?: string;
  likes: number | null;
  author: { name: string; site?: string } | null;
  draft?: boolean;
}

export function plain(post: Post | undefined) {
  if (post) console.log(post.title);
  else console.log(post.title); // TS18048
  if (!!post) console.log(post.title);
  if (Boolean(post)) console.log(post.title); // TS18048
  if (!post) return;
  console.log(post.title);
}

export function falsySide(post: Post) {
  if (!post.summary) {
    const missing: undefined = post.summary; // TS2322
    console.log(missing, post.summary.length); // TS18048
  }
  if (!post.author) {
    const anonymous: null = post.author;
    console.log(anonymous);
  }
}

export function operators(post: Post) {
  const name: string = post.author && post.author.name; // TS2322
  const maybeName: string | null = post.author && post.author.name;
  const summary: string = post.summary || "none";
  const either: string = post.summary || post.author?.site; // TS2322
  const length: number | undefined = post.summary && post.summary.length; // TS2322
  const likes: number | null = post.likes && post.likes + 1;
  const visible: boolean = !post.draft;
  const hidden: boolean = post.draft && true; // TS2322
  return { name, maybeName, summary, either, length, likes, visible, hidden };
}

export function chains(post: Post | null) {
  if (post && post.author && post.author.site) console.log(post.author.site.length);
  if (!post || !post.author) return "";
  post.author.site && console.log(post.author.site.trim());
  post.author.site || console.log(post.author.site.trim()); // TS18048
  return post.author.name;
}

export function conditional(post: Post) {
  const stars = post.likes ? "*".repeat(post.likes) : "";
  const wrong = !post.likes ? "*".repeat(post.likes) : ""; // TS2345
  return (post.summary ? post.summary : stars + wrong).toUpperCase();
}

export function testsNoResult(run: () => void) {
  if (run()) return; // TS1345
  return run() || 1; // TS1345
}
