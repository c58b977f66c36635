export interface Attachment {
  name: string;
  content?: Blob;
}

export type Id = string;

export declare function upload(attachment: Attachment): void;

export const LIMIT = 10;

export function isEmpty(attachment: Attachment): boolean {
  return attachment.name === "";
}
