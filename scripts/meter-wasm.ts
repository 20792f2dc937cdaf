// Makes a WebAssembly module count its own work. Each turn of a loop takes one unit from the exported global `fuel`, and
// so do every 64 bytes that it copies or fills at once. The module traps when none is left.

const SECTION = { global: 6, export: 7, code: 10 };
const OP = { loop: 0x03, table: 0x0e, get: 0x23, set: 0x24, constant: 0x41, prefix: 0xfc };
const [I32, SUBTRACT, LESS, SHIFT] = [0x7f, 0x6b, 0x48, 0x76];
const TRAP_IF = [0x04, 0x40, 0x00, 0x0b];
const [COPY, FILL] = [10, 11];
/** Enough for the module to set up its memory. */
const FIRST_FUEL = 2 ** 26;

function encoded(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...encoded(value >>> 7)];
}

const sized = (bytes: Uint8Array): Buffer => Buffer.concat([Buffer.from(encoded(bytes.length)), bytes]);

class Reader {
  at = 0;
  constructor(readonly bytes: Uint8Array) {}

  number(): number {
    for (let [value, weight] = [0, 1]; ; weight *= 0x80) {
      const byte = this.bytes[this.at++];
      value += (byte & 0x7f) * weight;
      if (byte < 0x80) return value;
    }
  }

  skip(numbers: number): void {
    for (let i = 0; i < numbers; i++) this.number();
  }

  /** The bytes that follow their own length. */
  block(): Uint8Array {
    const length = this.number();
    return this.bytes.subarray(this.at, (this.at += length));
  }
}

/** How many numbers follow each opcode, as [first opcode, last, count]. */
const OPERANDS = [
  [0x00, 0x01, 0],
  [0x02, 0x04, 1],
  [0x05, 0x05, 0],
  [0x0b, 0x0b, 0],
  [0x0c, 0x0d, 1],
  [0x0f, 0x0f, 0],
  [0x10, 0x10, 1],
  [0x11, 0x11, 2],
  [0x1a, 0x1b, 0],
  [0x20, 0x24, 1],
  [0x28, 0x3e, 2],
  [0x3f, 0x42, 1],
  [0x45, 0xc4, 0],
];
const FLOAT_BYTES: Readonly<Record<number, number>> = { 0x43: 4, 0x44: 8 };

function meteredBody(body: Uint8Array, fuel: number): Uint8Array {
  const spare = fuel + 1;
  const charge = (...amount: number[]): number[] => [
    ...[OP.get, fuel, ...amount, SUBTRACT, OP.set, fuel],
    ...[OP.get, fuel, OP.constant, 0, LESS, ...TRAP_IF],
  ];
  const reader = new Reader(body);
  const pieces: Uint8Array[] = [];
  let copied = 0;
  const insert = (at: number, code: number[]): void => {
    pieces.push(body.subarray(copied, at), Buffer.from(code));
    copied = at;
  };
  reader.skip(2 * reader.number()); // its locals
  while (reader.at < body.length) {
    const start = reader.at++;
    const op = body[start];
    if (op in FLOAT_BYTES) reader.at += FLOAT_BYTES[op];
    else if (op === OP.table) reader.skip(reader.number() + 1);
    else if (op === OP.prefix) {
      const kind = reader.number();
      if (kind < 8) continue; // conversions
      if (kind !== COPY && kind !== FILL) throw new Error(`Unknown opcode ${op} ${kind}.`);
      reader.skip(kind === COPY ? 2 : 1);
      // The length is on top of the stack.
      insert(start, [OP.set, spare, ...charge(OP.get, spare, OP.constant, 6, SHIFT), OP.get, spare]);
    } else {
      const operands = OPERANDS.find(([first, last]) => op >= first && op <= last);
      if (!operands) throw new Error(`Unknown opcode ${op}.`);
      reader.skip(operands[2]);
      if (op === OP.loop) insert(reader.at, charge(OP.constant, 1));
    }
  }
  return Buffer.concat([...pieces, body.subarray(copied)]);
}

/** The module must have globals of its own, and import none. */
export function metered(wasm: Uint8Array): Buffer {
  const reader = new Reader(wasm);
  const pieces = [wasm.subarray(0, (reader.at = 8))];
  let fuel = 0;
  while (reader.at < wasm.length) {
    const id = wasm[reader.at++];
    const section = new Reader(reader.block());
    const count = section.number();
    const extended = (...items: number[][]): Buffer =>
      Buffer.concat(
        [encoded(count + items.length), section.bytes.subarray(section.at), ...items].map((part) =>
          Buffer.from(part),
        ),
      );
    let bytes = section.bytes;
    if (id === SECTION.global) {
      const variable = [I32, 1, OP.constant, ...encoded(FIRST_FUEL), 0x0b];
      [fuel, bytes] = [count, extended(variable, variable)];
    } else if (id === SECTION.export) bytes = extended([...sized(Buffer.from('fuel')), 3, fuel]);
    else if (id === SECTION.code) {
      const bodies = Array.from({ length: count }, () => sized(meteredBody(section.block(), fuel)));
      bytes = Buffer.concat([Buffer.from(encoded(count)), ...bodies]);
    }
    pieces.push(Buffer.from([id]), sized(bytes));
  }
  return Buffer.concat(pieces);
}
