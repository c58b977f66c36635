export * from "discord-api-types/v10";
