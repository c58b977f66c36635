type Operand = string | number | boolean | null;

interface Paging {
  limit?: number;
  offset?: number;
  order?: { column: string; descending?: boolean } | null;
}

class Query {
  private conditions?: string[];
  private readonly values: Operand[] = [];
  private paging: Paging = {};
  private cached: string | null = null;
  static built = 0;

  constructor(private table: string, private alias = table.charAt(0)) {}

  /** An undefined operand leaves the condition out, and a null one asks for NULL. */
  where(column: string, operand?: Operand, operator = "="): this {
    if (operand === undefined) return this;
    const test = operand === null ? "IS NULL" : `${operator} $${this.values.push(operand)}`;
    (this.conditions ||= []).push(`${this.alias}.${column} ${test}`);
    this.cached = null;
    return this;
  }

  page(paging: Paging): this {
    this.paging = { ...this.paging, ...paging };
    this.paging.limit &&= Math.min(this.paging.limit, 100);
    this.cached = null;
    return this;
  }

  get sql(): string {
    return (this.cached ??= this.build());
  }

  private build(): string {
    Query.built++;
    const { limit, offset, order } = this.paging;
    const parts = [
      `SELECT * FROM ${this.table} ${this.alias}`,
      this.conditions && "WHERE " + this.conditions.join(" AND "),
      order && `ORDER BY ${order.column}${order.descending ? " DESC" : ""}`,
      limit != null && `LIMIT ${limit}`,
      offset && `OFFSET ${offset}`,
    ];
    return parts.filter(Boolean).join(" ");
  }

  toString(): string {
    return `${this.sql} -- ${JSON.stringify(this.values)}`;
  }
}

function search(filter: { harbour?: string | null; minTonnes?: number; docked?: boolean } = {}): Query {
  return new Query("vessels").where("harbour", filter.harbour).where("tonnes", filter.minTonnes, ">=").where("docked", filter.docked);
}

console.log(`${search()}`);
console.log(String(search({ harbour: null, minTonnes: 0 }).page({ limit: 0, offset: 0 })));
const query = search({ harbour: "", docked: false }).page({ limit: 500, order: { column: "name", descending: true } });
console.log("first: " + query);
console.log(query.page({ offset: 100, order: null }).sql, query.sql.length, Query.built);
console.log(query.page({ limit: undefined }).toString());
