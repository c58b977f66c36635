export interface Brief {
  id: string;
}

export interface Full {
  id: string;
  name: string;
}

export type Account = Brief | Full;

export type Login = { token: string; password?: never } | { password: string; token?: never };
