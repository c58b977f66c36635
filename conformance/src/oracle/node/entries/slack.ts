export * from "@slack/types";
