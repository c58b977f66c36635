// @ts-nocheck
interface Mirror {
  name: string;
  get(): Promise<>;
}
class TileLoader {
  constructor(private  : Mirror[]) {}
}
async function main(): Promise<void> {
  const loader = new TileLoader([
    { name: "east",  },
    { name: "west",  },
  ]);
}
// gives Java
