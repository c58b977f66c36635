import { config, describe, url } from "./config";
console.log(config.port + 1, url, describe());
