import PriorityQueue from "../../node_modules/ts-priority-queue/src/PriorityQueue";

interface Landing { flight: string; fuel: number }

const runway = new PriorityQueue<Landing>({
  comparator: (a, b) => a.fuel - b.fuel,
  initialValues: [{ flight: "A12", fuel: 40 }, { flight: "B7", fuel: 12 }],
});
for (let i = 0; i < 8; i++) runway.queue({ flight: `C${i}`, fuel: (i * 37) % 53 });
console.log(runway.length, runway.peek());
while (runway.length > 0) console.log(runway.dequeue().flight);
try {
  runway.peek();
} catch (error) {
  console.log((error as Error).message);
}
