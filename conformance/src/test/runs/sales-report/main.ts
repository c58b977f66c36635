// A sales report for several countries. No date changes, so each is an instant.
const closed = new Date("2033-03-05T14:07:09Z");
const euros = new Intl.NumberFormat("de-DE", { style: "currency", currency: "EUR" });
const LONG: Intl.DateTimeFormatOptions = { weekday: "long", year: "numeric", month: "long", day: "numeric", timeZone: "UTC" };

function money(amount: number, currency: string, locale = "en-US"): string {
  return amount.toLocaleString(locale, { style: "currency", currency });
}

console.log((1234567.891).toLocaleString(), (1234.5).toLocaleString("de-DE"), (0.256).toLocaleString("en-US", { style: "percent", maximumFractionDigits: 1 }));
console.log(money(-1234.565, "USD"), money(1234.5, "JPY"), money(9, "CHF"), money(1234.5, "GBP", "en-GB"), money(1234.5, "EUR", "fr-FR"), [1, 2500].map((n) => euros.format(n)));
console.log((5).toLocaleString("en-US", { minimumIntegerDigits: 2, minimumFractionDigits: 2 }), (1530000).toLocaleString("en", { notation: "compact" }));
for (const locale of ["en-US", "en-GB", "de-DE", "fr-FR"]) {
  console.log(closed.toLocaleDateString(locale, LONG), "|", closed.toLocaleString(locale, { timeZone: "Asia/Tokyo" }));
}
console.log(new Intl.DateTimeFormat("en-US", { dateStyle: "medium", timeStyle: "short", timeZone: "America/New_York" }).format(closed));
console.log(closed.toLocaleTimeString("en-US", { hour: "2-digit", minute: "2-digit", timeZone: "UTC" }), closed.toLocaleString("en-US", { month: "short", timeZone: "UTC" }));
console.log(closed.getUTCFullYear(), closed.getUTCMonth(), closed.getUTCDay(), closed.toUTCString(), new Date(closed.getTime() + 1).toISOString(), closed);
const files = ["b10", "B2", "a1", "Á3"];
const natural = new Intl.Collator("en", { numeric: true });
console.log(files.toSorted((a, b) => natural.compare(a, b)), files.toSorted(natural.compare), "a".localeCompare("Á", undefined, { sensitivity: "base" }));
export {};
