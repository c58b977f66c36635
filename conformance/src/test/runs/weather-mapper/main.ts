/** What the station's feed sends. */
interface ObservationDto {
  station_id: string;
  temp_c: number | null;
  wind?: { speed_kmh: number; gust_kmh?: number | null };
  remarks?: string | null;
  tags?: string[];
}

interface Observation {
  station: string;
  fahrenheit?: number;
  gust: number | null;
  remarks: string | undefined;
  tags: string[];
}

function fromDto({ station_id: station, temp_c, wind, remarks, tags = [] }: ObservationDto): Observation {
  return {
    station: station.toUpperCase(),
    ...(temp_c !== null && { fahrenheit: (temp_c * 9) / 5 + 32 }),
    gust: wind?.gust_kmh ?? wind?.speed_kmh ?? null,
    remarks: remarks?.trim() || undefined,
    tags: [...tags, ...(wind ? [] : ["calm"])],
  };
}

function toDto(observation: Observation): ObservationDto {
  const { station, fahrenheit, ...rest } = observation;
  return {
    station_id: station.toLowerCase(),
    temp_c: fahrenheit === undefined ? null : Math.round(((fahrenheit - 32) * 50) / 9) / 10,
    remarks: rest.remarks ?? null,
    tags: rest.tags.length > 0 ? rest.tags : undefined,
  };
}

function parseFeed(text: string): ObservationDto[] | null {
  try {
    return JSON.parse(text) as ObservationDto[];
  } catch {
    return null;
  }
}

const feed = `[
  {"station_id": "osl", "temp_c": 0, "wind": {"speed_kmh": 12, "gust_kmh": null}, "remarks": " \\"sleet\\" "},
  {"station_id": "trd", "temp_c": null, "remarks": null, "tags": ["coast"]},
  {"station_id": "bgo", "temp_c": -3.5, "wind": {"speed_kmh": 4, "gust_kmh": 0}, "remarks": ""}
]`;
const dtos = parseFeed(feed)!;
console.log(dtos.map((dto) => dto.wind?.gust_kmh), parseFeed("[{")?.length);
const observations = dtos.map(fromDto);
console.log(observations);
for (const observation of observations) console.log(JSON.stringify(toDto(observation)));
console.log(JSON.stringify(dtos[1], null, 2));
console.log(Object.keys(observations[1]!));
