export * from "@notionhq/client/build/src/api-endpoints";
