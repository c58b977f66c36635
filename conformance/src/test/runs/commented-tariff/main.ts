// A comment at every kind of place, each with a number (01).

// Above a type (02).
interface Parcel {
  // Above a property (03).
  grams: number;
  zone: Zone; // After a property (04).
  /** JSDoc (05). */
  note: string;
}

enum Zone {
  Home = "home", // After a member (06).
  // Above a member (07).
  Abroad = "https://abroad",
}

// Above a class (08).
class Refused extends Error {
  // Above a constructor (09).
  constructor(
    // Above a parameter (10).
    readonly reason: string,
  ) {
    super(reason);
  }
}

const LIMITS = {
  grams: 2000, // Inside an object (11).
  label: "// no comment",
};

/**
 * The price of a parcel (12).
 * @param {Parcel} parcel - what is sent (13)
 * @param parcel.grams without its wrapping (14)
 * @param [rebate=0] in percent (15)
 * @returns {number} cents (16)
 * @throws {RangeError} if it is too heavy (17)
 * @throws {@link Refused} if it is dangerous (18)
 */
export function price(parcel: Parcel, rebate = 0): number {
  if (
    // Inside a condition (19).
    parcel.grams > LIMITS.grams
  ) {
    throw new RangeError(`too heavy // ${parcel.grams}`);
  }
  // Before an else (20).
  else if (parcel.note === "explosive") throw new Refused(parcel.note); // After a statement (21).
  switch (parcel.zone) {
    // Above a case (22).
    case Zone.Home:
      return base(parcel.grams, /* Before an argument (23). */ 1) - rebate;
    // Between two cases (24).
    default: {
      return base(parcel.grams, 3);
    }
  }
}

/**
 * @param grams
 * @param gone a parameter that there is not (25)
 * @returns
 */
const base = (grams: number, factor: number): number =>
  // Inside a function that is one expression (26).
  Math.ceil(grams / 500) * 100 * factor;

/** On an overload (27). */
function twice(value: string): string;
/** On another (28). */
function twice(value: string, times: number): string;
function twice(value: string, times = 2): string {
  return value.repeat(times);
}

const parcels: Parcel[] = [
  // Inside an array (29).
  { grams: 600, zone: Zone.Home, note: "" },
  { grams: 100, zone: Zone.Abroad, note: "" },
];
console.log(
  parcels
    // Inside a chain (30).
    .map((parcel) => price(parcel)),
  twice(LIMITS.label),
);
// At the end (31).
