export interface Reserved {
  class: string;
  hashCode: number;
  getClass: string;
  builder: boolean;
  toBuilder?: string;
}

export interface Spellings {
  created_at: string;
  createdAt: string;
  "content-type": string;
  URL: string;
  $ref: string;
  "+1": number;
  "2fa": boolean;
  "": string;
  名前: string;
}
