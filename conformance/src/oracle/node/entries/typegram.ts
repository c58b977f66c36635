export * from "typegram";
