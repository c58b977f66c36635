interface Point {
  x: number;
  y: number;
}

interface Labelled {
  label?: string | null;
}

interface Sprite {
  x: number;
  y: number;
  label?: string | null;
  target: Point | null;
}

class Camera {
  x = 0;
  y = 0;
  constructor(public zoom = 1) {}
}

function nudge(point: Point, dx: number, dy = dx): Point {
  point.x += dx;
  point.y += dy;
  return point;
}

function distance(from: Readonly<Point>, to: { x: number; y: number } | null): number | null {
  return to && Math.hypot(to.x - from.x, to.y - from.y);
}

function caption(thing: Readonly<Labelled>): string {
  return thing.label === null ? "(hidden)" : thing.label ?? "(unnamed)";
}

const camera = new Camera(2);
const flag = { x: 3, y: 4, label: "flag" };
const hero: Sprite = { x: 0, y: 0, target: flag };
const dog: Sprite = { x: -1, y: 0, label: null, target: hero };

console.log(distance(hero, hero.target), distance(dog, dog.target), distance(camera, null));
console.log(nudge(flag, 3, 4) === hero.target, distance(hero, hero.target), flag);

const movable: Point[] = [camera, hero, dog];
for (const point of movable) nudge(point, 0.5);
console.log(camera, movable.indexOf(hero), movable.includes(flag));

// A spread copies one level: the ghost has its own position, and the same target.
const ghost = { ...hero, x: 99 };
ghost.target!.x = -6;
hero.target = null;
console.log(hero.x, ghost.x, flag.x, ghost.target === flag, hero.target);

const named: Labelled = hero;
console.log([hero, dog, flag].map(caption));
named.label ||= "hero";
console.log(caption(hero), caption(ghost));

const visited = new Set<Point>([hero, flag, hero, { x: hero.x, y: hero.y }]);
const queue = movable;
queue.shift();
[dog.x, dog.y] = [dog.y, dog.x];
console.log(visited.size, visited.has(dog.target!), movable.length, movable[1]!.x, movable[1]!.y);
