// What is translated of `crypto`. Only a program that calls it sees this, in place of the platform's.

declare var crypto: { randomUUID(): string };
