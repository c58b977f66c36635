import type { ColumnType, Generated, InferResult, Insertable, Kysely, Selectable, Updateable } from "kysely";

interface PersonTable { id: Generated<number>; name: string; nickname: string | null; kind: "staff" | "guest"; created: ColumnType<Date, string | undefined, never> }
interface PetTable { id: Generated<number>; name: string; owner_id: number; species: "dog" | "cat" }
interface Database { person: PersonTable; pet: PetTable }
declare const db: Kysely<Database>;
export type Person = Selectable<PersonTable>;
export type NewPerson = Insertable<PersonTable>;
export type PersonUpdate = Updateable<PersonTable>;
const owners = db
  .selectFrom("person")
  .leftJoin("pet", "pet.owner_id", "person.id")
  .select(["person.id", "person.name as owner", "pet.species"])
  .select((eb) => eb.fn.count<number>("pet.id").as("pets"))
  .where("person.kind", "=", "staff")
  .groupBy("person.id")
  .orderBy("owner", "desc");
export type Owner = InferResult<typeof owners>[number];
const added = db.insertInto("pet").values({ name: "Rex", owner_id: 1, species: "dog" }).returning(["id", "species"]);
export type AddedPet = InferResult<typeof added>[number];
