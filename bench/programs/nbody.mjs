// Stresses Float64 arithmetic on the mutable fields of class instances.
const PLANETS = 7;
const STEPS = 2_200_000;
const DT = 0.002;

class Body {
  constructor(mass) {
    this.x = 0;
    this.y = 0;
    this.z = 0;
    this.vx = 0;
    this.vy = 0;
    this.vz = 0;
    this.mass = mass;
  }

  distanceSquared(other) {
    const dx = other.x - this.x;
    const dy = other.y - this.y;
    const dz = other.z - this.z;
    return dx * dx + dy * dy + dz * dz;
  }

  attract(other, dt) {
    const dx = other.x - this.x;
    const dy = other.y - this.y;
    const dz = other.z - this.z;
    const squared = dx * dx + dy * dy + dz * dz;
    const pull = dt / (squared * Math.sqrt(squared));
    const mine = other.mass * pull;
    const theirs = this.mass * pull;
    this.vx += dx * mine;
    this.vy += dy * mine;
    this.vz += dz * mine;
    other.vx -= dx * theirs;
    other.vy -= dy * theirs;
    other.vz -= dz * theirs;
  }

  drift(dt) {
    this.x += this.vx * dt;
    this.y += this.vy * dt;
    this.z += this.vz * dt;
  }
}

// A star of mass 1 and light planets on tilted, nearly circular orbits.
function makeSystem() {
  const bodies = Array.from({ length: PLANETS + 1 }, (_, i) => new Body(i === 0 ? 1 : 0.00001 * i));
  let radius = 1;
  for (let i = 1; i <= PLANETS; i++) {
    const side = i % 2 === 0 ? 1 : -1;
    const planet = bodies[i];
    planet.x = side * radius;
    planet.vy = side / Math.sqrt(radius);
    planet.vz = 0.01 * i * planet.vy;
    radius *= 1.6;
  }
  return bodies;
}

function advance(bodies, dt) {
  const n = bodies.length;
  for (let i = 0; i < n; i++) {
    const body = bodies[i];
    for (let j = i + 1; j < n; j++) body.attract(bodies[j], dt);
  }
  for (let i = 0; i < n; i++) bodies[i].drift(dt);
}

function energy(bodies) {
  let total = 0;
  for (let i = 0; i < bodies.length; i++) {
    const body = bodies[i];
    total += 0.5 * body.mass * (body.vx * body.vx + body.vy * body.vy + body.vz * body.vz);
    for (let j = i + 1; j < bodies.length; j++) {
      total -= (body.mass * bodies[j].mass) / Math.sqrt(body.distanceSquared(bodies[j]));
    }
  }
  return total;
}

function main() {
  const bodies = makeSystem();
  console.log(`energy before ${Math.trunc(energy(bodies) * 1e15)}`);
  for (let i = 0; i < STEPS; i++) advance(bodies, DT);
  console.log(`energy after ${Math.trunc(energy(bodies) * 1e15)}`);
  for (const body of bodies) {
    console.log(`at ${Math.trunc(body.x * 1e6)} ${Math.trunc(body.y * 1e6)} ${Math.trunc(body.z * 1e6)}`);
  }
}

main();
