/** Below this many numbers, a plain sort is faster than setting up a radix sort. */
const RADIX_FROM = 400;
const DIGIT_BITS = 11;
const DIGITS = 1 << DIGIT_BITS;

/** Gives the indexes of some numbers in ascending order. Equal numbers keep their order. None may be NaN. */
export function orderOfNumbers(numbers: Float64Array): Uint32Array {
  const { length } = numbers;
  let order = new Uint32Array(length);
  for (let index = 0; index < length; index++) order[index] = index;
  if (length < RADIX_FROM)
    return order.sort((one, other) => (numbers[one] ?? 0) - (numbers[other] ?? 0) || one - other);

  // A radix sort: deal the indexes out by one digit of the numbers at a time, from the lowest digit to the highest.
  let spare = new Uint32Array(length);
  for (const words of sortableWords(numbers)) {
    for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
      if (deal(order, spare, words, shift)) [order, spare] = [spare, order];
    }
  }
  return order;
}

/** Gives the low and the high 32 bits of each number, changed so that they sort as unsigned integers do. */
function sortableWords(numbers: Float64Array): [low: Uint32Array, high: Uint32Array] {
  const [low, high] = [new Uint32Array(numbers.length), new Uint32Array(numbers.length)];
  const view = new DataView(new ArrayBuffer(8));
  for (let index = 0; index < numbers.length; index++) {
    // Adding 0 turns -0 into 0.
    view.setFloat64(0, (numbers[index] ?? 0) + 0);
    const top = view.getInt32(0);
    // A negative number has all its bits flipped, and any other only its sign.
    low[index] = view.getInt32(4) ^ (top >> 31);
    high[index] = top ^ ((top >> 31) | 0x80000000);
  }
  return [low, high];
}

/** Copies indexes in the order of one digit. It does nothing, and gives false, if all numbers have the same digit. */
function deal(from: Uint32Array, to: Uint32Array, words: Uint32Array, shift: number): boolean {
  // For each digit, first how many numbers have it, and then the place where the next of them goes.
  const next = new Uint32Array(DIGITS);
  for (let index = 0; index < words.length; index++) {
    const digit = ((words[index] ?? 0) >>> shift) & (DIGITS - 1);
    next[digit] = (next[digit] ?? 0) + 1;
  }
  if (next.includes(words.length)) return false;
  for (let digit = 0, start = 0; digit < DIGITS; digit++) {
    const count = next[digit] ?? 0;
    next[digit] = start;
    start += count;
  }
  for (let place = 0; place < from.length; place++) {
    const index = from[place] ?? 0;
    const digit = ((words[index] ?? 0) >>> shift) & (DIGITS - 1);
    const target = next[digit] ?? 0;
    to[target] = index;
    next[digit] = target + 1;
  }
  return true;
}
