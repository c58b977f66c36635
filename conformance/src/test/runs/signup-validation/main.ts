interface SignupForm {
  username?: string;
  email: string | null;
  age?: number | null;
  acceptsTerms?: boolean;
  referrer?: { code: string; campaign?: string };
}

interface Problem {
  field: keyof SignupForm;
  message: string;
  hint?: string;
}

/** Gives a problem, or null when the form passes. */
type Rule = (form: SignupForm) => Problem | null;

function isPresent<T>(value: T | null | undefined): value is T {
  return value !== null && value !== undefined;
}

function hasText(value: string | null | undefined): value is string {
  return !!value && value.trim().length > 0;
}

const minLength =
  (field: "username" | "email", least = 3): Rule =>
  (form) => {
    const value = form[field];
    if (!hasText(value)) return { field, message: "is required" };
    return value.length < least ? { field, message: "is too short", hint: `at least ${least} characters` } : null;
  };

const rules: Rule[] = [
  minLength("username"),
  minLength("email", 6),
  ({ email }) => (email && !email.includes("@") ? { field: "email", message: "has no @" } : null),
  ({ age }) => {
    // Null means that the user chose not to say.
    if (age === undefined) return { field: "age", message: "was skipped" };
    return age !== null && age < 16 ? { field: "age", message: `${age} is too young` } : null;
  },
  (form) => (form.acceptsTerms ? null : { field: "acceptsTerms", message: `is ${form.acceptsTerms}` }),
];

function validate(form: SignupForm): Problem[] {
  return rules.map((rule) => rule(form)).filter(isPresent);
}

const forms: SignupForm[] = [
  { username: "marten", email: "m@example.org", age: null, acceptsTerms: true, referrer: { code: "X1" } },
  { username: "  ", email: null, age: 0, acceptsTerms: false },
  { username: "io", email: "nowhere", referrer: { code: "", campaign: "spring" } },
];

forms.forEach((form, index) => {
  const problems = validate(form);
  console.log(`form ${index + 1}:`, problems.length || "no", "problems, via", form.referrer?.campaign ?? (form.referrer?.code || "direct"));
  for (const { field, message, hint } of problems) console.log(`  ${field} ${message}${hint ? ` (${hint})` : ""}`);
});
console.log(validate(forms[2]!)[0]);
console.log(JSON.stringify(validate(forms[1]!)));
