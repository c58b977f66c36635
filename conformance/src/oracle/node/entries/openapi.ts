export * from "openapi-types";
