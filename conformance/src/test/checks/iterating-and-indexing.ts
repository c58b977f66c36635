interface Playlist {
  tracks?: string[];
  ratings: Map<string, number> | null;
  position: [number, number] | undefined;
  current?: string;
  cursor: number | null;
  meta?: { author: string; year: number };
}

const lengths: Record<string, number> = {};

export function loops(list: Playlist) {
  for (const track of list.tracks) console.log(track); // TS18048
  for (const [track, stars] of list.ratings) console.log(track, stars); // TS18047
  for (const track of list.tracks ?? []) console.log(track.length);
  for (const key in list.meta) console.log(key.length);
  if (list.ratings) {
    for (const [track, stars] of list.ratings) console.log(track.trim(), stars.toFixed());
  }
}

export function spreads(list: Playlist) {
  const copy = [...list.tracks]; // TS2488
  const safe = [...(list.tracks ?? []), "outro"];
  const pairs = [...list.ratings]; // TS2488
  const meta = { ...list.meta };
  console.log(meta.author.length); // TS18048
  return { copy, safe, pairs };
}

export function patterns(list: Playlist) {
  const [disc, track] = list.position; // TS2488
  const [side, groove] = list.position ?? [1, 1];
  const { author } = list.meta; // TS2339
  const [, minutes] = /(\d+):(\d+)/.exec("3:45"); // TS2488
  const [, seconds] = "3:45".match(/:(\d+)/) ?? [];
  console.log(seconds.length);
  return [disc, track, side + groove, author, minutes];
}

export function indexes(list: Playlist, queue: string[]) {
  console.log(lengths[list.current]); // TS2538
  console.log(queue[list.cursor]); // TS2538
  console.log(lengths[list.current ?? ""].toFixed());
  if (list.cursor !== null) console.log(queue[list.cursor].length);
  lengths[list.current] = 180; // TS2538
  lengths[queue.at(-1)] = 200; // TS2538
}

export function* everything(list: Playlist) {
  yield* list.tracks;
  if (list.tracks) yield* list.tracks;
}
