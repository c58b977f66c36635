// @ts-nocheck
export class Dto extends Missing {
  run() {}
}
// gives TJ3201
