export * from "@octokit/types";
