interface Vitals {
  pulse: number | null;
  temperature?: number;
}

interface Patient {
  name: string;
  vitals?: Vitals;
  allergies: string[] | null;
  contact?: { name: string; phone: string | null };
}

type Urgency = "red" | "amber" | "green" | "unmeasured";

function urgency(patient: Patient): Urgency {
  const { vitals } = patient;
  if (!vitals) return "unmeasured";
  if (vitals.pulse !== null && vitals.pulse > 130) return "red";
  const fever = vitals.temperature !== undefined && vitals.temperature >= 38.5;
  return fever ? "amber" : "green";
}

function mayTake(patient: Patient, drug: string): boolean | undefined {
  if (patient.allergies === null) return undefined;
  return !patient.allergies.includes(drug.toLowerCase());
}

function whomToCall(patient: Patient): string {
  const phone = patient.contact?.phone;
  if (phone == null) return `nobody for ${patient.name.toUpperCase()}`;
  return `${patient.contact!.name} on ${phone.replaceAll(" ", "")}`;
}

function meanPulse(patients: Patient[]): number | null {
  const pulses = patients.map((it) => it.vitals?.pulse).filter((it) => it != null);
  if (pulses.length === 0) return null;
  return pulses.reduce((sum, it) => sum + it, 0) / pulses.length;
}

const waiting: Patient[] = [
  { name: "Ines", vitals: { pulse: 142 }, allergies: [], contact: { name: "Rui", phone: "555 0101" } },
  { name: "Omar", vitals: { pulse: null, temperature: 39.1 }, allergies: ["penicillin"] },
  { name: "Tove", allergies: null, contact: { name: "Nils", phone: null } },
  { name: "Wei", vitals: { pulse: 70, temperature: 36.6 }, allergies: [] },
];

const order: Urgency[] = ["red", "amber", "unmeasured", "green"];
for (const patient of waiting.toSorted((a, b) => order.indexOf(urgency(a)) - order.indexOf(urgency(b)))) {
  const verdict: boolean | string = mayTake(patient, "Penicillin") ?? "ask first";
  console.log(patient.name, urgency(patient), verdict, whomToCall(patient));
}
console.log(meanPulse(waiting)?.toFixed(1), meanPulse([]) ?? "no readings");

export {};
