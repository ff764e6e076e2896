// Stresses short-lived immutable structs with overloaded operators, and interface dispatch (ray tracer).
const WIDTH = 1200;
const HEIGHT = 900;
const BOUNCES = 3;
const NEAR = 0.0001;
const FAR = 1000;

class Vec3 {
  constructor(x, y, z) {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  add(other) {
    return new Vec3(this.x + other.x, this.y + other.y, this.z + other.z);
  }
  sub(other) {
    return new Vec3(this.x - other.x, this.y - other.y, this.z - other.z);
  }
  scale(factor) {
    return new Vec3(this.x * factor, this.y * factor, this.z * factor);
  }
  dot(other) {
    return this.x * other.x + this.y * other.y + this.z * other.z;
  }
  normalized() {
    return this.scale(1 / Math.sqrt(this.dot(this)));
  }
}

// A shape's intersect() gives the distance along the ray to the surface, or FAR if the ray misses it.
class Sphere {
  constructor(center, radius, color) {
    this.center = center;
    this.radius = radius;
    this.color = color;
  }

  intersect(origin, direction) {
    const offset = this.center.sub(origin);
    const along = offset.dot(direction);
    const discriminant = along * along - offset.dot(offset) + this.radius * this.radius;
    if (discriminant < 0) return FAR;
    const distance = along - Math.sqrt(discriminant);
    return distance > NEAR ? distance : FAR;
  }

  normalAt(point) {
    return point.sub(this.center).scale(1 / this.radius);
  }
  colorAt() {
    return this.color;
  }
}

class Checkerboard {
  constructor(normal, even, odd) {
    this.normal = normal;
    this.even = even;
    this.odd = odd;
  }

  intersect(origin, direction) {
    const approach = this.normal.dot(direction);
    return approach < 0 ? -this.normal.dot(origin) / approach : FAR;
  }

  normalAt() {
    return this.normal;
  }
  colorAt(point) {
    return ((Math.floor(point.x) + Math.floor(point.z)) & 1) === 0 ? this.even : this.odd;
  }
}

class Scene {
  constructor(shapes, sun) {
    this.shapes = shapes;
    this.sun = sun;
  }

  isShadowed(point) {
    const { shapes, sun } = this;
    for (let i = 0; i < shapes.length; i++) {
      if (shapes[i].intersect(point, sun) < FAR) return true;
    }
    return false;
  }

  trace(origin, direction, bounces) {
    const { shapes } = this;
    let nearest = null;
    let closest = FAR;
    for (let i = 0; i < shapes.length; i++) {
      const distance = shapes[i].intersect(origin, direction);
      if (distance < closest) {
        closest = distance;
        nearest = shapes[i];
      }
    }
    if (nearest === null) return new Vec3(0.5, 0.7, 0.9).scale(0.8 + 0.2 * direction.y);
    const point = origin.add(direction.scale(closest));
    const normal = nearest.normalAt(point);
    const facing = normal.dot(this.sun);
    const light = facing > 0 && !this.isShadowed(point) ? 0.15 + 0.85 * facing : 0.15;
    const color = nearest.colorAt(point).scale(light);
    if (bounces === 0) return color;
    const reflected = direction.sub(normal.scale(2 * normal.dot(direction)));
    return color.scale(0.7).add(this.trace(point, reflected, bounces - 1).scale(0.3));
  }
}

function makeShape(index) {
  if (index === 0) return new Checkerboard(new Vec3(0, 1, 0), new Vec3(0.9, 0.9, 0.9), new Vec3(0.2, 0.2, 0.3));
  const tint = index / 10;
  const radius = 0.5 + 0.5 * tint;
  const center = new Vec3(((index - 1) % 3) * 2.3 - 2.3, radius, Math.trunc((index - 1) / 3) * 2.3 + 4);
  return new Sphere(center, radius, new Vec3(tint, 1 - tint, 0.5));
}

function main() {
  const shapes = Array.from({ length: 10 }, (_, i) => makeShape(i));
  const scene = new Scene(shapes, new Vec3(-0.5, 0.8, -0.4).normalized());
  const eye = new Vec3(0.37, 2.6, -0.9);
  let brightness = 0;
  let checksum = 0;
  for (let row = 0; row < HEIGHT; row++) {
    for (let column = 0; column < WIDTH; column++) {
      const u = (column - (WIDTH >> 1)) / HEIGHT;
      const v = (((HEIGHT / 6) | 0) - row) / HEIGHT;
      const color = scene.trace(eye, new Vec3(u, v, 1).normalized(), BOUNCES).scale(255);
      const red = color.x | 0,
        green = color.y | 0,
        blue = color.z | 0;
      brightness += red + green + blue;
      checksum = (checksum * 31 + red * 65_536 + green * 256 + blue) % 16_777_213;
    }
  }
  console.log(`brightness ${brightness}`);
  console.log(`checksum ${checksum}`);
}

main();
