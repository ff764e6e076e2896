// Stresses UInt32 and UInt8 bit operations, conversions and table look-ups (byte-wise CRC-32).
const POLYNOMIAL = 0xedb8_8320;
const BYTES = 65_536;
const ROUNDS = 3800;

function tableEntry(index) {
  let value = index;
  for (let bit = 0; bit < 8; bit++) {
    value = (value & 1) === 1 ? (value >>> 1) ^ POLYNOMIAL : value >>> 1;
  }
  return value;
}

function crc32(table, data) {
  let crc = -1;
  for (let i = 0; i < data.length; i++) {
    crc = table[(crc ^ data[i]) & 0xff] ^ (crc >>> 8);
  }
  return ~crc >>> 0;
}

function makeData(size) {
  const data = new Uint8Array(size);
  let state = 0x1234_5678;
  for (let i = 0; i < size; i++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    data[i] = state >>> 24;
  }
  return data;
}

function main() {
  const table = Int32Array.from({ length: 256 }, (_, i) => tableEntry(i));
  const check = crc32(table, new TextEncoder().encode('123456789'));
  console.log(`check ${check}`);

  // Each checksum changes one byte of the data, so each round depends on the one before.
  const data = makeData(BYTES);
  let crc = 0;
  let sum = 0;
  for (let round = 0; round < ROUNDS; round++) {
    crc = crc32(table, data);
    data[(crc >>> 8) % BYTES] ^= (crc & 0xff) | 1;
    sum += crc;
  }
  console.log(`last ${crc}`);
  console.log(`sum ${sum}`);
}

main();
