// The `DenseOperations` of kernel.ts in AssemblyScript, with SIMD. Exported functions take offsets; the others take
// addresses in bytes. A column of a strip is 32 bytes, and a tile of four columns 128.

function real(offset: i32): usize {
  return (offset as usize) << 3;
}

function integer(list: i32, index: i32): i32 {
  return load<i32>(((list + index) as usize) << 2);
}

function lessProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.sub(sum, f64x2.mul(a, b));
}

function updateRow(row: i32): i32 {
  const strip = row >> 2;
  return 8 * strip * (strip + 1) + (row & 3);
}

function add(target: usize, value: f64): void {
  store<f64>(target, load<f64>(target) + value);
}

export function extendAdd(child: i32, size: i32, positions: i32, panel: i32, width: i32, update: i32): void {
  let split = 0;
  while (split < size && integer(positions, split) < width) split++;
  for (let i = 0; i < size; i++) {
    const row = integer(positions, i);
    const from = real(child + updateRow(i));
    addRow(from, 0, min(i + 1, split), positions, real(panel + (row & ~3) * width + (row & 3)));
    if (i >= split) addRow(from, split, i + 1, positions, real(update + updateRow(row - width) - 4 * width));
  }
}

function addRow(from: usize, first: i32, end: i32, positions: i32, target: usize): void {
  for (let j = first; j < end; j++) add(target + real(4 * integer(positions, j)), load<f64>(from + real(4 * j)));
}

/** tile −= left · rightᵀ, over the first `count` columns of two strips. Nearly all the time is spent here. */
function reduceTile(tile: usize, left: usize, right: usize, count: i32): void {
  let upper0 = v128.load(tile);
  let lower0 = v128.load(tile, 16);
  let upper1 = v128.load(tile, 32);
  let lower1 = v128.load(tile, 48);
  let upper2 = v128.load(tile, 64);
  let lower2 = v128.load(tile, 80);
  let upper3 = v128.load(tile, 96);
  let lower3 = v128.load(tile, 112);
  for (const end = left + real(4 * count); left < end; left += 32, right += 32) {
    const upper = v128.load(left);
    const lower = v128.load(left, 16);
    let factor = v128.load64_splat(right);
    upper0 = lessProduct(upper0, upper, factor);
    lower0 = lessProduct(lower0, lower, factor);
    factor = v128.load64_splat(right, 8);
    upper1 = lessProduct(upper1, upper, factor);
    lower1 = lessProduct(lower1, lower, factor);
    factor = v128.load64_splat(right, 16);
    upper2 = lessProduct(upper2, upper, factor);
    lower2 = lessProduct(lower2, lower, factor);
    factor = v128.load64_splat(right, 24);
    upper3 = lessProduct(upper3, upper, factor);
    lower3 = lessProduct(lower3, lower, factor);
  }
  v128.store(tile, upper0);
  v128.store(tile, lower0, 16);
  v128.store(tile, upper1, 32);
  v128.store(tile, lower1, 48);
  v128.store(tile, upper2, 64);
  v128.store(tile, lower2, 80);
  v128.store(tile, upper3, 96);
  v128.store(tile, lower3, 112);
}

/** out = strip · D. */
function scaleStrip(strip: usize, count: i32, pivots: usize, out: usize): void {
  for (let j = 0; j < count; j++, strip += 32, out += 32) {
    const pivot = v128.load64_splat(pivots + real(j));
    v128.store(out, f64x2.mul(v128.load(strip), pivot));
    v128.store(out, f64x2.mul(v128.load(strip, 16), pivot), 16);
  }
}

/** Leaves L below the tile's diagonal, and 1/D on it. */
function factorTile(tile: usize, pivots: usize): void {
  for (let j = 0; j < 4; j++) {
    let pivot = load<f64>(tile + real(5 * j));
    const least = load<f64>(pivots + real(j));
    if (abs(pivot) < least) pivot = least;
    store<f64>(pivots + real(j), pivot);
    const inverse = pivot === 0 ? 0.0 : 1.0 / pivot;
    store<f64>(tile + real(5 * j), inverse);
    for (let k = j + 1; k < 4; k++) {
      const factor = load<f64>(tile + real(4 * j + k)) * inverse;
      for (let i = k; i < 4; i++) add(tile + real(4 * k + i), -factor * load<f64>(tile + real(4 * j + i)));
      store<f64>(tile + real(4 * j + k), factor);
    }
  }
}

/** rows ← rows · L⁻ᵀ · D⁻¹ for two rows of a tile, by a factored diagonal tile. */
function divideRows(rows: usize, diagonal: usize): void {
  const a = v128.load(rows);
  const b = lessProduct(v128.load(rows, 32), a, v128.load64_splat(diagonal, 8));
  let c = lessProduct(v128.load(rows, 64), a, v128.load64_splat(diagonal, 16));
  c = lessProduct(c, b, v128.load64_splat(diagonal, 48));
  let d = lessProduct(v128.load(rows, 96), a, v128.load64_splat(diagonal, 24));
  d = lessProduct(d, b, v128.load64_splat(diagonal, 56));
  d = lessProduct(d, c, v128.load64_splat(diagonal, 88));
  v128.store(rows, f64x2.mul(a, v128.load64_splat(diagonal)));
  v128.store(rows, f64x2.mul(b, v128.load64_splat(diagonal, 40)), 32);
  v128.store(rows, f64x2.mul(c, v128.load64_splat(diagonal, 80)), 64);
  v128.store(rows, f64x2.mul(d, v128.load64_splat(diagonal, 120)), 96);
}

export function eliminate(panel: i32, columns: i32, size: i32, update: i32, pivots: i32, scratch: i32): void {
  const width = (columns + 3) & ~3;
  const scaled = real(scratch);
  for (let j = 0; j < width; j += 4) {
    const top = real(panel + j * width);
    const diagonal = top + real(4 * j);
    scaleStrip(top, j, real(pivots), scaled);
    reduceTile(diagonal, top, scaled, j);
    factorTile(diagonal, real(pivots + j));
    for (let i = j + 4; i < width + size; i += 4) {
      const strip = real(panel + i * width);
      const tile = strip + real(4 * j);
      reduceTile(tile, strip, scaled, j);
      divideRows(tile, diagonal);
      divideRows(tile + 16, diagonal);
    }
  }
  const below = panel + width * width;
  for (let i = 0; i < size; i += 4) {
    scaleStrip(real(below + i * width), columns, real(pivots), scaled);
    const strip = real(update + updateRow(i));
    for (let j = 0; j <= i; j += 4) reduceTile(strip + real(4 * j), scaled, real(below + j * width), columns);
  }
}

/** Takes strip · vector, over an even `count` of columns, from the four reals at a, b, c and d. */
function reduceRows(strip: usize, vector: usize, count: i32, a: usize, b: usize, c: usize, d: usize): void {
  let upperEven = f64x2.splat(0);
  let lowerEven = upperEven;
  let upperOdd = upperEven;
  let lowerOdd = upperEven;
  for (const end = vector + real(count); vector < end; vector += 16, strip += 64) {
    const even = v128.load64_splat(vector);
    const odd = v128.load64_splat(vector, 8);
    upperEven = lessProduct(upperEven, v128.load(strip), even);
    lowerEven = lessProduct(lowerEven, v128.load(strip, 16), even);
    upperOdd = lessProduct(upperOdd, v128.load(strip, 32), odd);
    lowerOdd = lessProduct(lowerOdd, v128.load(strip, 48), odd);
  }
  const upper = f64x2.add(upperEven, upperOdd);
  const lower = f64x2.add(lowerEven, lowerOdd);
  add(a, f64x2.extract_lane(upper, 0));
  add(b, f64x2.extract_lane(upper, 1));
  add(c, f64x2.extract_lane(lower, 0));
  add(d, f64x2.extract_lane(lower, 1));
}

export function forward(panel: i32, width: i32, size: i32, rows: i32, x: i32, own: i32): void {
  const vector = real(x + own);
  for (let i = 0; i < width; i += 4) {
    const strip = real(panel + i * width);
    const at = vector + real(i);
    reduceRows(strip, vector, i, at, at + 8, at + 16, at + 24);
    for (let j = 0; j < 3; j++) {
      const value = load<f64>(at + real(j));
      for (let k = j + 1; k < 4; k++) add(at + real(k), -value * load<f64>(strip + real(4 * (i + j) + k)));
    }
  }
  for (let i = 0; i < size; i += 4) {
    const a = real(x + integer(rows, i));
    const b = real(x + integer(rows, i + 1));
    const c = real(x + integer(rows, i + 2));
    const d = real(x + integer(rows, i + 3));
    reduceRows(real(panel + (width + i) * width), vector, width, a, b, c, d);
  }
}

/** vector −= stripᵀ · (upper, lower), over an even `count` of columns. */
function reduceColumns(strip: usize, vector: usize, count: i32, upper: v128, lower: v128): void {
  for (const end = vector + real(count); vector < end; vector += 16, strip += 64) {
    const even = f64x2.add(f64x2.mul(v128.load(strip), upper), f64x2.mul(v128.load(strip, 16), lower));
    const odd = f64x2.add(f64x2.mul(v128.load(strip, 32), upper), f64x2.mul(v128.load(strip, 48), lower));
    const sums = f64x2.add(f64x2.shuffle(even, odd, 0, 2), f64x2.shuffle(even, odd, 1, 3));
    v128.store(vector, f64x2.sub(v128.load(vector), sums));
  }
}

function pair(x: i32, rows: i32, i: i32): v128 {
  return f64x2(load<f64>(real(x + integer(rows, i))), load<f64>(real(x + integer(rows, i + 1))));
}

export function backward(panel: i32, width: i32, size: i32, rows: i32, x: i32, own: i32): void {
  const vector = real(x + own);
  for (let i = 0; i < size; i += 4) {
    reduceColumns(real(panel + (width + i) * width), vector, width, pair(x, rows, i), pair(x, rows, i + 2));
  }
  for (let i = width - 4; i >= 0; i -= 4) {
    const strip = real(panel + i * width);
    const at = vector + real(i);
    for (let k = 3; k > 0; k--) {
      const value = load<f64>(at + real(k));
      for (let j = 0; j < k; j++) add(at + real(j), -value * load<f64>(strip + real(4 * (i + j) + k)));
    }
    reduceColumns(strip, vector, i, v128.load(at), v128.load(at, 16));
  }
}
