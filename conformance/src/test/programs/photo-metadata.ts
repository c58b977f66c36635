interface Photo {
  file: string;
  exif?: {
    takenAt: string | null;
    camera?: { make: string; lens?: string | null };
    position?: [latitude: number, longitude: number] | null;
  };
  rating: number | null;
}

type Dated = Photo & { exif: { takenAt: string } };

function isDated(photo: Photo): photo is Dated {
  return typeof photo.exif?.takenAt === "string";
}

function hemisphere(photo: Photo): string | undefined {
  if (!photo.exif?.position) return undefined;
  const [latitude] = photo.exif.position;
  return latitude < 0 ? "south" : "north";
}

function equipment({ exif }: Photo): string {
  if (exif?.camera === undefined) return "scanned";
  const { make, lens = "kit lens" } = exif.camera;
  return lens === null ? make.trim() : `${make} with ${lens.toLowerCase()}`;
}

function bestBy<T>(items: T[], score: (item: T) => number | null): T | undefined {
  let best: { item: T; points: number } | undefined;
  for (const item of items) {
    const points = score(item);
    if (points === null) continue;
    if (best === undefined || points > best.points) best = { item, points };
  }
  return best?.item;
}

const photos: Photo[] = [
  { file: "reef.jpg", rating: 0, exif: { takenAt: "2021-03-04", position: [-18.3, 147.7], camera: { make: "Lumo" } } },
  { file: "attic.png", rating: null },
  { file: "fjord.jpg", rating: 4, exif: { takenAt: "2021-07-19", camera: { make: "Optik", lens: null } } },
  { file: "cat.jpg", rating: 3, exif: { takenAt: null, position: null, camera: { make: "Optik", lens: "50MM" } } },
];

const albums: Partial<Record<string, string[]>> = {};
for (const photo of photos.filter(isDated)) {
  const year = photo.exif.takenAt.slice(0, 4);
  albums[year] ??= [];
  albums[year].push(photo.file);
}
console.log(albums, albums["1999"]?.length);
for (const photo of photos) console.log(photo.file, equipment(photo), hemisphere(photo) ?? "nowhere");
console.log(bestBy(photos, (it) => it.rating)!.file, bestBy(photos, () => null)?.file);

export {};
