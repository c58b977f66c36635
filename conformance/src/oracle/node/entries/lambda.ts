export * from "aws-lambda";
