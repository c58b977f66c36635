// compare.mjs copies this file next to the types of each document.
import type * as v from "valibot";
import type { z } from "zod";
import type * as model from "../../../src/main/typescript/model";
import type * as schemas from "../../../src/main/typescript/schemas";
import type { components, operations } from "./served";

type Served = components["schemas"];
type Body<O extends { requestBody: { content: { "application/json": unknown } } }> =
  O["requestBody"]["content"]["application/json"];

// Spells a type out, so that an interface, an intersection and a literal with the same members are one type.
type Plain<T> = T extends object ? { [K in keyof T]: Plain<T[K]> } : T;
// Identity, and not assignability, which would let `any` and a missing optional property through.
type Same<A, B> = (<T>() => T extends Plain<A> ? 1 : 2) extends <T>() => T extends Plain<B> ? 1 : 2 ? true : false;
declare function holds<_ extends true>(): void;

holds<Same<Served["Role"], model.Role>>();
holds<Same<Served["User"], model.User>>();
holds<Same<Served["UserPatch"], model.UserPatch>>();
holds<Same<Served["PageUser"], model.Page<model.User>>>();
holds<Same<Served["Shape"], model.Shape>>();
holds<Same<Served["Result"], model.Result>>();
holds<Same<Served["Tree"], model.Tree>>();
holds<Same<Served["Manager"], model.Manager>>();
holds<Same<Served["Everything"], model.Everything>>();
holds<Same<Served["Route"], model.Route>>(); // 3.1
holds<Same<Served["Signup"], z.output<typeof schemas.SignupSchema>>>();
holds<Same<Body<operations["signup"]>, z.input<typeof schemas.SignupSchema>>>();
holds<Same<Served["Payment"], z.output<typeof schemas.PaymentSchema>>>();
holds<Same<Body<operations["pay"]>, z.input<typeof schemas.PaymentSchema>>>();
holds<Same<Served["Login"], v.InferOutput<typeof schemas.LoginSchema>>>();
holds<Same<Served["Own"], { user?: model.User; note?: string | null }>>();
holds<Same<Served["PageOwn"], model.Page<Served["Own"]>>>();
holds<Same<operations["roles"]["parameters"]["query"], { query: model.Role[] }>>();

// @ts-expect-error The comparison sees a null that is missing,
holds<Same<Served["UserPatch"], Omit<model.UserPatch, "phone"> & { phone?: string }>>();
// @ts-expect-error and an optional property.
holds<Same<Served["UserPatch"], Omit<model.UserPatch, "phone">>>();
