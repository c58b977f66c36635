// with strict=false
// @ts-nocheck
class Sample {
  step(): void {
    const state = this.state;
    switch ((yield state).mode) {
    }
  }
}
// gives TJ3201
