// with keepGoing=true
class Sample {
  abstract readonly name: string;
  travel(): void {}
}
// gives TJ3201
