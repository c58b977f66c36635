interface Ctx { path: string; user?: string; status: number; log: string[] }
type Next = () => Promise<void>;
type Middleware = (ctx: Ctx, next: Next) => Promise<void> | void;
function compose(all: Middleware[]): (ctx: Ctx) => Promise<void> {
  return (ctx) => {
    const dispatch = async (i: number): Promise<void> => {
      if (i < all.length) await all[i](ctx, () => dispatch(i + 1));
    };
    return dispatch(0);
  };
}
class HttpError extends Error { constructor(readonly status: number, message: string) { super(message); } }
const errors: Middleware = async (ctx, next) => {
  try { await next(); } catch (e) {
    ctx.status = e instanceof HttpError ? e.status : 500;
    ctx.log.push(`error ${(e as Error).message}`);
  }
};
const auth: Middleware = (ctx, next) => {
  if (!ctx.user) throw new HttpError(401, "who?");
  return next();
};
const timing: Middleware = async (ctx, next) => { ctx.log.push("in"); await next(); ctx.log.push("out"); };
const handler: Middleware = (ctx) => { ctx.status = ctx.path === "/" ? 200 : 404; };
async function main(): Promise<void> {
  const app = compose([errors, timing, auth, handler]);
  for (const ctx of [{ path: "/", user: "ann", status: 0, log: [] }, { path: "/x", status: 0, log: [] }] as Ctx[]) {
    await app(ctx);
    console.log(ctx.status, ctx.log);
  }
}
void main();
