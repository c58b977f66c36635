// @ts-nocheck
enum Status { Open }
console.log(Status.Cancelled);
// gives TJ3201
