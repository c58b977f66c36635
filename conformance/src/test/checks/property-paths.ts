interface Car {
  driver: { licence: { expires: Date | null } | null; name: string } | null;
  plate?: string;
}

declare function service(car: Car): void;

export function deep(car: Car) {
  if (car.driver && car.driver.licence && car.driver.licence.expires) {
    service(car);
    console.log(car.driver.licence.expires.getFullYear());
  }
  if (car.driver) console.log(car.driver.licence.expires); // TS18047
}

export function prefixAssigned(car: Car, other: Car) {
  if (!car.driver?.licence) return;
  car.plate = "new";
  console.log(car.driver.licence.expires);
  car.driver = { licence: null, name: "Kim" };
  console.log(car.driver.name, car.driver.licence.expires); // TS18047
  car = other;
  console.log(car.driver.name); // TS18047
}

export function otherObject(car: Car) {
  const same = car;
  if (car.plate) console.log(same.plate.length); // TS18048
  if (car.plate) console.log((car).plate.length, car!.plate.length);
}

export function deleted(car: Car) {
  car.plate = "AB 123";
  console.log(car.plate.length);
  delete car.plate;
  console.log(car.plate.length); // TS18048
}

export class Garage {
  #spare: Car | null = null;
  static main?: Garage;
  private parked?: Car;

  get newest(): Car | undefined {
    return this.parked;
  }

  oldest(): Car | undefined {
    return this.parked;
  }

  inspect() {
    if (this.#spare) service(this.#spare);
    if (this.newest) service(this.newest);
    if (this.oldest()) service(this.oldest()); // TS2345
    if (Garage.main) Garage.main.inspect();
    this.parked = undefined;
    service(this.parked); // TS2345
  }
}

declare global { var settings: { debug: boolean } | undefined }
export const debugs = () => globalThis.settings && globalThis.settings.debug;
export const unsure = () => globalThis.settings.debug; // TS18048
