async function connect(): Promise<string> {
  await new Promise<void>((resolve) => setTimeout(resolve, 1));
  return "connected";
}

export const state = await connect();
