interface Pupil {
  name: string;
  mark: number;
  comment?: string;
  tutor: Pupil;
}

function enrol(name: string, mark?: number): Pupil {
  return { name: name, mark: mark, tutor: null };
}

function grade(mark: number): string {
  if (mark === null) return "absent";
  if (mark >= 70) return "A";
  if (mark >= 50) return "B";
  if (mark >= 0) return "C";
}

function best(pupils: Pupil[]): Pupil {
  let top: Pupil = null;
  for (let i = 0; i < pupils.length; i++) {
    if (pupils[i].mark == null) continue;
    if (!top || pupils[i].mark > top.mark) top = pupils[i];
  }
  return top;
}

function mean(pupils: Pupil[]): number {
  let total = 0;
  let counted = 0;
  pupils.forEach(function (pupil) {
    if (typeof pupil.mark === "number") {
      total += pupil.mark;
      counted++;
    }
  });
  return counted === 0 ? null : total / counted;
}

const pupils = [enrol("Abe", 72), enrol("Bea", null), enrol("Cal"), enrol("Dot", 0)];
pupils[3].tutor = best(pupils);
pupils[1].comment = null;

for (const pupil of pupils) {
  console.log(pupil.name + ": " + pupil.mark, grade(pupil.mark), pupil.tutor && pupil.tutor.name, pupil.comment);
}
console.log(mean(pupils), mean([]), best([]));
console.log(pupils[0].mark + pupils[1].mark, pupils[0].mark + pupils[2].mark);
console.log(JSON.stringify(pupils.map((pupil) => pupil.mark)), JSON.stringify(pupils[2]));
