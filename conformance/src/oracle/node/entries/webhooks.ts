export * from "@octokit/webhooks-types";
