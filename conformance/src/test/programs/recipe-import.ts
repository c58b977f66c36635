interface Ingredient {
  name: string;
  grams: number | null;
}

interface Recipe {
  title: string;
  serves?: number;
  ingredients: Ingredient[];
}

function assertThat(condition: unknown, complaint: string): asserts condition {
  if (!condition) throw new TypeError(complaint);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function readIngredient(raw: unknown): Ingredient | undefined {
  if (typeof raw === "string") return { name: raw, grams: null };
  if (!isRecord(raw) || typeof raw.name !== "string") return undefined;
  return { name: raw.name, grams: typeof raw.grams === "number" ? raw.grams : null };
}

function readRecipe(json: string): Recipe {
  const raw: unknown = JSON.parse(json);
  assertThat(isRecord(raw), "not an object");
  const { title, serves, ingredients } = raw;
  assertThat(typeof title === "string", "no title");
  assertThat(serves === undefined || typeof serves === "number", "serves is no number");
  const listed: unknown[] = Array.isArray(ingredients) ? ingredients : [];
  return { title, serves, ingredients: listed.map(readIngredient).filter((it) => it !== undefined) };
}

function scaled(recipe: Recipe, guests: number): string[] {
  const factor = guests / (recipe.serves ?? 1);
  return recipe.ingredients.map(({ name, grams }) => {
    if (grams === null) return `${name.toLowerCase()} to taste`;
    return `${Math.round(grams * factor)} g ${name}`;
  });
}

const uploads = [
  '{"title":"Bread","serves":4,"ingredients":[{"name":"flour","grams":500},"Salt",7]}',
  '{"title":"Tea"}',
  '{"title":"Soup","serves":null}',
  "null",
];
for (const upload of uploads) {
  let recipe: Recipe | undefined;
  try {
    recipe = readRecipe(upload);
    console.log(scaled(recipe, 6));
  } catch (error) {
    console.log("refused:", error instanceof Error ? error.message : error);
  } finally {
    console.log("done with", recipe?.title ?? "an upload");
  }
}

export {};
