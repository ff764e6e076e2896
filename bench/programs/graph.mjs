// Stresses a generic binary heap over Comparable<T>, ArrayList and while-let on Option (Dijkstra).
const NODES = 20_000;
const RANDOM_EDGES = 5;
const SOURCES = 28;
const UNREACHED = 1_000_000_000;

// Holds any items that have a compare() method.
class MinHeap {
  constructor() {
    this.items = [];
  }

  push(item) {
    const { items } = this;
    let hole = items.length;
    items.push(item);
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      if (items[parent].compare(item) <= 0) break;
      items[hole] = items[parent];
      hole = parent;
    }
    items[hole] = item;
  }

  pop() {
    const { items } = this;
    if (items.length === 0) return null;
    const smallest = items[0];
    const moved = items.pop();
    const size = items.length;
    if (size > 0) {
      let hole = 0;
      let child = 1;
      while (child < size) {
        if (child + 1 < size && items[child + 1].compare(items[child]) < 0) child++;
        if (moved.compare(items[child]) <= 0) break;
        items[hole] = items[child];
        hole = child;
        child = 2 * hole + 1;
      }
      items[hole] = moved;
    }
    return smallest;
  }
}

class Edge {
  constructor(target, weight) {
    this.target = target;
    this.weight = weight;
  }
}

class Visit {
  constructor(node, distance) {
    this.node = node;
    this.distance = distance;
  }

  compare(other) {
    return this.distance - other.distance;
  }
}

class Rng {
  constructor(state) {
    this.state = state;
  }

  below(bound) {
    this.state = ((this.state * 48_271) % 2_147_483_647) | 0;
    return this.state % bound;
  }
}

// A ring, which makes every node reachable, plus random edges.
function makeGraph(rng) {
  const graph = Array.from({ length: NODES }, () => []);
  for (let node = 0; node < NODES; node++) {
    graph[node].push(new Edge((node + 1) % NODES, 1 + rng.below(1000)));
    for (let i = 0; i < RANDOM_EDGES; i++) {
      const target = rng.below(NODES);
      graph[node].push(new Edge(target, 1 + rng.below(1000)));
    }
  }
  return graph;
}

function shortestPaths(graph, source) {
  const distances = new Int32Array(graph.length).fill(UNREACHED);
  const frontier = new MinHeap();
  distances[source] = 0;
  frontier.push(new Visit(source, 0));
  for (let visit = frontier.pop(); visit !== null; visit = frontier.pop()) {
    if (visit.distance > distances[visit.node]) continue;
    const edges = graph[visit.node];
    for (let i = 0; i < edges.length; i++) {
      const edge = edges[i];
      const distance = visit.distance + edge.weight;
      if (distance < distances[edge.target]) {
        distances[edge.target] = distance;
        frontier.push(new Visit(edge.target, distance));
      }
    }
  }
  return distances;
}

function main() {
  const rng = new Rng(4242);
  const graph = makeGraph(rng);
  let total = 0;
  let farthest = 0;
  for (let i = 0; i < SOURCES; i++) {
    const distances = shortestPaths(graph, rng.below(NODES));
    for (let node = 0; node < distances.length; node++) {
      total += distances[node];
      if (distances[node] > farthest) farthest = distances[node];
    }
  }
  console.log(`total distance ${total}`);
  console.log(`farthest ${farthest}`);
}

main();
