// Stresses lambdas, captured values and iterator pipelines (filter, map and fold from std.collection).
const ORDERS = 5000;
const REGIONS = 8;
const ROUNDS = 1600;

class Order {
  constructor(region, quantity, price) {
    this.region = region;
    this.quantity = quantity;
    this.price = price;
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

function makeOrder(rng) {
  const region = rng.below(REGIONS);
  const quantity = 1 + rng.below(20);
  const price = 100 + rng.below(900);
  return new Order(region, quantity, price);
}

function discount(percent) {
  return (amount) => amount - (((amount * percent) / 100) | 0);
}

function revenueOutside(orders, region, adjust) {
  return orders
    .filter((order) => order.region !== region)
    .map((order) => order.quantity * order.price)
    .map(adjust)
    .reduce((sum, amount) => sum + amount, 0);
}

function pricesOfBulkOrders(orders, minimum) {
  return orders.filter((order) => order.quantity >= minimum).map((order) => order.price);
}

function digest(values, seed) {
  return values.reduce((hash, value) => (hash * 31 + value) % 1_000_003, seed);
}

function countMultiples(values, divisor) {
  return values.filter((value) => value % divisor === 0).length;
}

function main() {
  const rng = new Rng(31_337);
  const orders = Array.from({ length: ORDERS }, () => makeOrder(rng));
  let revenue = 0;
  let checksum = 0;
  let multiples = 0;
  for (let round = 0; round < ROUNDS; round++) {
    revenue += revenueOutside(orders, round % REGIONS, discount(checksum % 30));
    const prices = pricesOfBulkOrders(orders, 1 + (round % 19));
    checksum = digest(prices, checksum);
    multiples += countMultiples(prices, 2 + (checksum % 11));
  }
  console.log(`revenue ${revenue}`);
  console.log(`checksum ${checksum}`);
  console.log(`multiples ${multiples}`);
}

main();
