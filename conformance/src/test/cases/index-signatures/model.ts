export interface Scores {
  [player: string]: number;
}

export interface Headers {
  host: string;
  referer?: string;
  [name: string]: string | undefined;
}

export interface Extensible {
  title: string;
  [extension: `x-${string}`]: number | null;
}
