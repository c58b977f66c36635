export interface Entity {
  id: string;
}

export interface Named {
  name: string | null;
}

export interface Person extends Entity, Named {
  name: string;
}

export interface Team extends Entity {
  members: Entity[];
}
